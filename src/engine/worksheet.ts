import type { Message, Words } from '../wording/words.ts';
import { say } from '../wording/words.ts';
import { mod, total } from './arithmetic.ts';
import { signed, sumOf } from './notation.ts';
import type { Slip, SlipKind } from './slip.ts';

export interface Step {
  /** The step as a question, with its result left out. */
  readonly ask: Message;
  /** The step as done, with its result. */
  readonly text: Message;
  readonly value: number;
  /** Set where a person thinks of the value by its weekday's name. */
  readonly isWeekday?: true;
  /** In a step that makes a choice, what the other choice would give. */
  readonly decoy?: number;
  /** The lowest and highest that the value could be. */
  readonly bounds?: readonly [number, number];
  /** A hint that does not give the value away, for steps where `ask` is no help by itself. */
  readonly cue?: Message;
  /** The slips that can be made in this step. */
  readonly risks?: readonly SlipKind[];
}

/** A step as a question, before its working is shown. */
export type Asked = Omit<Step, 'text'>;

type Extras = Omit<Step, 'ask' | 'text' | 'value'>;

export const BELOW_SEVEN = { bounds: [0, 6] } as const;

/** A step's name, then its sum or its result. */
export function labelled(label: Words, working: Words): Message {
  return say('{label}: {working}', { label, working });
}

/** Does arithmetic and writes it down at once, so an answer can never differ from its working. */
export class Worksheet {
  readonly steps: Step[] = [];
  readonly slip: Slip | undefined;
  #risks: SlipKind[] | undefined;

  constructor(slip?: Slip) {
    this.slip = slip;
  }

  /** Asking also marks the next step as one where this slip can be made. */
  makesSlip(kind: SlipKind): boolean {
    this.#risks = [...(this.#risks ?? []), kind];
    return this.slip?.kind === kind;
  }

  /** The last value written. */
  get result(): number {
    const last = this.steps.at(-1);
    if (!last) throw new Error('The worksheet is empty');
    return last.value;
  }

  write(ask: Message, text: Message, value: number, extra?: Extras): number {
    // Adding zero turns −0 into 0.
    this.steps.push({ ask, text, value: value + 0, risks: this.#risks, ...extra });
    this.#risks = undefined;
    return this.result;
  }

  weekday(ask: Message, text: Message, weekday: number, cue?: Message): number {
    return this.write(ask, text, weekday, { isWeekday: true, cue, ...BELOW_SEVEN });
  }

  /** Writes a value that is recalled or read off, and so has no sum to show. */
  state(label: Words, value: number, extra?: Extras): number {
    return this.write(say('{label}?', { label }), labelled(label, signed(value)), value, extra);
  }

  /** What remains of a value once a multiple of the divisor is taken out. */
  leftOver(value: number, divisor: number): number {
    const rest = value % divisor;
    // Negative zero makes sumOf write "− 0" rather than "+ 0".
    const subtraction = sumOf([value, rest - value || -0]);
    return this.#equation(say('Left over'), subtraction, rest, { bounds: [0, divisor - 1] });
  }

  add(label: Words, ...terms: number[]): number {
    return this.#equation(label, sumOf(terms), total(terms));
  }

  subtract(label: Words, from: number, amount: number): number {
    return this.add(label, from, -amount);
  }

  times(label: Words, factor: number, value: number): number {
    return this.#equation(label, `${factor} × ${signed(value)}`, factor * value);
  }

  halve(label: Words, value: number): number {
    return this.#equation(label, `${signed(value)} ÷ 2`, value / 2);
  }

  /** A quarter rounded toward minus infinity, which every method's proof relies on. */
  quarter(label: Words, value: number): number {
    const exact = value / 4;
    const rounded = this.makesSlip('toward-zero') ? Math.trunc(exact) : Math.floor(exact);
    const [sum, result] = [`${signed(value)} ÷ 4`, signed(rounded)];
    const working =
      rounded === exact ? `${sum} = ${result}` : say('{sum}, rounded down = {result}', { sum, result });
    const ask = labelled(label, say('{sum}, rounded down = {result}', { sum, result: '?' }));
    return this.write(ask, labelled(label, working), rounded);
  }

  divide(value: number, divisor: number): { quotient: number; remainder: number } {
    const quotient = this.state(
      say('Whole {divisor}s in {value}', { divisor, value }),
      Math.floor(value / divisor),
    );
    return { quotient, remainder: this.leftOver(value, divisor) };
  }

  /** Brings a value into 0–6. Writes nothing when it is there already. */
  dropSevens(value: number): number {
    const rest = mod(value, 7);
    if (rest === value) return rest;
    const [label, ask] =
      value < 0
        ? [
            say('Add sevens'),
            say('Add sevens to {value} until you reach 0 to 6. What do you get?', { value: signed(value) }),
          ]
        : [say('Take away sevens'), say('Take all the sevens from {value}. What is left?', { value })];
    return this.write(ask, labelled(label, `${sumOf([value, rest - value])} = ${rest}`), rest, BELOW_SEVEN);
  }

  #equation(label: Words, expression: string, value: number, extra?: Extras): number {
    const ask = labelled(label, `${expression} = ?`);
    return this.write(ask, labelled(label, `${expression} = ${signed(value)}`), value, extra);
  }
}
