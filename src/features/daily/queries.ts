import { sql } from 'kysely';
import type { Board } from '../../store/ranking.ts';
import { lockSpace, updateSpace } from '../../store/spaces.ts';
import type { DailyRow, Db } from '../../store/tables.ts';

export type DailyKey = Pick<DailyRow, 'spaceId' | 'day' | 'userId'>;

export function findDaily(db: Db, key: DailyKey): Promise<DailyRow | undefined> {
  return db
    .selectFrom('dailies')
    .selectAll()
    .where((row) => row.and(key))
    .executeTakeFirst();
}

/** Does nothing if the attempt has begun already. */
export async function beginDaily(db: Db, attempt: DailyRow): Promise<void> {
  await db
    .insertInto('dailies')
    .values(attempt)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function updateDaily(db: Db, key: DailyKey, changes: Partial<DailyRow>): Promise<void> {
  await db
    .updateTable('dailies')
    .set(changes)
    .where((row) => row.and(key))
    .execute();
}

export interface DailyResult {
  readonly correct: number;
  readonly totalMs: number;
  readonly streak: number;
}

/** Most right first, then fastest: no attempt lasts as long as one right answer is worth. */
export function dailyBoard(spaceId: string, day: string): Board<DailyResult> {
  return sql`select user_id, correct * 1000000000 - total_ms as score, correct, total_ms, streak from dailies
    where space_id = ${spaceId} and day = ${day} and total_ms is not null and ranked = 1`;
}

export async function spacesDueAPost(db: Db, now: number): Promise<string[]> {
  const rows = await db.selectFrom('spaces').select('id').where('dailyDueAt', '<=', now).execute();
  return rows.map(({ id }) => id);
}

/** Finished attempts leave the board but stay, so streaks last and nobody gets a second attempt. */
export async function unrankDailies(db: Db, spaceId: string): Promise<void> {
  await db
    .updateTable('dailies')
    .set({ ranked: 0 })
    .where('spaceId', '=', spaceId)
    .where('totalMs', 'is not', null)
    .execute();
}

/** Returns the placeholder that stands, which is the first that was stored. None, if the day is posted. */
export async function keepPostId(db: Db, spaceId: string, day: string, id: string): Promise<string | null> {
  const { dailyMessageId: earlier, dailyPostedDay } = await lockSpace(db, spaceId);
  if (dailyPostedDay === day) return null;
  if (!earlier) await updateSpace(db, spaceId, { dailyMessageId: id });
  return earlier || id;
}
