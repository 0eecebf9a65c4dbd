import type { Block } from '../chat/reply.ts';
import { at } from '../engine/arithmetic.ts';
import { type CalendarDate, splitYear } from '../engine/calendar.ts';
import { weekdayName } from '../engine/date-names.ts';
import { direct } from '../engine/methods/division.ts';
import { DEFAULT_METHOD } from '../engine/methods/index.ts';
import type { Method } from '../engine/methods/method.ts';
import { workShare } from '../engine/methods/year-share.ts';
import { dayIsA, doomsday } from '../engine/systems/doomsday.ts';
import { countFrom } from '../engine/systems/system.ts';
import { factsOf, weekdayOf, workDate } from '../engine/systems/weekday.ts';
import type { Step } from '../engine/worksheet.ts';
import type { Message, Words } from '../wording/words.ts';
import { say, sentences } from '../wording/words.ts';
import { drawnMonth } from './drawn-month.ts';
import { type Question, yearAsDate } from './question.ts';
import { lastStep } from './skills.ts';

/** The date that a clue gives away: the month's easy date, or the 1st if that is the date asked. */
function clueDate(date: CalendarDate): CalendarDate {
  const easyDay = lastStep(workDate(date, { method: DEFAULT_METHOD, system: doomsday }).month).value;
  return { ...date, day: easyDay === date.day ? 1 : easyDay };
}

/** "8 August is a Saturday" */
function dateClue(date: CalendarDate): Message {
  const known = clueDate(date);
  return dayIsA(known.day, date.month, weekdayOf(known));
}

/** The month, with the way from a date's clue to the date. */
export function monthFromClue(date: CalendarDate): Block {
  return drawnMonth(date, clueDate(date).day, 'answered');
}

/** A date's clue, and the counting from there. */
function workFromClue(date: CalendarDate): Message[] {
  const { day } = clueDate(date);
  return [dateClue(date), countFrom(day, { date, weekday: weekdayOf(date) })];
}

/** One hint for each worked step, up to the step that would give the answer away, which gets only its cue. */
export function hintsFrom(steps: readonly Step[]): Message[] {
  const answer = lastStep(steps).value;
  const safe = steps.findLastIndex(({ value }) => value !== answer) + 1;
  const { cue, ask } = at(steps, safe);
  return [...steps.slice(0, safe).map(({ text }) => text), cue ?? ask];
}

/** A question's clues, in the order to give them. A year share gets one for each step of the method. */
export function cluesFor(question: Question, method: Method = direct): Message[] {
  const { century, twoDigitYear } = splitYear(question.year);
  if (question.kind === 'date') return [dateClue(question)];
  if (question.kind === 'doomsday') {
    const start = weekdayName(weekdayOf(yearAsDate(100 * century, question.calendar)));
    const days = Math.floor((5 * twoDigitYear) / 4);
    return [
      say('Start from {start}, and count on by {days, plural, one {# day} other {# days}}.', { start, days }),
    ];
  }
  const { steps, finish } = workShare(method, twoDigitYear, question.sign);
  return hintsFrom([...steps, ...finish]);
}

/** How a question's answer is found, in one line. */
export function lessonIn(question: Question): Words {
  if (question.kind === 'date') return sentences(...workFromClue(question));
  const facts = factsOf(question, workDate(question, { method: direct, system: doomsday }));
  const { century, year: shift } = doomsday.summarise(facts);
  if (question.kind === 'doomsday') return sentences(century, shift);
  const { twoDigitYear: year } = splitYear(question.year);
  const [leapDays, { share }] = [Math.floor(year / 4), facts];
  return sentences(
    say(
      '{year} + {leapDays, plural, one {# leap day} other {# leap days}} = {total}. Take away sevens: {share}.',
      { year, leapDays, total: year + leapDays, share },
    ),
    question.sign === 'negative' &&
      share > 0 &&
      say('Make it negative: 7 − {share} = {negative}.', { share, negative: 7 - share }),
  );
}
