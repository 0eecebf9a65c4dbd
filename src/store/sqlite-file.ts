import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statfsSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { pathToFileURL } from 'node:url';
import Libsql from 'libsql';
import LibsqlInThread from 'libsql/promise';
import { handOver } from '../support/files.ts';
import { SetupError } from '../support/setup-error.ts';
import { DAMAGED_FILE, FULL_DISK } from './advice.ts';
import { codeOf, DiagnosedFault } from './faults.ts';

// Work on a whole SQLite file. What is slow runs in libsql's own threads, so that no game waits for it.

/** With less free space than this, an ordinary write may fail. */
const LEAST_ROOM_BYTES = 1024 * 1024;

export function readOnlyUri(path: string): string {
  return `${pathToFileURL(path).href}?mode=ro`;
}

/** libsql's own error for a file that it cannot open gives no reason. */
export function requireReadable(path: string): void {
  if (statSync(path).isDirectory()) throw new SetupError(`${path} is a folder. Name a database file.`);
  try {
    accessSync(path, constants.R_OK);
  } catch {
    throw new SetupError(`This user may not read ${path}. Run this as its owner, or change its owner.`);
  }
}

/** Nothing is prepared, since libsql would keep the file open until the statement was garbage. */
async function execute(location: string, statements: string): Promise<void> {
  const file = new LibsqlInThread(location, {});
  await file.exec(statements).finally(() => file.close());
}

/** Reads every page, and throws if any is damaged. */
export async function requireSound(path: string): Promise<void> {
  requireReadable(path);
  // `execute` returns no rows, so a constraint turns a bad result into an error.
  const check = `pragma busy_timeout = 5000; pragma temp_store = memory;
    create temp table verdict (result check (result = 'ok'));
    insert into verdict select * from pragma_integrity_check(1)`;
  await execute(readOnlyUri(path), check).catch((error: unknown) => {
    const isDamage = /^SQLITE_(CONSTRAINT|CORRUPT|NOTADB)/.test(codeOf(error));
    throw isDamage ? new DiagnosedFault(DAMAGED_FILE, { cause: error }) : error;
  });
}

export function requireRoom(folder: string): void {
  const { bavail: blocks, bsize: blockSize } = statfsSync(folder);
  if (blocks * blockSize < LEAST_ROOM_BYTES) throw new DiagnosedFault(FULL_DISK);
}

/** Whether another connection has the file open. It changes nothing, unless it finds a `-wal` file to fold in. */
export function isInUse(path: string): boolean {
  const file = new Libsql(path);
  try {
    file.exec('pragma locking_mode = exclusive; begin exclusive; rollback');
    return false;
  } catch (error) {
    return codeOf(error).startsWith('SQLITE_BUSY');
  } finally {
    file.close();
  }
}

function syncToDisk(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Copies a snapshot, while a bot goes on using the source. Only a whole, checked copy ever has the target's name. */
export async function copySnapshot(source: string, target: string): Promise<void> {
  const partial = `${target}.${process.pid}.partial`;
  // The source is checked too, since a copy rebuilds the indexes and would hide damage to one.
  await requireSound(source);
  try {
    writeFileSync(partial, '', { mode: 0o600 });
    const quoted = `'${partial.replaceAll("'", "''")}'`;
    await execute(readOnlyUri(source), `pragma busy_timeout = 5000; vacuum into ${quoted}`);
    await requireSound(partial);
    syncToDisk(partial);
    handOver(partial);
    renameSync(partial, target);
  } finally {
    for (const leftover of [partial, `${partial}-journal`]) rmSync(leftover, { force: true });
  }
}
