import type {
  CompiledQuery,
  DatabaseConnection,
  Dialect,
  Driver,
  QueryResult,
  TransactionSettings,
} from 'kysely';
import { reasonOf } from '../support/setup-error.ts';

/** The database could not be reached, or could not do what was properly asked of it. */
export class StorageError extends Error {}

/** SQLite's codes, then PostgreSQL's classes, for a statement that is itself wrong. 42501 is a missing privilege. */
const BAD_STATEMENT = /^(SQLITE_(ERROR|CONSTRAINT|MISMATCH|RANGE)|(22|23|42(?!501))\w{3}$)/;

export function codeOf(error: unknown): string {
  const { code, cause } = error as { code?: unknown; cause?: unknown };
  return error instanceof StorageError ? codeOf(cause) : String(code ?? '');
}

function blame(error: unknown): never {
  const isBug = error instanceof TypeError || BAD_STATEMENT.test(codeOf(error));
  throw isBug || error instanceof StorageError ? error : new StorageError(reasonOf(error), { cause: error });
}

class Connection implements DatabaseConnection {
  readonly inner: DatabaseConnection;

  constructor(inner: DatabaseConnection) {
    this.inner = inner;
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    try {
      return await this.inner.executeQuery<Row>(query);
    } catch (error) {
      return blame(error);
    }
  }

  streamQuery: DatabaseConnection['streamQuery'] = (query, size) => this.inner.streamQuery(query, size);
}

function reportingDriver(driver: Driver): Driver {
  return {
    init: () => driver.init().catch(blame),
    acquireConnection: async () => new Connection(await driver.acquireConnection().catch(blame)),
    beginTransaction: ({ inner }: Connection, settings: TransactionSettings) =>
      driver.beginTransaction(inner, settings).catch(blame),
    commitTransaction: ({ inner }: Connection) => driver.commitTransaction(inner).catch(blame),
    rollbackTransaction: ({ inner }: Connection) => driver.rollbackTransaction(inner).catch(blame),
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

/** For `catch`, in work that can do without the database: anything but its fault is thrown on. */
export function unlessStorage(error: unknown): undefined {
  if (!(error instanceof StorageError)) throw error;
}
