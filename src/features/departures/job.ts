import type { Logger } from 'pino';
import type { Services } from '../../chat/context.ts';
import type { Job } from '../../support/scheduler.ts';
import { deleteIfPastGrace, spacesPastGrace } from './queries.ts';

/** Deletes the data of servers that removed the bot. Only a process that would have seen them return does. */
export function sweeper({ database, outbox, now }: Services, log: Logger): Job {
  return {
    due: async () =>
      (await database.use((db) => spacesPastGrace(db, now()))).filter((id) => outbox.reaches(id)),
    async run(spaceId) {
      await database.use((db) => deleteIfPastGrace(db, spaceId, now()));
      log.info({ space: spaceId }, 'Deleted the data of a server that removed the bot');
    },
  };
}
