import type { Services } from '../../chat/context.ts';
import { deleteExpiredHashes, expiredHashes } from '../../store/expiring-hashes.ts';
import { type Job, SLOW_POLL_MS } from '../../support/scheduler.ts';

export function expiredHashSweeper({ database, now }: Services): Job {
  return {
    everyMs: SLOW_POLL_MS,
    due: async () => ({
      ids: (await database.use((db) => expiredHashes(db, now()))).length > 0 ? ['marks'] : [],
    }),
    run: () => database.use((db) => deleteExpiredHashes(db, now())),
  };
}
