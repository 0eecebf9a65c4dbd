import { createHash } from 'node:crypto';
import type { Db } from './tables.ts';

/** A share is remembered for longer than the private message that has its Show in channel button can last. */
const REMEMBERED_MS = 2 * 86_400_000;

function idOf(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}

/** Returns false if the result with this key has been shared before. */
export async function claimShare(db: Db, key: string, now: number): Promise<boolean> {
  const cutOff = now - REMEMBERED_MS;
  await db.deleteFrom('shares').where('sharedAt', '<', cutOff).execute();
  const result = await db
    .insertInto('shares')
    .values({ id: idOf(key), sharedAt: now })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  return result.numInsertedOrUpdatedRows === 1n;
}

export async function releaseShare(db: Db, key: string): Promise<void> {
  await db.deleteFrom('shares').where('id', '=', idOf(key)).execute();
}
