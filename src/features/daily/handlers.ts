import { createHmac } from 'node:crypto';
import { type Context, spaceOf } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import { typed } from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import { answerTo, dateQuestion, drawDate, type Question } from '../../quiz/question.ts';
import { timeSince } from '../../quiz/timing.ts';
import { lockSpace, saveMembers } from '../../store/spaces.ts';
import type { DailyRow, Db } from '../../store/tables.ts';
import { dayBefore, localDay } from '../../support/local-time.ts';
import { beginDaily, type DailyKey, findDaily, updateDaily } from './queries.ts';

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
function questionsFor(secret: string, day: string): Question[] {
  let draws = 0;
  const random = (limit: number): number =>
    createHmac('sha256', secret).update(`${day}:${draws++}`).digest().readUIntBE(0, 6) % limit;
  return range(1, DAILY_LENGTH).map(() => dateQuestion(drawDate(DAILY_YEARS, 'gregorian', random)));
}

type Change = (db: Db, daily: Daily, key: DailyKey, today: string) => Promise<void>;

/** Loads a day, today unless one is named, after applying a change to it. */
export function openDaily(context: Context, wantedDay?: string, change?: Change): Promise<Daily> {
  const spaceId = spaceOf(context);
  return context.database.transaction(async (db) => {
    const { secret, timeZone } = await lockSpace(db, spaceId);
    const today = localDay(context.now(), timeZone);
    const day = wantedDay ?? today;
    const key = { spaceId, day, userId: context.user.id };
    const streakBefore = (await findDaily(db, { ...key, day: dayBefore(day) }))?.streak ?? 0;
    const daily = {
      day,
      timeZone,
      questions: questionsFor(secret, day),
      streakBefore,
      attempt: await findDaily(db, key),
    };
    if (!change) return daily;
    await change(db, daily, key, today);
    return { ...daily, attempt: await findDaily(db, key) };
  });
}

export function startDaily(context: Context): Promise<Daily> {
  return openDaily(context, undefined, async (db, _daily, key) => {
    await saveMembers(db, [{ spaceId: key.spaceId, userId: key.userId, name: context.user.name }]);
    const start = { startedAt: context.now(), startStamp: context.click?.stamp ?? null };
    await beginDaily(db, { ...key, ...start, choices: '', correct: 0, totalMs: null, streak: 0, ranked: 1 });
  });
}

/** A click on any date but the current one changes nothing, so a double click is one answer. */
export function answerDaily(context: Context, day: string, position: number, choice: number): Promise<Daily> {
  const receivedAt = context.now();
  return openDaily(context, day, async (db, { attempt, questions, streakBefore }, key, today) => {
    // An attempt begun before midnight may be finished after it.
    if (!attempt || day < dayBefore(today))
      throw new Refusal('That daily is over. Play today’s with ', typed('daily'));
    if (position !== attempt.choices.length) return;
    const correct = attempt.correct + (choice === answerTo(at(questions, position)) ? 1 : 0);
    const totalMs = timeSince(attempt, context.click, receivedAt);
    const finish = position === DAILY_LENGTH - 1 ? { totalMs, streak: streakBefore + 1 } : {};
    await updateDaily(db, key, { choices: attempt.choices + choice, correct, ...finish });
  });
}
