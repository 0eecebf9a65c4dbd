import { chunks } from '../../store/chunks.ts';
import type { Db, SpaceRow } from '../../store/tables.ts';
import { GRACE_DAYS } from './rules.ts';

/** A grace period that has begun is not restarted. */
export async function markDeparted(db: Db, spaceIds: readonly string[], now: number): Promise<void> {
  const deleteAt = now + GRACE_DAYS * 86_400_000;
  for (const ids of chunks(spaceIds)) {
    await db
      .updateTable('spaces')
      .set({ deleteAt })
      .where('id', 'in', ids)
      .where('deleteAt', 'is', null)
      .execute();
  }
}

export async function markPresent(db: Db, spaceIds: readonly string[]): Promise<void> {
  for (const ids of chunks(spaceIds)) {
    await db.updateTable('spaces').set({ deleteAt: null }).where('id', 'in', ids).execute();
  }
}

export function spacesOn(db: Db, platform: string): Promise<Pick<SpaceRow, 'id' | 'deleteAt'>[]> {
  return db.selectFrom('spaces').select(['id', 'deleteAt']).where('id', 'like', `${platform}:%`).execute();
}

export async function spacesPastGrace(db: Db, now: number): Promise<string[]> {
  return (await db.selectFrom('spaces').select('id').where('deleteAt', '<=', now).execute()).map(
    ({ id }) => id,
  );
}

/** Its games, names, boards and dailies go with it. What belongs to users themselves stays. */
export async function deleteIfPastGrace(db: Db, spaceId: string, now: number): Promise<void> {
  await db.deleteFrom('spaces').where('id', '=', spaceId).where('deleteAt', '<=', now).execute();
}
