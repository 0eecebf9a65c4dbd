import { at, range } from '../../engine/arithmetic.ts';
import { recall } from '../../engine/methods/outside.ts';
import { shareOf, TWO_DIGIT_YEARS } from '../../engine/methods/year-share.ts';
import type { Attempt } from '../../quiz/history.ts';
import type { Random } from '../../support/random.ts';

/** Some of the hundred shares, to be learnt by heart together. */
export interface TablePart {
  readonly id: string;
  readonly kind: 'decade' | 'group';
  readonly years: readonly number[];
}

export const TABLE_PARTS: readonly TablePart[] = [
  ...range(0, 9).map(
    (tens): TablePart => ({ id: `${tens}0s`, kind: 'decade', years: range(10 * tens, 10 * tens + 9) }),
  ),
  ...range(0, 6).map(
    (share): TablePart => ({
      id: `group${share}`,
      kind: 'group',
      years: TWO_DIGIT_YEARS.filter((year) => shareOf(year) === share),
    }),
  ),
];

/** Used in place of a part's id, to drill every year that the learner has begun. */
export const REVIEW = 'review';

/** How many of the latest answers say which years are known. */
export const TABLE_HISTORY = 2000;

/** An answer slower than this was probably worked out, not remembered. */
export const RECALL_MS = 4000;

/** The years whose last answer by heart was right and quick. `attempts` is newest first. */
export function yearsKnown(attempts: readonly Attempt[]): number[] {
  return TWO_DIGIT_YEARS.filter((year) => {
    const last = attempts.find(({ item, method }) => item === year && method === recall.id);
    return last?.outcome === 'right' && last.elapsedMs < RECALL_MS;
  });
}

/** A group's years share one answer, so other years are mixed in: those already begun, if there are enough. */
export function yearsToDraw(partId: string, begun: readonly number[], random: Random): readonly number[] {
  const part = TABLE_PARTS.find(({ id }) => id === partId);
  if (!part) return begun.length > 0 ? begun : at(TABLE_PARTS, 0).years;
  if (part.kind === 'decade' || random(5) < 3) return part.years;
  const others = (years: readonly number[]): number[] => years.filter((year) => !part.years.includes(year));
  return others(begun).length >= part.years.length ? others(begun) : others(TWO_DIGIT_YEARS);
}
