import type { webApi } from '@slack/bolt';
import { platformOf } from '../../chat/ids.ts';
import type { Host } from '../platform.ts';
import { TokenWatch } from '../retrying.ts';
import { slackChannels } from './channels.ts';
import { findInstallation } from './queries.ts';
import {
  rejectedToken,
  slackCode,
  startFailure,
  UNINSTALLED,
  WatchedClient,
  type Workspaces,
} from './web-client.ts';

/** The process may be about to exit, so data that is already due for deletion goes now. */
async function noteRemoval(client: WatchedClient, { departures, scheduler, services }: Host): Promise<void> {
  // A workspace that installed by OAuth has a token of its own, of which this dead one says nothing.
  const isInstalled = async (spaceId: string): Promise<boolean> =>
    (await services.database.use((db) => findInstallation(db, spaceId))) !== undefined || client.isAlive();
  const removed = { client: async () => client, isInstalled, covers: () => true };
  services.outbox.add('slack', (spaceId) => slackChannels(spaceId, removed, undefined));
  departures.checkEveryServer((spaceId) => (platformOf(spaceId) === 'slack' ? false : undefined));
  await scheduler.settle();
}

/** Checks the token here, since Bolt would throw a rejected one where nothing can catch it. */
async function workspaceOf(client: WatchedClient, host: Host): Promise<string> {
  try {
    return `slack:${(await client.auth.test()).team_id}`;
  } catch (error) {
    // The app was removed while the bot was off, and a dead token does not say which workspace it was for.
    if (UNINSTALLED.includes(slackCode(error))) await noteRemoval(client, host);
    throw startFailure('SLACK_BOT_TOKEN', error);
  }
}

export async function oneWorkspace(
  botToken: string,
  options: webApi.WebClientOptions,
  host: Host,
): Promise<Workspaces> {
  const { departures } = host;
  const ownId = await workspaceOf(new WatchedClient(botToken, options), host);
  departures.present(ownId);
  let isRemoved = false;
  const client = new WatchedClient(botToken, options, (code) => {
    if (!token.problem && UNINSTALLED.includes(code)) departures.left(ownId);
    isRemoved = UNINSTALLED.includes(code);
    token.rejected(rejectedToken('SLACK_BOT_TOKEN', code).message);
  });
  const token = new TokenWatch(() => client.auth.test().then(() => departures.present(ownId)), host);
  departures.checkHourly(
    async () => (spaceId) => (spaceId === ownId && isRemoved && token.problem ? false : undefined),
  );
  return {
    client: async () => client,
    isInstalled: async (spaceId) => spaceId === ownId && client.isAlive(),
    // If the token still works, the uninstall event is out of date.
    async handleUninstall() {
      if (!(await client.isAlive())) departures.left(ownId);
    },
    covers: (spaceId) => spaceId === ownId,
    problem: () => token.problem,
  };
}
