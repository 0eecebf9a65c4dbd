import type { Logger } from 'pino';

const POLL_MS = 100;
const RETRY_MS = 1000;

/** Work whose deadlines are kept in the database. */
export interface Job {
  due(): Promise<string[]>;
  run(id: string): Promise<void>;
}

/** Runs what is due, each id on its own, so that one slow channel holds up no other. It keeps no deadlines. */
export class Scheduler {
  readonly #log: Logger;
  readonly #running = new Map<string, Promise<void>>();
  readonly #failedAt = new Map<string, number>();
  #jobs: readonly Job[];
  #timer: NodeJS.Timeout | undefined;
  #polling: Promise<void> | undefined;
  #isFailing = false;

  constructor(jobs: readonly Job[], log: Logger) {
    this.#jobs = jobs;
    this.#log = log;
  }

  start(): void {
    this.#timer = setInterval(() => void this.#poll(), POLL_MS);
  }

  /** Resolves once everything that is due now has been done. */
  async settle(): Promise<void> {
    await this.#idle();
    await this.#poll();
    await this.#idle();
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#jobs = [];
    await this.#idle();
  }

  async #idle(): Promise<void> {
    await this.#polling;
    await Promise.all(this.#running.values());
  }

  #poll(): Promise<void> {
    this.#polling ??= this.#startDue().finally(() => {
      this.#polling = undefined;
    });
    return this.#polling;
  }

  async #startDue(): Promise<void> {
    for (const [id, time] of this.#failedAt)
      if (performance.now() - time > RETRY_MS) this.#failedAt.delete(id);
    try {
      for (const job of this.#jobs) {
        for (const id of await job.due()) {
          if (!this.#running.has(id) && !this.#failedAt.has(id)) this.#running.set(id, this.#run(job, id));
        }
      }
      if (this.#isFailing) this.#log.info('The database is back');
      this.#isFailing = false;
    } catch (error) {
      if (!this.#isFailing) this.#log.error({ err: error }, 'Games are on hold until the database is back');
      this.#isFailing = true;
    }
  }

  #run(job: Job, id: string): Promise<void> {
    return job
      .run(id)
      .catch((error: unknown) => {
        this.#failedAt.set(id, performance.now());
        this.#log.error({ err: error, id }, 'Scheduled work failed, and will be tried again');
      })
      .finally(() => this.#running.delete(id));
  }
}
