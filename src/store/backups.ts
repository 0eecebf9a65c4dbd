import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { reasonOf } from '../support/setup-error.ts';
import type { SqliteConfig } from './config.ts';
import { codeOf, DiagnosedFault } from './faults.ts';

export const BACKUPS_KEPT = 7;

/** Why the bot backed itself up. It ends the file's name, and marks the file as one that the bot may delete. */
type Occasion = 'daily' | 'before-upgrade';

const OWN_BACKUP = /^(.*)-\d{4}-\d\d-\d\d-\d{6}-(daily|before-upgrade)\.sqlite(\.\d+\.partial(-journal)?)?$/;

export function defaultBackupFolder(path: string): string {
  return join(dirname(path), 'backups');
}

/** A name such as yearshare-2026-03-04-120000-daily.sqlite. The time is UTC. */
export function datedName(path: string, time: number, occasion?: Occasion | 'replaced'): string {
  const stamp = new Date(time).toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '');
  return `${[parse(path).name, stamp, ...(occasion ? [occasion] : [])].join('-')}.sqlite`;
}

/** The files that this database's own backups have left in the folder, oldest first. */
function ownFiles(path: string, folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => OWN_BACKUP.exec(name)?.[1] === parse(path).name)
      .sort();
  } catch {
    return [];
  }
}

const isWhole = (name: string): boolean => name.endsWith('.sqlite');

/** The paths of the bot's own backups, oldest first. */
export function ownBackups({ path, backupFolder: folder }: SqliteConfig): string[] {
  if (!folder) return [];
  return ownFiles(path, folder)
    .filter(isWhole)
    .map((name) => join(folder, name));
}

export function hasDailyBackup(config: SqliteConfig, time: number): boolean {
  const day = new Date(time).toISOString().slice(0, 10);
  return ownBackups(config).some((file) => new RegExp(`${day}-\\d{6}-daily\\.sqlite$`).test(file));
}

/** Copies the database, and throws an error that names the cause if it cannot. `fix` is for a folder that is at fault. */
export async function copyDatabase(path: string, target: string, fix: string): Promise<void> {
  const { copySnapshot } = await import('./sqlite-file.ts');
  await copySnapshot(path, target).catch((error: unknown) => {
    throw error instanceof DiagnosedFault ? error : folderFault(dirname(target), error, fix);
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
  occasion?: Occasion,
): Promise<string> {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw folderFault(folder, error, ANOTHER_FOLDER);
  }
  const target = join(folder, datedName(path, time, occasion));
  await copyDatabase(path, target, ANOTHER_FOLDER);
  return target;
}

/**
 * Keeps `newest`, whatever the clock said of it, and the latest of the others. It also deletes what a killed
 * process left half written, once that is older than every backup that is kept.
 */
export function deleteOldBackups(path: string, newest: string): void {
  const folder = dirname(newest);
  const others = ownFiles(path, folder).filter((name) => join(folder, name) !== newest);
  const kept = others.filter(isWhole).slice(1 - BACKUPS_KEPT);
  for (const name of others) if (name < (kept[0] ?? '')) rmSync(join(folder, name), { force: true });
}
