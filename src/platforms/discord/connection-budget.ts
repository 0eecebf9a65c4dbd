import type { APIGatewayBotInfo, APIGatewaySessionStartLimit } from 'discord.js';
import type { Host } from '../platform.ts';
import { pause } from '../retrying.ts';
import { Trouble, waitInWords } from '../trouble.ts';
import { type Call, gatewayInformation } from './api.ts';

/** With this few left, new connections are spread over the rest of the day. */
export const FEW_CONNECTIONS = 100;
/** These are never spent, since Discord resets the token of a bot that runs out. */
const RESERVE = 10;
const [SOONEST_CHECK_MS, LATEST_CHECK_MS] = [1000, 60_000];

export function fewConnectionsLeft({ remaining, reset_after: resetMs }: APIGatewaySessionStartLimit): string {
  return `Discord allows only ${remaining} more connections in the next ${waitInWords(resetMs)}, and resets the token if they run out. Find what keeps restarting the bot.`;
}

/** Holds new sessions back when Discord's daily allowance of them runs low. Resuming one costs nothing. */
export class ConnectionBudget {
  readonly trouble: Trouble;
  readonly #call: Call;
  readonly #host: Host;
  readonly #shardCount: number;
  #limit: APIGatewaySessionStartLimit;
  /** When the last session began. At the start that is not known, so it is taken to be now. */
  #spentAt = performance.now();
  #isOutOfDate = false;

  constructor(limit: APIGatewaySessionStartLimit, shardCount: number, call: Call, host: Host) {
    this.#limit = limit;
    this.#shardCount = shardCount;
    this.#call = call;
    this.#host = host;
    this.trouble = new Trouble(host.log, 'Connecting to Discord again');
  }

  /** Counts a new session here as well, in case Discord cannot be asked before the next. */
  spend(): void {
    this.#limit = { ...this.#limit, remaining: this.#limit.remaining - 1 };
    this.#spentAt = performance.now();
    this.#isOutOfDate = true;
  }

  /** Resolves once every shard could afford a new session. */
  async wait(): Promise<void> {
    const { stopping } = this.#host;
    if (this.#isOutOfDate) await this.#refresh();
    for (let waitMs = this.#waitMs(); waitMs > 0 && !stopping.aborted; waitMs = this.#waitMs()) {
      this.trouble.begin(`I am waiting to connect. ${fewConnectionsLeft(this.#limit)}`);
      await pause(
        Math.max(SOONEST_CHECK_MS, Math.min(waitMs, this.#limit.reset_after, LATEST_CHECK_MS)),
        stopping,
      );
      await this.#refresh();
    }
    this.trouble.end();
  }

  #waitMs(): number {
    const { remaining, reset_after: resetMs } = this.#limit;
    const starts = Math.floor((remaining - RESERVE) / this.#shardCount);
    if (starts < 1) return Infinity;
    return remaining > FEW_CONNECTIONS ? 0 : this.#spentAt + resetMs / starts - performance.now();
  }

  async #refresh(): Promise<void> {
    this.#isOutOfDate = false;
    const asking = this.#call<APIGatewayBotInfo>(gatewayInformation);
    this.#limit = (await asking.catch(() => undefined))?.session_start_limit ?? this.#limit;
  }
}
