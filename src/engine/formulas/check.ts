import { say } from '../../wording/words.ts';
import { mod } from '../arithmetic.ts';
import { DivisionByZero, Fraction } from '../fraction.ts';
import { InputError } from '../input-error.ts';
import { digitsOf } from '../methods/digits.ts';
import type { Sign } from '../methods/method.ts';
import { shareOf, TWO_DIGIT_YEARS } from '../methods/year-share.ts';
import type { Expression, Formula, Operator, Variable } from '../reading/formula.ts';

export interface Failure {
  readonly year: number;
  /** Missing where the formula divides by zero. */
  readonly value: number | undefined;
}

export interface FormulaCheck {
  /** The sign that holds for all years or, failing that, for the longest run from year 0. */
  readonly sign: Sign;
  readonly firstFailure: Failure | undefined;
  readonly yearsRight: number;
  /** True when exact division left fractions, so that every division was rounded down instead. */
  readonly roundedDown: boolean;
  /** A formula that fails is tried again with t and u as the digits of 4q. `multiple` means that it then worked. */
  readonly digitsOf?: 'multiple' | 'neither';
}

type Variables = Record<Variable, number>;
/** A formula's value for each year from 0 to 99, or undefined where it divides by zero. */
type Values = readonly (Fraction | undefined)[];

function apply(operator: Operator, left: Fraction, right: Fraction): Fraction {
  switch (operator) {
    case '+':
      return left.plus(right);
    case '-':
      return left.plus(right.negated());
    case '*':
      return left.times(right);
    case '/':
      return left.over(right);
    case 'div':
      return left.over(right).floor();
    case 'mod':
      return left.mod(right);
  }
}

function evaluate(node: Expression, variables: Variables, roundDown: boolean): Fraction {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'variable') return new Fraction(BigInt(variables[node.name]));
  if (node.kind === 'binary') {
    const operator = roundDown && node.operator === '/' ? 'div' : node.operator;
    const left = evaluate(node.left, variables, roundDown);
    return apply(operator, left, evaluate(node.right, variables, roundDown));
  }
  // Division inside a floor stays exact, because the user has already said where to round.
  const operand = evaluate(node.operand, variables, roundDown && node.kind !== 'floor');
  if (node.kind === 'floor') return operand.floor();
  return node.kind === 'negate' || operand.numerator < 0n ? operand.negated() : operand;
}

function variablesFor(y: number, divisor: number, digitsFrom = y): Variables {
  const { tens, units } = digitsOf(digitsFrom);
  return { y, t: tens, u: units, q: Math.floor(y / divisor), r: y % divisor };
}

function valuesOf({ expression }: Formula, years: readonly Variables[], roundDown: boolean): Values {
  return years.map((variables) => {
    try {
      return evaluate(expression, variables, roundDown);
    } catch (error) {
      if (error instanceof DivisionByZero) return undefined;
      throw error;
    }
  });
}

function wrongYears(values: Values, sign: Sign): number[] {
  return TWO_DIGIT_YEARS.filter((year) => {
    const value = values[year];
    return !value?.isWhole || mod(Number(value.floor().numerator % 7n), 7) !== shareOf(year, sign);
  });
}

function checkYears(formula: Formula, years: readonly Variables[]): FormulaCheck {
  const exact = valuesOf(formula, years, false);
  const hasFractions = (values: Values): boolean => values.some((value) => value?.isWhole === false);
  const rounded = hasFractions(exact) ? valuesOf(formula, years, true) : exact;
  const values = hasFractions(rounded) ? exact : rounded;
  const positive = wrongYears(values, 'positive');
  const negative = wrongYears(values, 'negative');
  const sign = (negative[0] ?? Infinity) > (positive[0] ?? Infinity) ? 'negative' : 'positive';
  const wrong = sign === 'positive' ? positive : negative;
  const [year] = wrong;
  return {
    sign,
    firstFailure: year === undefined ? undefined : { year, value: values[year]?.toNumber() },
    yearsRight: TWO_DIGIT_YEARS.length - wrong.length,
    roundedDown: values !== exact,
  };
}

export function checkFormula(formula: Formula, divisor?: number): FormulaCheck {
  const mayMeanFours = formula.usesDigits && formula.usesDivisor && (divisor ?? 4) === 4;
  // Methods such as Eisele's take t and u from the highest multiple of 4 up to the year.
  const digitsOfMultiple = TWO_DIGIT_YEARS.map((year) => variablesFor(year, 4, year - (year % 4)));
  const byFours = mayMeanFours ? checkYears(formula, digitsOfMultiple) : undefined;
  const holdsByFours = byFours !== undefined && !byFours.firstFailure;
  if (formula.usesDivisor && divisor === undefined && !holdsByFours) {
    throw new InputError(say('q and r come from dividing the year, so they need a divisor.'), {
      retry: 'q + r + floor(r/4) divisor:12',
    });
  }
  const digitsOfYear = TWO_DIGIT_YEARS.map((year) => variablesFor(year, divisor ?? 4));
  const plain = checkYears(formula, digitsOfYear);
  if (!plain.firstFailure || !byFours) return plain;
  return holdsByFours ? { ...byFours, digitsOf: 'multiple' } : { ...plain, digitsOf: 'neither' };
}
