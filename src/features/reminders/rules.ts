import type { ReminderRow } from '../../store/tables.ts';
import { localDay, localHour } from '../../support/local-time.ts';

export const MOST_UNANSWERED = 3;

/** A reminder that could not go for this long after its hour is skipped, so that none comes in the night. */
const LATEST_HOURS = 2;

/** "19", "19:00" or "7pm". Undefined if it is not a whole hour. */
export function readHour(text: string): number | undefined {
  const western = text.replace(
    /^午([前後])(\d+)時$/,
    (_hour, half, digits) => digits + (half === '前' ? 'am' : 'pm'),
  );
  const [, digits, half] = /^(\d{1,2})(?:[:.h]00)? ?(?:h|uhr|時|([ap])m)?$/i.exec(western) ?? [];
  const hour = Number(digits);
  if (!half) return hour <= 23 ? hour : undefined;
  return hour >= 1 && hour <= 12 ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : undefined;
}

/** Whether one should go now, to someone who last played on that day. A day never gets two, however the hour is moved. */
export function isOwed({ hour, timeZone, sentAt }: ReminderRow, lastPlayedDay: string, now: number): boolean {
  const today = localDay(now, timeZone);
  const hoursLate = localHour(now, timeZone) - hour;
  const wasSentToday = sentAt !== null && localDay(sentAt, timeZone) >= today;
  return hoursLate >= 0 && hoursLate < LATEST_HOURS && lastPlayedDay < today && !wasSentToday;
}

/** Playing on the day of the last reminder, or since, starts the count again. */
export function unansweredBy({ sentAt, timeZone, unanswered }: ReminderRow, lastPlayedDay: string): number {
  return sentAt !== null && lastPlayedDay >= localDay(sentAt, timeZone) ? 0 : unanswered;
}
