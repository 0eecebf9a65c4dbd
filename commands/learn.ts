import * as z from 'zod';
import { action } from '../src/chat/action.ts';
import { type Command, command, press } from '../src/chat/command.ts';
import type { Context } from '../src/chat/context.ts';
import { type Option, optional, wholeNumber } from '../src/chat/option.ts';
import {
  type Block,
  button,
  gap,
  heading,
  line,
  list,
  type Menu,
  menu,
  type Reply,
  typed,
} from '../src/chat/reply.ts';
import { type Exercise, LESSONS } from '../src/features/course/lessons.ts';
import {
  choicesFor,
  lessonAt,
  type Place,
  placeAfter,
  resumePlace,
  type Task,
  taskAt,
  tasksOf,
} from '../src/features/course/rules.ts';
import { findCourse, saveLearnerRow } from '../src/features/practice/queries.ts';
import { diagnosisBlocks } from '../src/quiz/diagnosis.ts';
import { type Profile, profileOf, refuseIfInPlay } from '../src/quiz/profile.ts';
import { stepsOf, valueLabel, valueName } from '../src/quiz/skills.ts';
import { stepList } from '../src/quiz/working.ts';
import { saveUser } from '../src/store/users.ts';
import { methodOption } from './options.ts';

const lessonOption = wholeNumber('The lesson', 'Which lesson', 0, LESSONS.length - 1);
const positionOption = wholeNumber('The position', 'Which of its questions', 0, 99);
const valueOption: Option<number> = {
  description: 'The answer',
  schema: z.coerce.number().int().min(-999).max(999),
};

interface Move {
  readonly place: Place;
  /** Shown first. */
  readonly news?: string | undefined;
  /** Shown under the question, next to its buttons. */
  readonly correction?: readonly Block[];
}

function lessonMenu(profile: Profile): Menu {
  return menu(
    'Go to a lesson',
    LESSONS.map((lesson, index) =>
      button(`Lesson ${index + 1}: ${lesson(profile).title}`, action('learn go', index, 0)),
    ),
  );
}

function refuseIfRevealing({ problem }: Exercise, profile: Profile): void {
  if (problem) refuseIfInPlay(profile, problem.date.year);
}

function farewell(profile: Profile): Reply {
  return {
    blocks: [
      heading('Course complete: you can work out any date in your head'),
      line(
        'From here it is all speed. ',
        typed('practice'),
        ' drills each part, and ',
        typed('stats'),
        ' says which needs it most.',
      ),
    ],
    controls: [
      [lessonMenu(profile)],
      [
        button('Practise whole dates', action('practice', 'date'), 'primary'),
        button('Practise year shares', action('practice', 'yearshare')),
      ],
    ],
  };
}

function page(place: Place, profile: Profile): Reply {
  if (place.lesson >= LESSONS.length) return farewell(profile);
  const lesson = lessonAt(place, profile);
  const name = `Lesson ${place.lesson + 1} of ${LESSONS.length}`;
  const task = taskAt(place, profile);
  refuseIfRevealing(task?.exercise ?? lesson.example, profile);
  if (!task) {
    const { title, explanation, crib, example } = lesson;
    // The last lesson's crib only repeats the others'.
    const firstSight = place.lesson < LESSONS.length - 1 ? crib : [];
    return {
      blocks: [
        heading(`${name}: ${title}`),
        ...explanation,
        ...firstSight,
        heading(`Example: ${example.title}`),
        stepList(example.steps),
      ],
      controls: [[lessonMenu(profile)], [button('My turn', action('learn go', place.lesson, 1), 'primary')]],
    };
  }
  const { exercise, step, done } = task;
  const answers = choicesFor(step).map((value) =>
    button(valueLabel(step, value), action('learn answer', place.lesson, place.position, value)),
  );
  return {
    blocks: [
      ...lesson.crib,
      gap,
      line(`${name}, step ${place.position} of ${tasksOf(lesson).length}`),
      heading(exercise.title),
      ...(done.length > 0 ? [list(done.map(({ text }) => `✓ ${text}`))] : []),
      heading(step.ask),
    ],
    controls: [answers, [button('Explain again', action('learn explain'))]],
  };
}

function correctionOf({ exercise: { problem, steps }, step }: Task, given: number): Block[] {
  const verdict = `❌ Not ${valueName(step, given)}.`;
  const isWholeAnswer = problem !== undefined && steps.length < stepsOf(problem).length;
  if (!isWholeAnswer) return [line(`${verdict} ${step.text}. Tap ${valueLabel(step, step.value)} to go on.`)];
  return [
    line(verdict),
    ...diagnosisBlocks(problem, given),
    line('Follow the working, then tap its answer:'),
    stepList(stepsOf(problem)),
  ];
}

/** Makes a move from wherever the learner is, remembers the new place and shows it. */
async function advance(context: Context, move: (place: Place, profile: Profile) => Move): Promise<Reply> {
  const profile = await profileOf(context);
  return context.database.transaction(async (db) => {
    const userId = context.user.id;
    const {
      place,
      news,
      correction = [],
    } = move(resumePlace(await findCourse(db, userId), profile), profile);
    await saveLearnerRow(db, 'courses', {
      userId,
      method: profile.method.id,
      system: profile.system.id,
      ...place,
    });
    const { blocks, controls } = page(place, profile);
    return {
      blocks: [...(news ? [line(news), gap] : []), ...blocks, ...correction],
      controls,
      placement: 'in-place',
      data: { lesson: place.lesson + 1, position: place.position },
    };
  });
}

export const learn: Command = command({
  name: 'learn',
  description: 'Take a short course, from nothing to your first date',
  options: { method: optional(methodOption) },
  examples: ['', 'dozens'],

  async run({ method }, context) {
    if (method) await context.database.use((db) => saveUser(db, context.user.id, { method: method.id }));
    const news = method && `${method.name} is now your method, here and in every command.`;
    return advance(context, (place) => ({ place, news }));
  },

  presses: [
    press('go', { lesson: lessonOption, position: positionOption }, (wanted, context) =>
      // "My turn" after "Explain again" goes back to the question that was left.
      advance(context, (place) => ({
        place: wanted.position > 0 && place.lesson === wanted.lesson && place.position > 0 ? place : wanted,
      })),
    ),

    press('explain', {}, async (_values, context) => {
      const profile = await profileOf(context);
      const { lesson } = resumePlace(
        await context.database.use((db) => findCourse(db, context.user.id)),
        profile,
      );
      return { ...page({ lesson, position: 0 }, profile), placement: 'in-place' };
    }),

    press(
      'answer',
      { lesson: lessonOption, position: positionOption, value: valueOption },
      (pressed, context) =>
        advance(context, (place, profile) => {
          const task = taskAt(place, profile);
          // A button from an older message only brings the learner back to where they are.
          const isCurrent = place.lesson === pressed.lesson && place.position === pressed.position;
          if (!task || !isCurrent || !choicesFor(task.step).includes(pressed.value)) return { place };
          if (pressed.value !== task.step.value)
            return { place, correction: correctionOf(task, pressed.value) };
          const isLastStep = task.done.length === task.exercise.steps.length - 1;
          const news = isLastStep ? `✅ Right: ${task.step.text}. That finishes the exercise.` : undefined;
          return { place: placeAfter(place, profile), news };
        }),
    ),
  ],
});
