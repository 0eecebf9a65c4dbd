import type { Db, ExpiringHashRow } from './tables.ts';

export async function saveExpiringHash(db: Db, row: ExpiringHashRow): Promise<void> {
  await db
    .insertInto('marks')
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export function findExpiringHash(db: Db, mark: string): Promise<ExpiringHashRow | undefined> {
  return db.selectFrom('marks').selectAll().where('mark', '=', mark).executeTakeFirst();
}

export function expiredHashes(db: Db, now: number): Promise<ExpiringHashRow[]> {
  return db.selectFrom('marks').selectAll().where('expiresAt', '<=', now).execute();
}

export async function deleteExpiredHashes(db: Db, now: number): Promise<void> {
  await db.deleteFrom('marks').where('expiresAt', '<=', now).execute();
}
