import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { Kysely, sql } from 'kysely';
import type { DatabaseConfig } from '../store/database.ts';
import { sqliteDialect } from '../store/sqlite.ts';
import { reasonOf, SetupError } from '../support/setup-error.ts';

async function withFile<Result>(path: string, work: (db: Kysely<never>) => Promise<Result>): Promise<Result> {
  const db = new Kysely<never>({ dialect: sqliteDialect(path) });
  return work(db).finally(() => db.destroy());
}

/** Copies a snapshot of the database, while a bot goes on using it. The source is never migrated or changed. */
export async function backup(source: DatabaseConfig, target: string): Promise<void> {
  if (source.kind !== 'sqlite')
    throw new SetupError('backup is for SQLite. Back PostgreSQL up with pg_dump.');
  if (!existsSync(source.path))
    throw new SetupError(`There is no database at ${source.path}. Check DATABASE_URL.`);
  if (existsSync(target))
    throw new SetupError(`${target} exists, and I won’t overwrite it. Choose another name.`);
  // Only a whole, checked copy ever has the name that was asked for.
  const partial = `${target}.${process.pid}.partial`;
  try {
    const file = openSync(partial, 'wx', 0o600);
    try {
      await withFile(source.path, (db) => sql`vacuum into ${partial}`.execute(db));
      const { rows } = await withFile(partial, (db) =>
        sql<{ integrity_check: string }>`pragma integrity_check`.execute(db),
      );
      if (rows[0]?.integrity_check !== 'ok')
        throw new Error(`the copy is damaged: ${rows[0]?.integrity_check}`);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(partial, target);
  } catch (error) {
    rmSync(partial, { force: true });
    throw new SetupError(
      `Could not back up (${reasonOf(error)}). Check that the folder exists and has room.`,
    );
  }
}
