import type { Services } from '../../chat/context.ts';
import { deleteExpiredMarks, hasExpiredMarks } from '../../store/marks.ts';
import type { Job } from '../../support/scheduler.ts';
import { UNHURRIED_MS } from '../../support/scheduler.ts';

export function markSweeper({ database, now }: Services): Job {
  return {
    everyMs: UNHURRIED_MS,
    due: async () => ({ ids: (await database.use((db) => hasExpiredMarks(db, now()))) ? ['marks'] : [] }),
    run: () => database.use((db) => deleteExpiredMarks(db, now())),
  };
}
