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
