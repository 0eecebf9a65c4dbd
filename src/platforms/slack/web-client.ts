import { type Logger as BoltLogger, LogLevel, webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import { reasonOf, SetupError } from '../../support/setup-error.ts';
import { Outage, refusingCalls } from '../trouble.ts';
import { type SlackFetch, slackFetch } from './fetch.ts';

/** The workspaces that the bot is in: one by its token, or many by OAuth. */
export interface Workspaces {
  client(spaceId: string): Promise<webApi.WebClient>;
  isInstalled(spaceId: string): Promise<boolean>;
  /** Whether `client` would speak for this workspace. A lone token speaks only for its own. */
  covers(spaceId: string): boolean;
  /** Handles Slack's event that the app was removed at this time. The event may arrive after a reinstall. */
  handleUninstall(spaceId: string, at: number): Promise<void>;
  /** What is wrong with the token, where there is only one. */
  problem(): string | undefined;
}

/** The errors that mean a workspace has removed the app. */
export const UNINSTALLED: readonly string[] = ['token_revoked', 'account_inactive'];

export const DEAD_TOKEN: readonly string[] = [
  ...UNINSTALLED,
  'not_authed',
  'invalid_auth',
  'token_expired',
  'team_disabled',
];

/** The errors that mean a token will never work. Bolt would retry some of them for ever. */
export const TOKEN_ERRORS: readonly string[] = [
  ...DEAD_TOKEN,
  'missing_scope',
  'not_allowed_token_type',
  'user_removed_from_team',
];

/** Slack's error code, or an empty string if it gave none. */
export function slackCode(error: unknown): string {
  return (error as Partial<webApi.WebAPIPlatformError>).data?.error ?? '';
}

/** Reports a dead token, whichever call meets it. */
export class WatchedClient extends webApi.WebClient {
  readonly #onDeadToken: (code: string) => void;

  constructor(
    token: string,
    options: webApi.WebClientOptions,
    onDeadToken: (code: string) => void = () => {},
  ) {
    super(token, options);
    this.#onDeadToken = onDeadToken;
  }

  override apiCall(...call: Parameters<webApi.WebClient['apiCall']>): Promise<webApi.WebAPICallResult> {
    return super.apiCall(...call).catch((error: unknown) => {
      if (DEAD_TOKEN.includes(slackCode(error))) this.#onDeadToken(slackCode(error));
      throw error;
    });
  }

  /** Returns false only for a dead token. Any other failure is thrown. */
  isAlive(): Promise<boolean> {
    return this.auth.test().then(
      () => true,
      (error: unknown) => {
        if (DEAD_TOKEN.includes(slackCode(error))) return false;
        throw error;
      },
    );
  }
}

const TOKEN_FIXES = {
  SLACK_BOT_TOKEN: 'Reinstall the app, and copy its token from OAuth & Permissions.',
  SLACK_APP_TOKEN:
    'Make an App-Level Token with the connections:write scope on the app’s Basic Information page.',
};

export function rejectedToken(setting: keyof typeof TOKEN_FIXES, code: string): SetupError {
  return new SetupError(`Slack rejected ${setting} (${code}). ${TOKEN_FIXES[setting]}`);
}

export function startFailure(setting: keyof typeof TOKEN_FIXES, error: unknown): SetupError {
  const code = slackCode(error);
  if (TOKEN_ERRORS.includes(code)) return rejectedToken(setting, code);
  if (error instanceof webApi.WebAPIRateLimitedError) {
    const waitMs = Math.max(1, error.retryAfter * 1000);
    return new Outage(refusingCalls('Slack', waitMs), waitMs);
  }
  return new Outage(
    `Could not reach Slack (${reasonOf(error)}). Check the network, and HTTPS_PROXY or SLACK_API_URL if set.`,
  );
}

/** A user who cancels an install is no error. A socket's errors have no reason, and are logged elsewhere with one. */
const NOT_WORTH_AN_ERROR = /User cancelled|^WebSocket error/;

/** Bolt's debug lines hold whole payloads, so they are dropped. */
export function boltLogger(log: Logger): BoltLogger {
  const ignore = (): void => {};
  return {
    debug: ignore,
    info: (...parts) => log.debug(parts.join(' ')),
    warn: (...parts) => log.warn(parts.join(' ')),
    error: (...parts) => log[NOT_WORTH_AN_ERROR.test(`${parts}`) ? 'debug' : 'error'](parts.join(' ')),
    getLevel: () => LogLevel.INFO,
    setLevel: ignore,
    setName: ignore,
  };
}

/** Turns off Bolt's own retries. They can post a message twice, or half an hour late, and a 429 pauses every call. */
export function clientOptions(
  apiUrl: string | undefined,
  fetch: SlackFetch = slackFetch,
): webApi.WebClientOptions {
  return {
    ...(apiUrl && { slackApiUrl: apiUrl }),
    fetch,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
  };
}
