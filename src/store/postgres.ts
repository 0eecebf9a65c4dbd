import { CompiledQuery, type Dialect, PostgresDialect } from 'kysely';
import pg from 'pg';

const CONNECT_TIMEOUT_MS = 5000;
/** Without this timeout, the locks of a machine that froze or lost power in mid-transaction would last for hours. */
const SET_IDLE_TIMEOUT = CompiledQuery.raw(`set idle_in_transaction_session_timeout = '4s'`);
const QUERY_TIMEOUT_MS = 30_000;

export function postgresDialect(connectionString: string): Dialect {
  // pg returns bigint and numeric as strings, to lose no digits. All of ours fit a number.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
  });
  // A lost connection is reported by its next query. An error event with no listener would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore);
  pool.on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({
    pool,
    onCreateConnection: async (connection) => void (await connection.executeQuery(SET_IDLE_TIMEOUT)),
  });
}
