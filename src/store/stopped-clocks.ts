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
    .selectFrom('stoppedClocks')
    .select('stoppedAt')
    .where((row) => row.and({ userId, clock }))
    .executeTakeFirst();
  if (!stop) return undefined;
  const { numDeletedRows } = await db
    .deleteFrom('stoppedClocks')
    .where((row) => row.and({ userId, clock, stoppedAt: stop.stoppedAt }))
    .executeTakeFirst();
  return numDeletedRows > 0 ? stop.stoppedAt : undefined;
}
