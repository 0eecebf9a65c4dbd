import { randomBytes } from 'node:crypto';
import { chunks } from './chunks.ts';
import type { Db, MemberRow, SpaceRow } from './tables.ts';

export const DEFAULT_TIME_ZONE = 'UTC';

export async function timeZoneOf(db: Db, id: string): Promise<string> {
  const space = await db.selectFrom('spaces').select('timeZone').where('id', '=', id).executeTakeFirst();
  return space?.timeZone ?? DEFAULT_TIME_ZONE;
}

/** Makes the space if it is new. Inside a transaction, others who want its boards wait for this one. */
export async function lockSpace(db: Db, id: string): Promise<SpaceRow> {
  // NO KEY, so that rows which merely refer to the space can still be written.
  const locked = db.selectFrom('spaces').selectAll().where('id', '=', id).forNoKeyUpdate();
  const known = await locked.executeTakeFirst();
  if (known) return known;
  await db
    .insertInto('spaces')
    .values({ id, timeZone: DEFAULT_TIME_ZONE, secret: randomBytes(32).toString('hex') })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return locked.executeTakeFirstOrThrow();
}

export async function updateSpace(db: Db, id: string, changes: Partial<SpaceRow>): Promise<void> {
  await db.updateTable('spaces').set(changes).where('id', '=', id).execute();
}

export async function saveMembers(db: Db, members: readonly MemberRow[]): Promise<void> {
  // One order for all writers keeps PostgreSQL from deadlocking.
  for (const rows of chunks(members.toSorted((left, right) => (left.userId < right.userId ? -1 : 1)))) {
    await db
      .insertInto('members')
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(['spaceId', 'userId']).doUpdateSet((row) => ({ name: row.ref('excluded.name') })),
      )
      .execute();
  }
}
