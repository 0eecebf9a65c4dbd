import type { RequestListener } from 'node:http';
import { App, HTTPReceiver, SocketModeReceiver, type webApi } from '@slack/bolt';
import type { Connection, Host } from '../platform.ts';
import { slackChannels } from './channels.ts';
import type { SlackConfig } from './config.ts';
import { slackFetch } from './fetch.ts';
import { installedWorkspaces, oauthOptions } from './installations.ts';
import { addListeners } from './listeners.ts';
import { EVENTS_PATH } from './manifest.ts';
import { oneWorkspace } from './one-workspace.ts';
import { boltLogger, clientOptions, rejectedToken, TOKEN_ERRORS } from './web-client.ts';

function socketReceiver(appToken: string, apiUrl: string | undefined, host: Host): SocketModeReceiver {
  // Every socket, including a reconnection, is opened through this fetch, so a rejected app token is always caught.
  const fetchAndCheck: webApi.FetchFunction = async (url, init) => {
    const response = await slackFetch(url, init);
    const copy = response.clone();
    const { error } = (await copy.json().catch(() => ({}))) as { error?: string };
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
    dispatcher: host.proxy,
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

export async function connectSlack(config: SlackConfig, host: Host): Promise<Connection> {
  const { access, apiUrl, transport } = config;
  const logger = boltLogger(host.log);
  const options = { ...clientOptions(apiUrl), logger };
  const isOAuth = access.kind === 'oauth';
  const workspaces = isOAuth
    ? installedWorkspaces(access, options, host)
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
  // The listeners get their clients from `workspaces`, so Bolt itself is given no token.
  const app = new App({
    receiver,
    logger,
    convoStore: false,
    clientOptions: options,
    ...(!isOAuth && { authorize: async () => ({}) }),
  });
  addListeners(app, workspaces, host);
  const { now, outbox } = host.services;
  let listeningSince = receiver instanceof HTTPReceiver ? now() : undefined;
  outbox.add('slack', (spaceId) => slackChannels(spaceId, workspaces, listeningSince));

  if (receiver instanceof HTTPReceiver) {
    const installing = isOAuth ? ', and workspaces install it at /slack/install' : '';
    host.log.info(`Slack is ready at ${EVENTS_PATH}${installing}`);
    return { isReady: workspaces.isReady, onRequest: withNotFound(receiver), stop: async () => {} };
  }
  const { client } = receiver;
  client.on('connected', () => {
    listeningSince ??= now();
  });
  // A socket that Slack has asked to replace closes only after the new one is up.
  client.on('close', () => {
    if (!client.websocket?.isActive()) listeningSince = undefined;
  });
  await receiver.start();
  host.log.info('Slack is ready in Socket Mode');
  return { isReady: () => listeningSince !== undefined && workspaces.isReady(), stop: () => receiver.stop() };
}
