import type { Db, MarkRow } from './tables.ts';
import { insertTogether, selectTogether } from './together.ts';

export const saveMarks = insertTogether<MarkRow>(
  'marks',
  ({ mark }) => mark,
  'on conflict (mark) do update set expires_at = excluded.expires_at',
);

const marks = selectTogether<{ mark: string }, MarkRow>(
  'select item, marks.* from asked cross join marks where marks.mark = asked.mark',
);

export async function findMark(db: Db, mark: string): Promise<MarkRow | undefined> {
  return (await marks(db, { mark }))[0];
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
