import { type Block, line, list } from '../chat/reply.ts';
import { mod } from '../engine/arithmetic.ts';
import { splitYear } from '../engine/calendar.ts';
import { centuryName, monthName } from '../engine/date-names.ts';
import type { Slip, SlipKind } from '../engine/slip.ts';
import { type Stage, workDate } from '../engine/systems/weekday.ts';
import type { Step } from '../engine/worksheet.ts';
import type { AttemptRow } from '../store/tables.ts';
import type { Message, Words } from '../wording/words.ts';
import { say, sentences } from '../wording/words.ts';
import { lastStep, type Problem, stepsOf } from './skills.ts';

/** How many slips to name. With seven possible answers, a longer list would mostly be chance. */
const MOST_NAMED = 2;

interface SlipFacts {
  /** The stage of the working where the slip happens. Unset if it can happen in any. */
  readonly stage?: Stage;
  readonly name: Message;
  /** The most of a question's six wrong answers that the slip can explain. */
  readonly explains: number;
}

/** The slips that rarely apply come first, because a match with one of them is the least likely to be chance. */
export const SLIPS: Readonly<Record<SlipKind, SlipFacts>> = {
  leap: { stage: 'month', name: say('Missing a leap year, in January or February.'), explains: 1 },
  'swapped-date': { stage: 'month', name: say('Mixing up 5 and 9, or 7 and 11.'), explains: 1 },
  'toward-zero': { stage: 'year', name: say('Rounding a negative quarter up instead of down.'), explains: 1 },
  'second-test': { stage: 'year', name: say('Skipping the second check for an odd number.'), explains: 1 },
  sign: { stage: 'year', name: say('Forgetting to take the result from 7.'), explains: 1 },
  'wrong-way': { stage: 'day', name: say('Counting the wrong way.'), explains: 1 },
  'no-century': { stage: 'century', name: say('Leaving out the century.'), explains: 1 },
  'wrong-century': { stage: 'century', name: say('Using the wrong century.'), explains: 3 },
  'one-out': { name: say('Miscounting by one.'), explains: 2 },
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

/** The step of the right working in which a slip is made. */
export function stepSlipped({ date, technique }: Problem, { kind }: Slip): Step | undefined {
  const { stage } = SLIPS[kind];
  return stage && workDate(date, technique)[stage].find(({ risks }) => risks?.includes(kind));
}

function describe(slip: Slip, problem: Problem): Words {
  const { month } = problem.date;
  const name =
    slip.kind === 'wrong-century'
      ? say('Mixing the century up with {century}.', { century: centuryName(slip.century) })
      : slip.kind === 'swapped-date'
        ? say('Using {month} for {name}.', { month, name: monthName(month) })
        : SLIPS[slip.kind].name;
  const step = stepSlipped(problem, slip)?.text;
  return sentences(name, step && say('It should be “{step}”', { step }));
}

export function diagnosisBlocks(problem: Problem, given: number): Block[] {
  const slips = diagnose(problem, given);
  if (slips.length === 0) return [];
  if (slips.length === 1 && slips[0]?.kind === 'one-out') return [line(say('Close! You were just one out.'))];
  return [
    line(
      say('{count, plural, one {What may have gone wrong:} other {One of these may have gone wrong:}}', {
        count: slips.length,
      }),
    ),
    list(slips.map((slip) => describe(slip, problem))),
  ];
}
