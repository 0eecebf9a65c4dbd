import type { Db, StoppedClockRow } from './tables.ts';

/** Does nothing if the clock is stopped already. */
export async function saveStop(db: Db, stop: StoppedClockRow): Promise<void> {
  await db
    .insertInto('stoppedClocks')
    .values(stop)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Deletes a clock's stop, and returns when that was. Of two requests at once, only one gets it. */
export async function takeStop(db: Db, userId: string, clock: string): Promise<number | undefined> {
  const stop = await db
    .deleteFrom('stoppedClocks')
    .where((row) => row.and({ userId, clock }))
    .returning('stoppedAt')
    .executeTakeFirst();
  return stop?.stoppedAt;
}
