import { rmSync } from 'node:fs';
import { CamelCasePlugin, Kysely, sql } from 'kysely';
import { reasonOf, SetupError } from '../support/setup-error.ts';
import { backUpInto, deleteOldBackups } from './backups.ts';
import type { DatabaseConfig, SqliteConfig } from './config.ts';
import { codeOf, DiagnosedFault, reportingFaults, StorageError } from './faults.ts';
import { databaseId, FORMAT, formatOf, migrate } from './migrations/index.ts';
import { currentSchema, requireMayCreate } from './postgres-checks.ts';
import type { Db } from './tables.ts';

/** PostgreSQL's codes for a wrong user, password, database or privilege. */
const POSTGRES_SETUP_CODES = ['28000', '28P01', '3D000', '42501'];

/** A connection that has read and changed nothing yet. */
export async function plainConnection(
  config: DatabaseConfig,
  access: 'read' | 'write',
  onDiagnosed?: (fault: DiagnosedFault) => void,
): Promise<Kysely<never>> {
  const dialect =
    config.kind === 'sqlite'
      ? (await import('./sqlite.ts')).sqliteDialect(config.path, access)
      : (await import('./postgres.ts')).postgresDialect(config.url);
  return new Kysely<never>({ dialect: reportingFaults(dialect, onDiagnosed) });
}

async function upgradeSqlite(db: Kysely<never>, { path, backupFolder }: SqliteConfig): Promise<void> {
  const format = await formatOf(db);
  if (format === FORMAT) return;
  const id = format && (await databaseId(db));
  const backup =
    id && backupFolder && (await backUpInto(backupFolder, path, Date.now(), `before-upgrade-${id}`));
  await migrate(db).catch((error: unknown) => {
    // A failed migration changes nothing, and a backup for each try would fill the disk.
    if (backup) rmSync(backup);
    throw error;
  });
  if (backup) deleteOldBackups(backup, id);
}

async function upgradePostgres(db: Kysely<never>): Promise<void> {
  const schema = await currentSchema(db);
  if ((await formatOf(db, schema)) === FORMAT) return;
  await requireMayCreate(db);
  await (await import('./postgres.ts')).migratePostgres(db, schema);
}

/** Connects, and brings the data to this release's format. */
export async function connect(
  config: DatabaseConfig,
  onDiagnosed: (fault: DiagnosedFault) => void,
): Promise<Db> {
  const db = await plainConnection(config, 'write', onDiagnosed);
  try {
    if (config.kind === 'postgres') await upgradePostgres(db);
    else await upgradeSqlite(db, config).then(() => sql`pragma journal_mode = wal`.execute(db));
    return db.withPlugin(new CamelCasePlugin()).withTables();
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

/** A SetupError for a fault that only another setting will mend, and a StorageError for any other. */
export function openingFailure(error: unknown, { kind }: DatabaseConfig): SetupError | StorageError {
  if (error instanceof SetupError || error instanceof DiagnosedFault) return error;
  const code = codeOf(error);
  const isLasting = kind === 'sqlite' ? code !== 'SQLITE_BUSY' : POSTGRES_SETUP_CODES.includes(code);
  const problem = `Cannot open the database (${reasonOf(error)}).`;
  if (!isLasting) return new StorageError(problem, { cause: error });
  const orRestore =
    code === 'SQLITE_NOTADB'
      ? ' If this was the bot’s own file, it is damaged: run yearshare-bot restore FILE.'
      : '';
  return new SetupError(
    `${problem} Set DATABASE_URL to a SQLite file that I can write, or a working postgres:// URL.${orRestore}`,
  );
}
