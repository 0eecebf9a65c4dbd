import { at } from '../../engine/arithmetic.ts';
import type { AttemptRow } from '../../store/tables.ts';

export function median(values: readonly number[]): number | undefined {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((left, right) => left - right);
  const middle = (sorted.length - 1) / 2;
  return (at(sorted, Math.floor(middle)) + at(sorted, Math.ceil(middle))) / 2;
}

/** Only an unaided right answer says how fast a learner is. */
export function rightTimes(attempts: readonly Pick<AttemptRow, 'outcome' | 'elapsedMs'>[]): number[] {
  return attempts.filter(({ outcome }) => outcome === 'right').map(({ elapsedMs }) => elapsedMs);
}
