import {
  type APIInteraction,
  type APIUnavailableGuild,
  type Client,
  Events,
  GatewayDispatchEvents,
  type GatewayReadyDispatchData,
  LimitedCollection,
  ShardClientUtil,
} from 'discord.js';
import { nativeId, platformOf } from '../../chat/ids.ts';
import type { Host } from '../platform.ts';
import { mayEmbed } from './permissions.ts';

const REMEMBERED_CHANNELS = 20_000;

/**
 * What the gateway has said of its shards and servers. It reads the raw events, since discord.js holds its
 * own back until every shard and server has arrived, and misses a server that returns between sessions.
 */
export class Gateway {
  readonly #client: Client;
  /** When each connected shard's session began or resumed. */
  readonly #connectedAt = new Map<number, number>();
  readonly #guildsByShard = new Map<number, Set<string>>();
  readonly #mayEmbed = new LimitedCollection<string, boolean>({ maxSize: REMEMBERED_CHANNELS });

  constructor(client: Client, { services, departures }: Host) {
    this.#client = client;
    const { Ready, Resumed, GuildCreate, GuildDelete, InteractionCreate } = GatewayDispatchEvents;
    client.ws.on(Ready, ({ guilds }: GatewayReadyDispatchData, shard) => {
      const ids = new Set(guilds.map(({ id }) => id));
      this.#guildsByShard.set(shard, ids);
      this.#connectedAt.set(shard, services.now());
      // Servers also come and go while the bot is off. A session speaks only for its own shard.
      departures.takeCensus((spaceId) =>
        platformOf(spaceId) === 'discord' && this.#shardOf(nativeId(spaceId)) === shard
          ? ids.has(nativeId(spaceId))
          : undefined,
      );
    });
    client.ws.on(InteractionCreate, (interaction: APIInteraction) => {
      if (interaction.channel) this.#mayEmbed.set(interaction.channel.id, mayEmbed(interaction));
    });
    client.ws.on(Resumed, (_data, shard) => this.#connectedAt.set(shard, services.now()));
    client.on(Events.ShardReconnecting, (shard) => this.#connectedAt.delete(shard));
    client.ws.on(GuildCreate, ({ id }: APIUnavailableGuild, shard) => {
      this.#guildsByShard.get(shard)?.add(id);
      departures.present(`discord:${id}`);
    });
    client.ws.on(GuildDelete, ({ id, unavailable }: APIUnavailableGuild, shard) => {
      if (unavailable) return;
      this.#guildsByShard.get(shard)?.delete(id);
      departures.left(`discord:${id}`);
    });
  }

  get isReady(): boolean {
    return this.#connectedAt.size === this.#client.ws.shards.size;
  }

  listeningSince(guildId: string): number | undefined {
    return this.#connectedAt.get(this.#shardOf(guildId));
  }

  /** Whether the bot user is in the server. Commands can be installed without it. */
  isMember(guildId: string): boolean {
    return this.#guildsByShard.get(this.#shardOf(guildId))?.has(guildId) ?? false;
  }

  /** By the channel's last interaction. With none, the answer is no: an embed that is not allowed would be lost. */
  mayEmbed(channelId: string): boolean {
    return this.#mayEmbed.get(channelId) ?? false;
  }

  #shardOf(guildId: string): number {
    return ShardClientUtil.shardIdForGuildId(guildId, this.#client.options.shardCount ?? 1);
  }
}
