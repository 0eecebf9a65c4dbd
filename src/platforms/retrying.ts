import pRetry from 'p-retry';
import { reasonOf } from '../support/setup-error.ts';
import type { Host } from './platform.ts';

/** Tries at ever longer intervals, up to a minute, until the work is done or the bot stops. It never rejects. */
export async function keepTrying(
  work: () => Promise<unknown>,
  { stopping, log }: Host,
  failure?: string,
): Promise<void> {
  // Wrapped, since p-retry would give up on any TypeError, and fetch throws those.
  const wrapped = (): Promise<unknown> =>
    work().catch((cause: unknown) => {
      if (failure && !stopping.aborted) log.warn({ err: cause }, failure);
      throw new Error(reasonOf(cause));
    });
  await pRetry(wrapped, {
    retries: Infinity,
    minTimeout: 250,
    maxTimeout: 60_000,
    signal: stopping,
    unref: true,
  }).catch(() => {});
}

/** Knows whether a token works. Once it has been rejected, it is tried until it works again. */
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
