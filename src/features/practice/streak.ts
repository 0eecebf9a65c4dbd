import type { Db } from '../../store/tables.ts';
import { saveLearnerRow } from '../../store/users.ts';
import { localDay, streakLives } from '../../support/local-time.ts';
import { findStreak } from './queries.ts';

/** How many days in a row the learner has practised. A streak lasts until a whole day is missed. */
export async function streakAt(db: Db, userId: string, now: number, timeZone: string): Promise<number> {
  const streak = await findStreak(db, userId);
  return streak && streakLives(streak.lastDay, streak.timeZone, now, timeZone) ? streak.days : 0;
}

export async function extendStreak(db: Db, userId: string, now: number, timeZone: string): Promise<void> {
  const streak = await findStreak(db, userId);
  const today = localDay(now, timeZone);
  if (!streak || !streakLives(streak.lastDay, streak.timeZone, now, timeZone))
    return saveLearnerRow(db, 'streaks', { userId, days: 1, lastDay: today, timeZone });
  // A day must have turned in both zones, so that going to and fro between them counts none twice.
  const isNewDay = streak.lastDay < today && streak.lastDay < localDay(now, streak.timeZone);
  const lastDay = [today, streak.lastDay].sort().pop() ?? today;
  if (isNewDay || streak.timeZone !== timeZone)
    await saveLearnerRow(db, 'streaks', { userId, days: streak.days + Number(isNewDay), lastDay, timeZone });
}
