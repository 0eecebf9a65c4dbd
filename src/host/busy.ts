import { totalmem } from 'node:os';
import type { Services } from '../chat/context.ts';

export const BUSY = { requests: 1000, withinMs: 60_000 };
const ROOMY_BYTES = 900 * 1024 * 1024;

/** Whether the machine, or the container, has about a gigabyte or more. */
export function hasRoom(): boolean {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity) >= ROOMY_BYTES;
}

/** Calls `onBusy` once, the first time that a minute brings a thousand requests. */
export function whenBusy({ events, now }: Pick<Services, 'events' | 'now'>, onBusy: () => void): void {
  let [count, since] = [0, now()];
  events.on('request', function tally() {
    if (Math.abs(now() - since) > BUSY.withinMs) [count, since] = [0, now()];
    if (++count < BUSY.requests) return;
    events.off('request', tally);
    onBusy();
  });
}
