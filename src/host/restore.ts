import { chownSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { copyDatabase, datedName, ownBackups } from '../store/backups.ts';
import type { DatabaseConfig, SqliteConfig } from '../store/config.ts';
import { withoutMigrating } from '../store/examine.ts';
import { DiagnosedFault } from '../store/faults.ts';
import { NewerDatabase, storedFormat } from '../store/migrations/index.ts';
import { isInUse, requireSound } from '../store/sqlite-file.ts';
import { SetupError } from '../support/setup-error.ts';

/** Side files that may hold part of a database. Left beside another, they would corrupt it. */
const SIDE_FILES = ['-wal', '-journal'];

function latestBackup(config: SqliteConfig): string {
  const latest = ownBackups(config).at(-1);
  return latest ? ` The bot’s latest is ${latest}` : '';
}

async function requireBackup(file: string): Promise<void> {
  const refusal = (problem: string): SetupError => new SetupError(`${file} ${problem} Nothing was changed.`);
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
  if (existsSync(path) && isInUse(path))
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
export async function restore(config: DatabaseConfig, file: string | undefined): Promise<string | undefined> {
  if (config.kind !== 'sqlite')
    throw new SetupError('restore is for SQLite. Restore PostgreSQL with pg_restore or psql.');
  if (!file) throw new SetupError(`Name a backup, as in: yearshare-bot restore FILE.${latestBackup(config)}`);
  if (!existsSync(file)) throw new SetupError(`There is no file ${file}.${latestBackup(config)}`);
  const path = existsSync(config.path) ? realpathSync(config.path) : config.path;
  if (realpathSync(file) === path) throw new SetupError(`${file} is the database itself. Name a backup.`);
  refuseIfInUse(path);
  await requireBackup(file);

  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const incoming = `${path}.restoring`;
  try {
    await copyDatabase(file, incoming, 'set another DATABASE_URL');
    // A file that root restores must still belong to the user who runs the bot.
    const { uid, gid } = statSync(existsSync(path) ? path : dirname(path));
    if (process.getuid?.() === 0) chownSync(incoming, uid, gid);
    // A supervisor may have started the bot while the copy was made.
    refuseIfInUse(path);
    const kept = setAside(path);
    renameSync(incoming, path);
    return kept;
  } finally {
    rmSync(incoming, { force: true });
  }
}
