import { chunks } from './chunks.ts';
import type { Db, MarkRow } from './tables.ts';

export async function saveMarks(db: Db, marks: readonly MarkRow[]): Promise<void> {
  for (const rows of chunks(marks)) {
    await db
      .insertInto('marks')
      .values(rows)
      .onConflict((conflict) =>
        conflict.column('mark').doUpdateSet(({ ref }) => ({ expiresAt: ref('excluded.expiresAt') })),
      )
      .execute();
  }
}

export async function findMarks(db: Db, marks: readonly string[]): Promise<MarkRow[]> {
  const found: MarkRow[] = [];
  for (const some of chunks(marks))
    found.push(...(await db.selectFrom('marks').selectAll().where('mark', 'in', some).execute()));
  return found;
}

export async function hasExpiredMarks(db: Db, now: number): Promise<boolean> {
  return (
    (await db
      .selectFrom('marks')
      .select('mark')
      .where('expiresAt', '<=', now)
      .limit(1)
      .executeTakeFirst()) !== undefined
  );
}

export async function deleteExpiredMarks(db: Db, now: number): Promise<void> {
  await db.deleteFrom('marks').where('expiresAt', '<=', now).execute();
}
