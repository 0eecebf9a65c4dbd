import {
  type FetchingStrategyOptions,
  type IIdentifyThrottler,
  type SessionInfo,
  WebSocketShard,
  WebSocketShardDestroyRecovery,
  WebSocketShardEvents,
  WebSocketShardStatus,
} from '@discordjs/ws';
import { GatewayCloseCodes, type GatewayDispatchPayload } from 'discord.js';
import { reasonOf, SetupError } from '../../support/setup-error.ts';
import { withTimeout } from '../../support/with-timeout.ts';
import type { Host } from '../platform.ts';
import { pause } from '../retrying.ts';
import { Trouble } from '../trouble.ts';
import { REJECTED_TOKEN } from './api.ts';
import type { ConnectionBudget } from './connection-budget.ts';
import type { SocketRelay } from './socket-relay.ts';

/** @discordjs/ws would try to resume a session for ever. After this long, a new one is begun at the main address. */
export const RESUME_WITHIN_MS = 30_000;
/** How long an open socket may leave a request to resume unanswered. */
const RESUME_ANSWER_MS = 20_000;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [250, 10_000];

const CLOSE_MS = 1000;
const NORMAL_CLOSE = 1000;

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

/** What the shards of one process share. */
export interface ShardTools {
  readonly options: FetchingStrategyOptions;
  readonly throttler: IIdentifyThrottler;
  readonly budget: ConnectionBudget;
  readonly relay: SocketRelay | undefined;
  readonly host: Host;
  onEvent(event: GatewayDispatchPayload, shardId: number): void;
}

/** One socket to Discord's gateway. The library reconnects it, and this decides when, and with which session. */
export class Shard {
  /** When the session began or resumed. Unset while the shard is not connected. */
  connectedAt: number | undefined;
  readonly trouble: Trouble;
  readonly #tools: ShardTools;
  readonly #socket: WebSocketShard;
  #session: SessionInfo | null = null;
  #lostAt = 0;
  #tries = 0;
  #failure: string | undefined;
  #isOpen = false;
  #isStopped = false;
  #resumeTimer: NodeJS.Timeout | undefined;

  constructor(id: number, tools: ShardTools) {
    const { options, throttler, budget, host, onEvent } = tools;
    this.#tools = tools;
    this.trouble = new Trouble(host.log, `Discord’s gateway is connected again (shard ${id})`);
    this.#socket = new WebSocketShard(
      {
        options,
        // An idle shard asks for its session just before it connects, so that is where it can be held back.
        retrieveSessionInfo: () =>
          this.#socket.status === WebSocketShardStatus.Idle ? this.#beforeConnecting() : this.#session,
        updateSessionInfo: (_id, session) => this.#keep(session),
        waitForIdentify: (_id, signal) => throttler.waitForIdentify(id, signal).then(() => budget.spend()),
      },
      id,
    );
    this.#socket
      .on(WebSocketShardEvents.Hello, () => this.#noteOpen())
      .on(WebSocketShardEvents.Ready, () => this.#noteConnected())
      .on(WebSocketShardEvents.Resumed, () => this.#noteConnected())
      .on(WebSocketShardEvents.Dispatch, ({ data }) => onEvent(data, id))
      .on(WebSocketShardEvents.Closed, ({ code }) => this.#noteClose(code))
      .on(WebSocketShardEvents.Error, ({ error }) => {
        this.#failure = tools.relay?.failure ?? reasonOf(error);
      });
  }

  start(): void {
    // The promise rejects at the first error, but the library goes on trying.
    this.#socket.connect().catch(() => {});
  }

  /** A socket that is still opening is closed once it is open, since closing it now would leave its error unheard. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#resumeTimer);
    // The library's promise never settles if the shard was still waiting for its session.
    if (this.#isOpen) await withTimeout(CLOSE_MS, this.#socket.destroy());
  }

  async #beforeConnecting(): Promise<SessionInfo | null> {
    const { host, budget } = this.#tools;
    if (this.#tries > 0) {
      const reason = this.#failure ?? 'it did not answer';
      this.trouble.begin(
        `Cannot connect to Discord’s gateway (${reason}), and will keep trying. Check its status page, and that your firewall or proxy allows WebSockets.`,
      );
      await pause(Math.min(FIRST_PAUSE_MS * 2 ** this.#tries, LONGEST_PAUSE_MS), host.stopping);
      if (Math.abs(host.services.now() - this.#lostAt) > RESUME_WITHIN_MS) this.#session = null;
    }
    if (!this.#session) await budget.wait();
    // The library has no way to call a reconnection off, so a stopped shard's is left waiting.
    if (this.#isStopped || host.stopping.aborted) await new Promise(() => {});
    this.#tries++;
    this.#failure = undefined;
    return this.#session;
  }

  #keep(session: SessionInfo | null): void {
    const { relay } = this.#tools;
    const isNew = session && session.resumeURL !== this.#session?.resumeURL;
    this.#session = isNew && relay ? { ...session, resumeURL: relay.addressFor(session.resumeURL) } : session;
  }

  #noteOpen(): void {
    this.#isOpen = true;
    if (this.#isStopped) return void this.stop();
    this.#resumeTimer = setTimeout(() => {
      if (this.#socket.status === WebSocketShardStatus.Resuming)
        void this.#socket.destroy({ recover: WebSocketShardDestroyRecovery.Reconnect });
    }, RESUME_ANSWER_MS);
  }

  #noteConnected(): void {
    clearTimeout(this.#resumeTimer);
    this.connectedAt = this.#tools.host.services.now();
    this.#tries = 0;
    this.trouble.end();
  }

  #noteClose(code: number): void {
    const { host } = this.#tools;
    clearTimeout(this.#resumeTimer);
    if (this.connectedAt !== undefined) this.#lostAt = host.services.now();
    this.connectedAt = undefined;
    this.#isOpen = false;
    // It is the library that closes normally, when it has had no answer.
    if (code !== NORMAL_CLOSE) this.#failure ??= `it closed with code ${code}`;
    if (code === GatewayCloseCodes.AuthenticationFailed) host.fail(new SetupError(REJECTED_TOKEN));
    const fix = FATAL_CLOSES[code];
    const problem = `Discord closed the gateway for good (${code}, ${GatewayCloseCodes[code]}).`;
    if (fix) host.fail(new SetupError(`${problem} ${fix}, then start it again.`));
  }
}
