import type { Context } from '../../chat/context.ts';
import { refuseIfExpired } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { at, total } from '../../engine/arithmetic.ts';
import { questionsOf, TOO_LATE, timesOf } from '../../quiz/date-set.ts';
import { explain, explainFromClue } from '../../quiz/explain.ts';
import { allAnswers, answersInDuel } from '../../quiz/history.ts';
import { profileOf } from '../../quiz/profile.ts';
import { restartIfStopped, watchDelivery } from '../../quiz/question-clock.ts';
import { extendStreak } from '../../quiz/streak.ts';
import { timeSince } from '../../quiz/timing.ts';
import { unlessStorage } from '../../store/faults.ts';
import type { Db, DuelistRow, DuelRow, Tx } from '../../store/tables.ts';
import { flag } from '../../store/tables.ts';
import { say } from '../../wording/words.ts';
import type { UsualPlay } from '../challenge/points.ts';
import { USUAL_PLAY_ANSWERS, usualPlayFrom } from '../challenge/points.ts';
import { DEFAULT_SECONDS } from '../challenge/rules.ts';
import { updateRank } from '../ranks/handlers.ts';
import { duelClock, insertDuelist, pairRecord, saveDuelist, updateDuel } from './queries.ts';
import type { Duel } from './rules.ts';
import {
  afterDuelAnswer,
  hasFinished,
  isResultOwed,
  isSettled,
  newDuelist,
  OPPONENT,
  secondsAllowed,
  TIME_TO_PLAY_MS,
} from './rules.ts';
import { duelBriefing, duelDate, duelIsOver, duelResult, notYourDuel, ownDuelResult } from './screens.ts';
import { loadDuel, settleDuel } from './settling.ts';

/** A locked duel, and the asker's part in it. */
interface Seated {
  readonly tx: Tx;
  readonly duel: Duel;
  readonly own: DuelistRow;
}

/** The asker's seat. Pressing Play takes an open invitation, and gives the duel their name. */
async function seatIn(
  tx: Tx,
  duel: Duel,
  { user, channelId }: Context,
  mayJoin: boolean,
): Promise<DuelistRow> {
  const own = duel.players.find(({ userId }) => userId === user.id);
  if (own) return isSettled(duel) || (user.isStandIn && own.name) ? own : { ...own, name: user.name };
  if (isSettled(duel) && duel.players.length < 2) throw duelIsOver();
  if (!mayJoin || !duel.isForAnyone || duel.players.length > 1 || channelId !== duel.channelId)
    throw notYourDuel();
  const joiner = newDuelist(duel.id, OPPONENT, user);
  await insertDuelist(tx, joiner);
  // The duel gives up its key, so that its challenger can post another open invitation here.
  await updateDuel(tx, duel.id, { openPair: duel.id });
  return joiner;
}

/**
 * The result goes to the duel's channel with the reply to a player who is there and may write. It counts as posted
 * only once it has arrived, so after a crash the next tap sends it again.
 */
async function claimResult(tx: Tx, duel: Duel, context: Context): Promise<boolean> {
  const { database, delivery, channelId, muted, now } = context;
  if (!isResultOwed(duel, now()) || channelId !== duel.channelId || muted) return false;
  await updateDuel(tx, duel.id, delivery ? { resultSentAt: now() } : { isResultPosted: 1 });
  delivery?.whenOver(async (arrival) => {
    if (arrival === 'unknown') return;
    const change: Partial<DuelRow> = arrival === 'arrived' ? { isResultPosted: 1 } : { resultSentAt: null };
    await database.use((db) => updateDuel(db, duel.id, change)).catch(unlessStorage);
  });
  return true;
}

/** Applies a change to the asker's part in an open duel, and shows where they are then. */
function withDuel(
  id: string,
  context: Context,
  change: (seated: Seated) => Promise<DuelistRow> | DuelistRow = ({ own }) => own,
  mayJoin = false,
): Promise<Reply> {
  const clock = duelClock(id, context.user.id);
  return context.database.transaction(async (tx) => {
    await restartIfStopped(tx, context, clock);
    const found = await loadDuel(tx, id, context.now());
    if (!found) throw duelIsOver();
    const seated = await seatIn(tx, found, context, mayJoin);
    const own = isSettled(found) ? seated : await change({ tx, duel: found, own: seated });
    await saveDuelist(tx, own);
    const others = found.players.filter(({ seat }) => seat !== own.seat);
    const changed = { ...found, players: [own, ...others].sort((left, right) => left.seat - right.seat) };
    const isPlayedOut = !isSettled(changed) && others.length > 0 && changed.players.every(hasFinished);
    const duel = isPlayedOut ? await settleDuel(tx, changed) : changed;
    if (!isSettled(duel) && !hasFinished(own)) {
      if (own.startedAt === null) return duelBriefing(duel, own);
      watchDelivery(context, clock);
      return duelDate(duel, own);
    }
    const wins = await pairRecord(tx, duel);
    const announcement = (await claimResult(tx, duel, context))
      ? duelResult(duel, wins, own.userId)
      : undefined;
    return { ...ownDuelResult(duel, own.seat, wins, await updateRank(tx, context)), announcement };
  });
}

/** Replies with a new message, so that the invitation or the look-up which holds the button stays in view. */
export async function playDuel(id: string, context: Context): Promise<Reply> {
  return { ...(await withDuel(id, context, undefined, true)), placement: undefined };
}

/** This button is on the result, so a press proves that the result arrived. */
export async function showDuelAnswers(id: string, context: Context): Promise<Reply> {
  await context.database.use((db) => updateDuel(db, id, { isResultPosted: 1 }));
  return playDuel(id, context);
}

export async function beginDuel(id: string, context: Context): Promise<Reply> {
  await refuseIfExpired(context);
  const start = { startedAt: context.now(), startStamp: context.click?.stamp ?? null };
  return withDuel(id, context, async ({ tx, duel, own }) => {
    if (own.startedAt !== null) return own;
    await updateDuel(tx, id, { expiresAt: Math.max(duel.expiresAt, start.startedAt + TIME_TO_PLAY_MS) });
    return { ...own, ...start };
  });
}

/** It includes this duel's answers so far, so that a newcomer has a pace from their second. */
async function usualPlayOf(db: Db, duel: Duel, own: DuelistRow): Promise<UsualPlay> {
  const earlier = await allAnswers(db, { userId: own.userId, skill: 'date' }, USUAL_PLAY_ANSWERS);
  const unaided = [...answersInDuel({ ...duel, ...own }), ...earlier].filter(
    ({ outcome }) => outcome !== 'hinted',
  );
  return usualPlayFrom(
    unaided.map(({ outcome, elapsedMs }) => ({ correct: flag(outcome === 'right'), elapsedMs })),
  );
}

interface WhichDate {
  readonly duel: string;
  readonly position: number;
}

/** A click on any date but the current one changes nothing, so a double click is one answer. */
export async function answerDuel(
  { duel: id, position, answer: choice }: WhichDate & { answer: number },
  context: Context,
): Promise<Reply> {
  const receivedAt = context.now();
  const { timeZone } = await profileOf(context);
  return withDuel(id, context, async ({ tx, duel, own }) => {
    const { userId, startedAt, startStamp, choices } = own;
    if (startedAt === null || position !== choices.length) return own;
    await extendStreak(tx, userId, receivedAt, timeZone);
    // A time that cannot be known is taken as a slow one that still counts.
    const unknownMs = total(timesOf(own)) + 1000 * (secondsAllowed(duel) ?? DEFAULT_SECONDS.date);
    const totalMs = timeSince({ startedAt, startStamp }, context.click, receivedAt) ?? unknownMs;
    return afterDuelAnswer(
      duel,
      own,
      { choice, totalMs },
      duel.handicap ? await usualPlayOf(tx, duel, own) : undefined,
    );
  });
}

export function hintDuel({ duel: id, position }: WhichDate, context: Context): Promise<Reply> {
  return withDuel(id, context, ({ own }) =>
    own.startedAt !== null && position === own.choices.length
      ? { ...own, hints: own.hints | (1 << position) }
      : own,
  );
}

export async function explainDuel({ duel: id, position }: WhichDate, context: Context): Promise<Reply> {
  const duel = await context.database.transaction((tx) => loadDuel(tx, id, context.now()));
  const own = duel?.players.find(({ userId }) => userId === context.user.id);
  if (!duel || !own) throw notYourDuel();
  if (!hasFinished(own) && !isSettled(duel)) throw new Refusal(say('Finish your five dates first.'));
  const choice = Number(own.choices[position] ?? TOO_LATE);
  const show = duel.level === 'easy' ? explainFromClue : explain;
  return show(
    at(questionsOf(duel), position),
    await profileOf(context),
    choice === TOO_LATE ? undefined : choice,
  );
}
