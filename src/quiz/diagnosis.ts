import { type Block, line, list } from '../chat/reply.ts';
import { mod } from '../engine/arithmetic.ts';
import { monthName, splitYear } from '../engine/calendar.ts';
import type { Slip, SlipKind } from '../engine/slip.ts';
import { centuryName } from '../engine/systems/system.ts';
import { type Stage, workDate } from '../engine/systems/weekday.ts';
import type { Step } from '../engine/worksheet.ts';
import type { AttemptRow } from '../store/tables.ts';
import { lastStep, type Problem, stepsOf } from './skills.ts';

/** How many slips to name. With seven possible answers, a longer list would mostly be chance. */
const MOST_NAMED = 2;

interface SlipFacts {
  /** The stage of the working where the slip happens. Unset if it can happen in any. */
  readonly stage?: Stage;
  readonly name: string;
  /** The most of a question's six wrong answers that the slip can explain. */
  readonly explains: number;
}

/** The slips that rarely apply come first, because a match with one of them is the least likely to be chance. */
export const SLIPS: Readonly<Record<SlipKind, SlipFacts>> = {
  leap: { stage: 'month', name: 'missing a leap year in January or February', explains: 1 },
  'swapped-date': { stage: 'month', name: 'swapping 5 and 9, or 7 and 11', explains: 1 },
  'toward-zero': { stage: 'year', name: 'rounding a negative quarter toward zero', explains: 1 },
  'second-test': { stage: 'year', name: 'skipping the second odd test', explains: 1 },
  sign: { stage: 'year', name: 'not flipping the share’s sign', explains: 1 },
  'wrong-way': { stage: 'day', name: 'counting the wrong way', explains: 1 },
  'no-century': { stage: 'century', name: 'leaving out the century', explains: 1 },
  'wrong-century': { stage: 'century', name: 'using the wrong century', explains: 3 },
  'one-out': { name: 'being one day out', explains: 2 },
};

function candidates({ date, stages, isRecall }: Problem): Slip[] {
  // The two centuries that people know by habit, and the next one up, since 1776 is "the 18th century".
  const centuries = [19, 20, splitYear(date.year).century + 1];
  return (Object.keys(SLIPS) as SlipKind[])
    .filter((kind) => stages.some((stage) => stage === SLIPS[kind].stage))
    .filter((kind) => !(isRecall && kind === 'no-century'))
    .flatMap((kind): Slip[] =>
      kind === 'wrong-century' ? centuries.map((century) => ({ kind, century })) : [{ kind }],
    );
}

/** Replays the learner's own method with one slip at a time, and keeps every kind that ends in their answer. */
export function fittingSlips(problem: Problem, given: number): Slip[] {
  const distanceWith = (slip?: Slip): number => mod(lastStep(stepsOf(problem, slip)).value - given, 7);
  const distance = distanceWith();
  if (distance === 0) return [];
  const inWorking = candidates(problem)
    .filter((slip) => distanceWith(slip) === 0)
    .filter((slip, index, fitting) => fitting.findIndex(({ kind }) => kind === slip.kind) === index);
  return distance === 1 || distance === 6 ? [...inWorking, { kind: 'one-out' }] : inWorking;
}

/** The slips to tell the learner of. One day out is a plain fact, so it is never left off. */
export function diagnose(problem: Problem, given: number): Slip[] {
  return fittingSlips(problem, given).filter(({ kind }, index) => index < MOST_NAMED || kind === 'one-out');
}

/** Every slip that fits, as an attempt stores them. */
export function slipColumns(problem: Problem, given: number): Pick<AttemptRow, 'slip' | 'otherSlips'> {
  const [slip = null, ...others] = fittingSlips(problem, given).map(({ kind }) => kind);
  return { slip, otherSlips: others.join(' ') || null };
}

/** The first step of the right working that a slip changes. Values can agree by chance, so the words are compared. */
export function stepSlipped({ date, technique }: Problem, slip: Slip): Step | undefined {
  const { stage } = SLIPS[slip.kind];
  if (!stage) return undefined;
  const slipped = workDate(date, technique, slip)[stage];
  return workDate(date, technique)[stage].find(({ text }, index) => text !== slipped[index]?.text);
}

function describe(slip: Slip, problem: Problem): string {
  if (slip.kind === 'one-out') return 'Being one day out, in a count or in your tap.';
  const name =
    slip.kind === 'wrong-century'
      ? `using ${centuryName(slip.century)} for the century`
      : slip.kind === 'swapped-date'
        ? `giving ${monthName(problem.date.month)} its own number, ${problem.date.month}`
        : SLIPS[slip.kind].name;
  return `${name.charAt(0).toUpperCase()}${name.slice(1)}. The right step is “${stepSlipped(problem, slip)?.text}”`;
}

export function diagnosisBlocks(problem: Problem, given: number): Block[] {
  const slips = diagnose(problem, given);
  if (slips.length === 0) return [];
  const several = `${slips.length > 2 ? 'Any' : 'Either'} of these slips`;
  return [
    line(`${slips.length > 1 ? several : 'This'} would explain it:`),
    list(slips.map((slip) => describe(slip, problem))),
  ];
}
