import { SetupError } from '../support/setup-error.ts';
import { type WithTimeout, withTimeout } from '../support/with-timeout.ts';
import type { DatabaseConfig } from './config.ts';
import { connect, openingFailure } from './connect.ts';
import { DiagnosedFault, StorageError, unlessStorage } from './faults.ts';
import { Lane, type Work } from './lane.ts';
import type { Db } from './tables.ts';

const OPTIONAL_WORK_MS = 750;
/** An opening may begin with a whole backup, so one that fails for a known cause is not repeated at once. */
const REOPEN_PAUSE_MS = 3000;

/** Opens and migrates the database when it is first needed, and again after a failure to. */
export class Database {
  /** Answers, joins and game steps each have a lane, in which waiting work shares a transaction. */
  readonly answers = new Lane((work) => this.transaction(work));
  readonly joins = new Lane((work) => this.transaction(work));
  readonly gameSteps = new Lane((work) => this.transaction(work));
  readonly config: DatabaseConfig;
  /** A fault that outlives the statement which met it. The watch clears it once it is over. */
  lastingFault: DiagnosedFault | undefined;
  readonly #withTimeout: WithTimeout;
  #opening: Promise<Db> | undefined;

  constructor(config: DatabaseConfig, timeLimit: WithTimeout = withTimeout) {
    this.config = config;
    this.#withTimeout = timeLimit;
  }

  /** Throws a SetupError for a fault that waiting will not mend, and a StorageError for one that it may. */
  async open(): Promise<void> {
    await this.#db().catch((error: unknown) => {
      throw openingFailure(error, this.config);
    });
  }

  /** Keeps a fault that lasts. One that needs a restart is never replaced by a lesser one. */
  noteFault(fault: DiagnosedFault): void {
    if (fault.endsWith !== 'statement' && this.lastingFault?.endsWith !== 'restart')
      this.lastingFault = fault;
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

  /** Leaves a SQLite database whole in its one file, or throws. */
  async close(): Promise<void> {
    await (await this.#opening?.catch(() => undefined))?.destroy();
  }

  #db(): Promise<Db> {
    const forget = (): void => {
      this.#opening = undefined;
    };
    this.#opening ??= connect(this.config, (fault) => this.noteFault(fault)).catch((error: unknown) => {
      if (error instanceof DiagnosedFault) setTimeout(forget, REOPEN_PAUSE_MS).unref();
      else forget();
      throw error;
    });
    return this.#opening;
  }
}
