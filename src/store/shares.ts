import { createHash } from 'node:crypto';
import type { Db } from './tables.ts';

/** A private message, and so its button, does not last this long. */
const REMEMBERED_MS = 2 * 86_400_000;

/** Returns false if this button on this message has been used to share before. */
export async function claimShare(db: Db, messageId: string, action: string, now: number): Promise<boolean> {
  await db
    .deleteFrom('shares')
    .where('sharedAt', '<', now - REMEMBERED_MS)
    .execute();
  const id = createHash('sha256').update(`${messageId} ${action}`).digest('hex');
  const result = await db
    .insertInto('shares')
    .values({ id, sharedAt: now })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  return result.numInsertedOrUpdatedRows === 1n;
}
