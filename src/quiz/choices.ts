import { mod, range } from '../engine/arithmetic.ts';
import type { Asked } from '../engine/worksheet.ts';

/**
 * Up to seven consecutive numbers to choose from, of which only one is right modulo 7. `below` of them come
 * before the right one, where the step's bounds allow.
 */
export function choicesFor({ value, bounds, decoy }: Asked, below: number): number[] {
  const [lowest, highest] = bounds ?? [value < 0 ? -Infinity : 0, Infinity];
  const first = Math.max(lowest, Math.min(value - below, highest - 6));
  const row = range(first, Math.min(first + 6, highest));
  if (decoy === undefined || bounds) return row;
  return row
    .map((other) => (other !== value && mod(other - decoy, 7) === 0 ? decoy : other))
    .sort((left, right) => left - right);
}
