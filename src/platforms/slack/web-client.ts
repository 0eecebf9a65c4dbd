import { type Logger as BoltLogger, LogLevel, type webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import { reasonOf, SetupError } from '../../support/setup-error.ts';
import { REQUEST_TIMEOUT_MS } from '../platform.ts';

/** The client that acts in a workspace. */
export type ClientFor = (spaceId: string) => Promise<webApi.WebClient>;

/** The errors that mean a token will never work. Bolt would retry some of them for ever. */
export const TOKEN_ERRORS: readonly string[] = [
  ...['not_authed', 'invalid_auth', 'token_revoked', 'token_expired', 'account_inactive'],
  ...['missing_scope', 'not_allowed_token_type', 'team_disabled', 'user_removed_from_team'],
];

const TOKEN_FIXES = {
  SLACK_BOT_TOKEN: 'Reinstall the app, and copy its token from OAuth & Permissions.',
  SLACK_APP_TOKEN:
    'Make an App-Level Token with the connections:write scope on the app’s Basic Information page.',
};

export function rejectedToken(setting: keyof typeof TOKEN_FIXES, code: string): SetupError {
  return new SetupError(`Slack rejected ${setting} (${code}). ${TOKEN_FIXES[setting]}`);
}

export function startFailure(setting: keyof typeof TOKEN_FIXES, error: unknown): SetupError {
  const code = (error as Partial<webApi.WebAPIPlatformError>).data?.error;
  if (code && TOKEN_ERRORS.includes(code)) return rejectedToken(setting, code);
  return new SetupError(
    `Could not reach Slack (${reasonOf(error)}). Check the network, and SLACK_API_URL if it is set.`,
  );
}

/** Bolt's debug lines hold whole payloads, so they are dropped. */
export function boltLogger(log: Logger): BoltLogger {
  const ignore = (): void => {};
  return {
    debug: ignore,
    info: (...parts) => log.debug(parts.join(' ')),
    warn: (...parts) => log.warn(parts.join(' ')),
    error: (...parts) => log.error(parts.join(' ')),
    getLevel: () => LogLevel.INFO,
    setLevel: ignore,
    setName: ignore,
  };
}

/** `respond()` sets no time limit of its own. */
export const fetchWithTimeout: typeof fetch = (url, init) =>
  fetch(url, { ...init, signal: init?.signal ?? AbortSignal.timeout(REQUEST_TIMEOUT_MS) });

/** Bolt's own retries can post a message twice, or half an hour late, and one 429 pauses every call. */
export function clientOptions(apiUrl: string | undefined): webApi.WebClientOptions {
  return {
    ...(apiUrl && { slackApiUrl: apiUrl }),
    fetch: fetchWithTimeout,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
  };
}
