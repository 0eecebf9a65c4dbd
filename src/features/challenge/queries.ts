import { type RawBuilder, sql } from 'kysely';
import { at } from '../../engine/arithmetic.ts';
import { chunks } from '../../store/chunks.ts';
import type { AnswerRow, Db, Flag, GameRow, HintRow, RoundRow } from '../../store/tables.ts';
import { ROUNDS_WAITED, type Turnout } from './rules.ts';

/** Returns false if the channel already has a game. */
export async function insertGame(db: Db, game: GameRow): Promise<boolean> {
  const result = await db
    .insertInto('games')
    .values(game)
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  return result.numInsertedOrUpdatedRows === 1n;
}

export function findGame(db: Db, id: string): Promise<GameRow | undefined> {
  return db.selectFrom('games').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Every change to a game starts here, so clicks, stops and deadlines take turns. */
export function lockGame(db: Db, id: string): Promise<GameRow | undefined> {
  return db.selectFrom('games').selectAll().where('id', '=', id).forNoKeyUpdate().executeTakeFirst();
}

export function lockGameOfRound(db: Db, roundId: string): Promise<GameRow | undefined> {
  const gameId = db.selectFrom('rounds').select('gameId').where('id', '=', roundId);
  return db.selectFrom('games').selectAll().where('id', '=', gameId).forNoKeyUpdate().executeTakeFirst();
}

export function runningGame(db: Db, spaceId: string, channelId: string): Promise<GameRow | undefined> {
  return db
    .selectFrom('games')
    .selectAll()
    .where('spaceId', '=', spaceId)
    .where('channelId', '=', channelId)
    .where('ending', 'is', null)
    .executeTakeFirst();
}

export async function updateGame(db: Db, id: string, changes: Partial<GameRow>): Promise<void> {
  await db.updateTable('games').set(changes).where('id', '=', id).execute();
}

export async function deleteGame(db: Db, id: string): Promise<void> {
  await db.deleteFrom('games').where('id', '=', id).execute();
}

/** The games that are due, less those that another process has a claim on. */
export function dueGames(
  db: Db,
  now: number,
  claimant: string,
): Promise<Pick<GameRow, 'id' | 'spaceId' | 'claimedUntil'>[]> {
  return db
    .selectFrom('games')
    .select(['id', 'spaceId', 'claimedUntil'])
    .where('dueAt', '<=', now)
    .where('retryAt', '<=', now)
    .where((row) => row.or([row('claimedBy', '=', claimant), row('claimedUntil', '<=', now)]))
    .orderBy('dueAt')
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

export async function insertRound(db: Db, round: RoundRow): Promise<void> {
  await db.insertInto('rounds').values(round).execute();
}

export function findRound(db: Db, id: string): Promise<RoundRow | undefined> {
  return db.selectFrom('rounds').selectAll().where('id', '=', id).executeTakeFirst();
}

export function currentRound(db: Db, game: GameRow): Promise<RoundRow> {
  return db.selectFrom('rounds').selectAll().where('id', '=', game.roundId).executeTakeFirstOrThrow();
}

export async function updateRound(db: Db, id: string, changes: Partial<RoundRow>): Promise<void> {
  await db.updateTable('rounds').set(changes).where('id', '=', id).execute();
}

export async function deleteRound(db: Db, id: string): Promise<void> {
  await db.deleteFrom('rounds').where('id', '=', id).execute();
}

/** Adds players, or notes that they are still there. */
export async function addPlayers(
  db: Db,
  gameId: string,
  userIds: readonly string[],
  seenRound: number,
): Promise<void> {
  for (const some of chunks(userIds)) {
    await db
      .insertInto('players')
      .values(some.map((userId) => ({ gameId, userId, seenRound })))
      .onConflict((conflict) => conflict.columns(['gameId', 'userId']).doUpdateSet({ seenRound }))
      .execute();
  }
}

export function playersOf(gameId: string): RawBuilder<{ userId: string }> {
  return sql`select user_id from players where game_id = ${gameId} and is_out = 0`;
}

export async function starterName(db: Db, { spaceId, starterId }: GameRow): Promise<string | undefined> {
  const query = db
    .selectFrom('members')
    .select('name')
    .where('spaceId', '=', spaceId)
    .where('userId', '=', starterId ?? '');
  return (await query.executeTakeFirst())?.name;
}

export async function turnout(db: Db, { id, roundId, roundNumber }: GameRow): Promise<Turnout> {
  const since = roundNumber - ROUNDS_WAITED;
  const { rows } = await sql<Turnout>`
    select count(*) as players, count(answers.user_id) as answered from players
    left join answers on answers.round_id = ${roundId} and answers.user_id = players.user_id
    where game_id = ${id} and (answers.user_id is not null or (is_out = 0 and (seen_round >= ${since} or exists (
      select 1 from rounds join answers as recent on recent.round_id = rounds.id
      where rounds.game_id = ${id} and number >= ${since} and recent.user_id = players.user_id))))`.execute(
    db,
  );
  return at(rows, 0);
}

export function closedRounds(db: Db, gameId: string): Promise<RoundRow[]> {
  return db
    .selectFrom('rounds')
    .selectAll()
    .where('gameId', '=', gameId)
    .where('closedAt', 'is not', null)
    .orderBy('number')
    .execute();
}

export async function addHint(db: Db, hint: HintRow): Promise<void> {
  await db
    .insertInto('hints')
    .values(hint)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function insertAnswers(db: Db, answers: readonly AnswerRow[]): Promise<void> {
  for (const rows of chunks(answers)) await db.insertInto('answers').values(rows).execute();
}

export function findAnswer(db: Db, roundId: string, userId: string): Promise<AnswerRow | undefined> {
  return db
    .selectFrom('answers')
    .selectAll()
    .where((row) => row.and({ roundId, userId }))
    .executeTakeFirst();
}

export interface PlayerInRound {
  readonly userId: string;
  readonly name: string | null;
  readonly choice: number | null;
  readonly isOut: Flag;
  readonly hinted: Flag;
}

/** Those of these users who are in the game already, each with their answer if they have given one. */
export async function playersInRound(
  db: Db,
  game: GameRow,
  roundId: string,
  userIds: readonly string[],
): Promise<PlayerInRound[]> {
  const found: PlayerInRound[] = [];
  for (const some of chunks(userIds)) {
    const { rows } = await sql<PlayerInRound>`
      select players.user_id, name, choice, is_out,
      (select count(*) from hints where round_id = ${roundId} and user_id = players.user_id) as hinted from players
      left join members on members.space_id = ${game.spaceId} and members.user_id = players.user_id
      left join answers on answers.round_id = ${roundId} and answers.user_id = players.user_id
      where players.game_id = ${game.id} and players.user_id in (${sql.join(some)})`.execute(db);
    found.push(...rows);
  }
  return found;
}

/** Returns the id that stands, which is the first that was stored. */
export async function keepPodiumId(db: Db, gameId: string, podiumId: string): Promise<string> {
  const earlier = (await lockGame(db, gameId))?.podiumId;
  if (!earlier) await updateGame(db, gameId, { podiumId });
  return earlier || podiumId;
}
