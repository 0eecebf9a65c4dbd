import { sql } from 'kysely';
import { at } from '../../engine/arithmetic.ts';
import type { Db, GameRow, RoundRow, Tx } from '../../store/tables.ts';
import { insertTogether, selectTogether, updateTogether } from '../../store/together.ts';
import { FURTHEST_DEADLINE_MS } from './rules.ts';

const games = selectTogether(['id'], (db, { id }) =>
  db.selectFrom('games').selectAll().where('id', 'in', id),
);

export async function findGame(db: Db, id: string): Promise<GameRow | undefined> {
  return (await games(db, { id }))[0];
}

// Games are locked in id order, so that two batches cannot deadlock on PostgreSQL.
const lockedGames = selectTogether(['id'], (tx: Tx, { id }) =>
  tx.selectFrom('games').selectAll().where('id', 'in', id).orderBy('id').forNoKeyUpdate(),
);

/** Every change to a game starts here, so clicks, stops and deadlines take turns. */
export async function lockGame(tx: Tx, id: string): Promise<GameRow | undefined> {
  return (await lockedGames(tx, { id }))[0];
}

const lockedGamesOfRounds = selectTogether(['roundId'], (tx: Tx, { roundId }) => {
  const ids = tx.selectFrom('rounds').select('gameId').where('id', 'in', roundId);
  return tx.selectFrom('games').selectAll().where('id', 'in', ids).orderBy('id').forNoKeyUpdate();
});

/** Locks a round's game, and returns it only if that is still its current round. */
export async function lockGameOfRound(tx: Tx, roundId: string): Promise<GameRow | undefined> {
  return (await lockedGamesOfRounds(tx, { roundId }))[0];
}

export function runningGame(db: Db, spaceId: string, channelId: string): Promise<GameRow | undefined> {
  const running = db.selectFrom('games').selectAll().where('ending', 'is', null);
  return running.where((row) => row.and({ spaceId, channelId })).executeTakeFirst();
}

/** Returns the game that holds the channel: this one, unless another reserved it first. */
export async function reserveChannel(db: Db, game: GameRow): Promise<GameRow> {
  await db
    .insertInto('games')
    .values(game)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  // If the other game has ended since, the channel is free, so this tries again.
  return (await runningGame(db, game.spaceId, game.channelId)) ?? reserveChannel(db, game);
}

export const updateGame = updateTogether('games');

export async function deleteGame(db: Db, id: string): Promise<void> {
  await db.deleteFrom('games').where('id', '=', id).execute();
}

export type Deadline = Pick<GameRow, 'id' | 'spaceId' | 'retryAt' | 'claimedBy' | 'claimedUntil'> & {
  dueAt: number;
};

/** The games that are due by `time`, those due next, and any whose deadline is impossibly far off. */
export function gamesDueOrNext(db: Db, time: number): Promise<Deadline[]> {
  const next = sql<number>`coalesce((select min(due_at) from games where due_at > ${time}), ${time})`;
  const deadlines = db
    .selectFrom('games')
    .select(['id', 'spaceId', 'dueAt', 'retryAt', 'claimedBy', 'claimedUntil']);
  return deadlines
    .where('dueAt', '<=', next)
    .union(deadlines.where('dueAt', '>', time + FURTHEST_DEADLINE_MS))
    .orderBy('dueAt')
    .$narrowType<{ dueAt: number }>()
    .execute();
}

/** Rescues a game whose stored times are all in the future, because the host's clock went back. */
export async function makeDueNow(db: Db, id: string, now: number): Promise<void> {
  await db
    .updateTable('games')
    .set({ dueAt: now, retryAt: 0, claimedUntil: 0 })
    .where('id', '=', id)
    .where('dueAt', '>', now + FURTHEST_DEADLINE_MS)
    .execute();
}

/** Takes or renews the claim on each game that no other process holds. Locked games wait for the next poll. */
export async function claimGames(
  tx: Tx,
  ids: readonly string[],
  now: number,
  claim: { claimedBy: string; claimedUntil: number },
): Promise<void> {
  const free = tx
    .selectFrom('games')
    .select('id')
    .where('id', 'in', ids)
    .where((row) => row('claimedBy', '=', claim.claimedBy).or('claimedUntil', '<=', now))
    .forNoKeyUpdate()
    .skipLocked();
  await tx.updateTable('games').set(claim).where('id', 'in', free).execute();
}

export const insertRounds = insertTogether<RoundRow>(['id'], (db, rows) =>
  db.insertInto('rounds').values(rows),
);

const rounds = selectTogether(['id'], (db, { id }) =>
  db.selectFrom('rounds').selectAll().where('id', 'in', id),
);

export async function findRound(db: Db, id: string): Promise<RoundRow | undefined> {
  return (await rounds(db, { id }))[0];
}

export async function currentRound(db: Db, { roundId }: GameRow): Promise<RoundRow> {
  return at(await rounds(db, { id: roundId ?? '' }), 0);
}

export const updateRound = updateTogether('rounds');

export async function deleteRound(db: Db, id: string): Promise<void> {
  await db.deleteFrom('rounds').where('id', '=', id).execute();
}

export function closedRounds(db: Db, gameId: string): Promise<RoundRow[]> {
  const closed = db.selectFrom('rounds').selectAll().where('closedAt', 'is not', null);
  return closed.where('gameId', '=', gameId).orderBy('number').execute();
}

/** Stores the podium's message id unless one is stored already, and returns the stored id. */
export async function keepPodiumId(tx: Tx, gameId: string, podiumId: string): Promise<string> {
  const earlier = (await lockGame(tx, gameId))?.podiumId;
  if (!earlier) await updateGame(tx, gameId, { podiumId });
  return earlier || podiumId;
}
