import { say } from '../../wording/words.ts';
import { mod, range, total } from '../arithmetic.ts';
import type { Slip } from '../slip.ts';
import { BELOW_SEVEN, type Step, Worksheet } from '../worksheet.ts';
import type { Method, Sign } from './method.ts';

export const TWO_DIGIT_YEARS: readonly number[] = range(0, 99);

/** The year share is how many weekdays a date has moved since year 00: ⌊5y/4⌋ mod 7. */
export function shareOf(year: number, sign: Sign = 'positive'): number {
  const advance = Math.floor((5 * year) / 4);
  return mod(sign === 'positive' ? advance : -advance, 7);
}

export interface ShareWorking {
  readonly raw: number;
  /** The method's own steps, ending in `raw`. */
  readonly steps: readonly Step[];
  /** The steps from `raw` to `share`. */
  readonly finish: readonly Step[];
  /** From 0 to 6, with the sign that was asked for. */
  readonly share: number;
}

export function formFor(method: Method, wanted: Sign): Method {
  return (wanted === 'negative' && method.negative) || method;
}

export function workShare(
  chosen: Method,
  year: number,
  wanted: Sign = 'positive',
  slip?: Slip,
): ShareWorking {
  const method = formFor(chosen, wanted);
  const sheet = new Worksheet(slip);
  method.work(year, sheet);
  const raw = sheet.result;
  const ownSteps = sheet.steps.length;
  const reduced = sheet.dropSevens(raw);
  if (method.sign !== wanted && !sheet.makesSlip('sign')) flipSign(sheet, reduced, method.sign);
  const [steps, finish] = [sheet.steps.slice(0, ownSteps), sheet.steps.slice(ownSteps)];
  return { raw, steps, finish, share: sheet.result };
}

function flipSign(sheet: Worksheet, value: number, from: Sign): void {
  const sum = value === 0 ? say('0 stays 0') : `7 − ${value} = ${7 - value}`;
  sheet.write(
    say('Take {value} from 7. What do you get? (0 stays 0.)', { value }),
    from === 'negative'
      ? say('This method counts backward, so {sum}', { sum })
      : say('For the negative share, count backward: {sum}', { sum }),
    mod(-value, 7),
    { decoy: value, ...BELOW_SEVEN },
  );
}

export interface Effort {
  readonly meanSteps: number;
  /** The largest result of any step, ignoring its sign. */
  readonly largest: number;
  readonly yearsWithNegative: number;
}

/** How hard a method's own steps are, over all 100 years. */
export function effortOf(method: Method): Effort {
  const traces = TWO_DIGIT_YEARS.map((year) => workShare(method, year).steps.map((step) => step.value));
  return {
    meanSteps: total(traces.map((trace) => trace.length)) / traces.length,
    largest: Math.max(...traces.flat().map(Math.abs)),
    yearsWithNegative: traces.filter((trace) => trace.some((value) => value < 0)).length,
  };
}

/** The values that a method passes through, as in 69, 80, 40, 5, 2. A step that changes nothing adds none. */
export function valueChain(year: number, steps: readonly Step[]): number[] {
  const values = [year, ...steps.map(({ value }) => value)];
  return values.filter((value, index) => value !== values[index - 1]);
}

/** The year that lessons and pages work through. */
export const EXAMPLE_YEAR = 58;
