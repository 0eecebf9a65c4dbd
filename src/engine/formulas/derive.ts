import { say, untranslated } from '../../wording/words.ts';
import { at, mod, range } from '../arithmetic.ts';
import { type Step, Worksheet } from '../worksheet.ts';

export const DIVISORS = { min: 2, max: 28 };

/** With y = dq + r, the share is aq + r + ⌊(bq + r)/4⌋ whenever 4a + b ≡ 5d (mod 28). */
export interface DivisorFormula {
  readonly a: number;
  readonly b: number;
  /** The formula, in the notation that `parseFormula` reads. */
  readonly text: string;
  /** Whether it can be worked with no multiplying. */
  readonly isEasy: boolean;
  readonly example: readonly Step[];
}

type Multipliers = Pick<DivisorFormula, 'a' | 'b'>;

/** Sorts by the larger multiplier, then by their total size, then by whether the quarter can be negative. */
function simplestFirst(left: Multipliers, right: Multipliers): number {
  const largest = ({ a, b }: Multipliers): number => Math.max(Math.abs(a), Math.abs(b));
  const size = ({ a, b }: Multipliers): number => Math.abs(a) + Math.abs(b);
  return (
    largest(left) - largest(right) || size(left) - size(right) || Number(left.b < 0) - Number(right.b < 0)
  );
}

function multipleOfQ(factor: number): string {
  return `${Math.abs(factor) === 1 ? '' : Math.abs(factor)}q`;
}

/** "factor × q + r", ordered so that it never opens with a minus. */
function plusR(factor: number): string {
  if (factor === 0) return 'r';
  return factor > 0 ? `${multipleOfQ(factor)} + r` : `r − ${multipleOfQ(factor)}`;
}

export function deriveFormula(divisor: number, exampleYear: number): DivisorFormula {
  const candidates = range(-3, 3).map((a) => ({ a, b: mod(5 * divisor - 4 * a + 14, 28) - 14 }));
  const { a, b } = at(candidates.sort(simplestFirst), 0);
  // With r below 4, ⌊r/4⌋ is always 0.
  const hasQuarter = b !== 0 || divisor > 4;
  const quarterText = b === 0 ? '⌊r/4⌋' : `⌊(${plusR(b)})/4⌋`;

  const sheet = new Worksheet();
  const { quotient, remainder } = sheet.divide(exampleYear, divisor);
  const work = (factor: number): number => {
    if (factor === 0) return remainder;
    const terms = factor > 0 ? [factor * quotient, remainder] : [remainder, factor * quotient];
    return sheet.add(untranslated(plusR(factor)), ...terms);
  };
  const outside = work(a);
  if (hasQuarter)
    sheet.add(
      say('Add the two parts'),
      outside,
      sheet.quarter(say('A quarter'), b === a ? outside : work(b)),
    );
  sheet.dropSevens(sheet.result);

  return {
    a,
    b,
    text: hasQuarter ? `${plusR(a)} + ${quarterText}` : plusR(a),
    isEasy: Math.max(Math.abs(a), Math.abs(b)) <= 1,
    example: sheet.steps,
  };
}
