import { randomBytes } from 'node:crypto';
import { at } from '../engine/arithmetic.ts';
import type { Db, SpaceRow } from './tables.ts';
import { insertTogether, selectTogether } from './together.ts';

export const DEFAULT_TIME_ZONE = 'UTC';

const timeZones = selectTogether<{ id: string }, Pick<SpaceRow, 'timeZone'>>(
  'select item, time_zone from asked cross join spaces where spaces.id = asked.id',
);

export async function timeZoneOf(db: Db, id: string): Promise<string> {
  return (await timeZones(db, { id }))[0]?.timeZone ?? DEFAULT_TIME_ZONE;
}

// NO KEY, so that rows which merely refer to the space can still be written.
const lockedSpaces = selectTogether<{ id: string }, SpaceRow>(
  'select item, spaces.* from asked cross join spaces where spaces.id = asked.id order by spaces.id for no key update of spaces',
);

const insertSpaces = insertTogether<Pick<SpaceRow, 'id' | 'timeZone' | 'secret'>>(
  'spaces',
  ({ id }) => id,
  'on conflict do nothing',
);

function addSpace(db: Db, id: string): Promise<void> {
  return insertSpaces(db, [{ id, timeZone: DEFAULT_TIME_ZONE, secret: randomBytes(32).toString('hex') }]);
}

const keptSpaces = selectTogether<{ id: string }, unknown>(
  'select item from asked cross join spaces where spaces.id = asked.id for key share of spaces',
);

/** Makes the space if it is new, and keeps it from being deleted. It does not wait for whoever has its boards. */
export async function keepSpace(db: Db, id: string): Promise<void> {
  if ((await keptSpaces(db, { id })).length === 0) await addSpace(db, id);
}

/** Makes the space if it is new. Inside a transaction, others who want its boards wait for this one. */
export async function lockSpace(db: Db, id: string): Promise<SpaceRow> {
  const [known] = await lockedSpaces(db, { id });
  if (known) return known;
  await addSpace(db, id);
  return at(await lockedSpaces(db, { id }), 0);
}

export async function updateSpace(db: Db, id: string, changes: Partial<SpaceRow>): Promise<void> {
  await db.updateTable('spaces').set(changes).where('id', '=', id).execute();
}
