import { mod, total } from './arithmetic.ts';
import { signed, sumOf } from './notation.ts';
import type { Slip, SlipKind } from './slip.ts';

export interface Step {
  /** The step as a question, with its result left out. */
  readonly ask: string;
  /** The step as done, with its result. */
  readonly text: string;
  readonly value: number;
  /** Set where a person thinks of the value by its weekday's name. */
  readonly isWeekday?: true;
  /** In a step that makes a choice, what the other choice would give. */
  readonly decoy?: number;
  /** The lowest and highest that the value could be. */
  readonly bounds?: readonly [number, number];
  /** A hint that does not give the value away, for steps where `ask` is no help by itself. */
  readonly cue?: string;
}

type Extras = Omit<Step, 'ask' | 'text' | 'value'>;

export const BELOW_SEVEN = { bounds: [0, 6] } as const;

/** Does arithmetic and writes it down at once, so an answer can never differ from its working. */
export class Worksheet {
  readonly steps: Step[] = [];
  readonly slip: Slip | undefined;

  constructor(slip?: Slip) {
    this.slip = slip;
  }

  makesSlip(kind: SlipKind): boolean {
    return this.slip?.kind === kind;
  }

  /** The last value written. */
  get result(): number {
    const last = this.steps.at(-1);
    if (!last) throw new Error('The worksheet is empty');
    return last.value;
  }

  write(ask: string, text: string, value: number, extra?: Extras): number {
    // Adding zero turns −0 into 0.
    this.steps.push({ ask, text, value: value + 0, ...extra });
    return this.result;
  }

  weekday(ask: string, text: string, weekday: number, cue?: string): number {
    return this.write(ask, text, weekday, { isWeekday: true, cue, ...BELOW_SEVEN });
  }

  /** Writes a value that is recalled or read off, and so has no sum to show. */
  state(label: string, value: number, extra?: Extras): number {
    return this.write(`${label}?`, `${label}: ${signed(value)}`, value, extra);
  }

  /** What remains of a value once a multiple of the divisor is taken out. */
  leftOver(value: number, divisor: number): number {
    const rest = value % divisor;
    // Negative zero makes sumOf write "− 0" rather than "+ 0".
    const subtraction = sumOf([value, rest - value || -0]);
    return this.#equation('Left over', subtraction, rest, { bounds: [0, divisor - 1] });
  }

  add(label: string, ...terms: number[]): number {
    return this.#equation(label, sumOf(terms), total(terms));
  }

  subtract(label: string, from: number, amount: number): number {
    return this.add(label, from, -amount);
  }

  times(label: string, factor: number, value: number): number {
    return this.#equation(label, `${factor} × ${signed(value)}`, factor * value);
  }

  halve(label: string, value: number): number {
    return this.#equation(label, `${signed(value)} ÷ 2`, value / 2);
  }

  /** A quarter rounded toward minus infinity, which every method's proof relies on. */
  quarter(label: string, value: number): number {
    const exact = value / 4;
    const rounded = this.makesSlip('toward-zero') ? Math.trunc(exact) : Math.floor(exact);
    const division = `${label}: ${signed(value)} ÷ 4`;
    const rounding = rounded === exact ? '' : `, down to ${signed(rounded)}`;
    return this.write(`${division}, rounded down = ?`, `${division} = ${signed(exact)}${rounding}`, rounded);
  }

  divide(value: number, divisor: number): { quotient: number; remainder: number } {
    const quotient = this.state(`Whole ${divisor}s in ${value}`, Math.floor(value / divisor));
    return { quotient, remainder: this.leftOver(value, divisor) };
  }

  /** Brings a value into 0–6. Writes nothing when it is there already. */
  dropSevens(value: number): number {
    const rest = mod(value, 7);
    if (rest === value) return rest;
    const label = value < 0 ? 'Add sevens' : 'Drop sevens';
    const ask = `${label} until ${signed(value)} is between 0 and 6`;
    return this.write(ask, `${label}: ${sumOf([value, rest - value])} = ${rest}`, rest, BELOW_SEVEN);
  }

  #equation(label: string, expression: string, value: number, extra?: Extras): number {
    const leftSide = `${label}: ${expression}`;
    return this.write(`${leftSide} = ?`, `${leftSide} = ${signed(value)}`, value, extra);
  }
}
