import { range } from '../engine/arithmetic.ts';
import { type Calendar, type CalendarDate, daysInMonth, splitYear } from '../engine/calendar.ts';
import { formatDate, formatYear, shortWeekdayName, weekdayName, withCalendar } from '../engine/date-names.ts';
import type { Sign } from '../engine/methods/method.ts';
import { shareOf } from '../engine/methods/year-share.ts';
import type { YearRange } from '../engine/reading/year-range.ts';
import { weekdayOf } from '../engine/systems/weekday.ts';
import { labelled } from '../engine/worksheet.ts';
import type { Kind } from '../store/tables.ts';
import type { Random } from '../support/random.ts';
import type { Message, Words } from '../wording/words.ts';
import { say } from '../wording/words.ts';

export const KINDS: readonly Kind[] = ['date', 'yearshare', 'doomsday'];

/** A question's answer is always a number from 0 to 6. Only a date question uses the month and day. */
export interface Question extends CalendarDate {
  readonly kind: Kind;
  readonly sign: Sign;
}

/** Whether the range is under a century, and so leaves some year shares out. */
export function isUnderACentury({ firstYear, lastYear }: YearRange): boolean {
  return lastYear - firstYear + 1 < 100;
}

export function dateQuestion(date: CalendarDate): Question {
  return { ...date, kind: 'date', sign: 'positive' };
}

/** Every day of the range is equally likely: a day that does not exist is drawn again, year and all. */
export function drawDate(
  { firstYear, lastYear }: YearRange,
  calendar: Calendar,
  random: Random,
): CalendarDate {
  for (;;) {
    const date = {
      year: firstYear + random(lastYear - firstYear + 1),
      month: 1 + random(12),
      day: 1 + random(31),
    };
    if (date.day <= daysInMonth(date.year, date.month, calendar)) return { ...date, calendar };
  }
}

/** A year is asked about as 4 April, which always falls on its doomsday. */
export function yearAsDate(year: number, calendar: Calendar): CalendarDate {
  return { year, month: 4, day: 4, calendar };
}

export function drawFor(kind: Kind, years: YearRange, calendar: Calendar, random: Random): CalendarDate {
  if (kind === 'date') return drawDate(years, calendar, random);
  return yearAsDate(years.firstYear + random(years.lastYear - years.firstYear + 1), calendar);
}

export function answerTo(question: Question): number {
  return question.kind === 'yearshare'
    ? shareOf(splitYear(question.year).twoDigitYear, question.sign)
    : weekdayOf(question);
}

/** The labels of the seven answer buttons, always in the same order. */
export function choiceLabels(kind: Kind): Words[] {
  return range(0, 6).map((choice) => (kind === 'yearshare' ? `${choice}` : shortWeekdayName(choice)));
}

export function choiceName(kind: Kind, choice: number): Words {
  return kind === 'yearshare' ? `${choice}` : weekdayName(choice);
}

export function subjectOf(question: Question): Words {
  const year = formatYear(question.year);
  switch (question.kind) {
    case 'date':
      return formatDate(question);
    case 'doomsday':
      return withCalendar(say('The doomsday of {year}', { year }), question.calendar);
    case 'yearshare':
      return question.sign === 'positive'
        ? say('The year share of {year}', { year })
        : say('The negative year share of {year}', { year });
  }
}

export const WHICH_DAY: Message = say('Which day of the week?');

export function instructionFor({ kind, sign }: Question): Message {
  if (kind === 'date') return WHICH_DAY;
  if (kind === 'doomsday') return say('On which weekday do 4/4, 6/6 and 8/8 fall that year?');
  return sign === 'positive'
    ? say('How many days has each date’s weekday moved since the century began? Leave out whole weeks.')
    : say('Find the share, and take it from 7.');
}

/** "4 July 1776: Thursday" */
export function solutionOf(question: Question): Message {
  return labelled(subjectOf(question), choiceName(question.kind, answerTo(question)));
}
