import { rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sql } from 'kysely';
import type { Logger } from 'pino';
import { fileIdentity, makePrivateFolder } from '../support/files.ts';
import type { Job } from '../support/scheduler.ts';
import { SetupError } from '../support/setup-error.ts';
import type { WithTimeout } from '../support/with-timeout.ts';
import { TABLES_REPLACED } from './advice.ts';
import { datedName } from './backups.ts';
import type { SqliteConfig } from './config.ts';
import type { Database } from './database.ts';
import { DiagnosedFault } from './faults.ts';
import { FORMAT, NewerDatabase, storedFormat } from './migrations/index.ts';
import { requireUnicode } from './postgres-checks.ts';
import { trialWrite } from './trial-write.ts';

const CHECK_MS = 1000;

class FileGone extends SetupError {}

/** Knows what is wrong with the database. It logs each diagnosed fault once, and again when it is over. */
export class DatabaseWatch implements Job {
  /** As often as games are looked for, so that one waking serves both. */
  readonly everyMs = 2000;
  /** Called when another release has migrated the database, or its file has gone. This process must then stop. */
  onUnusable: (error: SetupError) => void = () => {};
  readonly #database: Database;
  readonly #log: Logger;
  readonly #withTimeout: WithTimeout;
  #checking: Promise<string | null> | undefined;
  #hasCheckedEncoding = false;
  #fileIdentity: bigint | undefined;
  #logged: string | undefined;

  constructor(database: Database, log: Logger, withTimeout: WithTimeout) {
    this.#database = database;
    this.#log = log;
    this.#withTimeout = withTimeout;
  }

  async due(): ReturnType<Job['due']> {
    return { ids: ['database watch'] };
  }

  async run(): Promise<void> {
    await this.problem();
  }

  /** What is wrong now, in one line, or undefined if nothing is. */
  async problem(): Promise<string | undefined> {
    this.#checking ??= this.#check()
      .then(
        () => this.#noteHealth(),
        (error: unknown) => this.#noteFailure(error),
      )
      .finally(() => {
        this.#checking = undefined;
      });
    const found = await this.#withTimeout(CHECK_MS, this.#checking);
    return found === undefined ? 'The database is not answering.' : (found ?? undefined);
  }

  /** Reads the whole of a SQLite file, so that damage is known before a game runs into it. */
  async lookForDamage(): Promise<void> {
    const { config } = this.#database;
    if (config.kind !== 'sqlite') return;
    const { requireSound } = await import('./sqlite-file.ts');
    await requireSound(config.path).catch((error: unknown) => {
      if (error instanceof DiagnosedFault) this.#database.noteFault(error);
    });
  }

  async #check(): Promise<void> {
    const database = this.#database;
    const { config } = database;
    await database.open();
    if (config.kind === 'sqlite') await this.#requireSameFile(config);
    if ((await database.use(storedFormat)) !== FORMAT) throw new DiagnosedFault(TABLES_REPLACED);
    if (config.kind === 'postgres' && !this.#hasCheckedEncoding) {
      await database.use((db) => requireUnicode(db));
      this.#hasCheckedEncoding = true;
    }
    if (database.lastingFault?.endsWith === 'restart') throw database.lastingFault;
    if (config.kind === 'sqlite' && config.path !== ':memory:')
      (await import('./sqlite-file.ts')).requireRoom(dirname(config.path));
    if (database.lastingFault) {
      await database.transaction(trialWrite);
      if (database.lastingFault.endsWith === 'write') database.lastingFault = undefined;
    }
  }

  /** A file that is deleted or replaced still takes writes, but they vanish with the process. So it is saved first. */
  async #requireSameFile({ path }: SqliteConfig): Promise<void> {
    this.#fileIdentity ??= fileIdentity(path);
    if (fileIdentity(path) === this.#fileIdentity) return;
    const rescued = join(dirname(path), datedName(path, Date.now(), 'rescued'));
    makePrivateFolder(dirname(path));
    writeFileSync(rescued, '', { mode: 0o600 });
    await this.#database
      .use((db) => sql`vacuum into ${rescued}`.execute(db))
      .catch((error: unknown) => {
        rmSync(rescued);
        throw error;
      });
    throw new FileGone(
      `${path} was deleted, moved or replaced while I had it open. All that it held is saved as ${rescued}, which yearshare-bot restore can put back.`,
    );
  }

  #noteHealth(): null {
    if (this.#logged) this.#log.info('The database is well again');
    this.#logged = undefined;
    return null;
  }

  /** The scheduler logs an outage, so only a fault with a fix is logged here. */
  #noteFailure(error: unknown): string {
    const { message } = error as Error;
    if (error instanceof NewerDatabase || error instanceof FileGone) this.onUnusable(error);
    else if ((error instanceof DiagnosedFault || error instanceof SetupError) && message !== this.#logged) {
      this.#logged = message;
      this.#log.error(message);
    }
    return message;
  }
}
