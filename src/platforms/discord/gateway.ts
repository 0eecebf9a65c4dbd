import { EventEmitter, once } from 'node:events';
import { DefaultWebSocketManagerOptions, SimpleIdentifyThrottler } from '@discordjs/ws';
import {
  type APIGatewayBotInfo,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  GatewayIntentBits,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import { nativeId, platformOf } from '../../chat/ids.ts';
import { range } from '../../engine/arithmetic.ts';
import type { Host } from '../platform.ts';
import { bareToken, type Call } from './api.ts';
import type { DiscordConfig } from './config.ts';
import { ConnectionBudget } from './connection-budget.ts';
import { mayEmbed } from './permissions.ts';
import { Shard, type ShardTools } from './shard.ts';
import type { SocketRelay } from './socket-relay.ts';

const REMEMBERED_CHANNELS = 20_000;
/** Shorter than the library's own, so that an address which hangs is soon given up. The hello's includes the handshake. */
const TIME_LIMITS = { handshakeTimeout: 10_000, helloTimeout: 15_000 };

interface GatewayTools {
  readonly information: APIGatewayBotInfo;
  readonly call: Call;
  readonly relay: SocketRelay | undefined;
}

/**
 * The connection to Discord, and what it has said of its shards and servers. It uses discord.js's gateway package
 * without a `Client`, which would keep every channel and role of every server in memory.
 */
export class Gateway extends EventEmitter<{ event: [GatewayDispatchPayload]; ready: [] }> {
  readonly #host: Host;
  readonly #shards: ReadonlyMap<number, Shard>;
  readonly #shardCount: number;
  readonly #budget: ConnectionBudget;
  readonly #guildsByShard = new Map<number, Set<string>>();
  readonly #mayEmbed = new LRUCache<string, boolean>({ max: REMEMBERED_CHANNELS });
  /** Empty until the bot has connected. */
  applicationId = '';

  constructor(config: DiscordConfig, { information, call, relay }: GatewayTools, host: Host) {
    super();
    const { url, shards, session_start_limit: limit } = information;
    const { ids, count } = config.shards ?? { ids: range(0, shards - 1), count: shards };
    this.#host = host;
    this.#shardCount = count;
    this.#budget = new ConnectionBudget(limit, ids.length, call, host);
    const tools: ShardTools = {
      options: {
        ...DefaultWebSocketManagerOptions,
        ...TIME_LIMITS,
        token: bareToken(config),
        intents: GatewayIntentBits.Guilds,
        shardCount: count,
        gatewayInformation: { ...information, url: relay?.addressFor(url) ?? url },
      },
      throttler: new SimpleIdentifyThrottler(limit.max_concurrency),
      budget: this.#budget,
      relay,
      host,
      onEvent: (event, shardId) => {
        this.#noteEvent(event, shardId);
        this.emit('event', event);
      },
    };
    this.#shards = new Map(ids.map((id) => [id, new Shard(id, tools)]));
  }

  /** Resolves once every shard is ready, however long that takes. */
  async connect(): Promise<void> {
    for (const shard of this.#shards.values()) shard.start();
    await once(this, 'ready');
  }

  async disconnect(): Promise<void> {
    await Promise.all([...this.#shards.values()].map((shard) => shard.stop()));
  }

  get problem(): string | undefined {
    const down = [...this.#shards.values()].find(({ connectedAt }) => connectedAt === undefined);
    return down && (this.#budget.trouble.message ?? down.trouble.message ?? 'Discord is not connected.');
  }

  listeningSince(guildId: string): number | undefined {
    return this.#shards.get(this.#shardOf(guildId))?.connectedAt;
  }

  /** Whether the bot user is in the server. Commands can be installed without it. */
  isMember(guildId: string): boolean {
    return this.#guildsByShard.get(this.#shardOf(guildId))?.has(guildId) ?? false;
  }

  /** Whether the bot had Embed Links at the channel's last interaction. If unknown, no: a forbidden embed is lost. */
  mayEmbed(channelId: string): boolean {
    return this.#mayEmbed.get(channelId) ?? false;
  }

  #noteEvent({ t: type, d: data }: GatewayDispatchPayload, shardId: number): void {
    const { departures } = this.#host;
    const { Ready, Resumed, GuildCreate, GuildDelete, InteractionCreate } = GatewayDispatchEvents;
    if (type === Ready) {
      const guildIds = new Set(data.guilds.map(({ id }) => id));
      this.applicationId = data.application.id;
      this.#guildsByShard.set(shardId, guildIds);
      // Servers also come and go while the bot is off. A session lists only those of its own shard.
      departures.checkEveryServer((spaceId) => {
        const isOwn = platformOf(spaceId) === 'discord' && this.#shardOf(nativeId(spaceId)) === shardId;
        return isOwn ? guildIds.has(nativeId(spaceId)) : undefined;
      });
    } else if (type === GuildCreate) {
      this.#guildsByShard.get(shardId)?.add(data.id);
      departures.present(`discord:${data.id}`);
    } else if (type === GuildDelete && !data.unavailable) {
      this.#guildsByShard.get(shardId)?.delete(data.id);
      departures.left(`discord:${data.id}`);
    } else if (type === InteractionCreate && data.channel) {
      this.#mayEmbed.set(data.channel.id, mayEmbed(data));
    }
    if ((type === Ready || type === Resumed) && !this.problem) this.emit('ready');
  }

  /** The sharding formula from Discord's gateway documentation. */
  #shardOf(guildId: string): number {
    return Number(BigInt(guildId) >> 22n) % this.#shardCount;
  }
}
