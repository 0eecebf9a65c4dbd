import { createHmac } from 'node:crypto';
import { Refusal } from '../../chat/refusal.ts';
import { DATES_IN_A_SET, withChoice } from '../../quiz/date-set.ts';
import type { Question } from '../../quiz/question.ts';
import type { Page } from '../../store/ranking.ts';
import type { DailyRow, SpaceRow } from '../../store/tables.ts';
import { localDay, nextTimeAt, periodsOf, streakLives } from '../../support/local-time.ts';
import { say, typed } from '../../wording/words.ts';
import type { RankStanding } from '../ranks/rules.ts';

/** An attempt goes on the board only if it is finished in this time. */
export const DAILY_LIMIT_MS = 10 * 60_000;

/** One user's view of one day's daily. */
export interface Daily {
  readonly day: string;
  readonly timeZone: string;
  /** The daily's own server, if it is being played from another, or from a direct message. */
  readonly homeSpaceId: string | undefined;
  readonly questions: readonly Question[];
  readonly attempt: DailyRow | undefined;
  /** Whether the user has had this day's attempt, and deleted it with their data. */
  readonly wasAlreadyPlayed: boolean;
  /** The user's streak, in days, up to the day before. */
  readonly streakBefore: number;
  /** Their longest streak here. It is read only before an attempt with no streak to keep. */
  readonly bestStreak?: number;
  /** Read once the attempt is finished. */
  readonly race?: DailyRace | undefined;
}

export interface DailyRace {
  readonly today: Page<object>;
  readonly yesterday: Page<object>;
  readonly rank: RankStanding;
}

export type FinishedAttempt = DailyRow & { readonly totalMs: number };

export function finishedAttempt({ attempt }: Daily): FinishedAttempt {
  if (!attempt || attempt.totalMs === null)
    throw new Refusal(
      say('Finish the daily first.'),
      say('Play it with {command}', { command: typed('daily') }),
    );
  return { ...attempt, totalMs: attempt.totalMs };
}

/** The changes that an answer makes to an attempt. The last answer stops the clock and extends the streak. */
export function afterAnswer(
  { questions, streakBefore }: Daily,
  attempt: DailyRow,
  choice: number,
  totalMs: number,
): Partial<DailyRow> {
  const finish =
    attempt.choices.length === DATES_IN_A_SET - 1
      ? { totalMs, streak: streakBefore + 1, ranked: totalMs > DAILY_LIMIT_MS ? 0 : attempt.ranked }
      : {};
  return { ...withChoice(questions, attempt, choice), ...finish };
}

type Schedule = Pick<SpaceRow, 'dailyChannelId' | 'dailyHour' | 'timeZone'>;

export function nextPostAt({ dailyChannelId, dailyHour, timeZone }: Schedule, now: number): number | null {
  return dailyChannelId === null || dailyHour === null ? null : nextTimeAt(dailyHour, now, timeZone);
}

/** Whether today's hour has come, and today's post has yet to go. */
export function owesPost(space: SpaceRow, now: number): boolean {
  const today = localDay(now, space.timeZone);
  const nextPostDay = localDay(nextPostAt(space, now) ?? now, space.timeZone);
  return nextPostDay > today && (space.dailyPostedDay ?? '') < today;
}

/** Records that a user played a day. Only the server's secret ties the hash to them, and it expires with the day. */
export function playedHash(secret: string, day: string, userId: string): string {
  return createHmac('sha256', secret).update(`spent ${day} ${userId}`).digest('hex');
}

export type DayPlayed = Pick<DailyRow, 'day' | 'startedAt' | 'timeZone'>;

/** Days in a row, up to yesterday, on which anyone in the server finished. `days` is newest first. */
export function serverStreak(days: readonly DayPlayed[], now: number, timeZone: string): number {
  const broken = days.findIndex(({ day, timeZone: zoneThen }, index) => {
    const next = days[index - 1] ?? { startedAt: now, timeZone };
    return !streakLives(day, zoneThen, next.startedAt, next.timeZone);
  });
  return broken < 0 ? days.length : broken;
}

/** On a Monday, the name of the week that has just ended. */
export function weekJustEnded(now: number, timeZone: string): string | undefined {
  const { week } = periodsOf(now, timeZone);
  return week === localDay(now, timeZone) ? periodsOf(now - 3 * 86_400_000, timeZone).week : undefined;
}
