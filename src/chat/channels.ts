import { platformOf } from './ids.ts';
import type { Reply } from './reply.ts';

/**
 * `closed`: the bot cannot use the channel or message, and the error's message tells a user the fix.
 * `unsent`: it is safe to send again. `uncertain`: it may have arrived.
 */
export type DeliveryFault = 'closed' | 'unsent' | 'uncertain';

export class DeliveryError extends Error {
  readonly fault: DeliveryFault;
  readonly retryAfterMs: number;

  constructor(fault: DeliveryFault, message: string, retryAfterMs = 1000) {
    super(message);
    this.fault = fault;
    this.retryAfterMs = retryAfterMs;
  }
}

/** How the bot speaks in a platform's channels unprompted. Failures are DeliveryErrors. */
export interface Channels {
  /** Whether posting again under the same key is sure not to show twice. */
  readonly repeatsSafely: boolean;
  /** Returns the message's id. The key is at most 25 characters. */
  post(channelId: string, reply: Reply, key: string): Promise<string>;
  edit(channelId: string, messageId: string, reply: Reply): Promise<void>;
}

/** The platforms that this process is connected to. */
export class Outbox {
  readonly #byPlatform = new Map<string, (spaceId: string) => Channels>();

  add(platform: string, channelsOf: (spaceId: string) => Channels): void {
    this.#byPlatform.set(platform, channelsOf);
  }

  reaches(spaceId: string): boolean {
    return this.#byPlatform.has(platformOf(spaceId));
  }

  to(spaceId: string): Channels {
    const channels = this.#byPlatform.get(platformOf(spaceId))?.(spaceId);
    if (!channels) throw new DeliveryError('unsent', 'I am still starting up.');
    return channels;
  }
}

/** The result of a send, with its failure as a value. */
export async function attempt<Result>(send: () => Promise<Result>): Promise<Result | DeliveryError> {
  try {
    return await send();
  } catch (error) {
    if (error instanceof DeliveryError) return error;
    throw error;
  }
}
