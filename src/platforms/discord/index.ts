import {
  Client,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  type GatewayGuildCreateDispatchData,
  GatewayIntentBits,
  Options,
  REST,
} from 'discord.js';
import { nativeId } from '../../chat/ids.ts';
import { greet } from '../../features/welcome/handlers.ts';
import { SetupError } from '../../support/setup-error.ts';
import { type Connection, type Host, UPLOAD_TIMEOUT_MS } from '../platform.ts';
import { keepTrying } from '../retrying.ts';
import { REJECTED_TOKEN, restOptions, startFailure, watchedCalls } from './api.ts';
import { Attachments } from './attachments.ts';
import { discordChannels } from './channels.ts';
import type { DiscordConfig } from './config.ts';
import { Gateway } from './gateway.ts';
import { interactionListener } from './interactions.ts';
import { discordSpeller } from './markdown.ts';
import { inviteLink } from './permissions.ts';
import { registerCommands } from './registration.ts';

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

/** An interaction carries all that the bot needs, so these are never read. */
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
  const { shards } = config;
  const { log, router, services } = host;
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    makeCache: NO_CACHES,
    rest: restOptions(config),
    // Nothing here needs a server's details, and until they come discord.js piles up every other event.
    waitGuildTimeout: 0,
    ...(shards ? { shards: shards.ids, shardCount: shards.count } : { shards: 'auto' }),
  });
  const { call, token } = watchedCalls(client.rest, config, host);
  const gateway = new Gateway(client, host);
  const commandIds = new Map<string, string>();
  const spell = discordSpeller(router.catalogue, commandIds);
  const uploads = new REST({ ...restOptions(config), timeout: UPLOAD_TIMEOUT_MS });
  const attachments = new Attachments();
  const listener = interactionListener(
    gateway,
    { rest: client.rest, uploads, attachments, spell, log },
    host,
  );
  // Raw, since discord.js holds back its own event until every shard is ready.
  client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction) => host.track(listener(interaction)));
  // Every session lists each server again, with the time that the bot joined it.
  client.ws.on(
    GatewayDispatchEvents.GuildCreate,
    ({ id, system_channel_id: channel, joined_at: joined }: GatewayGuildCreateDispatchData) => {
      const arrival = {
        spaceId: `discord:${id}`,
        channelId: `discord:${channel}`,
        joinedAt: Date.parse(joined),
      };
      if (channel) void host.track(keepTrying(() => greet(arrival, services), host));
    },
  );
  // discord.js has no setting to stop it keeping every channel and role, but it builds none for a server that is down.
  client.ws.on(GatewayDispatchEvents.GuildCreate, (guild: { unavailable?: boolean }) => {
    guild.unavailable = true;
  });
  client.on(Events.Error, (error) => log.error({ err: error }, 'Discord client error'));
  client.on(Events.ShardError, (error) => log.warn({ err: error }, 'Discord gateway error'));
  // discord.js never reconnects after this event, yet goes on claiming to be ready.
  client.on(Events.ShardDisconnect, ({ code }) => host.fail(fatalClose(code)));
  services.outbox.add('discord', (spaceId) => discordChannels(nativeId(spaceId), call, gateway, spell));

  await registerCommands(call, commandIds, host);
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  await client.login(config.token).catch((error: unknown) => {
    throw startFailure(error);
  });
  log.info(`Discord is ready. Invite the bot: ${inviteLink((await ready).application.id)}`);
  return {
    isReady: () => gateway.isReady && token.isWorking,
    stop: () => client.destroy().then(() => attachments.stop()),
  };
}
