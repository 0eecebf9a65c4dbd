import type { Context } from '../chat/context.ts';
import { unlessStorage } from '../store/faults.ts';
import { saveStop, takeStop } from '../store/stopped-clocks.ts';
import type { Tx } from '../store/tables.ts';

/** The clock of a private, timed question. */
export interface QuestionClock {
  /** Tells this clock from the player's others. It is stored. */
  readonly name: string;
  /** Takes this much off the time that has been charged. */
  giveBack(tx: Tx, ms: number): Promise<void>;
}

/**
 * Call this when the reply holds a timed question. Time for which the platform holds the reply up is given back. If
 * the reply is lost, the clock stops. Should it have shown after all, that is one free answer, which costs less than
 * a ruined daily.
 */
export function watchDelivery({ delivery, database, user, now }: Context, clock: QuestionClock): void {
  if (!delivery) return;
  delivery.giveBack = (ms) =>
    database.transaction((tx) => clock.giveBack(tx, Math.round(ms))).catch(unlessStorage);
  delivery.whenOver(async (arrival) => {
    const stop = { userId: user.id, clock: clock.name, stoppedAt: now() };
    if (arrival !== 'arrived') await database.use((db) => saveStop(db, stop)).catch(unlessStorage);
  });
}

/** Call this before reading a clock. It starts one that was stopped, and says whether it was. */
export async function restartIfStopped(
  tx: Tx,
  { user, now }: Context,
  clock: QuestionClock,
): Promise<boolean> {
  const stoppedAt = await takeStop(tx, user.id, clock.name);
  if (stoppedAt !== undefined) await clock.giveBack(tx, Math.max(0, now() - stoppedAt));
  return stoppedAt !== undefined;
}
