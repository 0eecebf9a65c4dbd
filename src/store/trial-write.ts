import { randomUUID } from 'node:crypto';
import type { Tx } from './tables.ts';

/** Enough to need new pages, since a small write can fit where a round's answers do not. */
const [ROWS, ID_LENGTH] = [100, 1000];

/** Writes some rows and deletes them again, to learn whether the database takes writes. */
export async function trialWrite(tx: Tx): Promise<void> {
  const ids = Array.from({ length: ROWS }, () => randomUUID().padEnd(ID_LENGTH));
  await tx
    .insertInto('shares')
    .values(ids.map((id) => ({ id, sharedAt: 0 })))
    .execute();
  await tx.deleteFrom('shares').where('id', 'in', ids).execute();
}
