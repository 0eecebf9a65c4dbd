import { moveLabel } from '../chat/graphics.ts';
import type { Block, DrawnMonth } from '../chat/reply.ts';
import { at, mod, range } from '../engine/arithmetic.ts';
import type { CalendarDate } from '../engine/calendar.ts';
import { daysInMonth } from '../engine/calendar.ts';
import {
  dayAndMonth,
  monthAndYear,
  shortWeekdayName,
  weekdayInitial,
  weekdayName,
  withCalendar,
} from '../engine/date-names.ts';
import { dayIsA } from '../engine/systems/doomsday.ts';
import { nearestByWeeks } from '../engine/systems/system.ts';
import type { Technique } from '../engine/systems/weekday.ts';
import { startingDayIn, weekdayOf } from '../engine/systems/weekday.ts';
import type { Message, Words } from '../wording/words.ts';
import { allOf, say, sentences } from '../wording/words.ts';

/** The known day, each jump of a week toward the date, and the date itself. */
function pathTo(date: CalendarDate, known: number): number[] {
  const weeks = (nearestByWeeks(date, known) - known) / 7;
  const landings = range(0, Math.abs(weeks)).map((week) => known + 7 * week * Math.sign(weeks));
  return [...new Set([...landings, date.day])];
}

/** A date's month, with the way to it from a known day. While the question is open, only that day's weekday shows. */
export function drawnMonth(date: CalendarDate, known: number, state: 'open' | 'answered'): DrawnMonth {
  const { year, month, day, calendar } = date;
  const firstWeekday = weekdayOf({ ...date, day: 1 });
  const weekdayOn = (other: number): number => mod(firstWeekday + other - 1, 7);
  const path = pathTo(date, known);
  const headings = (nameOfOthers: (weekday: number) => Message): Words[] =>
    range(0, 6).map((weekday) => {
      if (weekday === weekdayOn(day)) return state === 'open' ? '?' : shortWeekdayName(weekday);
      if (weekday === weekdayOn(known)) return shortWeekdayName(weekday);
      return state === 'open' ? '' : nameOfOthers(weekday);
    });
  const title = withCalendar(monthAndYear(date), calendar);
  const start = { title, known: dayAndMonth(known, month), weekday: weekdayName(weekdayOn(known)) };
  const moves = path.slice(1).map((to, index) => moveLabel(at(path, index), to));
  return {
    kind: 'month',
    title,
    headings: headings(shortWeekdayName),
    narrowHeadings: headings(weekdayInitial),
    firstColumn: firstWeekday,
    length: daysInMonth(year, month, calendar),
    path,
    description: sentences(
      say('A calendar of {title}, with a ring around {known}, a {weekday}.', start),
      moves.length > 0 &&
        say('Arrows marked {moves} lead to {date}.', { moves: allOf(moves), date: dayAndMonth(day, month) }),
      moves.length > 0 && state === 'answered' && dayIsA(day, month, weekdayOn(day)),
    ),
  };
}

/** The month as the user's system counts through it. Empty for a system that only adds codes. */
export function monthBlocks(date: CalendarDate, technique: Technique, state: 'open' | 'answered'): Block[] {
  const known = startingDayIn(date, technique);
  return known === undefined ? [] : [drawnMonth(date, known, state)];
}
