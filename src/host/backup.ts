import { statSync } from 'node:fs';
import { backUpInto, backupFolderOf, copyDatabase } from '../store/backups.ts';
import type { DatabaseConfig } from '../store/config.ts';
import { SetupError } from '../support/setup-error.ts';

/**
 * Copies the database while a bot goes on using it, and returns the copy's path. With no target, or a folder, the
 * copy gets a dated name. The source is never migrated or changed.
 */
export async function backup(source: DatabaseConfig, target: string | undefined): Promise<string> {
  if (source.kind !== 'sqlite')
    throw new SetupError('backup is for SQLite. Back PostgreSQL up with pg_dump.');
  const { path } = source;
  if (!statSync(path, { throwIfNoEntry: false }))
    throw new SetupError(`There is no database at ${path}. Check DATABASE_URL.`);
  if (target === undefined) return backUpInto(backupFolderOf(source), path, Date.now());
  const existing = statSync(target, { throwIfNoEntry: false });
  if (existing?.isDirectory()) return backUpInto(target, path, Date.now());
  if (existing) throw new SetupError(`${target} exists, and I won’t overwrite it. Choose another name.`);
  if (/[\\/]$/.test(target)) throw new SetupError(`There is no folder ${target}. Make it first.`);
  await copyDatabase(path, target, 'name a file somewhere else');
  return target;
}
