import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDriver,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type SqliteStatement,
} from 'kysely';
import Libsql from 'libsql';

const BUSY_TIMEOUT_MS = 2000;
const MAX_CACHED_STATEMENTS = 300;

/** Takes the write lock at once, so that a second process waits its turn and does not fail midway. */
class LockingDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

/** With the whole file locked, FOR UPDATE has nothing to add, and SQLite does not know it. */
class CompilerWithoutRowLocks extends SqliteQueryCompiler {
  protected override visitSelectModifier(): void {}
}

/** Runs migrations in a transaction, so that a crash cannot leave half a schema. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

function open(path: string): SqliteDatabase {
  if (path !== ':memory:') {
    // Made here so that only its owner can read it, and so that a bad path gives the system's own error.
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    closeSync(openSync(path, 'a', 0o600));
  }
  const file = new Libsql(path);
  file.exec(
    `pragma busy_timeout = ${BUSY_TIMEOUT_MS}; pragma synchronous = full; pragma foreign_keys = on; pragma secure_delete = on`,
  );
  // libsql frees a statement only long after its last use, so each is prepared once.
  const statements = new Map<string, SqliteStatement>();
  return {
    close: () => file.close(),
    prepare(text) {
      if (statements.size > MAX_CACHED_STATEMENTS) statements.clear();
      const statement = statements.get(text) ?? (file.prepare(text) as SqliteStatement);
      statements.set(text, statement);
      return statement;
    },
  };
}

export function sqliteDialect(path: string): Dialect {
  return {
    createDriver: () => new LockingDriver({ database: async () => open(path) }),
    createQueryCompiler: () => new CompilerWithoutRowLocks(),
    createAdapter: () => new TransactionalAdapter(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
