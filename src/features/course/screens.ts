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
  strong,
  typed,
} from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import type { CalendarDate } from '../../engine/calendar.ts';
import { recall } from '../../engine/methods/outside.ts';
import { allOf } from '../../engine/notation.ts';
import { type Technique, weekdayOf } from '../../engine/systems/weekday.ts';
import type { Step } from '../../engine/worksheet.ts';
import { diagnosisBlocks } from '../../quiz/diagnosis.ts';
import { TABLE_BUTTON, TRIAL_BUTTON } from '../../quiz/menus.ts';
import type { Profile } from '../../quiz/profile.ts';
import { yearAsDate } from '../../quiz/question.ts';
import { monthGrid } from '../../quiz/reference-tables.ts';
import { stepsOf, valueLabel, valueName } from '../../quiz/skills.ts';
import type { RankStanding } from '../ranks/rules.ts';
import { promotionBlocks, promotionButtons } from '../ranks/screens.ts';
import { yearFact } from './exercises.ts';
import { FINAL_LESSON, type Help, LESSONS, type Lesson, SHARE_LESSON } from './lessons.ts';
import { choicesAt, helpAt, type LessonProgress, leftToPass, type Place, questionsIn } from './rules.ts';

export interface CourseView {
  readonly profile: Profile;
  readonly passed: readonly Lesson[];
  readonly thisYear: number;
}

const EXPLAIN_BUTTON = button('Explain again', action('learn explain'));

export const RESTARTED = 'Starting again, with every lesson to pass.';

export function techniqueNews({ method, system }: Partial<Technique>): string | undefined {
  const changes = [
    method && `${method.name} is now your method`,
    system && `${system.name} is now your system`,
  ].filter((change) => change !== undefined);
  return changes.length > 0 ? `${allOf(changes)}, here and in every command.` : undefined;
}

export function rightNews(step: Step, help: Help | undefined): string {
  return `✅ ${valueName(step, step.value)} is right${help ? '' : ', with no help'}.`;
}

export function newYearNews(year: number, { system }: Technique, lastNews: string | undefined): string {
  return `${lastNews ?? ''} Each year has its own ${system.yearResultName}, so here are the notes for ${year}.`.trim();
}

function numberOf(lesson: Lesson | undefined): number {
  return (lesson ? LESSONS.indexOf(lesson) : LESSONS.length) + 1;
}

function nameOf(lesson: Lesson): string {
  return `Lesson ${numberOf(lesson)} of ${LESSONS.length}`;
}

export function lessonBar(passed: readonly Lesson[]): string {
  return LESSONS.map((lesson) => (passed.includes(lesson) ? '🟩' : '⬜')).join('');
}

function lessonMenu(passed: readonly Lesson[]): Menu {
  const choices = LESSONS.map((lesson) => {
    const label = `Lesson ${numberOf(lesson)}: ${lesson.title}${passed.includes(lesson) ? ' ✓' : ''}`;
    return button(label, action('learn go', lesson.id, 0));
  });
  return menu('Go to a lesson', choices);
}

/** The month's calendar, marking the doomsdays in the Doomsday system and the Sundays in the others. */
function gridBlocks(date: CalendarDate, technique: Technique): Block[] {
  const isByName = technique.system.sunday === undefined;
  return [
    monthGrid(date, isByName ? weekdayOf(yearAsDate(date.year, date.calendar)) : 0),
    note(`The ${isByName ? 'doomsdays' : 'Sundays'} are in brackets.`),
  ];
}

function explanation(lesson: Lesson, { profile: technique, passed, thisYear }: CourseView): Reply {
  const { how, mnemonic, why } = lesson.teaching(technique);
  const date = lesson.example(thisYear);
  const { subject, given, problem, steps } = lesson.exercise(date, technique);
  const isShare = lesson === SHARE_LESSON;
  return {
    blocks: [
      note(nameOf(lesson)),
      headline(isShare ? `${lesson.title}, by ${technique.method.name}` : lesson.title),
      ...paragraphs(how.map((text) => line(text))),
      // The last lesson's notes only repeat the others'.
      ...(lesson === FINAL_LESSON
        ? []
        : [...(lesson.isThisYear ? [gap] : []), ...lesson.notes(date, technique)]),
      ...(mnemonic ? [gap, line(`💡 ${mnemonic}`)] : []),
      details,
      ...(lesson.isThisYear ? gridBlocks(date, technique) : []),
      heading(`Example: ${subject}`),
      list([...(given ? [given] : []), ...(problem ? stepsOf(problem) : steps).map(({ text }) => text)]),
      gap,
      line(strong('Why it works: '), why),
      ...(isShare ? [note('This one’s proof: ', typed(`methods show ${technique.method.id}`))] : []),
    ],
    controls: [
      [
        button('My turn', action('learn go', lesson.id, 1), 'primary'),
        button('Test me', action('learn test', lesson.id, thisYear)),
        TERMS_BUTTON,
      ],
      isShare ? [technique.method === recall ? TABLE_BUTTON : TRIAL_BUTTON] : [],
      [lessonMenu(passed)],
    ],
  };
}

function question(lesson: Lesson, progress: LessonProgress, position: number, technique: Technique): Reply {
  const { subject, given } = lesson.exercise(progress.date, technique, progress.item);
  const help = helpAt(lesson, progress);
  const questions = questionsIn(lesson, progress, technique);
  const step = at(questions, position - 1);
  const done = questions.slice(0, position - 1).map(({ text }) => `✓ ${text}`);
  const stage = {
    steps: 'step by step',
    notes: 'with notes',
    none: `on your own, ${leftToPass(lesson, progress)} to go`,
  }[help ?? 'none'];
  const aids = help === 'steps' && lesson.isThisYear ? gridBlocks(progress.date, technique) : [];
  const answers = choicesAt(step, progress, position).map((value) =>
    button(valueLabel(step, value), action('learn answer', lesson.id, position, value, progress.id)),
  );
  return {
    blocks: [
      ...(help ? [...lesson.notes(progress.date, technique), ...aids, gap] : []),
      note(`${nameOf(lesson)}, ${stage}`),
      headline(subject),
      ...(given ? [line(given)] : []),
      ...(done.length > 0 ? [list(done)] : []),
      line(strong(step.ask)),
    ],
    controls: [answers, [EXPLAIN_BUTTON]],
  };
}

function correction(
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
      note(`${exercise.subject}. ${step.ask}`),
      headline(`❌ It is ${valueName(step, step.value)}, not ${valueName(step, given)}`),
      ...(problem && isFinalAnswer ? diagnosisBlocks(problem, given) : []),
      details,
      list([...(fact ? [fact] : []), ...shown.map(({ text }) => text)]),
    ],
    tone: 'mistake',
    controls: [[button('Try another', action('learn go', lesson.id, 1), 'primary'), EXPLAIN_BUTTON]],
  };
}

function courseComplete(passed: readonly Lesson[]): Reply {
  return {
    blocks: [
      headline('🎓 Course complete'),
      line('You can work out any date in your head.'),
      line(
        'From here it is all speed. ',
        typed('practice'),
        ' drills each part, and ',
        typed('stats'),
        ' has your rank.',
      ),
    ],
    tone: 'victory',
    controls: [
      [
        button('Practise whole dates', action('practice', 'date'), 'primary'),
        button('Practise year shares', action('practice', 'yearshare')),
      ],
      [TRIAL_BUTTON],
      [lessonMenu(passed)],
    ],
  };
}

function page({ lesson, position, progress }: Place, view: CourseView): Reply {
  if (!lesson) return courseComplete(view.passed);
  if (!progress || position === 0) return explanation(lesson, view);
  return progress.given === undefined
    ? question(lesson, progress, position, view.profile)
    : correction(lesson, progress, position, progress.given, view.profile);
}

export function courseScreen(place: Place, view: CourseView, news?: string): Reply {
  const reply = page(place, view);
  return {
    ...reply,
    blocks: [...(news ? [line(news), gap] : []), ...reply.blocks],
    placement: 'in-place',
    data: { lesson: numberOf(place.lesson), position: place.position },
  };
}

export function passedScreen(
  lesson: Lesson,
  next: Lesson | undefined,
  passed: readonly Lesson[],
  news: string,
  rank: RankStanding,
): Reply {
  const { blocks, controls = [] } = next
    ? {
        blocks: [headline(`🎉 Passed: ${lesson.title}`), line(lesson.gain), line(lessonBar(passed))],
        controls: [[button(`Next: ${next.title}`, action('learn go', next.id, 0), 'primary')]],
      }
    : courseComplete(passed);
  return {
    blocks: [line(news), ...blocks, ...promotionBlocks(rank)],
    tone: 'victory',
    controls: [...controls, promotionButtons(rank)],
    placement: 'in-place',
    data: { lesson: numberOf(next), position: 0 },
  };
}
