import { at, range } from '../../engine/arithmetic.ts';
import { recall } from '../../engine/methods/outside.ts';
import { shareOf, TWO_DIGIT_YEARS } from '../../engine/methods/year-share.ts';
import type { Attempt } from '../../quiz/history.ts';
import type { Random } from '../../support/random.ts';

/** Some of the hundred shares, to be learnt by heart together. */
export interface Part {
  readonly id: string;
  readonly kind: 'decade' | 'group';
  readonly years: readonly number[];
}

export const PARTS: readonly Part[] = [
  ...range(0, 9).map(
    (tens): Part => ({ id: `${tens}0s`, kind: 'decade', years: range(10 * tens, 10 * tens + 9) }),
  ),
  ...range(0, 6).map(
    (share): Part => ({
      id: `group${share}`,
      kind: 'group',
      years: TWO_DIGIT_YEARS.filter((year) => shareOf(year) === share),
    }),
  ),
];

/** In place of a part: every year that has been begun. */
export const REVIEW = 'review';

/** How many of the latest answers say which years are known. */
export const TABLE_HISTORY = 2000;

/** Any slower, and it was worked out. */
export const RECALL_MS = 4000;

/** Those whose last answer by heart was right and quick. `attempts` is newest first. */
export function yearsKnown(attempts: readonly Attempt[]): number[] {
  return TWO_DIGIT_YEARS.filter((year) => {
    const last = attempts.find(({ item, method }) => item === year && method === recall.id);
    return last?.outcome === 'right' && last.elapsedMs < RECALL_MS;
  });
}

/** A group's years all have one answer, so they come mixed with others: those begun, if there are enough. */
export function yearsToDraw(partId: string, begun: readonly number[], random: Random): readonly number[] {
  const part = PARTS.find(({ id }) => id === partId);
  if (!part) return begun.length > 0 ? begun : at(PARTS, 0).years;
  if (part.kind === 'decade' || random(5) < 3) return part.years;
  const others = (years: readonly number[]): number[] => years.filter((year) => !part.years.includes(year));
  return others(begun).length >= part.years.length ? others(begun) : others(TWO_DIGIT_YEARS);
}
