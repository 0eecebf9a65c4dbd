import type { Logger } from 'pino';
import type { Job } from '../support/scheduler.ts';
import { backUpInto, backupsOf, deleteOldBackups, LOST_DATABASE } from './backups.ts';
import type { Database } from './database.ts';
import { DiagnosedFault } from './faults.ts';
import { databaseId } from './migrations/index.ts';

const HOUR_MS = 3_600_000;

/** Backs SQLite up once in each UTC day. One that fails is tried again in an hour, and deletes nothing. */
export function dailyBackups(database: Database, now: () => number, log: Logger): Job[] {
  const { config } = database;
  if (config.kind !== 'sqlite' || !config.backupFolder) return [];
  const { path, backupFolder } = config;
  const job: Job = {
    everyMs: HOUR_MS,
    due: async () => ({ ids: ['daily backup'] }),
    async run() {
      try {
        await database.open();
        const [id, backups] = [await database.use(databaseId), backupsOf(config)];
        const [own, today] = [
          backups.filter((copy) => copy.id === id),
          new Date(now()).toISOString().slice(0, 10),
        ];
        if (own.some(({ day, occasion }) => day === today && occasion === 'daily')) return;
        if (own.length === 0 && backups.some((copy) => copy.id)) log.warn(LOST_DATABASE);
        const file = await backUpInto(backupFolder, path, now(), `daily-${id}`);
        deleteOldBackups(file, id);
        log.debug({ file }, 'Backed the database up');
      } catch (error) {
        if (error instanceof DiagnosedFault) database.noteFault(error);
        log.error(`Today’s backup was not made. ${(error as Error).message}`);
      }
    },
  };
  return [job];
}
