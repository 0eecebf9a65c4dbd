import { isDeepStrictEqual } from 'node:util';
import { type Block, line, strong } from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import { type CalendarDate, daysInMonth, monthName } from '../../engine/calendar.ts';
import type { Teaching } from '../../engine/systems/system.ts';
import { type Stage, type Technique, workDate } from '../../engine/systems/weekday.ts';
import { yearAsDate } from '../../quiz/question.ts';
import { centuryTable, monthTable, shareRecipe, weekdayNumberTable } from '../../quiz/reference-tables.ts';
import { COMMON_YEAR, shareName } from '../../quiz/skills.ts';
import { pick, type Random } from '../../support/random.ts';
import {
  centuryExercise,
  dateExercise,
  dayExercise,
  type Exercise,
  leapTest,
  shareExercise,
  yearFact,
} from './exercises.ts';

/** The help that a warm-up gives: it asks step by step, or in one go with the notes in view. */
export type Help = 'steps' | 'notes';

export interface Lesson {
  /** The id is stored and is carried by buttons, so a lesson keeps the one that it was first released with. */
  readonly id: number;
  /** The words that the `lesson` option accepts for this lesson. */
  readonly names: readonly string[];
  readonly title: string;
  /** What passing the lesson lets the learner do, as said on the screen that follows. */
  readonly gain: string;
  /** Whether the lesson's dates are in the current year, so that the year's result can be given. */
  readonly isThisYear?: true;
  readonly warmUps: readonly Help[];
  /** The items that each warm-up is drawn from, in a lesson whose items are different kinds of question. */
  readonly warmUpItems?: readonly (readonly number[])[];
  /** How many exercises must be right in a row, with no help. */
  readonly inARow: number;
  /** The cases to cover, such as months or centuries. Each must be right once, with no help. */
  readonly items: readonly number[];
  draw(item: number, thisYear: number, random: Random): CalendarDate;
  example(thisYear: number): CalendarDate;
  exercise(date: CalendarDate, technique: Technique, item?: number): Exercise;
  teaching(technique: Technique): Omit<Teaching, 'mnemonic'> & Partial<Teaching>;
  /** The facts to memorise, which stay in view during the warm-ups. */
  notes(date: CalendarDate, technique: Technique): Block[];
}

function gregorian(year: number, month: number, day: number): CalendarDate {
  return { year, month, day, calendar: 'gregorian' };
}

function dateIn(year: number, month: number, random: Random): CalendarDate {
  return gregorian(year, month, 1 + random(daysInMonth(year, month, 'gregorian')));
}

/** "4 Apr, 6 Jun", or in a system of codes, "Apr 6, Jun 4". */
function monthFacts(months: readonly number[], year: number, technique: Technique): string {
  const facts = months.map((month) => {
    const { value } = at(workDate(gregorian(year, month, 1), technique).month, 0);
    const name = monthName(month).slice(0, 3);
    return technique.system.sunday === undefined ? `${value}\u00a0${name}` : `${name}\u00a0${value}`;
  });
  return facts.join(', ');
}

function monthsLesson(
  months: readonly number[],
): Pick<Lesson, 'isThisYear' | 'warmUps' | 'inARow' | 'items' | 'draw' | 'exercise' | 'notes'> {
  return {
    isThisYear: true,
    warmUps: ['steps', 'notes'],
    inARow: 4,
    items: months,
    draw: (month, thisYear, random) => dateIn(thisYear, month, random),
    exercise: dayExercise,
    notes(date, technique) {
      const lead = technique.system.sunday === undefined ? 'It falls on' : 'The month codes:';
      const facts = ` ${lead} ${monthFacts(months, date.year, technique)}.`;
      return [line(strong(yearFact(date, technique)), facts), ...weekdayNumberTable(technique)];
    },
  };
}

const trick: Lesson = {
  id: 0,
  names: ['trick', 'counting', 'days'],
  title: 'The trick',
  gain: 'You can name the weekday of any date in five of this year’s months.',
  ...monthsLesson([4, 6, 8, 10, 12]),
  example: (thisYear) => gregorian(thisYear, 8, 24),
  teaching: ({ system }) => system.teaching.day,
};

const otherMonths: Lesson = {
  id: 3,
  names: ['months'],
  title: 'The other months',
  gain: 'You have all of this year in your head.',
  ...monthsLesson([1, 2, 3, 5, 7, 9, 11]),
  example: (thisYear) => gregorian(thisYear, 5, 25),
  teaching: ({ system }) => system.teaching.month,
};

function leapYear(random: Random): number {
  return 1904 + 4 * random(49);
}

/** The first four draw the kinds of year for the leap test. The rest draw dates in January or February. */
const LEAP_DRAWS: readonly ((random: Random) => CalendarDate)[] = [
  (random) => gregorian(leapYear(random), 2, 1),
  (random) => gregorian(leapYear(random) + 2, 2, 1),
  (random) => gregorian(pick([1700, 1800, 1900, 2100], random), 2, 1),
  (random) => gregorian(pick([1600, 2000, 2400], random), 2, 1),
  (random) => dateIn(leapYear(random), 1, random),
  (random) => dateIn(leapYear(random), 2, random),
  (random) => dateIn(leapYear(random) + 1 + random(3), 1 + random(2), random),
];
const LEAP_TESTS = 4;
const LEAP_RULE = 'A leap year divides by 4. One that ends in 00 must divide by 400.';

const leapYears: Lesson = {
  id: 7,
  names: ['leap', 'leap years'],
  title: 'Leap years',
  gain: 'Given how a year starts you off, you can do any date in it.',
  warmUps: ['notes', 'steps', 'notes', 'notes'],
  // A leap test, and then each kind of date.
  warmUpItems: [range(0, LEAP_TESTS - 1), [LEAP_TESTS], [LEAP_TESTS + 1], [LEAP_TESTS + 2]],
  inARow: 4,
  items: range(0, LEAP_DRAWS.length - 1),
  draw: (item, _thisYear, random) => at(LEAP_DRAWS, item)(random),
  example: () => gregorian(2024, 2, 14),
  exercise: (date, technique, item = LEAP_TESTS) =>
    item < LEAP_TESTS
      ? leapTest(date)
      : { ...dayExercise(date, technique), given: yearFact(date, technique) },
  teaching: ({ system: { teaching } }) => ({ ...teaching.leap, how: [] }),
  notes: (_date, technique) => [
    line(LEAP_RULE),
    ...technique.system.teaching.leap.how.map((text) => line(text)),
    line(`In other years: ${monthFacts([1, 2], COMMON_YEAR, technique)}.`),
    ...weekdayNumberTable(technique),
  ],
};

export const SHARE_LESSON: Lesson = {
  id: 1,
  names: ['share', 'shares', 'year share', 'years'],
  title: 'The year’s share',
  gain: 'That was the hard part.',
  warmUps: ['steps', 'steps', 'notes', 'notes'],
  inARow: 4,
  // An item is the year's remainder by 4. Together they cover both branches of every choice that a method makes.
  items: range(0, 3),
  draw: (item, _thisYear, random) => yearAsDate(1904 + 4 * random(24) + item, 'gregorian'),
  example: () => gregorian(1958, 4, 4),
  exercise: shareExercise,
  teaching: ({ method, system }) => ({
    how: [
      `To find any year’s ${system.yearResultName} yourself, you need its ${shareName(system)}: how many weekdays the calendar has moved since the century’s year 00${system.sign === 'negative' ? ', counted backward' : ''}. Whole weeks don’t count, so 12 is as good as 5. That is called dropping sevens.`,
      `${method.name} gets it from the last two digits:`,
    ],
    mnemonic: method.mnemonic,
    why: `365 days are 52 weeks and a day. So each year moves the calendar on by one, and each leap day by one more. Every method comes to that count, give or take whole weeks.`,
  }),
  notes: (_date, technique) => shareRecipe(technique),
};

const CENTURIES = range(16, 20);

const centuries: Lesson = {
  id: 2,
  names: ['centuries', 'century'],
  title: 'Centuries',
  gain: 'You now have every piece.',
  warmUps: ['steps', 'notes'],
  inARow: 4,
  items: CENTURIES,
  draw: (century, _thisYear, random) => yearAsDate(100 * century + 1 + random(99), 'gregorian'),
  example: () => gregorian(1958, 4, 4),
  exercise: centuryExercise,
  teaching: ({ system: { teaching } }) => ({
    ...teaching.century,
    how: [...teaching.century.how, 'There are only four to learn:'],
  }),
  notes: (_date, technique) => [centuryTable(technique)],
};

export const FINAL_LESSON: Lesson = {
  id: 5,
  names: ['dates', 'any date', 'whole dates'],
  title: 'Any date',
  gain: 'You have done whole dates with no help.',
  warmUps: ['steps', 'notes'],
  inARow: 6,
  items: CENTURIES,
  draw: (century, _thisYear, random) => dateIn(100 * century + random(100), 1 + random(12), random),
  example: () => gregorian(1969, 7, 20),
  exercise: dateExercise,
  teaching: () => ({
    how: ['Now join it up, always in the same order. You carry just one result from each part to the next.'],
    mnemonic: 'Year, century, month, day.',
    why: 'Each part moves the weekday by its own amount, and the moves add up.',
  }),
  notes: (_date, technique) => [
    ...shareRecipe(technique),
    centuryTable(technique),
    monthTable(technique),
    ...weekdayNumberTable(technique),
  ],
};

export const LESSONS: readonly Lesson[] = [
  trick,
  otherMonths,
  leapYears,
  SHARE_LESSON,
  centuries,
  FINAL_LESSON,
];

/** Stored in place of a lesson's id when every lesson is passed. */
export const COURSE_DONE = 6;

/** Old rows and buttons may hold the id of a lesson on counting days, which the first lesson covers. */
export function lessonById(id: number): Lesson {
  return LESSONS.find((lesson) => lesson.id === id) ?? trick;
}

export function lessonOn(stage: Stage): Lesson {
  return { year: SHARE_LESSON, century: centuries, month: otherMonths, day: trick }[stage];
}

/** Draws an exercise's date, avoiding the lesson's example, whose answer has just been shown. */
export function drawExercise(lesson: Lesson, item: number, thisYear: number, random: Random): CalendarDate {
  const date = lesson.draw(item, thisYear, random);
  const isExample = isDeepStrictEqual(date, lesson.example(thisYear));
  return isExample ? drawExercise(lesson, item, thisYear, random) : date;
}
