import { sql } from 'kysely';
import { chunks } from './chunks.ts';
import type { AnswerRow, Db, GameRow, PlayerRow } from './tables.ts';

export async function insertAnswers(db: Db, answers: readonly AnswerRow[]): Promise<void> {
  for (const rows of chunks(answers)) await db.insertInto('answers').values(rows).execute();
}

export async function answersBy(db: Db, roundId: string, userIds: readonly string[]): Promise<AnswerRow[]> {
  const found: AnswerRow[] = [];
  for (const some of chunks(userIds)) {
    const query = db
      .selectFrom('answers')
      .selectAll()
      .where('roundId', '=', roundId)
      .where('userId', 'in', some);
    found.push(...(await query.execute()));
  }
  return found;
}

export async function countAnswers(db: Db, roundId: string): Promise<number> {
  const { count } = await db
    .selectFrom('answers')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('roundId', '=', roundId)
    .executeTakeFirstOrThrow();
  return count;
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
