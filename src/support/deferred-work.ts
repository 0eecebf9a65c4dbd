import { type Job, SLOW_POLL_MS } from './scheduler.ts';

/** Work is dropped while this much is waiting, since the bot is busy enough. */
const MOST_WAITING = 200;

/** Optional work, such as live updates. It waits in memory, one piece for each key, and is lost in a crash. */
export class DeferredWork implements Job {
  readonly everyMs = SLOW_POLL_MS;
  readonly #now: () => number;
  readonly #wake: () => void;
  readonly #waiting = new Map<string, { addedAt: number; delayMs: number; work: () => Promise<void> }>();

  /** `wake` tells the scheduler that there is work again. */
  constructor(now: () => number, wake: () => void) {
    this.#wake = wake;
    this.#now = now;
  }

  /** Whether `add` would take work under this key. */
  hasRoomFor(key: string): boolean {
    return !this.#waiting.has(key) && this.#waiting.size < MOST_WAITING;
  }

  add(key: string, delayMs: number, work: () => Promise<void>): void {
    if (!this.hasRoomFor(key)) return;
    this.#waiting.set(key, { addedAt: this.#now(), delayMs, work });
    if (this.#waiting.size === 1) this.#wake();
  }

  async due(): ReturnType<Job['due']> {
    // The time passed is taken as an absolute value, so that setting the clock back strands no work.
    const waits = [...this.#waiting].map(([key, { addedAt, delayMs }]) => ({
      key,
      ms: delayMs - Math.abs(this.#now() - addedAt),
    }));
    return {
      ids: waits.flatMap(({ key, ms }) => (ms <= 0 ? key : [])),
      nextInMs: Math.min(...waits.map(({ ms }) => ms)),
    };
  }

  async run(key: string): Promise<void> {
    const waiting = this.#waiting.get(key);
    this.#waiting.delete(key);
    await waiting?.work();
  }
}
