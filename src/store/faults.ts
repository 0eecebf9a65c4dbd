import type { CompiledQuery, DatabaseConnection, Dialect, Driver } from 'kysely';
import { reasonOf } from '../support/setup-error.ts';

/** The database could not be reached, or could not do what was properly asked of it. */
export class StorageError extends Error {}

/** SQLite's codes, then PostgreSQL's classes, for a statement that is itself wrong. 42501 is a missing privilege. */
const BAD_STATEMENT = /^(SQLITE_(ERROR|CONSTRAINT|MISMATCH|RANGE)|(22|23|42(?!501))\w{3}$)/;

export function codeOf(error: unknown): string {
  const { code, cause } = error as { code?: unknown; cause?: unknown };
  return error instanceof StorageError ? codeOf(cause) : String(code ?? '');
}

function rethrowDriverError(error: unknown): never {
  const isBug = error instanceof TypeError || BAD_STATEMENT.test(codeOf(error));
  throw isBug || error instanceof StorageError ? error : new StorageError(reasonOf(error), { cause: error });
}

/** The driver takes back only its own connections, so each wrapper keeps the one inside it. */
interface Connection extends DatabaseConnection {
  readonly inner: DatabaseConnection;
}

function reportingConnection(inner: DatabaseConnection): Connection {
  return {
    inner,
    executeQuery: <Row>(query: CompiledQuery) => inner.executeQuery<Row>(query).catch(rethrowDriverError),
    streamQuery: (query, size) => inner.streamQuery(query, size),
  };
}

function reportingDriver(driver: Driver): Driver {
  return {
    init: () => driver.init().catch(rethrowDriverError),
    acquireConnection: () => driver.acquireConnection().then(reportingConnection, rethrowDriverError),
    beginTransaction: ({ inner }: Connection, settings) =>
      driver.beginTransaction(inner, settings).catch(rethrowDriverError),
    commitTransaction: ({ inner }: Connection) => driver.commitTransaction(inner).catch(rethrowDriverError),
    rollbackTransaction: ({ inner }: Connection) =>
      driver.rollbackTransaction(inner).catch(rethrowDriverError),
    releaseConnection: ({ inner }: Connection) => driver.releaseConnection(inner),
    destroy: () => driver.destroy(),
  };
}

/** Makes StorageErrors where the driver fails, so that nothing thrown by the bot's own code is taken for one. */
export function reportingFaults(dialect: Dialect): Dialect {
  return {
    createDriver: () => reportingDriver(dialect.createDriver()),
    createQueryCompiler: () => dialect.createQueryCompiler(),
    createAdapter: () => dialect.createAdapter(),
    createIntrospector: (db) => dialect.createIntrospector(db),
  };
}

/** A `catch` handler for work that can do without the database: it swallows a StorageError and rethrows any other. */
export function unlessStorage(error: unknown): undefined {
  if (!(error instanceof StorageError)) throw error;
}
