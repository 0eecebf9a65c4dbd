import type { Db, StreakRow } from '../store/tables.ts';
import { saveLearnerRow } from '../store/users.ts';
import { daysAfter, localDay, streakLives } from '../support/local-time.ts';

const WEEK_DAYS = 7;

export interface StreakState {
  /** Days practised in a row, or 0 if the streak is lost. */
  readonly days: number;
  readonly best: number;
  /** Whether yesterday was missed, and the streak lives only because that is forgiven. */
  readonly isForgiven: boolean;
}

export function findStreak(db: Db, userId: string): Promise<StreakRow | undefined> {
  return db.selectFrom('streaks').selectAll().where('userId', '=', userId).executeTakeFirst();
}

/** A streak ends when two days in a row are missed, or two within a week. */
function stateOf(streak: StreakRow | undefined, now: number, timeZone: string): StreakState {
  if (!streak) return { days: 0, best: 0, isForgiven: false };
  const { days, best, lastDay, forgivenDay } = streak;
  if (streakLives(lastDay, streak.timeZone, now, timeZone)) return { days, best, isForgiven: false };
  const missed = daysAfter(lastDay, 1);
  const mayForgive = forgivenDay === null || daysAfter(forgivenDay, WEEK_DAYS) <= missed;
  const isForgiven = mayForgive && streakLives(missed, streak.timeZone, now, timeZone);
  return { days: isForgiven ? days : 0, best, isForgiven };
}

export async function streakAt(db: Db, userId: string, now: number, timeZone: string): Promise<StreakState> {
  return stateOf(await findStreak(db, userId), now, timeZone);
}

export async function extendStreak(db: Db, userId: string, now: number, timeZone: string): Promise<void> {
  const streak = await findStreak(db, userId);
  const today = localDay(now, timeZone);
  const { days: before, best, isForgiven } = stateOf(streak, now, timeZone);
  const save = (days: number, lastDay: string, forgivenDay: string | null): Promise<void> =>
    saveLearnerRow(db, 'streaks', {
      userId,
      days,
      best: Math.max(best, days),
      lastDay,
      forgivenDay,
      timeZone,
    });
  if (!streak || before === 0) return save(1, today, null);
  // A day must have turned in both zones, so that going to and fro between them counts none twice.
  const isNewDay = streak.lastDay < today && streak.lastDay < localDay(now, streak.timeZone);
  const lastDay = [today, streak.lastDay].sort().pop() ?? today;
  if (isNewDay || streak.timeZone !== timeZone)
    await save(
      before + Number(isNewDay),
      lastDay,
      isForgiven ? daysAfter(streak.lastDay, 1) : streak.forgivenDay,
    );
}
