import type { Logger } from 'pino';
import { SetupError } from '../support/setup-error.ts';

/** A platform cannot be reached for now. */
export class Outage extends SetupError {
  /** The wait that the platform asked for, if it did. */
  readonly retryAfterMs: number;

  constructor(message: string, retryAfterMs = 0) {
    super(message);
    this.retryAfterMs = retryAfterMs;
  }
}

/** Something that is wrong for a while. It is logged once when it begins, and once when it ends. */
export class Trouble {
  message: string | undefined;
  readonly #log: Logger;
  readonly #ending: string;

  constructor(log: Logger, ending: string) {
    this.#log = log;
    this.#ending = ending;
  }

  begin(message: string): void {
    if (!this.message) this.#log.warn(message);
    this.message = message;
  }

  end(): void {
    if (this.message) this.#log.info(this.#ending);
    this.message = undefined;
  }
}

/** A wait as a host would say it, such as "40 s" or "60 min". */
export function waitInWords(ms: number): string {
  return ms < 120_000 ? `${Math.ceil(ms / 1000)} s` : `${Math.round(ms / 60_000)} min`;
}

export function refusingCalls(platform: string, retryAfterMs: number): string {
  return `${platform} is refusing calls (429), and asks for a wait of ${waitInWords(retryAfterMs)}. A long wait may be a ban: check that no other program here calls ${platform} too often.`;
}
