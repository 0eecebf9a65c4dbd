import { DeliveryError, obstacleIn, trySending } from '../../chat/channels.ts';
import { type Context, type Request, refuseIfExpired, spaceOf } from '../../chat/context.ts';
import { asNamed } from '../../chat/names.ts';
import type { Obstacle } from '../../chat/refusal.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import { inChannel } from '../../chat/sharing.ts';
import { at } from '../../engine/arithmetic.ts';
import { dailyQuestions, NO_ANSWERS } from '../../quiz/date-set.ts';
import { explain } from '../../quiz/explain.ts';
import { profileOf } from '../../quiz/profile.ts';
import { restartIfStopped, watchDelivery } from '../../quiz/question-clock.ts';
import { extendStreak } from '../../quiz/streak.ts';
import { timeSince } from '../../quiz/timing.ts';
import { findExpiringHash } from '../../store/expiring-hashes.ts';
import { saveMember } from '../../store/members.ts';
import type { Page } from '../../store/ranking.ts';
import { readBoard } from '../../store/ranking.ts';
import { lockSpace } from '../../store/spaces.ts';
import { type Db, flag } from '../../store/tables.ts';
import { dayBefore, localDay, streakLives } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import type { LanguageCode } from '../../wording/languages.ts';
import { say, sentences, typed } from '../../wording/words.ts';
import { updateRank } from '../ranks/handlers.ts';
import {
  addDailyHint,
  beginDaily,
  bestDailyStreak,
  type DailyKey,
  dailyBoard,
  dailyClock,
  findDaily,
  lastFinishedBefore,
  updateDaily,
} from './queries.ts';
import type { DailyRace } from './rules.ts';
import {
  afterAnswer,
  DAILY_LIMIT_MS,
  type Daily,
  type DayPlayed,
  finishedAttempt,
  playedHash,
} from './rules.ts';
import { dailyScreen, POST_NOTICE, sharedResult } from './screens.ts';

/** The user's streak, in days, just before an attempt that began at `startedAt`. */
export async function streakBefore(
  db: Db,
  key: DailyKey,
  { startedAt, timeZone }: Omit<DayPlayed, 'day'>,
): Promise<number> {
  const latest = await lastFinishedBefore(db, key, startedAt);
  const isAlive = latest.some((attempt) => streakLives(attempt.day, attempt.timeZone, startedAt, timeZone));
  return isAlive ? at(latest, 0).streak : 0;
}

type Change = (db: Db, daily: Daily, key: DailyKey, today: string) => Promise<void>;

/** The daily that a button belongs to. `space` is omitted when the button is in the daily's own server. */
interface WhichDaily {
  readonly day: string;
  readonly space?: string | undefined;
}

interface WhichDate extends WhichDaily {
  readonly position: number;
}

function dailyIsOver(): Refusal {
  return new Refusal(
    say('That daily is over.'),
    say('Play today’s with {command}', { command: typed('daily') }),
  );
}

async function raceOn(db: Db, { spaceId, day, userId }: DailyKey, context: Context): Promise<DailyRace> {
  const boardOn = (when: string): Promise<Page<object>> =>
    readBoard(db, dailyBoard(db, spaceId, when), { spaceId, userId, page: 1 });
  return {
    today: await boardOn(day),
    yesterday: await boardOn(dayBefore(day)),
    rank: await updateRank(db, context),
  };
}

/** Loads a daily, today's unless one is named, after applying a change to it. */
function openDaily(context: Context, which?: WhichDaily, change?: Change): Promise<Daily> {
  const spaceId = which?.space ?? spaceOf(context);
  return context.database.transaction(async (tx) => {
    const { secret, timeZone } = await lockSpace(tx, spaceId);
    const today = localDay(context.now(), timeZone);
    const day = which?.day ?? today;
    const key = { spaceId, day, userId: context.user.id };
    const stored = await findDaily(tx, key);
    const wasStopped = stored && (await restartIfStopped(tx, context, dailyClock(stored)));
    const attempt = wasStopped ? await findDaily(tx, key) : stored;
    const homeSpaceId = spaceId === context.spaceId ? undefined : spaceId;
    if (homeSpaceId && !attempt) throw dailyIsOver();
    const daily = {
      day,
      homeSpaceId,
      timeZone,
      questions: dailyQuestions(secret, day),
      streakBefore: await streakBefore(tx, key, attempt ?? { startedAt: context.now(), timeZone }),
      wasAlreadyPlayed:
        !attempt && (await findExpiringHash(tx, playedHash(secret, day, key.userId))) !== undefined,
      attempt,
    };
    await change?.(tx, daily, key, today);
    const latest = change ? await findDaily(tx, key) : attempt;
    if (latest?.totalMs === null) watchDelivery(context, dailyClock(latest));
    if (!latest)
      return daily.streakBefore > 0 ? daily : { ...daily, bestStreak: await bestDailyStreak(tx, key) };
    return {
      ...daily,
      attempt: latest,
      race: latest.totalMs === null ? undefined : await raceOn(tx, key, context),
    };
  });
}

export async function showDaily(context: Context): Promise<Reply> {
  return dailyScreen(await openDaily(context));
}

/** Replies with a new message, so that the look-up which holds the button stays in view. */
export async function resumeDaily(which: WhichDaily, context: Context): Promise<Reply> {
  return { ...dailyScreen(await openDaily(context, which)), placement: undefined };
}

export async function startDaily(context: Context): Promise<Reply> {
  await refuseIfExpired(context);
  return openDaily(context, undefined, async (db, { timeZone, wasAlreadyPlayed }, key) => {
    await saveMember(db, key.spaceId, context.user);
    const start = { startedAt: context.now(), startStamp: context.click?.stamp ?? null, timeZone };
    const noAnswers = { ...NO_ANSWERS, totalMs: null, streak: 0 };
    await beginDaily(db, { ...key, ...start, ...noAnswers, ranked: flag(!wasAlreadyPlayed) });
  }).then(dailyScreen);
}

/** A click on any date but the current one changes nothing, so a double click is one answer. */
export async function answerDaily(
  { position, answer: choice, ...which }: WhichDate & { answer: number },
  context: Context,
): Promise<Reply> {
  const receivedAt = context.now();
  const { timeZone } = await profileOf(context);
  return openDaily(context, which, async (db, daily, key, today) => {
    const { attempt } = daily;
    // An attempt begun before midnight may be finished after it.
    if (!attempt || daily.day < dayBefore(today)) throw dailyIsOver();
    if (position !== attempt.choices.length) return;
    await extendStreak(db, key.userId, receivedAt, timeZone);
    // A time that cannot be known is taken as the slowest that still ranks.
    const totalMs = timeSince(attempt, context.click, receivedAt) ?? DAILY_LIMIT_MS;
    await updateDaily(db, key, afterAnswer(daily, attempt, choice, totalMs));
  }).then(dailyScreen);
}

/** A hint, like an answer, counts only for the current date. */
export function hintDaily({ position, ...which }: WhichDate, context: Context): Promise<Reply> {
  return openDaily(context, which, async (db, { attempt }, key) => {
    if (!attempt) throw dailyIsOver();
    await addDailyHint(db, key, position);
  }).then(dailyScreen);
}

export async function explainDaily({ position, ...which }: WhichDate, context: Context): Promise<Reply> {
  const played = await openDaily(context, which);
  const { choices } = finishedAttempt(played);
  return explain(at(played.questions, position), await profileOf(context), Number(choices[position]));
}

export async function shareDaily({ day }: { day: string }, context: Context): Promise<Reply> {
  const played = await openDaily(context, { day });
  // The attempt's times identify it without naming the user.
  const { spaceId, startedAt, startStamp, totalMs, choices } = finishedAttempt(played);
  const attemptKey = [spaceId, startedAt, startStamp, totalMs, choices].join();
  return inChannel(sharedResult(played, asNamed(context.user)), attemptKey, context);
}

function nothingSaved({ problem, advice }: Obstacle): Refusal {
  return new Refusal(say('Nothing was saved.'), sentences(problem, advice));
}

/** The only sure way to learn whether the bot can post in a channel is to try. */
export async function announceDaily(
  channelId: string,
  language: LanguageCode | null,
  context: Context,
): Promise<void> {
  const { postingProblem, placeAdvice }: Partial<Request> = channelId === context.channelId ? context : {};
  if (postingProblem) throw nothingSaved(postingProblem);
  const sent = await trySending(() =>
    context.outbox.to(spaceOf(context)).post(channelId, inLanguage(language, POST_NOTICE), newId()),
  );
  if (sent instanceof DeliveryError) throw nothingSaved(obstacleIn(sent, placeAdvice));
}
