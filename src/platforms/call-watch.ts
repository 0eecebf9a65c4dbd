import { reasonOf } from '../support/setup-error.ts';
import type { Bot } from './platform.ts';
import { refusingCalls, Trouble } from './trouble.ts';

/** No ordinary rate limit asks for a longer wait than this. */
export const LONGEST_ORDINARY_WAIT_MS = 60_000;
const FAILURES_IN_A_ROW = 10;

interface Answer {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
}

/** The wait that a response asks for, or 0. */
export function retryAfterMs({ headers }: Answer): number {
  return Number(headers.get('retry-after')) * 1000 || 0;
}

/** Sees every call to one platform, and knows when it has stopped taking them. */
export class CallWatch {
  readonly #platform: string;
  readonly #now: () => number;
  readonly #trouble: Trouble;
  #failures = 0;
  #wasLimited = false;
  /** With no further call to go by, the trouble is taken to be over at this time. */
  #until = 0;

  constructor(platform: string, { log, services }: Bot) {
    this.#platform = platform;
    this.#now = services.now;
    this.#trouble = new Trouble(log, `${platform} is taking calls again`);
  }

  get problem(): string | undefined {
    return this.#now() < this.#until ? this.#trouble.message : undefined;
  }

  /** Whether that problem is a run of 429s, so that waiting each one out would never end. */
  get isRateLimited(): boolean {
    return this.problem !== undefined && this.#wasLimited;
  }

  /** Passes a call's response or error on, after noting it. `failureIn` says what, if anything, went wrong with it. */
  async watch<Response extends Answer>(
    calling: Promise<Response>,
    failureIn: (response: Response) => Promise<string | undefined> | string | undefined,
  ): Promise<Response> {
    const response = await calling.catch((error: unknown) => {
      this.#failed(reasonOf(error));
      throw error;
    });
    const { status } = response;
    const failure = status >= 500 || status === 408 ? `${status}` : await failureIn(response);
    this.#wasLimited = status === 429;
    if (status === 429) this.#limited(retryAfterMs(response));
    else if (failure) this.#failed(failure);
    else {
      this.#failures = 0;
      this.#trouble.end();
    }
    return response;
  }

  #limited(waitMs: number): void {
    this.#note(refusingCalls(this.#platform, waitMs), waitMs);
  }

  #failed(reason: string): void {
    this.#note(
      `Every call to ${this.#platform} is failing (${reason}). Check its status page, and the network.`,
      0,
    );
  }

  #note(message: string, waitMs: number): void {
    if (++this.#failures < FAILURES_IN_A_ROW && waitMs <= LONGEST_ORDINARY_WAIT_MS) return;
    this.#until = this.#now() + Math.max(waitMs, LONGEST_ORDINARY_WAIT_MS);
    this.#trouble.begin(message);
  }
}
