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
