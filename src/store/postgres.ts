import { CompiledQuery, type Dialect, PostgresDialect } from 'kysely';
import pg from 'pg';

const CONNECT_TIMEOUT_MS = 5000;
/** The locks of a machine that froze or lost power in mid-transaction would otherwise last for hours. */
const GIVE_UP_LOCKS = CompiledQuery.raw(`set idle_in_transaction_session_timeout = '4s'`);
const QUERY_TIMEOUT_MS = 30_000;

export function postgresDialect(connectionString: string): Dialect {
  // pg gives these as strings, lest they lose digits. All of ours fit a number.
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
  // A lost connection fails its next query, which is where it is reported. Unheard, it would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore);
  pool.on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({
    pool,
    onCreateConnection: async (connection) => void (await connection.executeQuery(GIVE_UP_LOCKS)),
  });
}
