import { CompiledQuery } from 'kysely';
import { at } from '../engine/arithmetic.ts';
import type { Db, UserRow } from './tables.ts';

export type StoredSettings = Omit<UserRow, 'id'>;

export function findUser(db: Db, id: string): Promise<UserRow | undefined> {
  return db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function saveUser(db: Db, id: string, changes: Partial<StoredSettings>): Promise<void> {
  await db
    .insertInto('users')
    .values({ id, ...changes })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(changes))
    .execute();
}

const PROFILE = `
  select method, system, date_order, time_zone, (
    select string_agg(cast(rounds.year as text), ' ') from games join rounds on rounds.id = games.round_id
    where games.space_id = $1 and games.ending is null and rounds.closed_at is null
  ) as years
  from (select 1) as one left join users on users.id = $2`;

/**
 * A user's settings, and the years of the questions that are open anywhere in a space. Every look-up runs
 * this, so it is one query, written out: building it took longer than running it.
 */
export async function readProfile(
  db: Db,
  userId: string,
  spaceId: string,
): Promise<{ user: StoredSettings; yearsInPlay: number[] }> {
  const { rows } = await db.executeQuery<StoredSettings & { years: string | null }>(
    CompiledQuery.raw(PROFILE, [spaceId, userId]),
  );
  const { years, ...user } = at(rows, 0);
  return { user, yearsInPlay: years?.split(' ').map(Number) ?? [] };
}
