import { randomBytes } from 'node:crypto';
import { at } from '../engine/arithmetic.ts';
import type { Db, SpaceRow, Tx } from './tables.ts';
import { selectTogether } from './together.ts';

export const DEFAULT_TIME_ZONE = 'UTC';

const spacesById = selectTogether(['id'], (db, { id }) =>
  db.selectFrom('spaces').select(['id', 'timeZone', 'language']).where('id', 'in', id),
);

export async function findSpace(
  db: Db,
  id: string,
): Promise<Pick<SpaceRow, 'timeZone' | 'language'> | undefined> {
  return (await spacesById(db, { id }))[0];
}

export async function timeZoneOf(db: Db, id: string): Promise<string> {
  return (await findSpace(db, id))?.timeZone ?? DEFAULT_TIME_ZONE;
}

/** Does nothing if the space is stored already. */
export async function addSpace(db: Db, id: string): Promise<void> {
  const space = { id, timeZone: DEFAULT_TIME_ZONE, secret: randomBytes(32).toString('hex') };
  await db
    .insertInto('spaces')
    .values(space)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Makes the space if it is new, and keeps it from being deleted. Unlike `lockSpace`, it waits for nobody else. */
export async function keepSpace(tx: Tx, id: string): Promise<void> {
  const space = await tx
    .selectFrom('spaces')
    .select('id')
    .where('id', '=', id)
    .forKeyShare()
    .executeTakeFirst();
  if (!space) await addSpace(tx, id);
}

// NO KEY lets other transactions go on writing rows that refer to the space.
const lockedSpaces = selectTogether(['id'], (tx: Tx, { id }) =>
  tx.selectFrom('spaces').selectAll().where('id', 'in', id).orderBy('id').forNoKeyUpdate(),
);

/** Makes the space if it is new, and locks it. Every change to its boards or its settings starts here. */
export async function lockSpace(tx: Tx, id: string): Promise<SpaceRow> {
  const [known] = await lockedSpaces(tx, { id });
  if (known) return known;
  await addSpace(tx, id);
  return at(await lockedSpaces(tx, { id }), 0);
}

export async function updateSpace(db: Db, id: string, changes: Partial<SpaceRow>): Promise<void> {
  await db.updateTable('spaces').set(changes).where('id', '=', id).execute();
}
