import { CamelCasePlugin, Kysely, sql } from 'kysely';
import { reasonOf, SetupError } from '../support/setup-error.ts';
import { type WithTimeout, withTimeout } from '../support/with-timeout.ts';
import { codeOf, reportingFaults, StorageError, unlessStorage } from './faults.ts';
import { Lane, type Work } from './lane.ts';
import { migrate, pendingMigrations } from './migrations/index.ts';
import type { Db } from './tables.ts';

export type DatabaseConfig =
  { readonly kind: 'sqlite'; readonly path: string } | { readonly kind: 'postgres'; readonly url: string };

/** PostgreSQL's codes for a wrong user, password, database or privilege. */
const POSTGRES_SETUP_CODES = ['28000', '28P01', '3D000', '42501'];

const OPTIONAL_WORK_MS = 750;

async function currentSchema(db: Kysely<never>): Promise<string | undefined> {
  return (await sql<{ name: string }>`select current_schema() as name`.execute(db)).rows[0]?.name;
}

async function connect(config: DatabaseConfig): Promise<Db> {
  const dialect =
    config.kind === 'sqlite'
      ? (await import('./sqlite.ts')).sqliteDialect(config.path)
      : (await import('./postgres.ts')).postgresDialect(config.url);
  const db = new Kysely<never>({ dialect: reportingFaults(dialect) });
  try {
    const pending = await pendingMigrations(db);
    if (pending.length > 0)
      await migrate(db, config.kind === 'postgres' ? await currentSchema(db) : undefined);
    if (config.kind === 'sqlite') await sql`pragma journal_mode = wal`.execute(db);
    return db.withPlugin(new CamelCasePlugin()).withTables();
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

/** Opens and migrates the database when it is first needed, and again after a failure to. */
export class Database {
  /** Answers, joins and game steps each have a lane, in which waiting work shares a transaction. */
  readonly answers = new Lane((work) => this.transaction(work));
  readonly joins = new Lane((work) => this.transaction(work));
  readonly gameSteps = new Lane((work) => this.transaction(work));
  readonly #config: DatabaseConfig;
  readonly #withTimeout: WithTimeout;
  #opening: Promise<Db> | undefined;

  constructor(config: DatabaseConfig, timeLimit: WithTimeout = withTimeout) {
    this.#config = config;
    this.#withTimeout = timeLimit;
  }

  /** Throws a SetupError for a fault that waiting will not mend, and a StorageError for one that it may. */
  async open(): Promise<void> {
    try {
      await this.#db();
    } catch (error) {
      if (error instanceof SetupError) throw error;
      const code = codeOf(error);
      const isLasting =
        this.#config.kind === 'sqlite' ? code !== 'SQLITE_BUSY' : POSTGRES_SETUP_CODES.includes(code);
      const problem = `Cannot open the database (${reasonOf(error)}).`;
      if (!isLasting) throw new StorageError(problem, { cause: error });
      throw new SetupError(
        `${problem} Set DATABASE_URL to a SQLite file that I can write, or a working postgres:// URL.`,
      );
    }
  }

  /** Only the database's own faults come out as StorageErrors. */
  async use<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    const db = await this.#db().catch((error: unknown) => {
      throw error instanceof SetupError ? new StorageError(error.message, { cause: error }) : error;
    });
    return work(db);
  }

  /** For work that a reply can do without. Returns undefined if the database is down or slow, though slow work goes on. */
  useIfAvailable<Result>(work: (db: Db) => Promise<Result>): Promise<Result | undefined> {
    return this.#withTimeout(OPTIONAL_WORK_MS, this.use(work)).catch(unlessStorage);
  }

  /** The work is committed by the time this resolves, or rolled back if it throws. */
  transaction<Result>(work: Work<Result>): Promise<Result> {
    return this.use((db) => db.transaction().execute(work));
  }

  async close(): Promise<void> {
    await (await this.#opening?.catch(() => undefined))?.destroy();
  }

  #db(): Promise<Db> {
    this.#opening ??= connect(this.#config).catch((error: unknown) => {
      this.#opening = undefined;
      throw error;
    });
    return this.#opening;
  }
}
