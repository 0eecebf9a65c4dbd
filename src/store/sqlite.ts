import { closeSync, mkdirSync, openSync } from 'node:fs';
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
import { codeOf } from './faults.ts';

/** How long a statement waits for another program's lock, and how often it tries meanwhile. */
const LOCK_WAIT = { totalMs: 5000, pauseMs: 10 };
const MAX_CACHED_STATEMENTS = 300;

/**
 * SQLite's own wait for a lock would block the event loop, so this one waits on a timer. Outside a
 * transaction it gives up the one connection meanwhile, so that reads go on.
 */
class LockWaitingDriver extends SqliteDriver {
  #isInTransaction = false;

  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    return {
      executeQuery: (query) => this.#execute(connection, query),
      streamQuery: (query, size) => connection.streamQuery(query, size),
    };
  }

  /** Takes the write lock at once, so that a second process waits its turn and does not fail midway. */
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
    this.#isInTransaction = true;
  }

  override releaseConnection(): Promise<void> {
    this.#isInTransaction = false;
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
  const write: SqliteStatement['run'] = (parameters) => statement.run(parameters);
  const run: SqliteStatement['run'] = (parameters) =>
    file.inTransaction ? write(parameters) : file.transaction(write).immediate(parameters);
  return { reader: false, run } as SqliteStatement;
}

function open(path: string): SqliteDatabase {
  if (path !== ':memory:') {
    // The file is created here so that only its owner can read it, and so that a bad path gives the system's own error.
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    closeSync(openSync(path, 'a', 0o600));
  }
  const file = new Libsql(path);
  // These pragmas may have to read the file, so they alone use SQLite's own blocking wait.
  file.exec(
    `pragma busy_timeout = ${LOCK_WAIT.totalMs}; pragma synchronous = full; pragma foreign_keys = on; pragma secure_delete = on; pragma busy_timeout = 0`,
  );
  // libsql frees a statement only long after its last use, so statements are kept and used again.
  const statements = new Map<string, SqliteStatement>();
  return {
    close: () => file.close(),
    prepare(text) {
      if (statements.size > MAX_CACHED_STATEMENTS) statements.clear();
      const statement = statements.get(text) ?? prepare(file, text);
      statements.set(text, statement);
      return statement;
    },
  };
}

export function sqliteDialect(path: string): Dialect {
  return {
    createDriver: () => new LockWaitingDriver({ database: async () => open(path) }),
    createQueryCompiler: () => new CompilerWithoutRowLocks(),
    createAdapter: () => new TransactionalAdapter(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
