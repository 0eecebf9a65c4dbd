import { CompiledQuery, type Dialect, PostgresDialect } from 'kysely';
import pg from 'pg';

const CONNECT_TIMEOUT_MS = 5000;
/** A new connection has to plan every statement afresh, so one is kept through a lull. */
const IDLE_TIMEOUT_MS = 600_000;
/** The locks of a machine that froze or lost power in mid-transaction would otherwise last for hours. */
const GIVE_UP_LOCKS = CompiledQuery.raw(`set idle_in_transaction_session_timeout = '4s'`);
const MAX_PREPARED_STATEMENTS = 200;
const QUERY_TIMEOUT_MS = 30_000;

/** Has PostgreSQL parse each statement once for a connection, which is much of its work on queries this small. */
function prepareStatements(client: pg.PoolClient): void {
  const query = client.query.bind(client);
  const names = new Map<string, string>();
  const prepared = (text: string, values: unknown[]): Promise<pg.QueryResult> => {
    if (values.length > 0 && !names.has(text) && names.size < MAX_PREPARED_STATEMENTS)
      names.set(text, `s${names.size}`);
    return query({ text, values, name: names.get(text) });
  };
  client.query = prepared as typeof client.query;
}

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
    idleTimeoutMillis: IDLE_TIMEOUT_MS,
    keepAlive: true,
  });
  // A lost connection fails its next query, which is where it is reported. Unheard, it would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore);
  pool.on('connect', (client) => client.on('error', ignore));
  pool.on('connect', prepareStatements);
  return new PostgresDialect({
    pool,
    onCreateConnection: async (connection) => void (await connection.executeQuery(GIVE_UP_LOCKS)),
  });
}
