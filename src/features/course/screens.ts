import { action, TERMS_BUTTON } from '../../chat/action.ts';
import {
  type Block,
  button,
  details,
  gap,
  heading,
  headline,
  line,
  list,
  type Menu,
  menu,
  note,
  paragraphs,
  type Reply,
  typed,
} from '../../chat/reply.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import { stepsOf, valueLabel, valueName } from '../../quiz/skills.ts';
import { stepList } from '../../quiz/working.ts';
import { LESSONS } from './lessons.ts';
import { choicesFor, lessonAt, type Move, type Place, type Task, taskAt, tasksOf } from './rules.ts';

function lessonMenu(technique: Technique): Menu {
  return menu(
    'Go to a lesson',
    LESSONS.map((lesson, index) =>
      button(`Lesson ${index + 1}: ${lesson(technique).title}`, action('learn go', index, 0)),
    ),
  );
}

function farewell(technique: Technique): Reply {
  return {
    blocks: [
      headline('🎓 Course complete'),
      line('You can work out any date in your head.'),
      line(
        'From here it is all speed. ',
        typed('practice'),
        ' drills each part, and ',
        typed('stats'),
        ' says which needs it most.',
      ),
    ],
    controls: [
      [lessonMenu(technique)],
      [
        button('Practise whole dates', action('practice', 'date'), 'primary'),
        button('Practise year shares', action('practice', 'yearshare')),
      ],
    ],
  };
}

function page(place: Place, technique: Technique): Reply {
  if (place.lesson >= LESSONS.length) return farewell(technique);
  const lesson = lessonAt(place, technique);
  const name = `Lesson ${place.lesson + 1} of ${LESSONS.length}`;
  const task = taskAt(place, technique);
  if (!task) {
    const { title, explanation, crib, example } = lesson;
    // The last lesson's crib only repeats the others'.
    const firstSight = place.lesson < LESSONS.length - 1 ? crib : [];
    return {
      blocks: [
        note(name),
        headline(title),
        ...paragraphs(explanation),
        ...firstSight,
        details,
        heading(`Example: ${example.title}`),
        stepList(example.steps),
      ],
      controls: [
        [lessonMenu(technique)],
        [button('My turn', action('learn go', place.lesson, 1), 'primary'), TERMS_BUTTON],
      ],
    };
  }
  const { exercise, step, done } = task;
  const answers = choicesFor(step).map((value) =>
    button(valueLabel(step, value), action('learn answer', place.lesson, place.position, value)),
  );
  return {
    blocks: [
      ...lesson.crib,
      note(`${name}, step ${place.position} of ${tasksOf(lesson).length}`),
      heading(exercise.title),
      ...(done.length > 0 ? [list(done.map(({ text }) => `✓ ${text}`))] : []),
      headline(step.ask),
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

function newsOf({ newMethod, finished }: Move): string | undefined {
  if (newMethod) return `${newMethod.name} is now your method, here and in every command.`;
  return finished && `✅ Right: ${finished.step.text}. That finishes the exercise.`;
}

export function courseScreen(move: Move, technique: Technique): Reply {
  const { place, mistake } = move;
  const { blocks, controls } = page(place, technique);
  const news = newsOf(move);
  return {
    blocks: [
      ...(news ? [line(news), gap] : []),
      ...blocks,
      ...(mistake ? correctionOf(mistake.task, mistake.given) : []),
    ],
    controls,
    placement: 'in-place',
    data: { lesson: place.lesson + 1, position: place.position },
  };
}

/** A lesson's explanation, for a learner whose place stays where it is. */
export function explanationScreen(lesson: number, technique: Technique): Reply {
  return { ...page({ lesson, position: 0 }, technique), placement: 'in-place' };
}
