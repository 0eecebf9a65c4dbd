import { setTimeout as sleep } from 'node:timers/promises';
import type { Host } from './platform.ts';

const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [250, 60_000];

/** Tries at ever longer intervals, up to a minute, until the work is done or the bot stops. It never rejects. */
export async function keepTrying(
  work: () => Promise<unknown>,
  { stopping, log }: Host,
  failure?: string,
): Promise<void> {
  for (let waitMs = FIRST_WAIT_MS; !stopping.aborted; waitMs = Math.min(2 * waitMs, LONGEST_WAIT_MS)) {
    try {
      return void (await work());
    } catch (error) {
      if (failure && !stopping.aborted) log.warn({ err: error }, failure);
    }
    await sleep(waitMs, undefined, { signal: stopping, ref: false }).catch(() => {});
  }
}

/** Tracks whether a token works. After a rejection, it probes the token until it works again. */
export class TokenWatch {
  readonly #probe: () => Promise<unknown>;
  readonly #host: Host;
  #isWorking = true;

  constructor(probe: () => Promise<unknown>, host: Host) {
    this.#probe = probe;
    this.#host = host;
  }

  get isWorking(): boolean {
    return this.#isWorking;
  }

  rejected(advice: string): void {
    if (!this.#isWorking) return;
    this.#isWorking = false;
    this.#host.log.error(advice);
    void keepTrying(async () => {
      await this.#probe();
      this.#isWorking = true;
      this.#host.log.info('The token works again');
    }, this.#host);
  }
}
