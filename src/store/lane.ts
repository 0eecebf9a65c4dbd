import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { within } from '../support/within.ts';
import { codeOf, StorageError } from './faults.ts';
import type { Db } from './tables.ts';

/** The next transaction waits no longer than this for the last, so one that is stuck on a lock holds up no others. */
const PATIENCE_MS = 250;
/** After a transaction that had company, each lane gathers the next for this many milliseconds. */
const GATHER_MS = { answers: 20, games: 30, joins: 50, 'live updates': 150 };

export type LaneName = keyof typeof GATHER_MS;

/** PostgreSQL's codes. */
const [DEADLOCK, ALREADY_FAILED] = ['40P01', '25P02'];

export type Work<Result> = (db: Db) => Promise<Result>;

interface Task {
  readonly key: string;
  work(db: Db): Promise<unknown>;
  readonly lock: Work<unknown> | undefined;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

type Transact = <Result>(work: Work<Result>) => Promise<Result>;

/** Runs side by side, so that their queries go together. Those with one key take turns, as if each held a lock on it. */
async function runAll(db: Db, tasks: readonly Task[]): Promise<unknown[]> {
  // Locks that were taken in turns would be out of order, and could deadlock.
  if (new Set(tasks.map(({ key }) => key)).size < tasks.length)
    await Promise.all(tasks.map(({ lock }) => lock?.(db)));
  const latest = new Map<string, Promise<unknown>>();
  const errors: unknown[] = [];
  const results = tasks.map(({ key, work }) => {
    const result = (latest.get(key) ?? Promise.resolve()).then(() => work(db));
    latest.set(key, result);
    return result.catch((error: unknown) => void errors.push(error));
  });
  // None may still be running when the transaction ends.
  const values = await Promise.all(results);
  // After one statement fails, PostgreSQL refuses the rest, which says nothing of the cause.
  if (errors.length > 0) throw errors.find((error) => codeOf(error) !== ALREADY_FAILED) ?? errors[0];
  return values;
}

/** Gives all the work that arrives during one transaction the next, to share. Work may be run again, so it must only touch the database. */
export class Lane {
  readonly #name: LaneName;
  readonly #transact: Transact;
  readonly #waiting: Task[] = [];
  #isBusy = false;

  constructor(name: LaneName, transact: Transact) {
    this.#name = name;
    this.#transact = transact;
  }

  add<Result>(key: string, work: Work<Result>, lock?: Work<unknown>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ key, work, lock, resolve, reject });
      if (!this.#isBusy) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    this.#isBusy = true;
    await nextTurn();
    while (this.#waiting.length > 0) {
      const tasks = this.#waiting.splice(0);
      await within(PATIENCE_MS, this.#commit(tasks));
      if (tasks.length > 1 || this.#waiting.length > 1) await sleep(GATHER_MS[this.#name]);
    }
    this.#isBusy = false;
  }

  /** What one task throws undoes them all, so then each is given a transaction of its own. */
  async #commit(tasks: readonly Task[]): Promise<void> {
    try {
      const results = await this.#transact((db) => runAll(db, tasks));
      for (const [index, task] of tasks.entries()) task.resolve(results[index]);
    } catch (error) {
      const isOutage = error instanceof StorageError && codeOf(error) !== DEADLOCK;
      if (tasks.length > 1 && !isOutage) await Promise.all(tasks.map((task) => this.#commit([task])));
      else for (const task of tasks) task.reject(error);
    }
  }
}
