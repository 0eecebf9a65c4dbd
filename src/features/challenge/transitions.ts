import { lockSpace } from '../../store/spaces.ts';
import type { Db, Ending, GameRow } from '../../store/tables.ts';
import { periodsOf } from '../../support/local-time.ts';
import { deleteBystandersHints, findAnswer, turnout } from './player-queries.ts';
import { currentRound, deleteRound, updateGame, updateRound } from './queries.ts';
import { recordResults } from './records.ts';
import {
  closingTime,
  IDLE_ROUNDS_LIMIT,
  mayCloseEarly,
  REPLAYS_LIMIT,
  TIMING,
  type Turnout,
} from './rules.ts';
import { addToTallies, roundAnswers } from './score-queries.ts';

// Everything here runs inside the transaction that holds the game's lock, and moves the game on in that
// same transaction. That is why nothing is scored twice, whenever the process dies.

/** Returns how many answered. */
async function scoreRound(db: Db, game: GameRow, now: number): Promise<number> {
  const { spaceId, kind } = game;
  const round = await currentRound(db, game);
  const answers = await roundAnswers(db, spaceId, round.id);
  await updateRound(db, round.id, { closedAt: now });
  if (game.ranked && answers.length > 0) {
    const { timeZone } = await lockSpace(db, spaceId);
    const additions = Object.values(periodsOf(now, timeZone)).flatMap((period) =>
      answers.map(({ userId, points, correct, hinted, elapsedMs }) => ({
        spaceId,
        kind,
        period,
        userId,
        points,
        answered: 1,
        correct,
        hinted: correct * hinted,
        correctMs: hinted ? 0 : correct * elapsedMs,
      })),
    );
    await addToTallies(db, additions);
  }
  return answers.length;
}

/** Ends a game at any point, keeping every confirmed answer. The channel is free from here on. */
export async function endGame(
  db: Db,
  game: GameRow,
  ending: Ending,
  now: number,
  stopperId?: string,
): Promise<void> {
  if (game.phase === 'open') await scoreRound(db, game, now);
  if (game.phase === 'asking' && game.roundId) await deleteRound(db, game.roundId);
  await recordResults(db, game, ending, stopperId);
  await deleteBystandersHints(db, game.id);
  const owesReveal = ['open', 'revealing', 'voiding'].includes(game.phase);
  await updateGame(db, game.id, {
    ending,
    phase: owesReveal ? 'revealing' : 'podium',
    dueAt: now,
    retryAt: 0,
  });
}

/** `wasCutOff`: the bot could not hear clicks for the whole round, so silence says nothing about the players. */
export async function closeRound(db: Db, game: GameRow, now: number, wasCutOff: boolean): Promise<void> {
  const answered = await scoreRound(db, game, now);
  if (answered === 0 && wasCutOff && game.replays < REPLAYS_LIMIT) {
    return updateGame(db, game.id, { phase: 'voiding', dueAt: now, replays: game.replays + 1 });
  }
  const idleRounds = answered > 0 ? 0 : game.idleRounds + 1;
  await updateGame(db, game.id, { phase: 'revealing', dueAt: now, idleRounds });
  const isLast = game.roundNumber === game.rounds;
  if (isLast || idleRounds >= IDLE_ROUNDS_LIMIT) {
    await endGame(db, { ...game, phase: 'revealing' }, isLast ? 'finished' : 'idle', now);
  }
}

/** With no current round, the next one takes the same number. */
export async function forgetRound(db: Db, game: GameRow): Promise<void> {
  await deleteRound(db, game.roundId ?? '');
  await updateGame(db, game.id, { roundId: null });
}

/** Gives a round its whole time back, if it was about to close early and this player has yet to answer. */
export async function holdRoundFor(db: Db, game: GameRow, userId: string): Promise<void> {
  if (game.phase !== 'open') return;
  const { id, openedAt } = await currentRound(db, game);
  if (openedAt !== null && !(await findAnswer(db, id, userId)))
    await updateGame(db, game.id, { dueAt: closingTime(openedAt, game) });
}

/** Starts the clock, now that the question is known to be visible. */
export async function openRound(
  db: Db,
  game: GameRow,
  roundId: string,
  messageId: string,
  openedAt: number,
): Promise<void> {
  await updateRound(db, roundId, { messageId, openedAt });
  await updateGame(db, game.id, { phase: 'open', dueAt: closingTime(openedAt, game), retryAt: 0 });
}

/** Brings the close forward, if nobody is left to wait for. */
export async function hastenIfAllAnswered(
  db: Db,
  game: GameRow,
  openedAt: number,
  now: number,
): Promise<Turnout> {
  const present = await turnout(db, game);
  if (mayCloseEarly(present, game))
    await updateGame(db, game.id, { dueAt: Math.min(now + TIMING.graceMs, closingTime(openedAt, game)) });
  return present;
}
