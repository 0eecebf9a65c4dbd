import { randomBytes } from 'node:crypto';
import { at } from '../engine/arithmetic.ts';
import type { Db, MemberRow, SpaceRow } from './tables.ts';
import { insertTogether, selectTogether } from './together.ts';

export const DEFAULT_TIME_ZONE = 'UTC';

export async function timeZoneOf(db: Db, id: string): Promise<string> {
  const space = await db.selectFrom('spaces').select('timeZone').where('id', '=', id).executeTakeFirst();
  return space?.timeZone ?? DEFAULT_TIME_ZONE;
}

// NO KEY, so that rows which merely refer to the space can still be written.
const lockedSpaces = selectTogether<{ id: string }, SpaceRow>(
  'select item, spaces.* from asked cross join spaces where spaces.id = asked.id order by spaces.id for no key update of spaces',
);

/** Makes the space if it is new. Inside a transaction, others who want its boards wait for this one. */
export async function lockSpace(db: Db, id: string): Promise<SpaceRow> {
  const [known] = await lockedSpaces(db, { id });
  if (known) return known;
  await db
    .insertInto('spaces')
    .values({ id, timeZone: DEFAULT_TIME_ZONE, secret: randomBytes(32).toString('hex') })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return at(await lockedSpaces(db, { id }), 0);
}

export async function updateSpace(db: Db, id: string, changes: Partial<SpaceRow>): Promise<void> {
  await db.updateTable('spaces').set(changes).where('id', '=', id).execute();
}

export const saveMembers = insertTogether<MemberRow>(
  'members',
  ({ spaceId, userId }) => `${spaceId} ${userId}`,
  'on conflict (space_id, user_id) do update set name = excluded.name',
);
