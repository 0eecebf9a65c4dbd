import { chunks } from '../../store/chunks.ts';
import type { Db, SpaceRow, Tx } from '../../store/tables.ts';

export type Presence = Pick<SpaceRow, 'id' | 'deleteAt'>;

/** The stored spaces with these ids, or all stored spaces if no ids are given. */
export async function findSpaces(db: Db, ids?: readonly string[]): Promise<Presence[]> {
  const query = db.selectFrom('spaces').select(['id', 'deleteAt']);
  if (!ids) return query.execute();
  const found: Presence[] = [];
  for (const some of chunks(ids)) found.push(...(await query.where('id', 'in', some).execute()));
  return found;
}

export async function spacesPastGrace(db: Db, now: number): Promise<string[]> {
  const spaces = await db.selectFrom('spaces').select('id').where('deleteAt', '<=', now).execute();
  return spaces.map(({ id }) => id);
}

/** Locks the space, and returns whether it is still due for deletion. */
export async function lockIfPastGrace(tx: Tx, spaceId: string, now: number): Promise<boolean> {
  const due = tx.selectFrom('spaces').select('id').where('id', '=', spaceId).where('deleteAt', '<=', now);
  return (await due.forUpdate().executeTakeFirst()) !== undefined;
}

/** Deleting a space also deletes its games, names, boards and dailies. */
export async function deleteSpace(db: Db, spaceId: string): Promise<void> {
  await db.deleteFrom('spaces').where('id', '=', spaceId).execute();
}

export async function postponeDeletion(db: Db, spaceId: string, deleteAt: number): Promise<void> {
  const departed = db.updateTable('spaces').where('id', '=', spaceId).where('deleteAt', 'is not', null);
  await departed.set({ deleteAt }).execute();
}
