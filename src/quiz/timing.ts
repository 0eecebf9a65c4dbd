import type { Click } from '../chat/context.ts';

/** The time between two of the platform's stamps, if it has both and they are in order. */
export function stampedTime(from: number | null | undefined, to: number | undefined): number | undefined {
  const elapsed = Math.round((to ?? Number.NaN) - (from ?? Number.NaN));
  return elapsed > 0 ? elapsed : undefined;
}

/** The time between two readings of the host's clock. It is unknown if that clock has been set back past the first. */
export function clockedTime(from: number, to: number): number | undefined {
  return to < from ? undefined : Math.max(1, to - from);
}

/** The time between two presses. It prefers the platform's stamps, which a change of the host's clock cannot upset. */
export function timeSince(
  start: { startedAt: number; startStamp: number | null },
  click: Click | undefined,
  receivedAt: number,
): number | undefined {
  return stampedTime(start.startStamp, click?.stamp) ?? clockedTime(start.startedAt, receivedAt);
}
