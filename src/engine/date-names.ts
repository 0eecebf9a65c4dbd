import type { Message, Words } from '../wording/words.ts';
import { commonNoun, say } from '../wording/words.ts';
import type { Calendar, CalendarDate } from './calendar.ts';
import { signed } from './notation.ts';

export function weekdayName(weekday: number): Message {
  return commonNoun(
    say(
      '{weekday, select, 0 {Sunday} 1 {Monday} 2 {Tuesday} 3 {Wednesday} 4 {Thursday} 5 {Friday} other {Saturday}}',
      { weekday: `${weekday}` },
    ),
  );
}

export function shortWeekdayName(weekday: number): Message {
  return commonNoun(
    say('{weekday, select, 0 {Sun} 1 {Mon} 2 {Tue} 3 {Wed} 4 {Thu} 5 {Fri} other {Sat}}', {
      weekday: `${weekday}`,
    }),
  );
}

export function weekdayInitial(weekday: number): Message {
  return commonNoun(
    say('{weekday, select, 0 {S} 1 {M} 2 {T} 3 {W} 4 {T} 5 {F} other {S}}', { weekday: `${weekday}` }),
  );
}

export function monthName(month: number): Message {
  return commonNoun(
    say(
      '{month, select, 1 {January} 2 {February} 3 {March} 4 {April} 5 {May} 6 {June} 7 {July} 8 {August} 9 {September} 10 {October} 11 {November} other {December}}',
      { month: `${month}` },
    ),
  );
}

export function shortMonthName(month: number): Message {
  return commonNoun(
    say(
      '{month, select, 1 {Jan} 2 {Feb} 3 {Mar} 4 {Apr} 5 {May} 6 {Jun} 7 {Jul} 8 {Aug} 9 {Sep} 10 {Oct} 11 {Nov} other {Dec}}',
      { month: `${month}` },
    ),
  );
}

export function formatYear(year: number): Words {
  if (year < 1) return say('{year} BC', { year: 1 - year });
  return year < 100 ? say('AD {year}', { year }) : `${year}`;
}

/** "1900–2099", or a year that stands alone. Japanese adds 年. */
export function yearSpan(firstYear: number, lastYear: number): Message {
  const [first, last] = [formatYear(firstYear), formatYear(lastYear)];
  return firstYear === lastYear ? say('{year}', { year: first }) : say('{first}–{last}', { first, last });
}

/** Names the calendar only when it is not the usual one. */
export function withCalendar(subject: Words, calendar: Calendar): Words {
  return calendar === 'julian' ? say('{subject} (Julian)', { subject }) : subject;
}

/** "4 July" */
export function dayAndMonth(day: number, month: number): Message {
  return say('{day} {month}', { day, month: monthName(month) });
}

/** "July 1776" */
export function monthAndYear({ month, year }: Pick<CalendarDate, 'month' | 'year'>): Message {
  return say('{month} {year}', { month: monthName(month), year: formatYear(year) });
}

/** "4 July 1776" */
export function formatDate({ year, month, day, calendar }: CalendarDate): Words {
  const date = say('{day} {month} {year}', { day, month: monthName(month), year: formatYear(year) });
  return withCalendar(date, calendar);
}

/** "4 Jul 1776" */
export function shortDate({ year, month, day }: CalendarDate): Message {
  return say('{day} {shortMonth} {year}', { day, shortMonth: shortMonthName(month), year });
}

/** "the 1900s" */
export function centuryName(century: number): Message {
  const [first, last] = [signed(100 * century), signed(100 * century + 99)];
  return century > 0
    ? say('the {century}00s', { century })
    : say('the years {first} to {last}', { first, last });
}
