import type { Message, Words } from '../../wording/words.ts';
import { joined, say } from '../../wording/words.ts';
import { at, mod, range } from '../arithmetic.ts';
import { type CalendarDate, daysInMonth, isLeapYear, splitYear } from '../calendar.ts';
import { centuryName, monthName, weekdayName } from '../date-names.ts';
import type { Sign } from '../methods/method.ts';
import { signed, twoDigits } from '../notation.ts';
import type { Worksheet } from '../worksheet.ts';
import type { Facts, Teaching, Topic } from './teaching.ts';

/** A date's working in three short lines. */
export type Summary = Readonly<Record<'century' | 'year' | 'day', Words>>;

/** A way to get from a year share to a weekday, in stages: century, month, day. Each uses the earlier results. */
export interface System {
  readonly id: string;
  readonly name: Message;
  readonly aliases: readonly string[];
  /** One sentence that explains the system to a newcomer. */
  readonly idea: Message;
  /** Who the system is credited to, and when. */
  readonly credit: Message;
  /** Set on systems that Abdali's paper does not discuss. */
  readonly isOutsidePaper?: true;
  readonly teaching: Readonly<Record<Topic, Teaching>>;
  /** The system's number for Sunday. Unset if it uses weekdays' names rather than numbers. */
  readonly sunday?: number;
  /** Whether the system starts from the positive or the negative share. */
  readonly sign: Sign;
  century(date: CalendarDate, share: number, sheet: Worksheet): number;
  month(date: CalendarDate, yearResult: number, sheet: Worksheet): number;
  /** A sentence that gives the result of the month stage, such as "4 April is a Saturday." */
  describeMonth(date: CalendarDate, yearResult: number, monthResult: number): Message;
  /** The day of the month that the system counts from, if it has one. The drawn month rings it. */
  startingDay?(monthResult: number): number;
  summarise(facts: Facts): Summary;
  /** Gives the weekday, with Sunday as 0. */
  day(date: CalendarDate, yearResult: number, monthResult: number, sheet: Worksheet): number;
}

/** A century's start day or code, from the system's own rule for it, and a hint for it. */
export function centuryValue(
  { year }: CalendarDate,
  sheet: Worksheet,
  rule: (century: number) => number,
  name: (value: number) => Words = signed,
): { value: number; cue: Message } {
  const { century } = splitYear(year);
  const cue = say('For {century} it is {value}, and they go round: {cycle}.', {
    century: centuryName(century - 1),
    value: name(rule(century - 1)),
    cycle: joined(
      ', ',
      range(0, 3).map((other) => name(rule(other))),
    ),
  });
  const [isLeftOut, isWrong] = [sheet.makesSlip('no-century'), sheet.makesSlip('wrong-century')];
  if (isLeftOut) return { value: 0, cue };
  return { value: rule(isWrong && sheet.slip?.kind === 'wrong-century' ? sheet.slip.century : century), cue };
}

export function centuryCodeLabel({ year, calendar }: CalendarDate): Message {
  const century = centuryName(splitYear(year).century);
  return calendar === 'julian'
    ? say('Julian code for {century}', { century })
    : say('Code for {century}', { century });
}

/** Only January and February, which come before the leap day, change in a leap year. `name` says which kind of year it is. */
export function leapEffect(
  { year, month, calendar }: CalendarDate,
  sheet: Worksheet,
): { days: number; name: Message } {
  if (month > 2) return { days: 0, name: monthName(month) };
  return isLeapYear(year, calendar) && !sheet.makesSlip('leap')
    ? { days: 1, name: say('{month} in a leap year', { month: monthName(month) }) }
    : { days: 0, name: say('{month} in a non-leap year', { month: monthName(month) }) };
}

/** The last step of a system that ends in a weekday's number. */
export function nameWeekday(number: number, sunday: number, sheet: Worksheet): number {
  const weekday = mod(number - sunday, 7);
  return sheet.weekday(
    say('Sunday is {sunday}. Which day is {number}?', { sunday, number }),
    say('Counting Sunday as {sunday}, that makes it {weekday}', { sunday, weekday: weekdayName(weekday) }),
    weekday,
  );
}

/** These months' easy dates mirror each other: 9/5 and 5/9, 11/7 and 7/11. */
const MIRRORED_MONTHS = [5, 7, 9, 11];

function monthCue(month: number): Message {
  if (MIRRORED_MONTHS.includes(month))
    return say('{name} is month {month}. Remember “I work 9 to 5 at the 7-11”.', {
      name: monthName(month),
      month,
    });
  const early = [
    say('It is the same for three years, and one more in the fourth.'),
    say('Think of the month’s last day.'),
    say('Think of pi, 3.14.'),
  ];
  return early[month - 1] ?? say('In an even month from April on, the day matches the month.');
}

/** Looks up a month's easy date, or its code, which differs from that only by whole weeks. */
export function monthValue(
  date: CalendarDate,
  sheet: Worksheet,
  commonYearValues: readonly number[],
): { value: number; name: Message; cue: Message } {
  const { month } = date;
  const { days, name } = leapEffect(date, sheet);
  const isSwapped = sheet.makesSlip('swapped-date') && MIRRORED_MONTHS.includes(month);
  return { value: isSwapped ? month : at(commonYearValues, month - 1) + days, name, cue: monthCue(month) };
}

/** The date nearest to `date`, in its month, that is a whole number of weeks from day `from`. */
export function nearestByWeeks({ year, month, day, calendar }: CalendarDate, from: number): number {
  const nearest = from + 7 * Math.round((day - from) / 7);
  if (nearest < 1) return nearest + 7;
  return nearest > daysInMonth(year, month, calendar) ? nearest - 7 : nearest;
}

/** "9 days later is Sunday." */
export function countFrom(from: number, { date, weekday }: Pick<Facts, 'date' | 'weekday'>): Message {
  const values = { days: Math.abs(date.day - from), weekday: weekdayName(weekday) };
  return date.day > from
    ? say('{days, plural, one {# day} other {# days}} later is {weekday}.', values)
    : say('{days, plural, one {# day} other {# days}} earlier is {weekday}.', values);
}

/** The century's and the year's lines of a summary, in any system that adds codes. */
export function summariseCodes(facts: Facts): Pick<Summary, 'century' | 'year'> {
  const { century, twoDigitYear } = splitYear(facts.date.year);
  return {
    century: say('The code for {century} is {code}.', {
      century: centuryName(century),
      code: signed(facts.centuryValue),
    }),
    year: say('’{year} adds {share}, making {total}.', {
      year: twoDigits(twoDigitYear),
      share: facts.share,
      total: signed(facts.yearResult),
    }),
  };
}
