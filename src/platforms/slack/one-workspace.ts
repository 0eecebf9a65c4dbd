import { webApi } from '@slack/bolt';
import { platformOf } from '../../chat/ids.ts';
import { unlessStorage } from '../../store/faults.ts';
import type { Host } from '../platform.ts';
import { TokenWatch } from '../retrying.ts';
import {
  rejectedToken,
  slackCode,
  startFailure,
  UNINSTALLED,
  WatchedClient,
  type Workspaces,
} from './web-client.ts';

/** Checks the token here, since Bolt would throw a rejected one where nothing can catch it. */
async function workspaceOf(client: webApi.WebClient, { departures }: Host): Promise<string> {
  try {
    return `slack:${(await client.auth.test()).team_id}`;
  } catch (error) {
    // The app was removed while the bot was off, and a dead token does not say which workspace it was for.
    if (UNINSTALLED.includes(slackCode(error))) {
      departures.checkEveryServer((spaceId) => (platformOf(spaceId) === 'slack' ? false : undefined));
      await departures.record().catch(unlessStorage);
    }
    throw startFailure('SLACK_BOT_TOKEN', error);
  }
}

export async function oneWorkspace(
  botToken: string,
  options: webApi.WebClientOptions,
  host: Host,
): Promise<Workspaces> {
  const { departures } = host;
  const ownId = await workspaceOf(new webApi.WebClient(botToken, options), host);
  departures.present(ownId);
  const client = new WatchedClient(botToken, options, (code) => {
    if (token.isWorking && UNINSTALLED.includes(code)) departures.left(ownId);
    token.rejected(rejectedToken('SLACK_BOT_TOKEN', code).message);
  });
  const token = new TokenWatch(() => client.auth.test().then(() => departures.present(ownId)), host);
  return {
    client: async () => client,
    isInstalled: async (spaceId) => spaceId === ownId && client.isAlive(),
    // If the token still works, the uninstall event is out of date.
    async handleUninstall() {
      if (!(await client.isAlive())) departures.left(ownId);
    },
    isReady: () => token.isWorking,
  };
}
