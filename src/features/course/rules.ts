import { at, mod } from '../../engine/arithmetic.ts';
import type { CalendarDate } from '../../engine/calendar.ts';
import type { Technique } from '../../engine/systems/weekday.ts';
import { BELOW_SEVEN, type Step } from '../../engine/worksheet.ts';
import { choicesFor } from '../../quiz/choices.ts';
import { lastStep } from '../../quiz/skills.ts';
import type { CourseRow, PassRow } from '../../store/tables.ts';
import { pick, type Random } from '../../support/random.ts';
import type { Card } from './cards.ts';
import { COURSE_DONE, type Help, LESSONS, type Lesson, lessonById, SHARE_LESSON } from './lessons.ts';

/** How a lesson is going, and its current exercise. Stored as JSON, so the field names are fixed. */
export interface LessonProgress {
  /** The lesson being worked on. Reading another lesson's cards does not change it. */
  readonly lessonId: number;
  /** An index into the warm-ups, and past them a count of unaided right answers. A miss goes back one warm-up. */
  readonly rung: number;
  /** The items that have yet to be right with no help. */
  readonly owed: readonly number[];
  readonly id: string;
  readonly item: number;
  readonly date: CalendarDate;
  /** Sets where the right answer stands among the choices. */
  readonly shift: number;
  readonly shownAt: number;
  /** The learner's wrong answer, while it is being explained. */
  readonly given?: number;
}

export interface Place {
  /** Unset once the course is done. */
  readonly lesson: Lesson | undefined;
  /** 0 is the lesson's cards, and 1 the first step of an exercise. */
  readonly position: number;
  readonly card?: number | undefined;
  readonly progress?: LessonProgress | undefined;
}

/** What a pass is stored under: the method for the year-share lesson, and the system for the others. */
export function variantOf(lesson: Lesson, { method, system }: Technique): string {
  return lesson === SHARE_LESSON ? method.id : system.id;
}

export function lessonsPassed(passes: readonly PassRow[], technique: Technique): Lesson[] {
  return LESSONS.filter((lesson) =>
    passes.some((pass) => pass.lesson === lesson.id && pass.variant === variantOf(lesson, technique)),
  );
}

export function firstToPass(passed: readonly Lesson[]): Place {
  return { lesson: LESSONS.find((lesson) => !passed.includes(lesson)), position: 0 };
}

/** Another method or system has other lessons to pass, so the course picks up at the first of those. */
export function resumePlace(
  saved: CourseRow | undefined,
  passed: readonly Lesson[],
  { method, system }: Technique,
): Place {
  if (saved?.method !== method.id || saved.system !== system.id || saved.lesson === COURSE_DONE)
    return firstToPass(passed);
  const progress = saved.progress ? JSON.parse(saved.progress) : undefined;
  return {
    lesson: lessonById(saved.lesson),
    position: progress ? saved.position : 0,
    card: saved.card,
    progress,
  };
}

export function helpAt({ warmUps }: Lesson, { rung }: Pick<LessonProgress, 'rung'>): Help | undefined {
  return warmUps[rung];
}

/** An exercise's questions: every step in a step-by-step warm-up, and otherwise only the last. */
export function questionsIn(lesson: Lesson, progress: LessonProgress, technique: Technique): readonly Step[] {
  const { steps, ask, problem } = lesson.exercise(progress.date, technique, progress.item);
  if (helpAt(lesson, progress) === 'steps') return steps;
  return [{ ...lastStep(steps), ask, ...(problem?.stages.at(-1) === 'year' && BELOW_SEVEN) }];
}

export function choicesAt(step: Step, { shift }: LessonProgress, position: number): number[] {
  return choicesFor(step, mod(shift * (position + 1) + Math.floor(shift / 7), 7));
}

export type Ladder = Pick<LessonProgress, 'rung' | 'owed'>;

/** How many more exercises must be right with no help. At 0 the lesson is passed. */
export function leftToPass({ warmUps, inARow }: Lesson, { rung, owed }: Ladder): number {
  return Math.max(owed.length, Math.min(inARow, warmUps.length + inARow - rung));
}

export function afterRight(lesson: Lesson, progress: LessonProgress): Ladder {
  const { rung, owed, item } = progress;
  return { rung: rung + 1, owed: helpAt(lesson, progress) ? owed : owed.filter((other) => other !== item) };
}

/** Where a learner takes a lesson up again, after a miss or another look at its cards. Either ends their run. */
export function ladderFrom(lesson: Lesson, progress: LessonProgress | undefined): Ladder {
  if (!progress) return { rung: 0, owed: lesson.items };
  const { given, owed, item } = progress;
  const rung = Math.min(progress.rung, lesson.warmUps.length);
  return given === undefined
    ? { rung, owed }
    : { rung: Math.max(0, rung - 1), owed: [...new Set([...owed, item])] };
}

/** Moves a learner back to the lesson's last warm-up, which shows the notes, if they are past it. */
export function withNotes({ warmUps }: Lesson, { rung, owed }: Ladder): Ladder {
  return { rung: Math.min(rung, warmUps.length - 1), owed };
}

/** Repeats the item that was just missed, or else picks one that is still owed and was not just asked. */
export function nextItemIn(
  lesson: Lesson,
  { rung, owed }: Ladder,
  last: LessonProgress | undefined,
  random: Random,
): number {
  if (last?.given !== undefined) return last.item;
  const pool = lesson.warmUpItems?.[rung] ?? (owed.length > 0 ? owed : lesson.items);
  return pick(pool.length > 1 ? pool.filter((item) => item !== last?.item) : pool, random);
}

/** A change of method or system can leave a stored or posted card past the lesson's end. */
export function cardAt(cards: readonly Card[], index = 0): { card: Card; index: number } {
  const card = cards[index];
  return card ? { card, index } : { card: at(cards, 0), index: 0 };
}

/** The right answer's place among a card's choices differs from card to card. */
export function choicesForCard({ question }: Card, index: number): number[] {
  return choicesFor(question, mod(3 * index + question.value, 7));
}
