import { GatewayDispatchEvents, type GatewayDispatchPayload } from 'discord.js';
import { nativeId } from '../../chat/ids.ts';
import { greet } from '../../features/welcome/handlers.ts';
import { CallWatch } from '../call-watch.ts';
import type { Connection, Host } from '../platform.ts';
import { keepTrying } from '../retrying.ts';
import { botCalls, checkingClient, gatewayInformation, interactionClients, startFailure } from './api.ts';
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
  const information = await gatewayInformation(checkingClient(config)).catch((error: unknown) =>
    Promise.reject(startFailure(error)),
  );
  const watch = new CallWatch('Discord', host);
  const { call, token } = botCalls(config, watch, host);
  const commandIds = new Map<string, string>();
  await registerCommands(call, commandIds, host);

  const relay = host.proxy && (await new (await import('./socket-relay.ts')).SocketRelay().start());
  const gateway = new Gateway(config, { information, call, relay }, host);
  const spell = discordSpeller(router.catalogue, commandIds);
  const { hasPictures } = config;
  const tools = {
    ...interactionClients(config, watch),
    attachments: new Attachments(),
    hasPictures,
    spell,
    log,
    services,
  };
  const answer = interactionListener(gateway, tools, host);
  services.outbox.add('discord', (spaceId) =>
    discordChannels(nativeId(spaceId), { call, watch, gateway, spell }),
  );

  function onEvent({ t: type, d: data }: GatewayDispatchPayload): void {
    if (type === GatewayDispatchEvents.InteractionCreate) void host.track(answer(data));
    // Every session lists each server again, with the time that the bot joined it.
    if (type === GatewayDispatchEvents.GuildCreate && data.system_channel_id) {
      const [spaceId, channelId] = [`discord:${data.id}`, `discord:${data.system_channel_id}`];
      const arrival = { spaceId, channelId, joinedAt: Date.parse(data.joined_at) };
      void host.track(keepTrying(() => greet(arrival, services), host));
    }
  }

  gateway.on('event', onEvent);
  return {
    ready: gateway
      .connect()
      .then(() => log.info(`Discord is ready. Invite the bot: ${inviteLink(gateway.applicationId)}`)),
    problem: () => token.problem ?? watch.problem ?? gateway.problem,
    async stop() {
      await gateway.disconnect();
      relay?.stop();
    },
  };
}
