import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { makePrivateFolder } from '../support/files.ts';
import { reasonOf, SetupError } from '../support/setup-error.ts';
import type { SqliteConfig } from './config.ts';
import { codeOf, DiagnosedFault } from './faults.ts';

export const BACKUPS_KEPT = 7;

/** A dated copy's name: the database's, the time, and for the bot's own backups the occasion and the database's id. */
const DATED =
  /^(?<name>.*)-(?<day>\d{4}-\d\d-\d\d)-\d{6}(-(?<occasion>[a-z-]+?)(-(?<id>[\da-f]{6}))?)?\.sqlite(?<partial>\.\d+\.partial(-journal)?)?$/;

interface Copy {
  readonly file: string;
  /** The name of the database's file, without its extension. */
  readonly name?: string;
  readonly day?: string;
  readonly occasion?: string;
  readonly id?: string;
  /** Set on what a killed process left half written. */
  readonly partial?: string;
}

export function defaultBackupFolder(path: string): string {
  return join(dirname(path), 'backups');
}

/** Where dated copies go, even if the bot's own are off. */
export function backupFolderOf({ path, backupFolder }: SqliteConfig): string {
  return backupFolder ?? defaultBackupFolder(path);
}

/** A name such as yearshare-2026-03-04-120000-daily-a1b2c3.sqlite. The time is UTC. */
export function datedName(path: string, time: number, label?: string): string {
  const stamp = new Date(time).toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '');
  return `${[parse(path).name, stamp, ...(label ? [label] : [])].join('-')}.sqlite`;
}

/** Oldest first. A folder that cannot be read has none. */
function copiesIn(folder: string): Copy[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((file) => ({ file, ...DATED.exec(file)?.groups }));
  } catch {
    return [];
  }
}

/** Every whole, dated copy of a database of this name, oldest first. */
export function backupsOf(config: SqliteConfig): Copy[] {
  return copiesIn(backupFolderOf(config)).filter(
    ({ name, partial }) => name === parse(config.path).name && !partial,
  );
}

export const LOST_DATABASE =
  'The database is new or empty, but there are backups of an earlier one. If its data was lost, stop the bot and run yearshare-bot restore. If not, delete them.';

/** Copies the database, and throws an error that names the cause if it cannot. `fix` is for a folder that is at fault. */
export async function copyDatabase(path: string, target: string, fix: string): Promise<void> {
  const { copySnapshot } = await import('./sqlite-file.ts');
  await copySnapshot(path, target).catch((error: unknown) => {
    throw error instanceof DiagnosedFault || error instanceof SetupError
      ? error
      : folderFault(dirname(target), error, fix);
  });
}

export function folderFault(folder: string, error: unknown, fix: string): DiagnosedFault {
  const isFull = /^(SQLITE_FULL|SQLITE_IOERR_WRITE|ENOSPC|EDQUOT)$/.test(codeOf(error));
  const text = isFull
    ? `The disk of ${folder} is too full for a copy of the database. Free some space, or ${fix}.`
    : `Cannot write a copy of the database in ${folder} (${reasonOf(error)}). Make that a folder which I can write, or ${fix}.`;
  return new DiagnosedFault({ text, endsWith: 'statement' }, { cause: error });
}

export const ANOTHER_FOLDER = 'set BACKUP_FOLDER to another folder or to off';

/** Makes a dated backup in the folder, and returns its path. */
export async function backUpInto(
  folder: string,
  path: string,
  time: number,
  label?: string,
): Promise<string> {
  try {
    makePrivateFolder(folder);
  } catch (error) {
    throw folderFault(folder, error, ANOTHER_FOLDER);
  }
  const target = join(folder, datedName(path, time, label));
  await copyDatabase(path, target, ANOTHER_FOLDER);
  return target;
}

/**
 * Keeps `newest`, whatever the clock said of it, and the latest others of the database with this id. So a database
 * that was emptied by accident, which has a new id, never pushes the old one's backups out.
 */
export function deleteOldBackups(newest: string, databaseId: string): void {
  const folder = dirname(newest);
  const { name: ownName } = DATED.exec(basename(newest))?.groups ?? {};
  const others = copiesIn(folder).filter(
    ({ file, name, id }) => name === ownName && id === databaseId && file !== basename(newest),
  );
  const [oldestKept] = others.filter(({ partial }) => !partial).slice(1 - BACKUPS_KEPT);
  for (const { file } of others)
    if (file < (oldestKept?.file ?? '')) rmSync(join(folder, file), { force: true });
}
