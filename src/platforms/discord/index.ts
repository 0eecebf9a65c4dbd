import {
  Client,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayIntentBits,
  PermissionFlagsBits,
} from 'discord.js';
import type { DiscordConfig } from '../../config.ts';
import { reasonOf, SetupError } from '../../setup-error.ts';
import { type Connection, type Host, REQUEST_TIMEOUT_MS } from '../platform.ts';
import { discordChannels } from './channels.ts';
import { interactionListener } from './interactions.ts';
import { registerCommands } from './registration.ts';
import { discordSpeller } from './render.ts';

const REJECTED_TOKEN =
  'Discord rejected DISCORD_TOKEN. Reset the token on the Bot page of the Developer Portal, and set the new one.';

/** discord.js's own link would point at DISCORD_API_URL. */
function inviteLink(applicationId: string): string {
  const { ViewChannel, SendMessages, SendMessagesInThreads, EmbedLinks, AttachFiles } = PermissionFlagsBits;
  const permissions = ViewChannel | SendMessages | SendMessagesInThreads | EmbedLinks | AttachFiles;
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${permissions}`;
}

function fatalClose(code: number): SetupError {
  if (code === GatewayCloseCodes.AuthenticationFailed) return new SetupError(REJECTED_TOKEN);
  const fix = [GatewayCloseCodes.InvalidIntents, GatewayCloseCodes.DisallowedIntents].includes(code)
    ? 'The bot asks only for the Guilds intent: check the Bot page of the Developer Portal'
    : 'Update yearshare-bot';
  return new SetupError(
    `Discord closed the gateway for good (${code}, ${GatewayCloseCodes[code]}). ${fix}, then start it again.`,
  );
}

function startFailure(error: unknown): SetupError {
  const isRejected =
    error instanceof Error && 'code' in error && error.code === DiscordjsErrorCodes.TokenInvalid;
  return new SetupError(
    isRejected
      ? REJECTED_TOKEN
      : `Could not start on Discord (${reasonOf(error)}). Check the network, and DISCORD_API_URL if it is set.`,
  );
}

export async function connectDiscord({ token, apiUrl }: DiscordConfig, host: Host): Promise<Connection> {
  const { log, router } = host;
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    allowedMentions: { parse: [] },
    rest: { timeout: REQUEST_TIMEOUT_MS, ...(apiUrl && { api: apiUrl }) },
  });
  client.on(Events.InteractionCreate, interactionListener(host));
  client.on(Events.Error, (error) => log.error({ err: error }, 'Discord client error'));
  client.on(Events.ShardError, (error) => log.warn({ err: error }, 'Discord gateway error'));
  // discord.js never reconnects after this event, yet goes on claiming to be ready.
  client.on(Events.ShardDisconnect, ({ code }) => host.fail(fatalClose(code)));
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));

  await client.login(token).catch((error: unknown) => {
    throw startFailure(error);
  });
  const { application } = await ready;
  host.services.outbox.add('discord', discordChannels(client.rest, discordSpeller(router.catalogue)));
  const changed = await registerCommands(client.rest, application.id, router.catalogue.commands).catch(
    (error: unknown) => {
      throw new SetupError(
        `Discord refused the commands (${reasonOf(error)}). On the Developer Portal’s Installation page, ` +
          'allow both User Install and Guild Install, then start the bot again.',
      );
    },
  );
  log.info(
    { commands: changed ? 'registered' : 'unchanged' },
    `Discord is ready. Invite the bot: ${inviteLink(application.id)}`,
  );
  return { stop: () => client.destroy() };
}
