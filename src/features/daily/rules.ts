import { createHmac } from 'node:crypto';
import { Refusal } from '../../chat/refusal.ts';
import { typed } from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import { answerTo, dateQuestion, drawDate, type Question } from '../../quiz/question.ts';
import type { DailyRow, SpaceRow } from '../../store/tables.ts';
import { localDay, nextTimeAt } from '../../support/local-time.ts';

export const DAILY_LENGTH = 5;

export const DAILY_YEARS = { firstYear: 1900, lastYear: 2099 };

/** One user's view of one day's daily. */
export interface Daily {
  readonly day: string;
  readonly timeZone: string;
  readonly questions: readonly Question[];
  readonly attempt: DailyRow | undefined;
  /** Days in a row up to the day before. */
  readonly streakBefore: number;
}

/** Drawn from a secret that only this server's database holds. */
export function questionsFor(secret: string, day: string): Question[] {
  let draws = 0;
  const random = (limit: number): number =>
    createHmac('sha256', secret).update(`${day}:${draws++}`).digest().readUIntBE(0, 6) % limit;
  return range(1, DAILY_LENGTH).map(() => dateQuestion(drawDate(DAILY_YEARS, 'gregorian', random)));
}

export type FinishedAttempt = DailyRow & { readonly totalMs: number };

export function finishedAttempt({ attempt }: Daily): FinishedAttempt {
  if (!attempt || attempt.totalMs === null) throw new Refusal('Finish the daily first: ', typed('daily'));
  return { ...attempt, totalMs: attempt.totalMs };
}

/** What an answer changes. The last one stops the clock and keeps the streak. */
export function afterAnswer(
  { questions, streakBefore }: Daily,
  { choices, correct }: DailyRow,
  choice: number,
  totalMs: number,
): Partial<DailyRow> {
  const isRight = choice === answerTo(at(questions, choices.length));
  const finish = choices.length === DAILY_LENGTH - 1 ? { totalMs, streak: streakBefore + 1 } : {};
  return { choices: choices + choice, correct: correct + Number(isRight), ...finish };
}

type Schedule = Pick<SpaceRow, 'dailyChannelId' | 'dailyHour' | 'timeZone'>;

export function nextPostAt({ dailyChannelId, dailyHour, timeZone }: Schedule, now: number): number | null {
  return dailyChannelId === null || dailyHour === null ? null : nextTimeAt(dailyHour, now, timeZone);
}

/** Whether today's hour has come, and today's post has yet to go. */
export function owesPost(space: SpaceRow, now: number): boolean {
  const today = localDay(now, space.timeZone);
  return (
    localDay(nextPostAt(space, now) ?? now, space.timeZone) > today && (space.dailyPostedDay ?? '') < today
  );
}
