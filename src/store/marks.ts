import type { Db, MarkRow } from './tables.ts';

export async function saveMark(db: Db, row: MarkRow): Promise<void> {
  await db
    .insertInto('marks')
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export function findMark(db: Db, mark: string): Promise<MarkRow | undefined> {
  return db.selectFrom('marks').selectAll().where('mark', '=', mark).executeTakeFirst();
}

export function expiredMarks(db: Db, now: number): Promise<MarkRow[]> {
  return db.selectFrom('marks').selectAll().where('expiresAt', '<=', now).execute();
}

export async function deleteExpiredMarks(db: Db, now: number): Promise<void> {
  await db.deleteFrom('marks').where('expiresAt', '<=', now).execute();
}
