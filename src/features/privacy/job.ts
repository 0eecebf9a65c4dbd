import type { Services } from '../../chat/context.ts';
import { deleteExpiredMarks, hasExpiredMarks } from '../../store/marks.ts';
import type { Job } from '../../support/scheduler.ts';

export function markSweeper({ database, now }: Services): Job {
  return {
    due: async () => ((await database.use((db) => hasExpiredMarks(db, now()))) ? ['marks'] : []),
    run: () => database.use((db) => deleteExpiredMarks(db, now())),
  };
}
