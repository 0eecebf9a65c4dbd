import { existsSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { backupFolderOf, backupsOf, copyDatabase, datedName } from '../store/backups.ts';
import type { DatabaseConfig, SqliteConfig } from '../store/config.ts';
import { withoutMigrating } from '../store/examine.ts';
import { DiagnosedFault } from '../store/faults.ts';
import { NewerDatabase, storedFormat } from '../store/migrations/index.ts';
import { isInUse, requireReadable, requireSound } from '../store/sqlite-file.ts';
import { handOver, makePrivateFolder } from '../support/files.ts';
import { SetupError } from '../support/setup-error.ts';

/** Side files that may hold part of a database. Left beside another, they would corrupt it. */
const SIDE_FILES = ['-wal', '-journal'];
const MOST_LISTED = 10;

function listOfBackups(config: SqliteConfig): string {
  const names = backupsOf(config)
    .map(({ file }) => file)
    .reverse()
    .slice(0, MOST_LISTED);
  return names.length > 0 ? ` In ${backupFolderOf(config)}, newest first: ${names.join(' ')}` : '';
}

async function requireBackup(file: string): Promise<void> {
  const refusal = (problem: string): SetupError => new SetupError(`${file} ${problem} Nothing was changed.`);
  requireReadable(file);
  const reading = withoutMigrating({ kind: 'sqlite', path: file }, (db) => storedFormat(db));
  try {
    if (!(await reading)) throw new Error('It has no migrations');
    await requireSound(file);
  } catch (error) {
    if (error instanceof NewerDatabase)
      throw refusal('is from a newer yearshare-bot. Upgrade the bot first.');
    if (error instanceof DiagnosedFault) throw refusal('is damaged. Try another backup.');
    throw refusal('is not a yearshare-bot database that I can read.');
  }
}

function refuseIfInUse(path: string): void {
  if (!existsSync(path)) return;
  requireReadable(path);
  if (isInUse(path))
    throw new SetupError(`A bot, or another program, has ${path} open. Stop it first. Nothing was changed.`);
}

/** Moves the database aside with its side files, and returns its new path if there was one. */
function setAside(path: string): string | undefined {
  const existed = existsSync(path);
  let kept = '';
  for (let time = Date.now(); !kept || existsSync(kept); time += 1000)
    kept = join(dirname(path), datedName(path, time, 'replaced'));
  for (const ending of ['', ...SIDE_FILES])
    if (existsSync(path + ending)) renameSync(path + ending, kept + ending);
  rmSync(`${path}-shm`, { force: true });
  return existed ? kept : undefined;
}

/** Puts a copy of the backup in the database's place. Returns where the file that it replaced is kept. */
export async function restore(
  config: DatabaseConfig,
  named: string | undefined,
): Promise<string | undefined> {
  if (config.kind !== 'sqlite')
    throw new SetupError('restore is for SQLite. Restore PostgreSQL with pg_restore or psql.');
  if (!named)
    throw new SetupError(`Name a backup, as in: yearshare-bot restore FILE.${listOfBackups(config)}`);
  const file = [named, join(backupFolderOf(config), named)].find((place) =>
    statSync(place, { throwIfNoEntry: false }),
  );
  if (!file) throw new SetupError(`There is no file ${named}.${listOfBackups(config)}`);
  const path = existsSync(config.path) ? realpathSync(config.path) : config.path;
  if (realpathSync(file) === path) throw new SetupError(`${file} is the database itself. Name a backup.`);
  refuseIfInUse(path);
  await requireBackup(file);

  makePrivateFolder(dirname(path));
  const incoming = `${path}.restoring`;
  try {
    await copyDatabase(file, incoming, 'set another DATABASE_URL');
    if (existsSync(path)) handOver(incoming, path);
    // A supervisor may have started the bot while the copy was made.
    refuseIfInUse(path);
    const kept = setAside(path);
    renameSync(incoming, path);
    return kept;
  } finally {
    rmSync(incoming, { force: true });
  }
}
