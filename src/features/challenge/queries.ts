import { sql } from 'kysely';
import { at } from '../../engine/arithmetic.ts';
import { chunks } from '../../store/chunks.ts';
import type { Db, GameRow, RoundRow } from '../../store/tables.ts';
import { insertTogether, selectTogether, updateTogether } from '../../store/together.ts';
import { FURTHEST_DEADLINE_MS } from './rules.ts';

const GAMES = 'select item, games.* from asked cross join games where games.id = asked.id';
/** One order for all lockers keeps PostgreSQL from deadlocking. */
const LOCKED = 'order by games.id for no key update of games';
const games = selectTogether<{ id: string }, GameRow>(GAMES);
const lockedGames = selectTogether<{ id: string }, GameRow>(`${GAMES} ${LOCKED}`);
const lockedGamesOfRounds = selectTogether<{ id: string }, GameRow>(
  `select item, games.* from asked cross join rounds cross join games where rounds.id = asked.id and games.id = rounds.game_id ${LOCKED}`,
);

export async function findGame(db: Db, id: string): Promise<GameRow | undefined> {
  return (await games(db, { id }))[0];
}

/** Every change to a game starts here, so clicks, stops and deadlines take turns. */
export async function lockGame(db: Db, id: string): Promise<GameRow | undefined> {
  return (await lockedGames(db, { id }))[0];
}

export async function lockGameOfRound(db: Db, id: string): Promise<GameRow | undefined> {
  return (await lockedGamesOfRounds(db, { id }))[0];
}

const runningGames = selectTogether<Pick<GameRow, 'spaceId' | 'channelId'>, GameRow>(`
  select item, games.* from asked cross join games
  where games.space_id = asked.space_id and games.channel_id = asked.channel_id and ending is null`);

export async function runningGame(db: Db, spaceId: string, channelId: string): Promise<GameRow | undefined> {
  return (await runningGames(db, { spaceId, channelId }))[0];
}

const insertGames = insertTogether<GameRow>('games', ({ id }) => id, 'on conflict do nothing');

/** Returns the game that then has the channel: this one, unless another had it first. */
export async function reserveChannel(db: Db, game: GameRow): Promise<GameRow> {
  await insertGames(db, [game]);
  // The other may have ended since.
  return (await runningGame(db, game.spaceId, game.channelId)) ?? reserveChannel(db, game);
}

export const updateGame = updateTogether<GameRow>('games');

export async function deleteGame(db: Db, id: string): Promise<void> {
  await db.deleteFrom('games').where('id', '=', id).execute();
}

export type Deadline = Pick<GameRow, 'id' | 'spaceId' | 'retryAt' | 'claimedBy' | 'claimedUntil'> & {
  dueAt: number;
};

/** The games whose deadlines have come by this time, those whose deadline is next, and any that are impossibly far off. */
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

/** For a game whose stored times are all in the future, because the host's clock went back. */
export async function makeDueNow(db: Db, id: string, now: number): Promise<void> {
  await db
    .updateTable('games')
    .set({ dueAt: now, retryAt: 0, claimedUntil: 0 })
    .where('id', '=', id)
    .where('dueAt', '>', now + FURTHEST_DEADLINE_MS)
    .execute();
}

/** Takes or renews a claim on each game that is still free. One that is locked is left for the next poll. */
export async function claimGames(
  db: Db,
  ids: readonly string[],
  now: number,
  claim: { claimedBy: string; claimedUntil: number },
): Promise<void> {
  for (const some of chunks(ids)) {
    const free = db
      .selectFrom('games')
      .select('id')
      .where('id', 'in', some)
      .where((row) => row.or([row('claimedBy', '=', claim.claimedBy), row('claimedUntil', '<=', now)]))
      .forNoKeyUpdate()
      .skipLocked();
    await db.updateTable('games').set(claim).where('id', 'in', free).execute();
  }
}

export const insertRounds = insertTogether<RoundRow>('rounds', ({ id }) => id);

const rounds = selectTogether<{ id: string }, RoundRow>(
  'select item, rounds.* from asked cross join rounds where rounds.id = asked.id',
);

export async function findRound(db: Db, id: string): Promise<RoundRow | undefined> {
  return (await rounds(db, { id }))[0];
}

export async function currentRound(db: Db, { roundId }: GameRow): Promise<RoundRow> {
  return at(await rounds(db, { id: roundId ?? '' }), 0);
}

export const updateRound = updateTogether<RoundRow>('rounds');

export async function deleteRound(db: Db, id: string): Promise<void> {
  await db.deleteFrom('rounds').where('id', '=', id).execute();
}

export const closedRounds = selectTogether<{ gameId: string }, RoundRow>(
  'select item, rounds.* from asked cross join rounds where rounds.game_id = asked.game_id and closed_at is not null order by number',
);

/** Returns the id that stands, which is the first that was stored. */
export async function keepPodiumId(db: Db, gameId: string, podiumId: string): Promise<string> {
  const earlier = (await lockGame(db, gameId))?.podiumId;
  if (!earlier) await updateGame(db, gameId, { podiumId });
  return earlier || podiumId;
}
