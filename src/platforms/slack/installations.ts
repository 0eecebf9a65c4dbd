import { type App, type HTTPReceiverOptions, type Installation, webApi } from '@slack/bolt';
import { DeliveryError } from '../../chat/channels.ts';
import { markDeparted, markPresent } from '../../features/departures/queries.ts';
import type { Host } from '../platform.ts';
import type { SlackOAuth } from './config.ts';
import { BOT_SCOPES } from './manifest.ts';
import { deleteInstallation, findInstallation, saveInstallation } from './queries.ts';
import { keyFor, seal, unseal } from './sealing.ts';
import type { ClientFor } from './web-client.ts';

export function oauthOptions(
  { clientId, clientSecret, encryptionKey }: SlackOAuth,
  clientOptions: webApi.WebClientOptions,
  { services }: Host,
): Omit<HTTPReceiverOptions, 'signingSecret'> {
  return {
    clientId,
    clientSecret,
    stateSecret: keyFor('state', encryptionKey).toString('hex'),
    scopes: [...BOT_SCOPES],
    installerOptions: { directInstall: true, clientOptions },
    installationStore: {
      async storeInstallation({ team, bot }) {
        if (!team || !bot)
          throw new Error('The app can be installed only in a workspace, not across an organisation');
        const spaceId = `slack:${team.id}`;
        const sealedToken = seal(bot.token, spaceId, encryptionKey);
        await services.database.transaction(async (db) => {
          await saveInstallation(db, { spaceId, sealedToken, installedAt: services.now() });
          await markPresent(db, [spaceId]);
        });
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

export function installedClients(
  { encryptionKey }: SlackOAuth,
  options: webApi.WebClientOptions,
  { services, log }: Host,
): ClientFor {
  return async (spaceId) => {
    const installation = await services.database.use((db) => findInstallation(db, spaceId));
    const token = installation && unseal(installation.sealedToken, spaceId, encryptionKey);
    if (token) return new webApi.WebClient(token, options);
    if (installation)
      log.error({ space: spaceId }, 'TOKEN_ENCRYPTION_KEY does not open this workspace’s token');
    throw new DeliveryError(
      'closed',
      'I have no working token for this workspace. Ask an admin to install me again.',
    );
  };
}

/** Either event may come first, and either may come after a reinstall, which it must not undo. */
export function watchUninstalls(app: App, { services }: Host): void {
  const uninstall = (teamId: string, eventSeconds: number): Promise<void> =>
    services.database.transaction(async (db) => {
      const spaceId = `slack:${teamId}`;
      const installation = await findInstallation(db, spaceId);
      if (installation && Math.floor(installation.installedAt / 1000) > eventSeconds) return;
      await deleteInstallation(db, spaceId);
      await markDeparted(db, [spaceId], services.now());
    });
  app.event('app_uninstalled', ({ body }) => uninstall(body.team_id, body.event_time));
  app.event('tokens_revoked', async ({ body, event }) => {
    if (event.tokens.bot?.length) await uninstall(body.team_id, body.event_time);
  });
}
