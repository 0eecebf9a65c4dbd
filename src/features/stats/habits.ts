import { range, total } from '../../engine/arithmetic.ts';
import type { SlipKind } from '../../engine/slip.ts';
import { SLIPS } from '../../quiz/diagnosis.ts';
import { NO_METHOD } from '../../quiz/history.ts';
import { type History, RECENT_ANSWERS } from './rules.ts';

const WRONG_ANSWERS = 6;
/** A slip is named only if answers that were wrong at random would fit it so often less than once in 1,000. */
const CHANCE_ALLOWED = 0.001;

export interface Habit {
  readonly kind: SlipKind;
  /** How many of the mistakes it would explain. */
  readonly count: number;
  readonly mistakes: number;
}

/** The chance of at least `hits` in `tries`, by the binomial distribution. */
function chanceOfAtLeast(hits: number, tries: number, chanceEach: number): number {
  let chanceOfExactly = (1 - chanceEach) ** tries;
  const fewer = range(0, hits - 1).map((count) => {
    const chance = chanceOfExactly;
    chanceOfExactly *= ((tries - count) / (count + 1)) * (chanceEach / (1 - chanceEach));
    return chance;
  });
  return 1 - total(fewer);
}

/** The slip that explains most of the latest mistakes, if it explains clearly more than chance would. */
export function habitualSlip(history: History): Habit | undefined {
  const mistakes = Object.values(history)
    .flatMap((attempts) => attempts.slice(0, RECENT_ANSWERS))
    .filter(({ outcome, method }) => outcome === 'wrong' && method !== NO_METHOD);
  const fitting = mistakes.flatMap(({ slip, otherSlips }) => [slip, ...(otherSlips?.split(' ') ?? [])]);
  const habits = (Object.keys(SLIPS) as SlipKind[]).map((kind) => ({
    kind,
    count: fitting.filter((slip) => slip === kind).length,
    mistakes: mistakes.length,
  }));
  const chanceOfFit = ({ kind }: Habit): number => SLIPS[kind].explains / WRONG_ANSWERS;
  const [commonest] = habits.sort(
    (left, right) => right.count - left.count || chanceOfFit(left) - chanceOfFit(right),
  );
  if (!commonest) return undefined;
  const chance = chanceOfAtLeast(commonest.count, mistakes.length, chanceOfFit(commonest));
  return chance < CHANCE_ALLOWED ? commonest : undefined;
}
