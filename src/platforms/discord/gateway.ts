import { type SessionInfo, WebSocketManager, WebSocketShardEvents } from '@discordjs/ws';
import {
  type APIGatewayBotInfo,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  GatewayIntentBits,
  type REST,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import { nativeId, platformOf } from '../../chat/ids.ts';
import { SetupError } from '../../support/setup-error.ts';
import type { Host } from '../platform.ts';
import { bareToken, REJECTED_TOKEN } from './api.ts';
import type { DiscordConfig } from './config.ts';
import { mayEmbed } from './permissions.ts';
import type { SocketRelay } from './socket-relay.ts';

const REMEMBERED_CHANNELS = 20_000;
const FIX_INTENTS = 'The bot asks only for the Guilds intent: check the Bot page of the Developer Portal';
const FIX_SHARDS = 'Correct DISCORD_SHARDS and DISCORD_SHARD_COUNT, or leave both empty';

/** The fix for each close code after which the gateway never reconnects. A rejected token is handled apart. */
const FATAL_CLOSES: Readonly<Record<number, string>> = {
  [GatewayCloseCodes.InvalidShard]: FIX_SHARDS,
  [GatewayCloseCodes.ShardingRequired]: FIX_SHARDS,
  [GatewayCloseCodes.InvalidIntents]: FIX_INTENTS,
  [GatewayCloseCodes.DisallowedIntents]: FIX_INTENTS,
  [GatewayCloseCodes.InvalidAPIVersion]: 'Update yearshare-bot',
};

/**
 * The connection to Discord, and what it has said of its shards and servers. It uses discord.js's gateway package
 * without a `Client`, which would keep every channel and role of every server in memory.
 */
export class Gateway {
  readonly #manager: WebSocketManager;
  readonly #host: Host;
  /** When each connected shard's session began or resumed. */
  readonly #connectedAt = new Map<number, number>();
  readonly #guildsByShard = new Map<number, Set<string>>();
  readonly #mayEmbed = new LRUCache<string, boolean>({ max: REMEMBERED_CHANNELS });
  #shardCount = 1;
  #ownShardCount = 1;
  /** Empty until the bot has connected. */
  applicationId = '';

  constructor(config: DiscordConfig, rest: REST, relay: SocketRelay | undefined, host: Host) {
    // The package's default store of sessions is shared by every bot in the process.
    const sessions = new Map<number, SessionInfo | null>();
    this.#host = host;
    const addressFor = (url: string): string => relay?.addressFor(url) ?? url;
    class Manager extends WebSocketManager {
      override async fetchGatewayInformation(force?: boolean): Promise<APIGatewayBotInfo> {
        const information = await super.fetchGatewayInformation(force);
        return { ...information, url: addressFor(information.url) };
      }
    }
    this.#manager = new Manager({
      token: bareToken(config),
      intents: GatewayIntentBits.Guilds,
      rest,
      shardIds: config.shards?.ids ?? null,
      shardCount: config.shards?.count ?? null,
      retrieveSessionInfo: (shardId) => sessions.get(shardId) ?? null,
      updateSessionInfo(shardId, session) {
        const isNew = session && session.resumeURL !== sessions.get(shardId)?.resumeURL;
        sessions.set(shardId, isNew ? { ...session, resumeURL: addressFor(session.resumeURL) } : session);
      },
    });
    this.#manager
      .on(WebSocketShardEvents.Dispatch, ({ data, shardId }) => this.#noteEvent(data, shardId))
      .on(WebSocketShardEvents.Closed, ({ code, shardId }) => this.#noteClose(code, shardId))
      .on(WebSocketShardEvents.Error, ({ error }) =>
        host.log.warn({ err: error, proxy: relay?.failure }, 'Discord gateway error'),
      );
  }

  /** Connects, and passes every event to `onEvent`. Resolves once every shard is ready. */
  async connect(onEvent: (event: GatewayDispatchPayload) => void): Promise<void> {
    this.#manager.on(WebSocketShardEvents.Dispatch, ({ data }) => onEvent(data));
    this.#shardCount = await this.#manager.getShardCount();
    this.#ownShardCount = (await this.#manager.getShardIds()).length;
    await this.#manager.connect();
  }

  async disconnect(): Promise<void> {
    await this.#manager.destroy();
  }

  get isReady(): boolean {
    return this.#connectedAt.size === this.#ownShardCount;
  }

  listeningSince(guildId: string): number | undefined {
    return this.#connectedAt.get(this.#shardOf(guildId));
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
    const { services, departures } = this.#host;
    const { Ready, Resumed, GuildCreate, GuildDelete, InteractionCreate } = GatewayDispatchEvents;
    if (type === Ready || type === Resumed) this.#connectedAt.set(shardId, services.now());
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
  }

  #noteClose(code: number, shardId: number): void {
    this.#connectedAt.delete(shardId);
    if (code === GatewayCloseCodes.AuthenticationFailed) this.#host.fail(new SetupError(REJECTED_TOKEN));
    const fix = FATAL_CLOSES[code];
    const problem = `Discord closed the gateway for good (${code}, ${GatewayCloseCodes[code]}).`;
    if (fix) this.#host.fail(new SetupError(`${problem} ${fix}, then start it again.`));
  }

  /** The sharding formula from Discord's gateway documentation. */
  #shardOf(guildId: string): number {
    return Number(BigInt(guildId) >> 22n) % this.#shardCount;
  }
}
