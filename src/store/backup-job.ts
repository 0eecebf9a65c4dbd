import type { Logger } from 'pino';
import type { Job } from '../support/scheduler.ts';
import { backUpInto, deleteOldBackups, hasDailyBackup } from './backups.ts';
import type { Database } from './database.ts';
import { DiagnosedFault } from './faults.ts';

const HOUR_MS = 3_600_000;

/** Backs SQLite up once in each UTC day. One that fails is tried again in an hour, and deletes nothing. */
export function dailyBackups(database: Database, now: () => number, log: Logger): Job[] {
  const { config } = database;
  if (config.kind !== 'sqlite' || !config.backupFolder) return [];
  const { path, backupFolder } = config;
  const job: Job = {
    everyMs: HOUR_MS,
    due: async () => ({ ids: hasDailyBackup(config, now()) ? [] : ['daily backup'] }),
    async run() {
      try {
        await database.open();
        const file = await backUpInto(backupFolder, path, now(), 'daily');
        deleteOldBackups(path, file);
        log.debug({ file }, 'Backed the database up');
      } catch (error) {
        if (error instanceof DiagnosedFault) database.noteFault(error);
        log.error(`Today’s backup was not made. ${(error as Error).message}`);
      }
    },
  };
  return [job];
}
