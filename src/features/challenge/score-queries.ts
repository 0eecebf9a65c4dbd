import { sql } from 'kysely';
import { chunks } from '../../store/chunks.ts';
import type { AnswerRow, Db, GameRow, Kind, PlayerRow, RecordRow, TallyRow } from '../../store/tables.ts';
import { FORM_ANSWERS } from './points.ts';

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

export type Bests = Pick<PlayerRow, 'userId' | 'newBestMs' | 'newBestPoints'>;

export interface Standing extends Bests {
  readonly name: string;
  readonly points: number;
  readonly correct: number;
  readonly fastestMs: number | null;
}

/** Everyone who has answered in a closed round, highest first. */
export function standings(db: Db, { id, spaceId, rounds }: GameRow, upToRound = rounds): Promise<Standing[]> {
  const totals = db
    .selectFrom('rounds')
    .innerJoin('answers', 'answers.roundId', 'rounds.id')
    .select(({ fn }) => [
      'userId',
      fn.sum<number>('points').as('points'),
      fn.sum<number>('correct').as('correct'),
      sql<number | null>`min(case when correct = 1 and hinted = 0 then elapsed_ms end)`.as('fastestMs'),
    ])
    .where('gameId', '=', id)
    .where('closedAt', 'is not', null)
    .where('number', '<=', upToRound)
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
          hinted: row('tallies.hinted', '+', row.ref('excluded.hinted')),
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

export async function savePersonalBests(
  db: Db,
  players: readonly (Bests & { gameId: string })[],
): Promise<void> {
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

/** A player's latest answers at this kind of question, in any server, that had neither a clue nor a hint. */
export function recentAnswers(
  db: Db,
  userId: string,
  kind: Kind,
): Promise<Pick<AnswerRow, 'correct' | 'elapsedMs'>[]> {
  return db
    .selectFrom('answers')
    .innerJoin('rounds', 'rounds.id', 'answers.roundId')
    .innerJoin('games', 'games.id', 'rounds.gameId')
    .select(['correct', 'elapsedMs'])
    .where((row) => row.and({ userId, kind, hinted: 0 }))
    .where('level', '!=', 'easy')
    .where('closedAt', 'is not', null)
    .orderBy('answeredAt', 'desc')
    .limit(FORM_ANSWERS)
    .execute();
}
