import { GatewayDispatchEvents, type GatewayDispatchPayload, REST } from 'discord.js';
import { nativeId } from '../../chat/ids.ts';
import { greet } from '../../features/welcome/handlers.ts';
import { type Connection, type Host, UPLOAD_TIMEOUT_MS } from '../platform.ts';
import { keepTrying } from '../retrying.ts';
import { bareToken, restOptions, startFailure, watchedCalls } from './api.ts';
import { Attachments } from './attachments.ts';
import { discordChannels } from './channels.ts';
import type { DiscordConfig } from './config.ts';
import { Gateway } from './gateway.ts';
import { interactionListener } from './interactions.ts';
import { discordSpeller } from './markdown.ts';
import { inviteLink } from './permissions.ts';
import { registerCommands } from './registration.ts';

export async function connectDiscord(config: DiscordConfig, host: Host): Promise<Connection> {
  const { log, router, services } = host;
  const rest = new REST(restOptions(config)).setToken(bareToken(config));
  const uploads = new REST({ ...restOptions(config), timeout: UPLOAD_TIMEOUT_MS });
  const { call, token } = watchedCalls(rest, config, host);
  const relay = host.proxy && (await new (await import('./socket-relay.ts')).SocketRelay(host.proxy).start());
  const gateway = new Gateway(config, rest, relay, host);
  const commandIds = new Map<string, string>();
  const spell = discordSpeller(router.catalogue, commandIds);
  const attachments = new Attachments();
  const tools = { rest, uploads, attachments, hasPictures: config.hasPictures, spell, log };
  const answer = interactionListener(gateway, tools, host);
  services.outbox.add('discord', (spaceId) => discordChannels(nativeId(spaceId), call, gateway, spell));

  function onEvent({ t: type, d: data }: GatewayDispatchPayload): void {
    if (type === GatewayDispatchEvents.InteractionCreate) void host.track(answer(data));
    // Every session lists each server again, with the time that the bot joined it.
    if (type === GatewayDispatchEvents.GuildCreate && data.system_channel_id) {
      const [spaceId, channelId] = [`discord:${data.id}`, `discord:${data.system_channel_id}`];
      const arrival = { spaceId, channelId, joinedAt: Date.parse(data.joined_at) };
      void host.track(keepTrying(() => greet(arrival, services), host));
    }
  }

  await registerCommands(call, commandIds, host);
  await gateway.connect(onEvent).catch((error: unknown) => {
    throw startFailure(error);
  });
  log.info(`Discord is ready. Invite the bot: ${inviteLink(gateway.applicationId)}`);
  return {
    isReady: () => gateway.isReady && token.isWorking,
    async stop() {
      await gateway.disconnect();
      relay?.stop();
      await attachments.stop();
    },
  };
}
