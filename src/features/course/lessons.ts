import { isDeepStrictEqual } from 'node:util';
import { type Block, heading, line, table } from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import { type CalendarDate, daysInMonth } from '../../engine/calendar.ts';
import { shortMonthName } from '../../engine/date-names.ts';
import { formFor } from '../../engine/methods/year-share.ts';
import type { Topic } from '../../engine/systems/teaching.ts';
import { type Stage, type Technique, workDate } from '../../engine/systems/weekday.ts';
import { yearAsDate } from '../../quiz/question.ts';
import { centuryTable, monthTable, shareRecipe, weekdayNumberTable } from '../../quiz/reference-tables.ts';
import { pick, type Random } from '../../support/random.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say, sentences, seriesOf, typed } from '../../wording/words.ts';
import type { Card } from './cards.ts';
import { leapCards, shareCards, systemCards, wholeDateCards } from './cards.ts';
import {
  centuryExercise,
  dateExercise,
  dayExercise,
  type Exercise,
  gregorian,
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
  readonly title: Message;
  /** What passing the lesson lets the learner do, as said on the screen that follows. */
  readonly gain: Message;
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
  cards(technique: Technique, thisYear: number): Card[];
  exercise(date: CalendarDate, technique: Technique, item?: number): Exercise;
  why(technique: Technique): Words;
  /** The facts to memorise, which stay in view during the warm-ups. */
  notes(date: CalendarDate, technique: Technique, help: Help): Block[];
}

function dateIn(year: number, month: number, random: Random): CalendarDate {
  return gregorian(year, month, 1 + random(daysInMonth(year, month, 'gregorian')));
}

/** "4 Apr, 6 Jun", or in a system of codes, "Apr 6, Jun 4". */
function monthFacts(months: readonly number[], year: number, technique: Technique): Message {
  const isByDate = technique.system.sunday === undefined;
  const facts = months.map((month) => {
    const values = {
      value: at(workDate(gregorian(year, month, 1), technique).month, 0).value,
      month: shortMonthName(month),
    };
    return isByDate ? say('{value}\u00a0{month}', values) : say('{month}\u00a0{value}', values);
  });
  const listed = { facts: seriesOf(facts) };
  return isByDate ? say('Easy dates: {facts}.', listed) : say('Codes: {facts}.', listed);
}

function monthsLesson(
  topic: Topic,
  months: readonly number[],
): Omit<Lesson, 'id' | 'names' | 'title' | 'gain'> {
  return {
    isThisYear: true,
    warmUps: ['steps', 'notes'],
    inARow: 4,
    items: months,
    draw: (month, thisYear, random) => dateIn(thisYear, month, random),
    cards: (technique, thisYear) => systemCards(topic, technique, thisYear),
    exercise: dayExercise,
    why: ({ system }) => system.teaching[topic].why,
    notes: (date, technique) => [
      line(sentences(yearFact(date, technique), monthFacts(months, date.year, technique))),
      ...weekdayNumberTable(technique),
    ],
  };
}

const trick: Lesson = {
  id: 0,
  names: ['trick', 'counting', 'days'],
  title: say('The trick'),
  gain: say('You can now do any date in five of this year’s months.'),
  ...monthsLesson('day', [4, 6, 8, 10, 12]),
};

const otherMonths: Lesson = {
  id: 3,
  names: ['months'],
  title: say('The other months'),
  gain: say('You have all of this year in your head.'),
  ...monthsLesson('month', [1, 2, 3, 5, 7, 9, 11]),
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
const LEAP_RULE = say('A leap year divides by 4, or by 400 if it ends in 00.');

const leapYears: Lesson = {
  id: 7,
  names: ['leap', 'leap years'],
  title: say('Leap years'),
  gain: say('Leap years won’t catch you out. Next you’ll learn to do any year.'),
  warmUps: ['notes', 'steps', 'notes', 'notes'],
  // A leap test, and then each kind of date.
  warmUpItems: [range(0, LEAP_TESTS - 1), [LEAP_TESTS], [LEAP_TESTS + 1], [LEAP_TESTS + 2]],
  inARow: 4,
  items: range(0, LEAP_DRAWS.length - 1),
  draw: (item, _thisYear, random) => at(LEAP_DRAWS, item)(random),
  cards: leapCards,
  exercise: (date, technique, item = LEAP_TESTS) =>
    item < LEAP_TESTS
      ? leapTest(date)
      : { ...dayExercise(date, technique), given: yearFact(date, technique) },
  why: ({ system }) => system.teaching.leap.why,
  notes: (_date, technique, help) => [
    ...(help === 'notes' ? [line(LEAP_RULE)] : []),
    line(technique.system.teaching.leap.mnemonic),
    ...weekdayNumberTable(technique),
  ],
};

export const SHARE_LESSON: Lesson = {
  id: 1,
  names: ['share', 'shares', 'year share', 'years'],
  title: say('The year’s share'),
  gain: say('That was the hard part, and it’s behind you.'),
  warmUps: ['steps', 'steps', 'notes', 'notes'],
  inARow: 4,
  // An item is the year's remainder by 4. Together they cover both branches of every choice that a method makes.
  items: range(0, 3),
  draw: (item, _thisYear, random) => yearAsDate(1904 + 4 * random(24) + item, 'gregorian'),
  cards: shareCards,
  exercise: shareExercise,
  why: ({ method }) =>
    sentences(
      say(
        'The share is one day for each year since 00, and one more for each leap day. Every method reaches that same count, give or take whole weeks.',
      ),
      say('For the proof of yours, see {command}', { command: typed(`methods show ${method.id}`) }),
    ),
  notes(_date, { method, system }, help) {
    const { table: codes } = formFor(method, system.sign);
    // Each step's question says what to do, so only a table is missing.
    return help === 'steps' ? (codes ? [table(codes)] : []) : shareRecipe(method, system.sign);
  },
};

const CENTURIES = range(16, 20);

const centuries: Lesson = {
  id: 2,
  names: ['centuries', 'century'],
  title: say('Centuries'),
  gain: say('You now have every piece.'),
  warmUps: ['steps', 'notes'],
  inARow: 4,
  items: CENTURIES,
  draw: (century, _thisYear, random) => yearAsDate(100 * century + 1 + random(99), 'gregorian'),
  cards: (technique, thisYear) => systemCards('century', technique, thisYear),
  exercise: centuryExercise,
  why: ({ system }) => system.teaching.century.why,
  notes: (_date, technique) => [centuryTable(technique)],
};

export const FINAL_LESSON: Lesson = {
  id: 5,
  names: ['dates', 'any date', 'whole dates'],
  title: say('Any date'),
  gain: say('You have done whole dates with no help.'),
  warmUps: ['steps', 'notes'],
  inARow: 6,
  items: CENTURIES,
  draw: (century, _thisYear, random) => dateIn(100 * century + random(100), 1 + random(12), random),
  cards: wholeDateCards,
  exercise: dateExercise,
  why: () =>
    say(
      'The year, the century, the month and the day each move the weekday by their own amount. The moves simply add up.',
    ),
  notes: (_date, technique) => [
    heading(say('Year')),
    ...shareRecipe(technique.method, technique.system.sign),
    heading(say('Century')),
    centuryTable(technique),
    heading(say('Month')),
    ...monthTable(technique),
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

/** Draws an exercise's date, avoiding those of the lesson's cards, whose answers have just been shown. */
export function drawExercise(
  lesson: Lesson,
  item: number,
  view: { profile: Technique; thisYear: number },
  random: Random,
): CalendarDate {
  const date = lesson.draw(item, view.thisYear, random);
  const isOnCard = lesson
    .cards(view.profile, view.thisYear)
    .some((card) => isDeepStrictEqual(date, card.date));
  return isOnCard ? drawExercise(lesson, item, view, random) : date;
}
