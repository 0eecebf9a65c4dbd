import type { Db, Kind } from '../../store/tables.ts';
import { unrankDailies } from '../daily/queries.ts';
import { unrankSprints } from '../sprint/queries.ts';

export async function hasTallies(db: Db, spaceId: string, kind: Kind): Promise<boolean> {
  const query = db
    .selectFrom('tallies')
    .select('kind')
    .where('spaceId', '=', spaceId)
    .where('kind', '=', kind);
  return (await query.limit(1).executeTakeFirst()) !== undefined;
}

export async function resetBoards(db: Db, spaceId: string): Promise<void> {
  await db.deleteFrom('tallies').where('spaceId', '=', spaceId).execute();
  await db.deleteFrom('records').where('spaceId', '=', spaceId).execute();
  await unrankSprints(db, spaceId);
  await unrankDailies(db, spaceId);
}
