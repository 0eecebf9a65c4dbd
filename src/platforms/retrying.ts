import { setTimeout as sleep } from 'node:timers/promises';
import type { Host } from './platform.ts';

const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [250, 60_000];

/** Waits, but no longer than until the bot stops. */
export function pause(ms: number, stopping: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal: stopping }).catch(() => {});
}

/** Tries at ever longer intervals, up to a minute, until the work is done or the bot stops. It never rejects. */
export async function keepTrying(
  work: () => Promise<unknown>,
  { stopping, log }: Pick<Host, 'stopping' | 'log'>,
  failure?: string,
): Promise<void> {
  for (let waitMs = FIRST_WAIT_MS; !stopping.aborted; waitMs = Math.min(2 * waitMs, LONGEST_WAIT_MS)) {
    try {
      return void (await work());
    } catch (error) {
      if (failure && !stopping.aborted) log.warn({ err: error }, failure);
      const { retryAfterMs = 0 } = error as { retryAfterMs?: number };
      await pause(Math.max(waitMs, retryAfterMs), stopping);
    }
  }
}

/** Tracks whether a token works. After a rejection, it probes the token until it works again. */
export class TokenWatch {
  readonly #probe: () => Promise<unknown>;
  readonly #host: Host;
  /** The advice for the host, while the token is rejected. */
  problem: string | undefined;

  constructor(probe: () => Promise<unknown>, host: Host) {
    this.#probe = probe;
    this.#host = host;
  }

  rejected(advice: string): void {
    if (this.problem) return;
    this.problem = advice;
    this.#host.log.error(advice);
    void keepTrying(async () => {
      await this.#probe();
      this.problem = undefined;
      this.#host.log.info('The token works again');
    }, this.#host);
  }
}
