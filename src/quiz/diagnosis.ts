import { type Block, line, list } from '../chat/reply.ts';
import { mod } from '../engine/arithmetic.ts';
import { monthName, splitYear } from '../engine/calendar.ts';
import type { Slip, SlipKind } from '../engine/slip.ts';
import { centuryName } from '../engine/systems/system.ts';
import type { Stage } from '../engine/systems/weekday.ts';
import { workDate } from '../engine/systems/weekday.ts';
import type { Step } from '../engine/worksheet.ts';
import { lastOf, type Problem, stepsOf } from './skills.ts';

/** With seven possible answers, a longer list would mostly be chance. */
const MOST_NAMED = 2;

/** Those that can rarely happen come first: when one of them fits, it is the least likely to be chance. */
export const SLIPS: Readonly<Record<SlipKind, { stage: Stage; name: string }>> = {
  leap: { stage: 'month', name: 'missing a leap year in January or February' },
  'swapped-date': { stage: 'month', name: 'swapping 5 and 9, or 7 and 11' },
  'toward-zero': { stage: 'year', name: 'rounding a negative quarter toward zero' },
  'second-test': { stage: 'year', name: 'skipping the second odd test' },
  sign: { stage: 'year', name: 'not flipping the share’s sign' },
  'wrong-way': { stage: 'day', name: 'counting the wrong way' },
  'no-century': { stage: 'century', name: 'leaving out the century' },
  'wrong-century': { stage: 'century', name: 'using the wrong century' },
};

function candidates({ date, stages, isRecall }: Problem): Slip[] {
  // The two centuries that people know by habit, and the next one up, since 1776 is "the 18th century".
  const centuries = [19, 20, splitYear(date.year).century + 1];
  return (Object.keys(SLIPS) as SlipKind[])
    .filter((kind) => stages.includes(SLIPS[kind].stage) && !(isRecall && kind === 'no-century'))
    .flatMap((kind): Slip[] =>
      kind === 'wrong-century' ? centuries.map((century) => ({ kind, century })) : [{ kind }],
    );
}

/** Replays the learner's own method with one slip at a time, and keeps those that end in their answer. */
export function diagnose(problem: Problem, given: number): Slip[] {
  const gives = (slip?: Slip): boolean => mod(lastOf(stepsOf(problem, slip)).value - given, 7) === 0;
  if (gives()) return [];
  return candidates(problem)
    .filter(gives)
    .filter((slip, index, fitting) => fitting.findIndex(({ kind }) => kind === slip.kind) === index)
    .slice(0, MOST_NAMED);
}

/** The step that a slip spoils, as it should have gone. Values can agree by chance, so the words are compared. */
export function stepSlipped({ date, technique }: Problem, slip: Slip): Step | undefined {
  const { stage } = SLIPS[slip.kind];
  const slipped = workDate(date, technique, slip)[stage];
  return workDate(date, technique)[stage].find(({ text }, index) => text !== slipped[index]?.text);
}

function describe(slip: Slip, problem: Problem): string {
  const name =
    slip.kind === 'wrong-century'
      ? `using ${centuryName(slip.century)} for the century`
      : slip.kind === 'swapped-date'
        ? `giving ${monthName(problem.date.month)} its own number, ${problem.date.month}`
        : SLIPS[slip.kind].name;
  return `${name.charAt(0).toUpperCase()}${name.slice(1)}. The right step is “${stepSlipped(problem, slip)?.text}”`;
}

/** Nothing, when no slip fits. */
export function diagnosisBlocks(problem: Problem, given: number): Block[] {
  const slips = diagnose(problem, given);
  if (slips.length === 0) return [];
  return [
    line(slips.length > 1 ? 'Either of these slips would explain it:' : 'This would explain it:'),
    list(slips.map((slip) => describe(slip, problem))),
  ];
}
