import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { withTimeout } from '../support/with-timeout.ts';
import { codeOf, StorageError } from './faults.ts';
import type { Tx } from './tables.ts';

/** A transaction waits no longer than this for the previous one, so one that is stuck on a lock holds up no others. */
const LONGEST_WAIT_MS = 250;
/** When the lane is busy, it pauses between transactions, so that more work shares each. */
const GATHER_MS = 20;
/** PostgreSQL's error codes. */
const [DEADLOCK, ALREADY_FAILED] = ['40P01', '25P02'];

export type Work<Result> = (tx: Tx) => Promise<Result>;

interface Task {
  readonly key: string;
  readonly work: Work<unknown>;
  readonly lock: Work<unknown> | undefined;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Runs the tasks side by side, so that their queries are batched. Those with the same key take turns. */
async function runAll(tx: Tx, tasks: readonly Task[]): Promise<unknown[]> {
  // If any tasks share a key, all locks are taken first in one statement. Taken turn by turn, they could deadlock.
  if (new Set(tasks.map(({ key }) => key)).size < tasks.length)
    await Promise.all(tasks.map(({ lock }) => lock?.(tx)));
  const latest = new Map<string, Promise<unknown>>();
  const errors: unknown[] = [];
  const results = tasks.map(({ key, work }) => {
    const result = (latest.get(key) ?? Promise.resolve()).then(() => work(tx));
    latest.set(key, result);
    return result.catch((error: unknown) => void errors.push(error));
  });
  // No task may still be running when the transaction ends.
  const values = await Promise.all(results);
  // After one statement fails, PostgreSQL refuses the rest with an error that hides the cause.
  if (errors.length > 0) throw errors.find((error) => codeOf(error) !== ALREADY_FAILED) ?? errors[0];
  return values;
}

/** A queue whose waiting work shares one transaction. Work may be run again, so it must only touch the database. */
export class Lane {
  readonly #transact: (work: Work<unknown[]>) => Promise<unknown[]>;
  readonly #waiting: Task[] = [];
  /** The key of each task that has yet to be committed, by its result. */
  readonly #unfinished = new Map<Promise<unknown>, string>();
  #isBusy = false;

  constructor(transact: (work: Work<unknown[]>) => Promise<unknown[]>) {
    this.#transact = transact;
  }

  /** `lock` takes the same row lock that `work` starts with. */
  add<Result>(key: string, work: Work<Result>, lock?: Work<unknown>): Promise<Result> {
    const result = new Promise<Result>((resolve, reject) =>
      this.#waiting.push({ key, work, lock, resolve, reject }),
    );
    this.#unfinished.set(result, key);
    if (!this.#isBusy) void this.#runWaiting();
    return result.finally(() => this.#unfinished.delete(result));
  }

  /** Resolves once all the work added so far under keys with this prefix has ended. */
  async finished(keyStart: string): Promise<void> {
    await Promise.allSettled(
      [...this.#unfinished].flatMap(([result, key]) => (key.startsWith(keyStart) ? result : [])),
    );
  }

  async #runWaiting(): Promise<void> {
    this.#isBusy = true;
    await nextTurn();
    while (this.#waiting.length > 0) {
      const tasks = this.#waiting.splice(0);
      await withTimeout(LONGEST_WAIT_MS, this.#commit(tasks));
      if (tasks.length > 1 || this.#waiting.length > 1) await sleep(GATHER_MS);
    }
    this.#isBusy = false;
  }

  /** If one task throws, all are undone, so then each is run again in a transaction of its own. */
  async #commit(tasks: readonly Task[]): Promise<void> {
    try {
      const results = await this.#transact((tx) => runAll(tx, tasks));
      for (const [index, task] of tasks.entries()) task.resolve(results[index]);
    } catch (error) {
      const isOutage = error instanceof StorageError && codeOf(error) !== DEADLOCK;
      if (tasks.length > 1 && !isOutage) await Promise.all(tasks.map((task) => this.#commit([task])));
      else for (const task of tasks) task.reject(error);
    }
  }
}
