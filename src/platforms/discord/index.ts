import {
  Client,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayIntentBits,
  Options,
  PermissionFlagsBits,
  type RESTOptions,
  Status,
} from 'discord.js';
import { reasonOf, SetupError } from '../../support/setup-error.ts';
import { type Connection, type Host, REQUEST_TIMEOUT_MS } from '../platform.ts';
import { discordChannels } from './channels.ts';
import type { DiscordConfig } from './config.ts';
import { watchDepartures } from './departures.ts';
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
  const intents = 'The bot asks only for the Guilds intent: check the Bot page of the Developer Portal';
  const shards = 'Correct DISCORD_SHARDS and DISCORD_SHARD_COUNT, or leave both empty';
  const fixes: Record<number, string> = {
    [GatewayCloseCodes.InvalidShard]: shards,
    [GatewayCloseCodes.ShardingRequired]: shards,
    [GatewayCloseCodes.InvalidIntents]: intents,
    [GatewayCloseCodes.DisallowedIntents]: intents,
  };
  const fix = fixes[code] ?? 'Update yearshare-bot';
  return new SetupError(
    `Discord closed the gateway for good (${code}, ${GatewayCloseCodes[code]}). ${fix}, then start it again.`,
  );
}

export function startFailure(error: unknown): SetupError {
  const { code, status } = error as { code?: unknown; status?: unknown };
  const isRejected = code === DiscordjsErrorCodes.TokenInvalid || status === 401;
  return new SetupError(
    isRejected
      ? REJECTED_TOKEN
      : `Could not reach Discord (${reasonOf(error)}). Check the network, and DISCORD_API_URL if it is set.`,
  );
}

export function restOptions({ apiUrl, requestsPerSecond }: DiscordConfig): Partial<RESTOptions> {
  return {
    timeout: REQUEST_TIMEOUT_MS,
    globalRequestsPerSecond: requestsPerSecond,
    ...(apiUrl && { api: apiUrl }),
  };
}

/** An interaction carries all that the bot needs, so nothing that grows with use is kept. */
const NO_CACHES = Options.cacheWithLimits({
  MessageManager: 0,
  GuildMessageManager: 0,
  DMMessageManager: 0,
  UserManager: 0,
  GuildMemberManager: 0,
  GuildEmojiManager: 0,
  GuildStickerManager: 0,
  GuildScheduledEventManager: 0,
  VoiceStateManager: 0,
});

export async function connectDiscord(config: DiscordConfig, host: Host): Promise<Connection> {
  const { token, shards } = config;
  const { log, router } = host;
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    allowedMentions: { parse: [] },
    makeCache: NO_CACHES,
    rest: restOptions(config),
    ...(shards ? { shards: shards.ids, shardCount: shards.count } : { shards: 'auto' }),
  });
  const listener = interactionListener(host);
  client.on(Events.InteractionCreate, (interaction) => host.track(listener(interaction)));
  client.on(Events.Error, (error) => log.error({ err: error }, 'Discord client error'));
  client.on(Events.ShardError, (error) => log.warn({ err: error }, 'Discord gateway error'));
  // discord.js never reconnects after this event, yet goes on claiming to be ready.
  client.on(Events.ShardDisconnect, ({ code }) => host.fail(fatalClose(code)));
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));

  // The first shard takes clicks long before the last has connected.
  const channels = discordChannels(client.rest, discordSpeller(router.catalogue));
  client.once(Events.ShardReady, () => host.services.outbox.add('discord', () => channels));
  await client.login(token).catch((error: unknown) => {
    throw startFailure(error);
  });
  const readyClient = await ready;
  const { application } = readyClient;
  void watchDepartures(readyClient, host);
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
  return {
    // client.isReady() stays true while a shard is down.
    isReady: () => client.ws.shards.every(({ status }) => status === Status.Ready),
    stop: () => client.destroy(),
  };
}
