import { totalmem } from 'node:os';
import type { Services } from '../chat/context.ts';

export const BUSY = { users: 100, withinMs: 60_000 };
const ROOMY_BYTES = 900 * 1024 * 1024;

/** Whether the machine, or the container, has about a gigabyte or more. */
export function hasRoom(): boolean {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity) >= ROOMY_BYTES;
}

/** Calls `onBusy` once, the first time that a hundred different people use the bot in one minute. */
export function whenBusy({ events, now }: Pick<Services, 'events' | 'now'>, onBusy: () => void): void {
  let [users, since] = [new Set<string>(), now()];
  events.on('used', function tally(_spaceId, userId) {
    if (Math.abs(now() - since) > BUSY.withinMs) [users, since] = [new Set(), now()];
    if (users.add(userId).size < BUSY.users) return;
    events.off('used', tally);
    onBusy();
  });
}
