import type { Db, Kind } from '../../store/tables.ts';
import { unrankDailies } from '../daily/queries.ts';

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
  await unrankDailies(db, spaceId);
}
