import { DateTime, SystemZone } from 'luxon';
import type { CalendarDate } from '../engine/calendar.ts';
import { formatDate } from '../engine/date-names.ts';
import { twoDigits } from '../engine/notation.ts';
import type { Words } from '../wording/words.ts';

const ISO_DAY = 'yyyy-MM-dd';

function local(instant: number, zone: string): DateTime {
  return DateTime.fromMillis(instant, { zone, locale: 'en-GB' });
}

export function localDate(instant: number, zone: string): CalendarDate {
  const { year, month, day } = local(instant, zone);
  return { year, month, day, calendar: 'gregorian' };
}

/** "2024-07-04" */
export function localDay(instant: number, zone: string): string {
  return local(instant, zone).toFormat(ISO_DAY);
}

export function localClock(instant: number, zone: string): string {
  return local(instant, zone).toFormat('HH:mm');
}

/** Counts by the calendar, since a day is not always 24 hours. */
export function daysAfter(day: string, days: number): string {
  return DateTime.fromISO(day, { zone: 'UTC' }).plus({ days }).toFormat(ISO_DAY);
}

export function dayBefore(day: string): string {
  return daysAfter(day, -1);
}

export function endOfDay(day: string, zone: string): number {
  return DateTime.fromISO(day, { zone }).plus({ days: 1 }).startOf('day').toMillis();
}

/** "4 July 2024" */
export function formatDay(day: string): Words {
  return formatDate(localDate(Date.parse(day), 'UTC'));
}

/** The names of the periods that an instant falls in. Weeks start on Monday. */
export function periodsOf(instant: number, zone: string): { week: string; month: string; all: string } {
  const time = local(instant, zone);
  return { week: time.startOf('week').toFormat(ISO_DAY), month: time.toFormat('yyyy-MM'), all: 'all' };
}

/** The first time after `instant` that a new day reaches this hour. */
export function nextTimeAt(hour: number, instant: number, zone: string): number {
  // Counting from midnight picks the first of an hour that happens twice.
  const on = (days: number): number =>
    local(instant, zone).startOf('day').plus({ days }).set({ hour }).toMillis();
  return on(0) > instant ? on(0) : on(1);
}

export function systemZone(): string {
  return SystemZone.instance.name ?? 'UTC';
}

/** Whether a streak last kept on `lastDay` is still alive. No change of zone may end it. */
export function streakLives(lastDay: string, zoneThen: string, now: number, zoneNow: string): boolean {
  const yesterday = dayBefore(localDay(now, zoneNow));
  if (lastDay >= yesterday || lastDay >= dayBefore(localDay(now, zoneThen))) return true;
  // A move east cuts a day short, perhaps before it could be played.
  return local(now, zoneNow).offset > local(now, zoneThen).offset && lastDay >= dayBefore(yesterday);
}

export function localHour(instant: number, zone: string): number {
  return local(instant, zone).hour;
}

/** "09:00" */
export function hourName(hour: number): string {
  return `${twoDigits(hour)}:00`;
}
