import type { CompiledQuery, DatabaseConnection, Dialect, Driver } from 'kysely';
import { reasonOf } from '../support/setup-error.ts';
import { type Advice, adviceOn } from './advice.ts';

/** The database could not be reached, or could not do what was properly asked of it. */
export class StorageError extends Error {}

/** A StorageError that lasts until the host acts. Its message names the cause and the fix. */
export class DiagnosedFault extends StorageError {
  readonly endsWith: Advice['endsWith'];

  constructor({ text, endsWith }: Advice, options?: ErrorOptions) {
    super(text, options);
    this.endsWith = endsWith;
  }
}

/** SQLite's codes, then PostgreSQL's classes, for a statement that is itself wrong. 42501 is a missing privilege. */
const BAD_STATEMENT = /^(SQLITE_(ERROR|CONSTRAINT|MISMATCH|RANGE)|(22|23|42(?!501))\w{3}$)/;

export function codeOf(error: unknown): string {
  const { code, cause } = (error ?? {}) as { code?: unknown; cause?: unknown };
  return error instanceof StorageError ? codeOf(cause) : String(code ?? '');
}

/** The StorageError for a driver's error, or the error itself if it shows a bug. */
export function asStorageError(error: unknown): unknown {
  if (error instanceof StorageError) return error;
  const advice = adviceOn(codeOf(error), reasonOf(error));
  if (advice) return new DiagnosedFault(advice, { cause: error });
  const isBug = error instanceof TypeError || BAD_STATEMENT.test(codeOf(error));
  return isBug ? error : new StorageError(reasonOf(error), { cause: error });
}

type Rethrow = (error: unknown) => never;

/** The driver takes back only its own connections, so each wrapper keeps the one inside it. */
interface Connection extends DatabaseConnection {
  readonly inner: DatabaseConnection;
}

function reportingConnection(inner: DatabaseConnection, rethrow: Rethrow): Connection {
  return {
    inner,
    executeQuery: <Row>(query: CompiledQuery) => inner.executeQuery<Row>(query).catch(rethrow),
    streamQuery: (query, size) => inner.streamQuery(query, size),
  };
}

function reportingDriver(driver: Driver, rethrow: Rethrow): Driver {
  return {
    init: () => driver.init().catch(rethrow),
    acquireConnection: () =>
      driver.acquireConnection().then((inner) => reportingConnection(inner, rethrow), rethrow),
    beginTransaction: ({ inner }: Connection, settings) =>
      driver.beginTransaction(inner, settings).catch(rethrow),
    commitTransaction: ({ inner }: Connection) => driver.commitTransaction(inner).catch(rethrow),
    // A rollback fails when the transaction is already gone, and its error would hide the one that says why.
    rollbackTransaction: ({ inner }: Connection) => driver.rollbackTransaction(inner).catch(() => {}),
    releaseConnection: ({ inner }: Connection) => driver.releaseConnection(inner),
    destroy: () => driver.destroy().catch(rethrow),
  };
}

/** Makes StorageErrors where the driver fails, so that nothing thrown by the bot's own code is taken for one. */
export function reportingFaults(dialect: Dialect, onDiagnosed?: (fault: DiagnosedFault) => void): Dialect {
  const rethrow: Rethrow = (error) => {
    const reported = asStorageError(error);
    if (reported instanceof DiagnosedFault) onDiagnosed?.(reported);
    throw reported;
  };
  return {
    createDriver: () => reportingDriver(dialect.createDriver(), rethrow),
    createQueryCompiler: () => dialect.createQueryCompiler(),
    createAdapter: () => dialect.createAdapter(),
    createIntrospector: (db) => dialect.createIntrospector(db),
  };
}

/** A `catch` handler for work that can do without the database: it swallows a StorageError and rethrows any other. */
export function unlessStorage(error: unknown): undefined {
  if (!(error instanceof StorageError)) throw error;
}
