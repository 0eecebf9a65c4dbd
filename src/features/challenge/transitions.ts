import { lockSpace } from '../../store/spaces.ts';
import type { Ending, GameRow, Tx } from '../../store/tables.ts';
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
import { assignTeams } from './teams.ts';

// Everything here runs inside the transaction that holds the game's lock, and moves the game on in that
// same transaction. That is why nothing is scored twice, whenever the process dies.

/** Closes the current round and adds its answers to the boards. Returns how many players answered. */
async function scoreRound(tx: Tx, game: GameRow, now: number): Promise<number> {
  const { spaceId, kind } = game;
  const round = await currentRound(tx, game);
  const answers = await roundAnswers(tx, { roundId: round.id });
  await updateRound(tx, round.id, { closedAt: now });
  await assignTeams(tx, game);
  if (game.ranked && answers.length > 0) {
    const { timeZone } = await lockSpace(tx, spaceId);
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
    await addToTallies(tx, additions);
  }
  return answers.length;
}

/** Ends a game at any point, keeping every confirmed answer. The channel is free from here on. */
export async function endGame(
  tx: Tx,
  game: GameRow,
  ending: Ending,
  now: number,
  stopperId?: string,
): Promise<void> {
  if (game.phase === 'open') await scoreRound(tx, game, now);
  if (game.phase === 'asking' && game.roundId) await deleteRound(tx, game.roundId);
  await recordResults(tx, game, ending, stopperId);
  await deleteBystandersHints(tx, game.id);
  // A question that is still showing gets its reveal before the podium.
  const phase = ['open', 'revealing', 'voiding'].includes(game.phase) ? 'revealing' : 'podium';
  await updateGame(tx, game.id, { ending, phase, dueAt: now, retryAt: 0 });
}

/** `wasCutOff`: the bot could not hear clicks for the whole round, so silence says nothing about the players. */
export async function closeRound(tx: Tx, game: GameRow, now: number, wasCutOff: boolean): Promise<void> {
  const answered = await scoreRound(tx, game, now);
  if (answered === 0 && wasCutOff && game.replays < REPLAYS_LIMIT) {
    return updateGame(tx, game.id, { phase: 'voiding', dueAt: now, replays: game.replays + 1 });
  }
  const idleRounds = answered > 0 ? 0 : game.idleRounds + 1;
  await updateGame(tx, game.id, { phase: 'revealing', dueAt: now, idleRounds });
  const isLast = game.roundNumber === game.rounds;
  if (isLast || idleRounds >= IDLE_ROUNDS_LIMIT) {
    await endGame(tx, { ...game, phase: 'revealing' }, isLast ? 'finished' : 'idle', now);
  }
}

/** Deletes the current round, so that the next one reuses its number. */
export async function forgetRound(tx: Tx, game: GameRow): Promise<void> {
  await deleteRound(tx, game.roundId ?? '');
  await updateGame(tx, game.id, { roundId: null });
}

/** Gives a round its whole time back, if it was about to close early and this player has yet to answer. */
export async function holdRoundFor(tx: Tx, game: GameRow, userId: string): Promise<void> {
  if (game.phase !== 'open') return;
  const { id, openedAt } = await currentRound(tx, game);
  if (openedAt !== null && !(await findAnswer(tx, id, userId)))
    await updateGame(tx, game.id, { dueAt: closingTime(openedAt, game) });
}

/** Starts the clock, now that the question is known to be visible. */
export async function openRound(
  tx: Tx,
  game: GameRow,
  roundId: string,
  messageId: string,
  openedAt: number,
): Promise<void> {
  await updateRound(tx, roundId, { messageId, openedAt });
  await updateGame(tx, game.id, { phase: 'open', dueAt: closingTime(openedAt, game), retryAt: 0 });
}

/** Brings the close forward, if nobody is left to wait for. */
export async function closeSoonIfAllAnswered(
  tx: Tx,
  game: GameRow,
  openedAt: number,
  now: number,
): Promise<Turnout> {
  const present = await turnout(tx, game);
  if (mayCloseEarly(present, game))
    await updateGame(tx, game.id, { dueAt: Math.min(now + TIMING.graceMs, closingTime(openedAt, game)) });
  return present;
}
