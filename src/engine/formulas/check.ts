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
  /** Set when it fails with the year's own digits as t and u, and those of 4q were tried too. */
  readonly digitsOf?: 'multiple' | 'neither';
}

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

function evaluate(node: Expression, variables: Record<Variable, number>, roundDown: boolean): Fraction {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'variable') return new Fraction(BigInt(variables[node.name]));
  if (node.kind === 'binary') {
    const operator = roundDown && node.operator === '/' ? 'div' : node.operator;
    return apply(
      operator,
      evaluate(node.left, variables, roundDown),
      evaluate(node.right, variables, roundDown),
    );
  }
  // Inside a floor the writer has said where to round.
  const operand = evaluate(node.operand, variables, roundDown && node.kind !== 'floor');
  if (node.kind === 'floor') return operand.floor();
  return node.kind === 'negate' || operand.numerator < 0n ? operand.negated() : operand;
}

type Reading = (year: number) => Record<Variable, number>;

function readingWith(divisor: number, digitsFrom: (year: number) => number): Reading {
  return (y) => {
    const { tens, units } = digitsOf(digitsFrom(y));
    return { y, t: tens, u: units, q: Math.floor(y / divisor), r: y % divisor };
  };
}

function valuesOf({ expression }: Formula, reading: Reading, roundDown: boolean): (Fraction | undefined)[] {
  return TWO_DIGIT_YEARS.map((year) => {
    try {
      return evaluate(expression, reading(year), roundDown);
    } catch (error) {
      if (error instanceof DivisionByZero) return undefined;
      throw error;
    }
  });
}

function wrongYears(values: readonly (Fraction | undefined)[], sign: Sign): number[] {
  return TWO_DIGIT_YEARS.filter((year) => {
    const value = values[year];
    return !value?.isWhole || mod(Number(value.floor().numerator % 7n), 7) !== shareOf(year, sign);
  });
}

function checkReading(formula: Formula, reading: Reading): FormulaCheck {
  const exact = valuesOf(formula, reading, false);
  const hasFractions = (values: (Fraction | undefined)[]): boolean =>
    values.some((value) => value?.isWhole === false);
  const rounded = hasFractions(exact) ? valuesOf(formula, reading, true) : exact;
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
  const byFours = mayMeanFours
    ? checkReading(
        formula,
        readingWith(4, (year) => year - (year % 4)),
      )
    : undefined;
  const holdsByFours = byFours !== undefined && !byFours.firstFailure;
  if (formula.usesDivisor && divisor === undefined && !holdsByFours) {
    throw new InputError(
      'q and r are the quotient and remainder of the year, so they need a divisor.',
      'q + r + floor(r/4) divisor:12',
    );
  }
  const plain = checkReading(
    formula,
    readingWith(divisor ?? 4, (year) => year),
  );
  if (!plain.firstFailure || !byFours) return plain;
  return holdsByFours ? { ...byFours, digitsOf: 'multiple' } : { ...plain, digitsOf: 'neither' };
}
