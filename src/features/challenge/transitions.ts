import { at } from '../../engine/arithmetic.ts';
import { lockSpace } from '../../store/spaces.ts';
import type { Db, Ending, GameRow } from '../../store/tables.ts';
import { periodsOf } from '../../support/local-time.ts';
import { currentRound, deleteRound, findAnswer, updateGame, updateRound } from './queries.ts';
import { closingTime, IDLE_ROUNDS_LIMIT, REPLAYS_LIMIT, withPlaces } from './rules.ts';
import {
  addToTallies,
  recordsOfPlayers,
  roundAnswers,
  savePersonalBests,
  saveRecords,
  standings,
} from './score-queries.ts';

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
      answers.map(({ userId, points, correct, elapsedMs }) => {
        return {
          spaceId,
          kind,
          period,
          userId,
          points,
          answered: 1,
          correct,
          correctMs: correct * elapsedMs,
        };
      }),
    );
    await addToTallies(db, additions);
  }
  return answers.length;
}

/** Updates ratings and personal bests. Only a game that two or more answered in is rated. */
async function recordResults(db: Db, game: GameRow): Promise<void> {
  const table = withPlaces(await standings(db, game));
  if (!game.ranked || table.length === 0) return;
  const { spaceId, kind } = game;
  // Loaded here because it brings in much else, and most runs of the bin never need it.
  const { rate, rating } = await import('openskill');
  await lockSpace(db, spaceId);
  const known = new Map((await recordsOfPlayers(db, game)).map((record) => [record.userId, record]));
  const before = table.map(
    ({ userId }) =>
      known.get(userId) ?? {
        spaceId,
        kind,
        userId,
        ...rating(),
        ratedGames: 0,
        bestMs: null,
        bestPoints: null,
      },
  );
  const teams = before.map(({ mu, sigma }) => [{ mu, sigma }]);
  const rated = table.length > 1 ? rate(teams, { rank: table.map(({ place }) => place) }) : undefined;
  const results = table.map(({ userId, points, fastestMs }, index) => {
    const old = at(before, index);
    const newBestMs = fastestMs !== null && fastestMs < (old.bestMs ?? Infinity) ? fastestMs : null;
    const newBestPoints = points > (old.bestPoints ?? 0) ? points : null;
    const skill = rated && { ...at(at(rated, index), 0), ratedGames: old.ratedGames + 1 };
    return {
      player: { gameId: game.id, userId, newBestMs, newBestPoints },
      record: {
        ...old,
        ...skill,
        bestMs: newBestMs ?? old.bestMs,
        bestPoints: newBestPoints ?? old.bestPoints,
      },
    };
  });
  await saveRecords(
    db,
    results.map(({ record }) => record),
  );
  await savePersonalBests(
    db,
    results.map(({ player }) => player),
  );
}

/** Ends a game at any point, keeping every confirmed answer. The channel is free from here on. */
export async function endGame(db: Db, game: GameRow, ending: Ending, now: number): Promise<void> {
  if (game.phase === 'open') await scoreRound(db, game, now);
  if (game.phase === 'asking' && game.roundId) await deleteRound(db, game.roundId);
  await recordResults(db, game);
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
