import { action } from '../../chat/action.ts';
import type { Block, Menu, Reply } from '../../chat/reply.ts';
import { button, details, headline, line, list, menu, note, primary } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import { monthBlocks } from '../../quiz/drawn-month.ts';
import { practiceButton, TRIAL_BUTTON, WORKOUT_BUTTON } from '../../quiz/menus.ts';
import type { Profile } from '../../quiz/profile.ts';
import { yearAsDate } from '../../quiz/question.ts';
import { SKILLS, stepsOf, valueLabel, wrongAnswer } from '../../quiz/skills.ts';
import type { Message, Words } from '../../wording/words.ts';
import { joined, say, sentences, strong } from '../../wording/words.ts';
import type { RankStanding } from '../ranks/rules.ts';
import { promotionBlocks, promotionButtons } from '../ranks/screens.ts';
import { yearFact } from './exercises.ts';
import type { Lesson } from './lessons.ts';
import { FINAL_LESSON, LESSONS, SHARE_LESSON } from './lessons.ts';
import type { LessonProgress } from './rules.ts';
import { choicesAt, helpAt, leftToPass, questionsIn } from './rules.ts';

export interface CourseView {
  readonly profile: Profile;
  readonly passed: readonly Lesson[];
  readonly thisYear: number;
}

const EXPLAIN_BUTTON = button(say('Explain again'), action('learn explain'));

export const RESTARTED: Message = say('Starting again, with every lesson to pass.');

export function techniqueNews({ method, system }: Partial<Technique>): Words | undefined {
  if (!method && !system) return undefined;
  return sentences(
    method && say('Your method is now {method}.', { method: method.name }),
    system && say('Your system is now {system}.', { system: system.name }),
  );
}

export function newYearNews(year: number, lastNews: Words | undefined): Words {
  return sentences(lastNews, say('Each year is different, so here are the notes for {year}.', { year }));
}

export function numberOf(lesson: Lesson | undefined): number {
  return (lesson ? LESSONS.indexOf(lesson) : LESSONS.length) + 1;
}

export function lessonName(lesson: Lesson): Message {
  return say('Lesson {number} of {count}', { number: numberOf(lesson), count: LESSONS.length });
}

export function lessonBar(passed: readonly Lesson[]): string {
  return LESSONS.map((lesson) => (passed.includes(lesson) ? '🟩' : '⬜')).join('');
}

export function lessonMenu(passed: readonly Lesson[]): Menu {
  const choices = LESSONS.map((lesson) => {
    const label = say('Lesson {number}: {title}', { number: numberOf(lesson), title: lesson.title });
    return button([label, passed.includes(lesson) ? ' ✓' : ''], action('learn go', lesson.id, 0));
  });
  return menu(say('Go to a lesson'), choices);
}

/** Only a method looks things up after its first step. The last lesson's notes repeat all the others', so they are a tap away. */
function notesFor(lesson: Lesson, progress: LessonProgress, position: number, technique: Technique): Block[] {
  const help = helpAt(lesson, progress);
  const isWanted = lesson === SHARE_LESSON || (position === 1 && lesson !== FINAL_LESSON);
  return help && isWanted ? lesson.notes(progress.date, technique, help) : [];
}

function stageOf(lesson: Lesson, progress: LessonProgress): Words {
  if (helpAt(lesson, progress)) return say('Warm-up');
  return joined(' · ', [
    lessonName(lesson),
    say('The test: {left} more in a row', { left: leftToPass(lesson, progress) }),
  ]);
}

export function questionScreen(
  lesson: Lesson,
  progress: LessonProgress,
  position: number,
  technique: Technique,
): Reply {
  const { subject, given } = lesson.exercise(progress.date, technique, progress.item);
  const help = helpAt(lesson, progress);
  const questions = questionsIn(lesson, progress, technique);
  const step = at(questions, position - 1);
  const done = questions[position - 2];
  const known = [...notesFor(lesson, progress, position, technique), ...(given ? [line(given)] : [])];
  const answers = choicesAt(step, progress, position).map((value) =>
    button(valueLabel(step, value), action('learn answer', lesson.id, position, value, progress.id)),
  );
  // A share's question names its year already.
  const inOneGo =
    lesson === SHARE_LESSON
      ? [...known, headline(step.ask)]
      : [headline(subject), ...known, line(strong(step.ask))];
  const notes = help && lesson === FINAL_LESSON ? [button(say('My notes'), action('learn notes'))] : [];
  return {
    blocks:
      help === 'steps'
        ? [
            note(say('Step by step: {subject}', { subject })),
            ...known,
            ...(done ? [line('✅ ', done.text)] : []),
            headline(step.ask),
          ]
        : [note(stageOf(lesson, progress)), ...inOneGo],
    controls: [answers, [...notes, EXPLAIN_BUTTON]],
  };
}

export function notesScreen(technique: Technique): Reply {
  return {
    blocks: [
      headline(say('My notes')),
      details,
      ...FINAL_LESSON.notes(yearAsDate(2000, 'gregorian'), technique, 'notes'),
    ],
    controls: [[button(say('Back to the lesson'), action('learn resume'), 'primary')]],
    placement: 'in-place',
  };
}

export function correctionScreen(
  lesson: Lesson,
  progress: LessonProgress,
  position: number,
  given: number,
  technique: Technique,
): Reply {
  const exercise = lesson.exercise(progress.date, technique, progress.item);
  const { problem } = exercise;
  const questions = questionsIn(lesson, progress, technique);
  const step = at(questions, position - 1);
  const isFinalAnswer = position === questions.length;
  const shown =
    problem && (isFinalAnswer || lesson === FINAL_LESSON) ? stepsOf(problem) : questions.slice(0, position);
  const fact = exercise.given ?? (lesson.isThisYear && yearFact(progress.date, technique));
  return {
    blocks: [
      note(joined(' · ', [exercise.subject, step.ask])),
      headline(wrongAnswer(step, given)),
      ...(problem && isFinalAnswer ? diagnosisBlocks(problem, given) : []),
      details,
      list([...(fact ? [fact] : []), ...shown.map(({ text }) => text)]),
      ...(problem?.stages.includes('day') ? monthBlocks(progress.date, technique, 'answered') : []),
    ],
    tone: 'mistake',
    controls: [[button(say('Try another'), action('learn go', lesson.id, 1), 'primary'), EXPLAIN_BUTTON]],
  };
}

export function courseComplete(passed: readonly Lesson[]): Reply {
  return {
    blocks: [
      headline('🎓 ', say('Course complete')),
      line(
        say('You can work out any date in your head. A three-minute workout each day will make you fast.'),
      ),
    ],
    tone: 'victory',
    controls: [[primary(WORKOUT_BUTTON)], [practiceButton(SKILLS.date), TRIAL_BUTTON], [lessonMenu(passed)]],
  };
}

export function passedScreen(
  lesson: Lesson,
  next: Lesson | undefined,
  passed: readonly Lesson[],
  news: Words,
  rank: RankStanding,
): Reply {
  const { blocks, controls = [] } = next
    ? {
        blocks: [
          headline('🎉 ', say('Passed: {title}', { title: lesson.title })),
          line(lesson.gain),
          line(
            sentences(
              lessonBar(passed),
              say('{passed} of {count} lessons', { passed: passed.length, count: LESSONS.length }),
            ),
          ),
        ],
        controls: [
          [button(say('Next: {title}', { title: next.title }), action('learn go', next.id, 0), 'primary')],
        ],
      }
    : courseComplete(passed);
  return {
    blocks: [line(news), ...blocks, ...promotionBlocks(rank)],
    tone: 'victory',
    controls: [...controls, promotionButtons(rank)],
    placement: 'in-place',
    moment: 'lesson',
    data: { lesson: numberOf(next), position: 0 },
  };
}
