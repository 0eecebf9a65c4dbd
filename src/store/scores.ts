import { chunks } from './chunks.ts';
import type { Db, Kind, RecordRow, TallyRow } from './tables.ts';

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

export async function hasTallies(db: Db, spaceId: string, kind: Kind): Promise<boolean> {
  const query = db
    .selectFrom('tallies')
    .select('kind')
    .where('spaceId', '=', spaceId)
    .where('kind', '=', kind);
  return (await query.limit(1).executeTakeFirst()) !== undefined;
}

/** Sprints and dailies leave the boards but stay: bests and streaks last, and nobody gets a second attempt. */
export async function resetBoards(db: Db, spaceId: string): Promise<void> {
  await db.deleteFrom('tallies').where('spaceId', '=', spaceId).execute();
  await db.deleteFrom('records').where('spaceId', '=', spaceId).execute();
  await db.updateTable('sprints').set({ spaceId: null }).where('spaceId', '=', spaceId).execute();
  await db
    .updateTable('dailies')
    .set({ ranked: 0 })
    .where('spaceId', '=', spaceId)
    .where('totalMs', 'is not', null)
    .execute();
}
