import type { Message } from '../wording/words.ts';
import { say } from '../wording/words.ts';
import { mod, range } from './arithmetic.ts';
import { twoDigits } from './notation.ts';

export type Calendar = 'gregorian' | 'julian';

export interface CalendarDate {
  /** Numbered as astronomers do, so 1 BC is year 0 and 2 BC is year −1. */
  readonly year: number;
  /** January is 1. */
  readonly month: number;
  readonly day: number;
  readonly calendar: Calendar;
}

/** 9999 BC */
export const FIRST_YEAR = -9998;
export const LAST_YEAR = 9999;

/** The English names, for reading dates and for `--json`. Replies use `weekdayName` and `monthName`. */
export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

export function isLeapYear(year: number, calendar: Calendar): boolean {
  return year % 4 === 0 && (calendar === 'julian' || year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number, calendar: Calendar): number {
  if (month === 2) return isLeapYear(year, calendar) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** year = 100 × century + twoDigitYear, with the latter in 0–99 for BC years too. */
export function splitYear(year: number): { century: number; twoDigitYear: number } {
  return { century: Math.floor(year / 100), twoDigitYear: mod(year, 100) };
}

/** A number that sorts as dates do. */
export function sortKey({ year, month, day }: CalendarDate): number {
  return year * 10_000 + month * 100 + day;
}

/** Whether a Gregorian date lies before that calendar's first day, 15 October 1582. */
export function predatesGregorianCalendar(date: CalendarDate): boolean {
  return date.calendar === 'gregorian' && sortKey(date) < 1582_10_15;
}

/** The Julian calendar began with 45 BC, which is year −44. */
export function predatesJulianCalendar({ year }: CalendarDate): boolean {
  return year < -44;
}

const LAST_JULIAN_DAYS: readonly [place: Message, lastDay: number][] = [
  [say('Britain'), 1752_09_02],
  [say('Russia'), 1918_01_31],
  [say('Greece'), 1923_02_15],
];

/** One of the places where a date written like this Gregorian one was still Julian. */
export function stillJulianIn(date: CalendarDate): Message | undefined {
  if (date.calendar === 'julian') return undefined;
  return LAST_JULIAN_DAYS.find(([, lastDay]) => sortKey(date) <= lastDay)?.[0];
}

/** Counts days from a fixed day long ago, so that one day has the same number in both calendars. */
function dayNumber({ year, month, day, calendar }: CalendarDate): number {
  // Years are counted from March, so that the leap day comes last.
  const years = month > 2 ? year : year - 1;
  const dropped = calendar === 'julian' ? 2 : Math.floor(years / 100) - Math.floor(years / 400);
  return 365 * years + Math.floor(years / 4) - dropped + Math.floor((153 * mod(month - 3, 12) + 2) / 5) + day;
}

/** The date some days later, in its own calendar or the other. */
export function addDays(date: CalendarDate, days: number, calendar = date.calendar): CalendarDate {
  const wanted = dayNumber(date) + days;
  const start = (year: number, month: number): number => dayNumber({ year, month, day: 1, calendar });
  let year = Math.floor(wanted / (calendar === 'julian' ? 365.25 : 365.2425)) + 1;
  while (start(year, 1) > wanted) year--;
  const month = range(1, 12).findLast((candidate) => start(year, candidate) <= wanted) ?? 1;
  return { year, month, day: wanted - start(year, month) + 1, calendar };
}

/** If the new month is too short for the day, the result is that month's last day. */
export function addMonths({ year, month, day, calendar }: CalendarDate, months: number): CalendarDate {
  const total = 12 * year + month - 1 + months;
  const moved = { year: Math.floor(total / 12), month: mod(total, 12) + 1, calendar };
  return { ...moved, day: Math.min(day, daysInMonth(moved.year, moved.month, calendar)) };
}

export function isoDate({ year, month, day }: CalendarDate): string {
  return `${year < 0 ? '-' : ''}${String(Math.abs(year)).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** Reads back ISO dates from AD 1 on, with spaces between. */
export function readIsoDates(dates: string, calendar: Calendar): CalendarDate[] {
  return dates.split(' ').map((iso) => {
    const [year = 0, month = 0, day = 0] = iso.split('-').map(Number);
    return { year, month, day, calendar };
  });
}
