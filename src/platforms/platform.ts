import type { RequestListener } from 'node:http';
import type { Bot } from '../host/bot.ts';
import type { SetupError } from '../support/setup-error.ts';

/** What an adapter is given. */
export interface Host extends Bot {
  /** Ends the process, for a fault that no retry can mend. */
  fail(error: SetupError): void;
  /** Marks work that a shutdown must wait for. */
  track<Result>(work: Promise<Result>): Promise<Result>;
}

export interface Connection {
  isReady(): boolean;
  /** For a platform that calls the bot over HTTP. */
  readonly onRequest?: RequestListener;
  stop(): Promise<void>;
}

/** Both platforms allow 3 s for a first response. The rest is left for the network. */
export const FIRST_RESPONSE_MS = 2000;

/** A call that takes longer is given up, so that a game can move on. */
export const REQUEST_TIMEOUT_MS = 8000;
