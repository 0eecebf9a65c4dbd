import type { HTTPReceiverOptions, Installation, webApi } from '@slack/bolt';
import { DeliveryError, trySending } from '../../chat/channels.ts';
import { platformOf } from '../../chat/ids.ts';
import type { PresenceCheck } from '../../features/departures/job.ts';
import type { InstallationRow } from '../../store/tables.ts';
import { say } from '../../wording/words.ts';
import type { Host } from '../platform.ts';
import { keepTrying } from '../retrying.ts';
import { INSTALL_AGAIN } from './channels.ts';
import { NO_ROTATION, type SlackOAuth } from './config.ts';
import { sendInstallFailure, sendInstallSuccess } from './install-page.ts';
import { BOT_SCOPES } from './manifest.ts';
import { allInstallations, deleteInstallation, findInstallation, saveInstallation } from './queries.ts';
import { keyFor, seal, unseal } from './sealing.ts';
import { UNINSTALLED, WatchedClient, type Workspaces } from './web-client.ts';

export function oauthOptions(
  { clientId, clientSecret, encryptionKey }: SlackOAuth,
  clientOptions: webApi.WebClientOptions,
  { services, departures }: Host,
): Omit<HTTPReceiverOptions, 'signingSecret'> {
  return {
    clientId,
    clientSecret,
    stateSecret: keyFor('state', encryptionKey).toString('hex'),
    scopes: [...BOT_SCOPES],
    installerOptions: {
      directInstall: true,
      clientOptions,
      callbackOptions: {
        success: (installation, _options, _request, response) => sendInstallSuccess(installation, response),
        failure: (error, _options, request, response) => sendInstallFailure(error, request, response),
      },
    },
    installationStore: {
      async storeInstallation({ team, bot }) {
        if (!team || !bot)
          throw new Error('The app can be installed only in a workspace, not across an organisation');
        if (bot.refreshToken || bot.expiresAt) throw new Error(NO_ROTATION);
        const spaceId = `slack:${team.id}`;
        const sealedToken = seal(bot.token, spaceId, encryptionKey);
        const installation = { spaceId, sealedToken, installedAt: services.now() };
        await services.database.use((db) => saveInstallation(db, installation));
        departures.present(spaceId);
      },
      // Bolt asks before every request. The request is signed already, and a reply needs no token, so none
      // is fetched here: look-ups then work with the database down.
      fetchInstallation: async ({ teamId = '', userId = '' }): Promise<Installation> => ({
        team: { id: teamId },
        enterprise: undefined,
        user: { id: userId, token: undefined, scopes: undefined },
      }),
    },
  };
}

function absentFrom(installations: readonly InstallationRow[]): PresenceCheck {
  const installed = new Set(installations.map(({ spaceId }) => spaceId));
  return (spaceId) => (platformOf(spaceId) === 'slack' && !installed.has(spaceId) ? false : undefined);
}

export function installedWorkspaces(
  { encryptionKey }: SlackOAuth,
  options: webApi.WebClientOptions,
  host: Host,
): Workspaces {
  const { services, departures, log } = host;
  const { database } = services;
  const find = (spaceId: string): Promise<InstallationRow | undefined> =>
    database.use((db) => findInstallation(db, spaceId));
  const forget = async (installation: InstallationRow): Promise<void> => {
    if (await database.use((db) => deleteInstallation(db, installation)))
      departures.left(installation.spaceId);
  };
  const clientOf = (installation: InstallationRow | undefined): WatchedClient => {
    const token = installation && unseal(installation.sealedToken, installation.spaceId, encryptionKey);
    if (token) {
      return new WatchedClient(token, options, (code) => {
        log.warn({ space: installation.spaceId, code }, 'Slack rejected a workspace’s token');
        if (code === 'token_expired') log.error(NO_ROTATION);
        // A token cannot be had again without a new install, so it is tried once more before it is forgotten.
        const forgetIfDead = async (): Promise<unknown> =>
          (await new WatchedClient(token, options).isAlive()) || forget(installation);
        if (UNINSTALLED.includes(code)) void keepTrying(forgetIfDead, host);
      });
    }
    if (installation)
      log.error({ space: installation.spaceId }, 'TOKEN_ENCRYPTION_KEY does not open this workspace’s token');
    throw new DeliveryError('closed', {
      problem: say('I have no working token for this workspace.'),
      advice: INSTALL_AGAIN,
    });
  };

  // A workspace may have removed the app while the bot was off. Trying each token finds out, as a dead one is forgotten.
  void keepTrying(async () => {
    const installations = await database.use(allInstallations);
    departures.checkEveryServer(absentFrom(installations));
    for (const installation of installations) {
      if (host.stopping.aborted) return;
      const isAlive = await trySending(() => clientOf(installation).isAlive()).catch(() => false);
      if (isAlive === true) departures.present(installation.spaceId);
    }
  }, host);
  departures.checkHourly(() => database.use(allInstallations).then(absentFrom));

  return {
    client: async (spaceId) => clientOf(await find(spaceId)),
    async isInstalled(spaceId) {
      const installation = await find(spaceId);
      return installation !== undefined && clientOf(installation).isAlive();
    },
    async handleUninstall(spaceId, at) {
      const installation = await find(spaceId);
      // An event's time is in whole seconds.
      if (installation && installation.installedAt < at + 1000) await forget(installation);
    },
    covers: () => true,
    problem: () => undefined,
  };
}
