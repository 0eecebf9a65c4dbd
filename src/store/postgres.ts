import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Kysely,
  PostgresAdapter,
  PostgresDialect,
  PostgresDriver,
} from 'kysely';
import pg from 'pg';
import { migrate } from './migrations/index.ts';

const CONNECT_TIMEOUT_MS = 5000;
const QUERY_TIMEOUT_MS = 30_000;

/**
 * Without the timeout, the locks of a machine that froze or lost power in mid-transaction would last for hours.
 * Each transaction sets it anew, since a pooler may give each a different connection.
 */
const BEGIN = CompiledQuery.raw(`begin; set local idle_in_transaction_session_timeout = '4s'`);

class TimeLimitedDriver extends PostgresDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(BEGIN);
  }
}

/** Kysely's lock belongs to a session, and behind a pooler would never be let go. `migratePostgres` takes its own. */
class AdapterWithoutSessionLock extends PostgresAdapter {
  override async acquireMigrationLock(): Promise<void> {}
  override async releaseMigrationLock(): Promise<void> {}
}

/** The id of Kysely's lock, which earlier releases take. */
const MIGRATION_LOCK = CompiledQuery.raw('select pg_advisory_xact_lock(3853314791062309107)');

/** Migrates in one transaction, which holds the lock. Kysely's migrator cannot be given a `Transaction`. */
export function migratePostgres(db: Kysely<never>, schema: string | undefined): Promise<void> {
  return db.connection().execute(async (connection) => {
    await connection.executeQuery(BEGIN);
    try {
      await connection.executeQuery(MIGRATION_LOCK);
      await migrate(connection, { migrationTableSchema: schema, disableTransactions: true });
      await connection.executeQuery(CompiledQuery.raw('commit'));
    } catch (error) {
      await connection.executeQuery(CompiledQuery.raw('rollback')).catch(() => {});
      throw error;
    }
  });
}

/** pg checks the certificate in these modes too, but prints a warning that is not JSON unless it is told to. */
function withExplicitSslMode(url: string): string {
  if (/[?&]uselibpqcompat=true/.test(url)) return url;
  return url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)\b/, 'verify-full');
}

export function postgresDialect(url: string): Dialect {
  // pg returns bigint and numeric as strings, to lose no digits. All of ours fit a number.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const pool = new pg.Pool({
    connectionString: withExplicitSslMode(url),
    types,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
  });
  // A lost connection is reported by its next query. An error event with no listener would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore);
  pool.on('connect', (client) => client.on('error', ignore));
  return new (class extends PostgresDialect {
    override createDriver(): PostgresDriver {
      return new TimeLimitedDriver({ pool });
    }
    override createAdapter(): PostgresAdapter {
      return new AdapterWithoutSessionLock();
    }
  })({ pool });
}
