import type { Services } from '../../chat/context.ts';
import { deleteExpiredMarks, expiredMarks } from '../../store/marks.ts';
import type { Job } from '../../support/scheduler.ts';
import { UNHURRIED_MS } from '../../support/scheduler.ts';

export function markSweeper({ database, now }: Services): Job {
  return {
    everyMs: UNHURRIED_MS,
    due: async () => ({
      ids: (await database.use((db) => expiredMarks(db, now()))).length > 0 ? ['marks'] : [],
    }),
    run: () => database.use((db) => deleteExpiredMarks(db, now())),
  };
}
