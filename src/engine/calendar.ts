import { at, mod } from './arithmetic.ts';
import { twoDigits } from './notation.ts';

export type Calendar = 'gregorian' | 'julian';

export interface CalendarDate {
  /** Astronomical: 1 BC is year 0. */
  readonly year: number;
  /** January is 1. */
  readonly month: number;
  readonly day: number;
  readonly calendar: Calendar;
}

/** 9999 BC */
export const FIRST_YEAR = -9998;
export const LAST_YEAR = 9999;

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

export function weekdayName(weekday: number): string {
  return at(WEEKDAYS, weekday);
}

export function monthName(month: number): string {
  return at(MONTHS, month - 1);
}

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

/** Whether a Gregorian date lies before that calendar's first day, 15 October 1582. */
export function predatesGregorianCalendar({ year, month, day, calendar }: CalendarDate): boolean {
  return calendar === 'gregorian' && year * 10_000 + month * 100 + day < 1582_10_15;
}

/** The Julian name of the same day, for Gregorian dates since the calendars last agreed in the 200s. */
export function toJulian(date: CalendarDate): CalendarDate {
  const century = Math.floor((date.month <= 2 ? date.year - 1 : date.year) / 100);
  let { year, month } = date;
  let day = date.day - (century - Math.floor(century / 4) - 2);
  while (day < 1) {
    [year, month] = month === 1 ? [year - 1, 12] : [year, month - 1];
    day += daysInMonth(year, month, 'julian');
  }
  return { year, month, day, calendar: 'julian' };
}

export function formatYear(year: number): string {
  if (year < 1) return `${1 - year} BC`;
  return year < 100 ? `AD ${year}` : `${year}`;
}

/** A suffix that names the calendar only when it is not the usual one. */
export function calendarMark(calendar: Calendar): string {
  return calendar === 'julian' ? ' (Julian)' : '';
}

/** "4 July 1776" */
export function formatDate({ year, month, day, calendar }: CalendarDate): string {
  return `${day} ${monthName(month)} ${formatYear(year)}${calendarMark(calendar)}`;
}

export function isoDate({ year, month, day }: CalendarDate): string {
  return `${year < 0 ? '-' : ''}${String(Math.abs(year)).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(day)}`;
}
