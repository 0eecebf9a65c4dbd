import type { Services } from '../../chat/context.ts';
import { deleteExpiredHashes, expiredHashes } from '../../store/expiring-hashes.ts';
import { type Job, UNHURRIED_MS } from '../../support/scheduler.ts';

export function expiredHashSweeper({ database, now }: Services): Job {
  return {
    everyMs: UNHURRIED_MS,
    due: async () => ({
      ids: (await database.use((db) => expiredHashes(db, now()))).length > 0 ? ['marks'] : [],
    }),
    run: () => database.use((db) => deleteExpiredHashes(db, now())),
  };
}
