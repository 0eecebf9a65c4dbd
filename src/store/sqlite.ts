import { closeSync, existsSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type QueryResult,
  type SelectModifierNode,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDriver,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type SqliteStatement,
} from 'kysely';
import Libsql from 'libsql';
import { fileIdentity, handOver, makePrivateFolder } from '../support/files.ts';
import { codeOf } from './faults.ts';
import { readOnlyUri, requireReadable } from './sqlite-file.ts';

/** How long a statement waits for another program's lock, and how often it tries meanwhile. */
const LOCK_WAIT = { totalMs: 5000, pauseMs: 10 };
const MAX_CACHED_STATEMENTS = 300;

type Access = 'read' | 'write';

/**
 * SQLite's own wait for a lock would block the event loop, so this one waits on a timer. Outside a
 * transaction it gives up the one connection meanwhile, so that reads go on.
 */
class LockWaitingDriver extends SqliteDriver {
  #isInTransaction = false;
  /** The error that ended the transaction. SQLite may have rolled back, and would commit each later write alone. */
  #failure: unknown;

  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    return {
      executeQuery: async <Row>(query: CompiledQuery) => {
        if (this.#failure) throw this.#failure;
        return this.#execute<Row>(connection, query).catch((error: unknown) => {
          if (this.#isInTransaction) this.#failure = error;
          throw error;
        });
      },
      streamQuery: (query, size) => connection.streamQuery(query, size),
    };
  }

  /** Takes the write lock at once, so that a second process waits its turn and does not fail midway. */
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
    this.#isInTransaction = true;
  }

  override rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    this.#failure = undefined;
    return super.rollbackTransaction(connection);
  }

  override releaseConnection(): Promise<void> {
    this.#isInTransaction = false;
    this.#failure = undefined;
    return super.releaseConnection();
  }

  async #execute<Row>(connection: DatabaseConnection, query: CompiledQuery): Promise<QueryResult<Row>> {
    for (const giveUpAt = performance.now() + LOCK_WAIT.totalMs; ; ) {
      try {
        return await connection.executeQuery<Row>(query);
      } catch (error) {
        if (!codeOf(error).startsWith('SQLITE_BUSY') || performance.now() > giveUpAt) throw error;
      }
      const canLetGo = !this.#isInTransaction;
      if (canLetGo) await super.releaseConnection();
      await sleep(LOCK_WAIT.pauseMs);
      if (canLetGo) await super.acquireConnection();
    }
  }
}

/** SQLite has no row locks, and needs none, since a transaction locks the whole file. */
class CompilerWithoutRowLocks extends SqliteQueryCompiler {
  protected override visitSelectModifier(node: SelectModifierNode): void {
    // Each of Kysely's named modifiers but DISTINCT is about row locks.
    if (node.modifier === undefined || node.modifier === 'Distinct') super.visitSelectModifier(node);
  }
}

/** Runs migrations in a transaction, so that a crash cannot leave half a schema. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** On a full disk SQLite has already rolled back, and a second rollback would fail. */
function abandonTransaction(file: Libsql.Database): void {
  if (file.inTransaction) file.exec('rollback');
}

/** The statements that take or release the write lock. */
const CONTROL = /^(begin|commit|rollback|pragma journal_mode =)/;
const WRITE = /^\s*(insert|update|delete)\b/;

/**
 * libsql leaves a prepared write that met a lock half run, and nothing after it is ever committed. So locks
 * are taken only by `exec`, which cleans up after itself, and each write runs with the lock already held.
 */
function prepare(file: Libsql.Database, text: string): SqliteStatement {
  if (CONTROL.test(text)) {
    const run = (): { changes: number; lastInsertRowid: number } => {
      file.exec(text);
      return { changes: 0, lastInsertRowid: 0 };
    };
    return { reader: false, run } as unknown as SqliteStatement;
  }
  const statement = file.prepare(text) as SqliteStatement;
  if (!WRITE.test(text)) return statement;
  const run: SqliteStatement['run'] = (parameters) => {
    if (file.inTransaction) return statement.run(parameters);
    file.exec('begin immediate');
    try {
      const result = statement.run(parameters);
      file.exec('commit');
      return result;
    } finally {
      abandonTransaction(file);
    }
  };
  return { reader: false, run } as SqliteStatement;
}

/** Made here so that only its owner can read it, and so that a bad path gives the system's own error. */
function createIfMissing(path: string): void {
  // Closing a file drops every lock that this process has on it, so one that exists is never opened.
  if (path === ':memory:' || existsSync(path)) return;
  makePrivateFolder(dirname(path));
  closeSync(openSync(path, 'a', 0o600));
  handOver(path);
}

/**
 * Moves the `-wal` file's contents into the database. SQLite does that when a connection closes, but libsql keeps
 * one open until its statements are garbage. If another program has the database open, the empty `-wal` stays.
 */
function makeWhole(file: Libsql.Database): void {
  try {
    abandonTransaction(file);
    file.exec('pragma wal_checkpoint(truncate); pragma journal_mode = delete');
  } catch (error) {
    if (!codeOf(error).startsWith('SQLITE_BUSY')) throw error;
  }
}

function open(path: string, access: Access): SqliteDatabase {
  if (access === 'write') createIfMissing(path);
  if (path !== ':memory:') requireReadable(path);
  const file = new Libsql(access === 'write' ? path : readOnlyUri(path));
  // These pragmas may have to read the file, so they alone use SQLite's own blocking wait.
  file.exec(
    `pragma busy_timeout = ${LOCK_WAIT.totalMs}; pragma synchronous = full; pragma foreign_keys = on; pragma secure_delete = on; pragma busy_timeout = 0`,
  );
  // libsql frees a statement only long after its last use, so statements are kept and used again.
  const statements = new Map<string, SqliteStatement>();
  // If the file has been replaced, the `-wal` at its path is the new one's.
  const identity = fileIdentity(path);
  const finish = (): void => {
    if (fileIdentity(path) === identity) makeWhole(file);
  };
  // A process that exits in a hurry has nobody to tell of a failure, and the next start reads the `-wal` file.
  const onExit = (): void => {
    try {
      finish();
    } catch {}
  };
  let usesWal = false;
  return {
    close() {
      process.off('exit', onExit);
      if (usesWal) finish();
      file.close();
    },
    prepare(text) {
      // WAL is asked for once the file is known to be ours. Any other file is left as it was found.
      if (text === 'pragma journal_mode = wal' && !usesWal) {
        usesWal = true;
        process.once('exit', onExit);
      }
      if (statements.size > MAX_CACHED_STATEMENTS) statements.clear();
      const statement = statements.get(text) ?? prepare(file, text);
      statements.set(text, statement);
      return statement;
    },
  };
}

export function sqliteDialect(path: string, access: Access = 'write'): Dialect {
  return {
    createDriver: () => new LockWaitingDriver({ database: async () => open(path, access) }),
    createQueryCompiler: () => new CompilerWithoutRowLocks(),
    createAdapter: () => new TransactionalAdapter(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
