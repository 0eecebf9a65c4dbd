import type { RequestListener } from 'node:http';
import { App, HTTPReceiver, type Receiver } from '@slack/bolt';
import { CallWatch } from '../call-watch.ts';
import type { Connection, Host } from '../platform.ts';
import { slackChannels } from './channels.ts';
import type { SlackConfig } from './config.ts';
import { failureIn, type SlackFetch, slackFetch } from './fetch.ts';
import { installedWorkspaces, oauthOptions } from './installations.ts';
import { addListeners } from './listeners.ts';
import { EVENTS_PATH } from './manifest.ts';
import { oneWorkspace } from './one-workspace.ts';
import { ResponseUrls } from './respond.ts';
import { SlackSocket } from './socket.ts';
import { boltLogger, clientOptions } from './web-client.ts';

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
  const { log, services } = host;
  const watch = new CallWatch('Slack', host);
  const fetch: SlackFetch = (url, init) => watch.watch(slackFetch(url, init), failureIn);
  const logger = boltLogger(log);
  const options = { ...clientOptions(apiUrl, fetch), logger };
  const isOAuth = access.kind === 'oauth';
  const workspaces = isOAuth
    ? installedWorkspaces(access, options, host)
    : await oneWorkspace(access.botToken, options, host);
  const listenTo = (receiver: Receiver, listeningSince: () => number | undefined): void => {
    // The listeners get their clients from `workspaces`, so Bolt itself is given no token.
    const authorize = isOAuth ? undefined : async () => ({});
    const app = new App({ receiver, logger, convoStore: false, clientOptions: options, authorize });
    addListeners(app, workspaces, new ResponseUrls(fetch, host), host);
    services.outbox.add('slack', (spaceId) => slackChannels(spaceId, workspaces, listeningSince()));
  };
  const apiProblem = (): string | undefined => workspaces.problem() ?? watch.problem;

  if (transport.kind === 'socket') {
    const socket = new SlackSocket(transport.appToken, apiUrl, fetch, host);
    listenTo(socket.receiver, () => socket.listeningSince);
    return {
      ready: socket.start().then(() => log.info('Slack is ready in Socket Mode')),
      problem: () => apiProblem() ?? socket.problem,
      stop: () => socket.stop(),
    };
  }
  const receiver = new HTTPReceiver({
    signingSecret: transport.signingSecret,
    endpoints: EVENTS_PATH,
    logger,
    ...(isOAuth && oauthOptions(access, options, host)),
  });
  const startedAt = services.now();
  listenTo(receiver, () => startedAt);
  log.info(
    `Slack is ready at ${EVENTS_PATH}${isOAuth ? ', and workspaces install it at /slack/install' : ''}`,
  );
  return {
    ready: Promise.resolve(),
    problem: apiProblem,
    onRequest: withNotFound(receiver),
    stop: async () => {},
  };
}
