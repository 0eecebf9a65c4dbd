import type { WithTimeout } from '../support/with-timeout.ts';
import { DeliveryError } from './channels.ts';
import type { Reply } from './reply.ts';

/** `lost` surely never showed. `unknown` may have. */
export type Arrival = 'arrived' | 'lost' | 'unknown';

const ORDINARY_SEND_MS = 1000;

/** What becomes of one request's reply. The adapter reports it, and whatever depends on it listens. */
export class Delivery {
  /** Set while the reply holds a timed question, whose player is not to be charged for a platform's delay. */
  giveBack: ((ms: number) => Promise<void>) | undefined;
  readonly #listeners: ((arrival: Arrival) => unknown)[] = [];
  readonly #withTimeout: WithTimeout;

  constructor(withTimeout: WithTimeout) {
    this.#withTimeout = withTimeout;
  }

  get holdsTimedQuestion(): boolean {
    return this.giveBack !== undefined;
  }

  /** Makes one try at sending. If that succeeds but is slow, the time over a second is given back. */
  async timed<Result>(send: () => Promise<Result>): Promise<Result> {
    const sending = send();
    if (!this.giveBack) return sending;
    const sent = sending.then(() => true);
    if (await this.#withTimeout(ORDINARY_SEND_MS, sent)) return sending;
    const slowSince = performance.now();
    await sending;
    await this.giveBack(performance.now() - slowSince);
    return sending;
  }

  whenOver(listener: (arrival: Arrival) => unknown): void {
    this.#listeners.push(listener);
  }

  /** Waits for the reply to be sent, and tells the listeners how that ended. An error is passed on. */
  async follow(sending: Promise<Arrival>): Promise<Arrival> {
    const arrival = await sending.catch(arrivalAfter);
    for (const listener of this.#listeners) await listener(arrival);
    return sending;
  }
}

export function arrivalAfter(error: unknown): Arrival {
  return error instanceof DeliveryError && error.fault === 'uncertain' ? 'unknown' : 'lost';
}

/** Sends a reply, and then its announcement whatever became of that. The result is the last one's. */
export async function sendInParts(reply: Reply, send: (part: Reply) => Promise<Arrival>): Promise<Arrival> {
  if (!reply.announcement) return send(reply);
  await send(reply).catch(arrivalAfter);
  return send(reply.announcement);
}
