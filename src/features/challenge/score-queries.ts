import { sql } from 'kysely';
import { chunks } from '../../store/chunks.ts';
import type { AnswerRow, Db, GameRow, PlayerRow } from '../../store/tables.ts';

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

interface PlayerInRound {
  readonly userId: string;
  readonly name: string;
  readonly choice: number | null;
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
      select players.user_id, name, choice from players
      join members on members.space_id = ${game.spaceId} and members.user_id = players.user_id
      left join answers on answers.round_id = ${roundId} and answers.user_id = players.user_id
      where players.game_id = ${game.id} and players.user_id in (${sql.join(some)})`.execute(db);
    found.push(...rows);
  }
  return found;
}

export async function hastenIfAllAnswered(
  db: Db,
  gameId: string,
  roundId: string,
  dueAt: number,
): Promise<void> {
  await sql`
    update games set due_at = ${dueAt} where id = ${gameId}
    and (select count(*) from answers where round_id = ${roundId}) >= (select count(*) from players where game_id = ${gameId})`.execute(
    db,
  );
}

export interface NamedAnswer extends AnswerRow {
  readonly name: string;
}

/** Fastest first. */
export function roundAnswers(db: Db, spaceId: string, roundId: string): Promise<NamedAnswer[]> {
  return db
    .selectFrom('answers')
    .innerJoin('members', 'members.userId', 'answers.userId')
    .selectAll('answers')
    .select('members.name')
    .where('members.spaceId', '=', spaceId)
    .where('roundId', '=', roundId)
    .orderBy('elapsedMs')
    .orderBy('answers.userId')
    .execute();
}

export interface Standing extends Omit<PlayerRow, 'gameId'> {
  readonly name: string;
  readonly points: number;
  readonly correct: number;
  readonly fastestMs: number | null;
}

/** Everyone who has answered in a closed round, highest first. */
export function standings(db: Db, { id, spaceId }: GameRow): Promise<Standing[]> {
  const totals = db
    .selectFrom('rounds')
    .innerJoin('answers', 'answers.roundId', 'rounds.id')
    .select(({ fn }) => [
      'userId',
      fn.sum<number>('points').as('points'),
      fn.sum<number>('correct').as('correct'),
      sql<number | null>`min(case when correct = 1 then elapsed_ms end)`.as('fastestMs'),
    ])
    .where('gameId', '=', id)
    .where('closedAt', 'is not', null)
    .groupBy('userId');
  return db
    .selectFrom(totals.as('totals'))
    .innerJoin('members', 'members.userId', 'totals.userId')
    .innerJoin('players', 'players.userId', 'totals.userId')
    .selectAll('totals')
    .select(['name', 'newBestMs', 'newBestPoints'])
    .where('members.spaceId', '=', spaceId)
    .where('players.gameId', '=', id)
    .orderBy('points', 'desc')
    .orderBy('totals.userId')
    .execute();
}
