import { sql } from 'kysely';
import { chunks } from '../../store/chunks.ts';
import type { AnswerRow, Db, GameRow, Kind, PlayerRow, RecordRow, TallyRow } from '../../store/tables.ts';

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

export async function addToTallies(db: Db, additions: readonly TallyRow[]): Promise<void> {
  for (const rows of chunks(additions)) {
    await db
      .insertInto('tallies')
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(['spaceId', 'kind', 'period', 'userId']).doUpdateSet((row) => ({
          points: row('tallies.points', '+', row.ref('excluded.points')),
          answered: row('tallies.answered', '+', row.ref('excluded.answered')),
          correct: row('tallies.correct', '+', row.ref('excluded.correct')),
          correctMs: row('tallies.correctMs', '+', row.ref('excluded.correctMs')),
        })),
      )
      .execute();
  }
}

export function recordsOfPlayers(
  db: Db,
  game: { id: string; spaceId: string; kind: Kind },
): Promise<RecordRow[]> {
  return db
    .selectFrom('records')
    .selectAll()
    .where('spaceId', '=', game.spaceId)
    .where('kind', '=', game.kind)
    .where('userId', 'in', db.selectFrom('players').select('userId').where('gameId', '=', game.id))
    .execute();
}

export async function saveRecords(db: Db, records: readonly RecordRow[]): Promise<void> {
  for (const rows of chunks(records)) {
    await db
      .insertInto('records')
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(['spaceId', 'kind', 'userId']).doUpdateSet(({ ref }) => ({
          mu: ref('excluded.mu'),
          sigma: ref('excluded.sigma'),
          ratedGames: ref('excluded.ratedGames'),
          bestMs: ref('excluded.bestMs'),
          bestPoints: ref('excluded.bestPoints'),
        })),
      )
      .execute();
  }
}

export async function savePersonalBests(db: Db, players: readonly PlayerRow[]): Promise<void> {
  for (const rows of chunks(players)) {
    await db
      .insertInto('players')
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(['gameId', 'userId']).doUpdateSet(({ ref }) => ({
          newBestMs: ref('excluded.newBestMs'),
          newBestPoints: ref('excluded.newBestPoints'),
        })),
      )
      .execute();
  }
}
