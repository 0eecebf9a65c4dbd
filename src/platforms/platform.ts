import type { RequestListener } from 'node:http';
import type { Logger } from 'pino';
import type { Dispatcher } from 'undici';
import type { Services } from '../chat/context.ts';
import type { Router } from '../chat/router.ts';
import type { Departures } from '../features/departures/job.ts';
import type { DatabaseWatch } from '../store/watch.ts';
import type { Scheduler } from '../support/scheduler.ts';
import type { SetupError } from '../support/setup-error.ts';

/** The parts of the bot that do not depend on a platform. */
export interface Bot {
  readonly services: Services;
  readonly router: Router;
  readonly scheduler: Scheduler;
  readonly departures: Departures;
  readonly databaseWatch: DatabaseWatch;
  readonly log: Logger;
}

/** One check that `doctor` made. */
export interface Finding {
  readonly subject: string;
  /** What to do, set only when something is wrong. */
  readonly fix?: string | false | null | undefined;
}

/** What an adapter is given. */
export interface Host extends Bot {
  /** Stops this platform, for a fault that no retry can mend. The process ends when it has none left. */
  fail(error: SetupError): void;
  /** What a socket must be opened through, if the host has a proxy. */
  readonly proxy: Dispatcher | undefined;
  /** Aborted when a shutdown begins, or this platform fails. */
  readonly stopping: AbortSignal;
  /** Marks work that a shutdown must wait for. */
  track<Result>(work: Promise<Result>): Promise<Result>;
}

export interface Connection {
  /** Resolves when requests can first arrive. */
  readonly ready: Promise<unknown>;
  /** What keeps the platform from working now, in one line. */
  problem(): string | undefined;
  /** The request handler, for a platform that calls the bot over HTTP. */
  readonly onRequest?: RequestListener;
  stop(): Promise<void>;
}

/** Both platforms allow 3 s for a first response. The rest is left for the network. */
export const FIRST_RESPONSE_MS = 2000;

/**
 * A call that takes longer is given up, so that a game can move on. It is over the 10 s that Node allows for
 * connecting, since only Node's own error proves that a call never arrived.
 */
export const REQUEST_TIMEOUT_MS = 12_000;

export const UPLOAD_TIMEOUT_MS = 60_000;

/** Network errors which prove that a call never arrived. */
export const NEVER_CONNECTED = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|Connect Timeout|Proxy response/;
