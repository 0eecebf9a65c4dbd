import type { Db } from '../../store/tables.ts';
import { dayBefore } from '../../support/local-time.ts';
import { findStreak, saveLearnerRow } from './queries.ts';

/** Days in a row with some practice. It stands until a whole day is missed. */
export async function streakOn(db: Db, userId: string, today: string): Promise<number> {
  const streak = await findStreak(db, userId);
  return streak && streak.lastDay >= dayBefore(today) ? streak.days : 0;
}

export async function extendStreak(db: Db, userId: string, today: string): Promise<void> {
  const streak = await findStreak(db, userId);
  if (streak && streak.lastDay >= today) return;
  const days = streak?.lastDay === dayBefore(today) ? streak.days + 1 : 1;
  await saveLearnerRow(db, 'streaks', { userId, days, lastDay: today });
}
