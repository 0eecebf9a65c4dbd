import type { Click } from '../chat/context.ts';

/** How far the platform's clock may run ahead of what the bot has seen pass. */
const STAMP_SLACK_MS = 2000;

/**
 * The time between two of the platform's stamps, if it is believable: positive, and not much longer
 * than `longestMs`.
 */
export function stampedTime(
  from: number | null | undefined,
  to: number | undefined,
  longestMs: number,
): number | undefined {
  const elapsed = Math.round((to ?? Number.NaN) - (from ?? Number.NaN));
  return elapsed > 0 && elapsed <= longestMs + STAMP_SLACK_MS ? elapsed : undefined;
}

/** The time from one press to another, by those stamps or else by when each arrived. */
export function timeSince(
  start: { startedAt: number; startStamp: number | null },
  click: Click | undefined,
  receivedAt: number,
): number {
  const byReceipt = Math.max(1, receivedAt - start.startedAt);
  return stampedTime(start.startStamp, click?.stamp, byReceipt) ?? byReceipt;
}
