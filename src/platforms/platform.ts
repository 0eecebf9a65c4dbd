import type { Logger } from 'pino';
import type { Router } from '../chat/router.ts';
import type { SetupError } from '../setup-error.ts';

/** What an adapter is given. */
export interface Host {
  readonly router: Router;
  readonly log: Logger;
  /** Ends the process, for a fault that no retry can mend. */
  fail(error: SetupError): void;
}

export interface Connection {
  stop(): Promise<void>;
}

/** Both platforms allow 3 s for a first response. The rest is left for the network. */
const FIRST_RESPONSE_MS = 2000;

/** The result, if it comes soon enough to be the first response. */
export async function inTime<Result>(work: Promise<Result>): Promise<Result | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, FIRST_RESPONSE_MS, undefined);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}
