import type { AddressInfo } from 'node:net';
import { App, type Logger as BoltLogger, LogLevel, type webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import type { SlackConfig } from '../../config.ts';
import { reasonOf, SetupError } from '../../setup-error.ts';
import { type Connection, type Host, REQUEST_TIMEOUT_MS } from '../platform.ts';
import { slackChannels } from './channels.ts';
import { addListeners } from './listeners.ts';
import { EVENTS_PATH } from './manifest.ts';

/** The errors that mean a token will never work. Bolt would retry some of them for ever. */
const TOKEN_ERRORS = [
  ...['not_authed', 'invalid_auth', 'token_revoked', 'token_expired', 'account_inactive'],
  ...['missing_scope', 'not_allowed_token_type', 'team_disabled', 'user_removed_from_team'],
];

type Fetch = NonNullable<webApi.WebClientOptions['fetch']>;

/** Bolt's debug lines hold whole payloads, so they are dropped. */
function boltLogger(log: Logger): BoltLogger {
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
const fetchWithTimeout: typeof fetch = (url, init) =>
  fetch(url, { ...init, signal: init?.signal ?? AbortSignal.timeout(REQUEST_TIMEOUT_MS) });

/** Every socket, first or later, is opened through this, so a rejected app token is always caught. */
function fetchForSockets(host: Host): Fetch {
  return async (url, init) => {
    const response = await fetchWithTimeout(url, init);
    const { error } = (await response
      .clone()
      .json()
      .catch(() => ({}))) as { error?: string };
    if (error && TOKEN_ERRORS.includes(error)) {
      const fix =
        'Make an App-Level Token with the connections:write scope on the app’s Basic Information page.';
      host.fail(new SetupError(`Slack rejected SLACK_APP_TOKEN (${error}). ${fix}`));
    }
    return response;
  };
}

function startFailure(error: unknown): SetupError {
  const code = (error as Partial<webApi.WebAPIPlatformError>).data?.error;
  return new SetupError(
    code && TOKEN_ERRORS.includes(code)
      ? `Slack rejected SLACK_BOT_TOKEN (${code}). Reinstall the app, and copy its token from OAuth & Permissions.`
      : `Could not start on Slack (${reasonOf(error)}). Check the network, and SLACK_API_URL if it is set.`,
  );
}

async function listen(app: App, address: { host: string; port: number }): Promise<string> {
  try {
    const { port } = (await app.start(address)).address() as AddressInfo;
    return `at http://${address.host}:${port}${EVENTS_PATH}`;
  } catch (error) {
    throw new SetupError(`Cannot listen for Slack (${reasonOf(error)}). Set another HOST or PORT.`);
  }
}

export async function connectSlack(
  { botToken, apiUrl, transport }: SlackConfig,
  host: Host,
): Promise<Connection> {
  const address = apiUrl ? { slackApiUrl: apiUrl } : {};
  const app = new App({
    token: botToken,
    ...(transport.kind === 'socket'
      ? { socketMode: true, appToken: transport.appToken }
      : { signingSecret: transport.signingSecret, endpoints: EVENTS_PATH }),
    logger: boltLogger(host.log),
    convoStore: false,
    // Otherwise a rejected token is thrown where nothing can catch it.
    deferInitialization: true,
    // Bolt's own retries can post a message twice, or half an hour late, and one 429 pauses every call.
    clientOptions: {
      ...address,
      fetch: fetchWithTimeout,
      retryConfig: { retries: 0 },
      rejectRateLimitedCalls: true,
    },
    // Reconnecting must keep retrying, so it gets options of its own.
    installerOptions: {
      clientOptions: {
        ...address,
        fetch: fetchForSockets(host),
        retryConfig: { retries: 10_000, factor: 1.3, maxTimeout: 30_000 },
      },
    },
  });
  addListeners(app, host);

  await app.init().catch((error: unknown) => {
    throw startFailure(error);
  });
  if (transport.kind === 'socket') await app.start();
  const where = transport.kind === 'socket' ? 'in Socket Mode' : await listen(app, transport);
  host.services.outbox.add('slack', slackChannels(app.client));
  host.log.info(`Slack is ready ${where}`);
  return {
    async stop() {
      await app.stop();
    },
  };
}
