import { at } from '../engine/arithmetic.ts';
import { type CalendarDate, monthName, splitYear, weekdayName } from '../engine/calendar.ts';
import { direct } from '../engine/methods/division.ts';
import { DEFAULT_METHOD } from '../engine/methods/index.ts';
import type { Method } from '../engine/methods/method.ts';
import { workShare } from '../engine/methods/year-share.ts';
import { doomsday } from '../engine/systems/doomsday.ts';
import { weekdayOf, workDate } from '../engine/systems/weekday.ts';
import { type Step, Worksheet } from '../engine/worksheet.ts';
import { type Question, yearAsDate } from './question.ts';
import { lastStep } from './skills.ts';

/** The date that a clue gives away: the month's doomsday, or the 1st if the doomsday is the date asked. */
function clueDate(date: CalendarDate): CalendarDate {
  const doomsdayDate = lastStep(workDate(date, { method: DEFAULT_METHOD, system: doomsday }).month).value;
  return { ...date, day: doomsdayDate === date.day ? 1 : doomsdayDate };
}

/** "8 August is a Saturday" */
function dateClue(date: CalendarDate): string {
  const known = clueDate(date);
  return `${known.day} ${monthName(date.month)} is a ${weekdayName(weekdayOf(known))}`;
}

/** A date's clue, and the counting from there. */
export function workFromClue(date: CalendarDate): string[] {
  const [known, sheet] = [clueDate(date), new Worksheet()];
  doomsday.day(date, weekdayOf(known), known.day, sheet);
  return [dateClue(date), ...sheet.steps.map(({ text }) => text)];
}

/** One hint for each worked step, up to the step that would give the answer away, which gets only its cue. */
export function hintsFrom(steps: readonly Step[]): string[] {
  const answer = lastStep(steps).value;
  const safe = steps.findLastIndex(({ value }) => value !== answer) + 1;
  const { cue, ask } = at(steps, safe);
  return [...steps.slice(0, safe).map(({ text }) => text), cue ?? ask];
}

/** A question's clues, in the order to give them. A year share gets one for each step of the method. */
export function cluesFor(question: Question, method: Method = direct): string[] {
  const { century, twoDigitYear } = splitYear(question.year);
  if (question.kind === 'date') return [dateClue(question)];
  if (question.kind === 'doomsday') {
    const anchor = weekdayName(weekdayOf(yearAsDate(100 * century, question.calendar)));
    const days = Math.floor((5 * twoDigitYear) / 4);
    return [`Start from ${anchor}, the century’s anchor, and count on by ${days} days`];
  }
  const { steps, finish } = workShare(method, twoDigitYear, question.sign);
  return hintsFrom([...steps, ...finish]);
}
