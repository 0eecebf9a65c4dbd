import type { Logger } from 'pino';

/** The shortest sleep, so that deadlines this close together are met in one waking. */
const SOONEST_MS = 50;
const ASK_AGAIN_MS = 250;
const RETRY_MS = 1000;

/** Recurring work. The job keeps its own deadlines, usually in the database. */
export interface Job {
  /** The longest time between calls of `due`, and so how soon the job finds work that another process has left. */
  readonly everyMs: number;
  /** The ids that are due, and the time until the next one if that is sooner than `everyMs`. */
  due(): Promise<{ ids: readonly string[]; nextInMs?: number }>;
  run(id: string): Promise<void>;
}

/** The `everyMs` of a job whose deadlines can be met some seconds late. */
export const SLOW_POLL_MS = 10_000;

/** Sleeps until something is due. It runs each id on its own, so that one slow channel holds up no other. */
export class Scheduler {
  readonly #log: Logger;
  readonly #running = new Map<string, Promise<void>>();
  readonly #failedAt = new Map<string, number>();
  /** When each job is next to be asked. */
  readonly #askAt: Map<Job, number>;
  #isStarted = false;
  #timer: NodeJS.Timeout | undefined;
  #polling: Promise<void> | undefined;
  readonly #failing = new Set<Job>();

  constructor(jobs: readonly Job[], log: Logger) {
    this.#askAt = new Map(jobs.map((job) => [job, 0]));
    this.#log = log;
  }

  start(): void {
    this.#isStarted = true;
    this.#sleep();
  }

  /** Asks a job again at once. */
  wake(job: Job): void {
    if (this.#askAt.has(job)) this.#askAt.set(job, 0);
    if (!this.#polling) this.#sleep(0);
  }

  /** Resolves once everything that is due now has been done. */
  async settle(): Promise<void> {
    await this.#idle();
    for (const job of this.#askAt.keys()) this.#askAt.set(job, 0);
    await this.#poll();
    await this.#idle();
  }

  async stop(): Promise<void> {
    this.#isStarted = false;
    clearTimeout(this.#timer);
    this.#askAt.clear();
    await this.#idle();
  }

  async #idle(): Promise<void> {
    await this.#polling;
    await Promise.all(this.#running.values());
  }

  #sleep(ms = Math.max(SOONEST_MS, Math.min(...this.#askAt.values()) - performance.now())): void {
    clearTimeout(this.#timer);
    if (this.#isStarted) this.#timer = setTimeout(() => void this.#poll(), ms);
  }

  #poll(): Promise<void> {
    this.#polling ??= this.#startDue().finally(() => {
      this.#polling = undefined;
      this.#sleep();
    });
    return this.#polling;
  }

  async #startDue(): Promise<void> {
    const now = performance.now();
    for (const [id, time] of this.#failedAt) if (now - time > RETRY_MS) this.#failedAt.delete(id);
    // A job that is nearly due is asked early, which saves waking again for it.
    const jobs = [...this.#askAt].flatMap(([job, time]) => (time <= now + job.everyMs / 20 ? job : []));
    for (const job of jobs) this.#askAt.set(job, now + job.everyMs);
    for (const job of jobs) await this.#ask(job, now);
  }

  async #ask(job: Job, now: number): Promise<void> {
    const { ids, nextInMs = Infinity } = await job.due().then(
      (found) => {
        if (this.#failing.delete(job) && this.#failing.size === 0) this.#log.info('The database is back');
        return found;
      },
      (error: unknown) => {
        if (this.#failing.size === 0)
          this.#log.error({ err: error }, 'Games are on hold until the database is back');
        this.#failing.add(job);
        return { ids: [], nextInMs: ASK_AGAIN_MS };
      },
    );
    if (now + nextInMs < (this.#askAt.get(job) ?? 0)) this.#askAt.set(job, now + nextInMs);
    for (const id of ids) {
      if (!this.#running.has(id) && !this.#failedAt.has(id)) this.#running.set(id, this.#run(job, id));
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
