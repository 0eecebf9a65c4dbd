import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CamelCasePlugin, type Kysely } from 'kysely';
import { UNWRITABLE_FILE } from './advice.ts';
import type { DatabaseConfig, SqliteConfig } from './config.ts';
import { openingFailure, plainConnection } from './connect.ts';
import { DiagnosedFault } from './faults.ts';
import { FORMAT, formatOf } from './migrations/index.ts';
import { currentSchema, readEveryTable, requireMayCreate, requireUnicode } from './postgres-checks.ts';
import type { Db } from './tables.ts';
import { trialWrite } from './trial-write.ts';

// Checks of a database that change nothing in it, since an older release may still be running on it.

const UNDO = new Error('The trial write is undone');

/** Throws unless files could be made in the folder, once it exists. Returns the part of its path that does. */
export function requireWritableFolder(folder: string): string {
  const path = resolve(folder);
  if (!existsSync(path)) return requireWritableFolder(dirname(path));
  if (!statSync(path).isDirectory()) throw new Error(`${path} is a file`);
  accessSync(path, constants.W_OK);
  return path;
}

/** Runs `work` on the database as it is, with no migration. */
export async function withoutMigrating<Result>(
  config: DatabaseConfig,
  work: (db: Kysely<never>, typed: Db) => Promise<Result>,
): Promise<Result> {
  const db = await plainConnection(config, 'read');
  try {
    return await work(db, db.withPlugin(new CamelCasePlugin()).withTables());
  } catch (error) {
    throw openingFailure(error, config);
  } finally {
    await db.destroy();
  }
}

async function examineSqlite(config: SqliteConfig): Promise<string | undefined> {
  const { path } = config;
  if (path === ':memory:') return undefined;
  const { requireRoom, requireSound } = await import('./sqlite-file.ts');
  let folder: string;
  try {
    folder = requireWritableFolder(dirname(path));
    for (const file of [path, `${path}-wal`, `${path}-shm`].filter(existsSync))
      accessSync(file, constants.R_OK | constants.W_OK);
  } catch (error) {
    throw new DiagnosedFault(UNWRITABLE_FILE, { cause: error });
  }
  requireRoom(folder);
  if (!existsSync(path)) return undefined;
  return withoutMigrating(config, async (db) => {
    const format = await formatOf(db);
    await requireSound(path);
    return format;
  });
}

function examinePostgres(config: DatabaseConfig): Promise<string | undefined> {
  return withoutMigrating(config, async (db, typed) => {
    const schema = await currentSchema(db);
    const format = await formatOf(db, schema);
    await requireUnicode(db);
    await readEveryTable(db, schema);
    if (format !== FORMAT) return requireMayCreate(db).then(() => format);
    await typed
      .transaction()
      .execute((tx) => trialWrite(tx).then(() => Promise.reject(UNDO)))
      .catch((error: unknown) => (error === UNDO ? undefined : Promise.reject(error)));
    return format;
  });
}

/** Returns the data's format, or undefined if there is no data yet. It throws the first fault that it finds. */
export function examineDatabase(config: DatabaseConfig): Promise<string | undefined> {
  return config.kind === 'sqlite' ? examineSqlite(config) : examinePostgres(config);
}
