import type { Db, StreakRow } from '../../store/tables.ts';
import { dayBefore, localDay } from '../../support/local-time.ts';
import { findStreak, saveLearnerRow } from './queries.ts';

/** How many days have turned over since the last practice. A change of zone gets the benefit of the doubt. */
function daysSince({ lastDay, timeZone: zoneThen }: StreakRow, now: number, zoneNow: string): 0 | 1 | 'more' {
  const [today = ''] = [localDay(now, zoneThen), localDay(now, zoneNow)].sort();
  return lastDay >= today ? 0 : lastDay === dayBefore(today) ? 1 : 'more';
}

/** Days in a row with some practice. It stands until a whole day is missed. */
export async function streakAt(db: Db, userId: string, now: number, timeZone: string): Promise<number> {
  const streak = await findStreak(db, userId);
  return streak && daysSince(streak, now, timeZone) !== 'more' ? streak.days : 0;
}

export async function extendStreak(db: Db, userId: string, now: number, timeZone: string): Promise<void> {
  const streak = await findStreak(db, userId);
  const gap = streak ? daysSince(streak, now, timeZone) : 'more';
  if (gap === 0 && streak?.timeZone === timeZone) return;
  const days = streak && gap !== 'more' ? streak.days + gap : 1;
  // Never moved back, so that going to and fro between zones counts no day twice.
  const lastDay = [streak?.lastDay ?? '', localDay(now, timeZone)].sort().pop() ?? '';
  await saveLearnerRow(db, 'streaks', { userId, days, lastDay, timeZone });
}
