import { setTimeout as sleep } from 'node:timers/promises';
import type { DeliveryError } from '../chat/channels.ts';
import type { Delivery } from '../chat/delivery.ts';
import { LONGEST_ORDINARY_WAIT_MS } from './call-watch.ts';

const PAUSE_MS = 250;

export interface Patience {
  /** Says what kind of failure an error is. */
  classify(error: unknown): DeliveryError;
  readonly delivery?: Delivery | undefined;
  /** Whether a try that may have arrived can be repeated. A private reply seen twice does no harm. */
  readonly mayRepeat?: boolean;
  readonly tries?: number;
  readonly longestWaitMs?: number;
}

/**
 * Sends a reply, and again after a passing error, waiting as long as the platform asks. That time is given back to
 * the player before each new try. It throws a DeliveryError.
 */
export async function sendPatiently<Result>(
  send: () => Promise<Result>,
  { classify, delivery, mayRepeat = true, tries = 4, longestWaitMs = LONGEST_ORDINARY_WAIT_MS }: Patience,
): Promise<Result> {
  for (let tried = 1; ; tried++) {
    const triedAt = performance.now();
    try {
      return await (delivery?.timed(send) ?? send());
    } catch (error) {
      const failure = classify(error);
      const waitMs = failure.isRateLimit ? failure.retryAfterMs : tried * PAUSE_MS;
      const isPassing = failure.fault === 'unsent' || (failure.fault === 'uncertain' && mayRepeat);
      if (!isPassing || tried === tries || waitMs > longestWaitMs) throw failure;
      await sleep(waitMs);
      await delivery?.giveBack?.(performance.now() - triedAt);
    }
  }
}
