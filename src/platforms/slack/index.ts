import type { RequestListener } from 'node:http';
import { App, HTTPReceiver, SocketModeReceiver, webApi } from '@slack/bolt';
import { markPresent } from '../../features/departures/queries.ts';
import type { Connection, Host } from '../platform.ts';
import { slackChannels } from './channels.ts';
import type { SlackConfig } from './config.ts';
import { installedClients, oauthOptions, watchUninstalls } from './installations.ts';
import { addListeners } from './listeners.ts';
import { EVENTS_PATH } from './manifest.ts';
import {
  boltLogger,
  type ClientFor,
  clientOptions,
  fetchWithTimeout,
  rejectedToken,
  startFailure,
  TOKEN_ERRORS,
} from './web-client.ts';

function socketReceiver(appToken: string, apiUrl: string | undefined, host: Host): SocketModeReceiver {
  // Every socket, first or later, is opened through this, so a rejected app token is always caught.
  const fetchAndCheck: typeof fetch = async (url, init) => {
    const response = await fetchWithTimeout(url, init);
    const { error } = (await response
      .clone()
      .json()
      .catch(() => ({}))) as { error?: string };
    if (error && TOKEN_ERRORS.includes(error)) host.fail(rejectedToken('SLACK_APP_TOKEN', error));
    return response;
  };
  // Unlike any other call, reconnecting must keep retrying.
  const reconnecting: webApi.WebClientOptions = {
    ...clientOptions(apiUrl),
    fetch: fetchAndCheck,
    retryConfig: { retries: 10_000, factor: 1.3, maxTimeout: 30_000 },
    rejectRateLimitedCalls: false,
  };
  return new SocketModeReceiver({
    appToken,
    logger: boltLogger(host.log),
    installerOptions: { clientOptions: reconnecting },
  });
}

/** Bolt throws for a path that is not its own. */
function withNotFound({ requestListener }: HTTPReceiver): RequestListener {
  return (request, response) => {
    try {
      requestListener(request, response);
    } catch {
      response.writeHead(404).end('Not found');
    }
  };
}

/** Checks the token here, since Bolt would throw a rejected one where nothing can catch it. */
async function oneWorkspace(
  botToken: string,
  options: webApi.WebClientOptions,
  { services, log }: Host,
): Promise<ClientFor> {
  const client = new webApi.WebClient(botToken, options);
  const { team_id: teamId } = await client.auth.test().catch((error: unknown) => {
    throw startFailure('SLACK_BOT_TOKEN', error);
  });
  // A working token means that the app is installed, whatever happened before.
  services.database
    .use((db) => markPresent(db, [`slack:${teamId}`]))
    .catch((error: unknown) =>
      log.warn({ err: error }, 'The installation will be recorded at the next start'),
    );
  return async () => client;
}

export async function connectSlack(
  { access, apiUrl, transport }: SlackConfig,
  host: Host,
): Promise<Connection> {
  const logger = boltLogger(host.log);
  const options = { ...clientOptions(apiUrl), logger };
  const isOAuth = access.kind === 'oauth';
  const clientFor = isOAuth
    ? installedClients(access, options, host)
    : await oneWorkspace(access.botToken, options, host);
  const receiver =
    transport.kind === 'socket'
      ? socketReceiver(transport.appToken, apiUrl, host)
      : new HTTPReceiver({
          signingSecret: transport.signingSecret,
          endpoints: EVENTS_PATH,
          logger,
          ...(isOAuth && oauthOptions(access, options, host)),
        });
  // The listeners get their clients from `clientFor`, so Bolt itself is given no token.
  const app = new App({
    receiver,
    logger,
    convoStore: false,
    clientOptions: options,
    ...(!isOAuth && { authorize: async () => ({}) }),
  });
  addListeners(app, clientFor, host);
  watchUninstalls(app, host);
  host.services.outbox.add('slack', (spaceId) => slackChannels(() => clientFor(spaceId)));

  if (receiver instanceof HTTPReceiver) {
    host.log.info(
      `Slack is ready at ${EVENTS_PATH}${isOAuth ? ', and workspaces install it at /slack/install' : ''}`,
    );
    return { isReady: () => true, onRequest: withNotFound(receiver), stop: async () => {} };
  }
  await receiver.start();
  host.log.info('Slack is ready in Socket Mode');
  return { isReady: () => receiver.client.websocket?.isActive() ?? false, stop: () => receiver.stop() };
}
