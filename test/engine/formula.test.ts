import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../src/engine/arithmetic.ts';
import { checkFormula } from '../../src/engine/formulas/check.ts';
import { deriveFormula } from '../../src/engine/formulas/derive.ts';
import { InputError } from '../../src/engine/input-error.ts';
import { parseFormula } from '../../src/engine/reading/formula.ts';

const check = (text, divisor?) => checkFormula(parseFormula(text), divisor);
const mod7 = (value) => ((value % 7) + 7) % 7;

test.each([
  ['y + floor(y/4)', 'positive'],
  ['⌊5y/4⌋ mod 7', 'positive'],
  ['[5Y/4] % 7', 'positive'],
  ['y + y//4', 'positive'],
  ['y + y div 4', 'positive'],
  ['floor(1.25y)', 'positive'],
  ['u − t + ⌊u/4 − t/2⌋', 'positive'],
  ['2t + 10(t mod 2) + u + floor((2(t mod 2)+u)/4)', 'positive'],
  ['floor(y/3*3) + abs(-floor(y÷4))', 'positive'],
  ['2×t - (floor((2t+u)/4) + u)', 'negative'],
  ['-floor((5u-6t)/4)', 'negative'],
])('%s gives the %s share', (text, sign) => {
  expect(check(text)).toEqual({ sign, firstFailure: undefined, yearsRight: 100, roundedDown: false });
});

test('says when it had to round divisions down', () => {
  expect(check('y + y/4')).toMatchObject({ firstFailure: undefined, roundedDown: true });
});

test('names the first year that fails, under the sign that lasts longer', () => {
  expect(check('y')).toMatchObject({ sign: 'positive', firstFailure: { year: 4, value: 4 } });
  expect(check('-y')).toMatchObject({ sign: 'negative', firstFailure: { year: 4, value: -4 } });
  expect(check('floor(5y/4) + 0/(y-37)').firstFailure).toEqual({ year: 37, value: undefined });
  expect(check('0.5y').firstFailure).toEqual({ year: 1, value: 0.5 });
});

test.each([
  ['process.exit(1)', /can’t use “process”/],
  ['y ** 2', /has “\*” where it needs a number/],
  ['y^2', /can’t use “\^”/],
  ['y +', /ends where it needs/],
  ['(y', /closing \)/],
  ['y)', /has “\)”/],
  ['y 2', /has “2”/],
  ['floor y', /\( after floor/],
  ['q + r', /need a divisor/],
  [`${'('.repeat(11)}y${')'.repeat(11)}`, /10 levels/],
  [`${'-'.repeat(50)}y`, /10 levels/],
  [`${'y+'.repeat(60)}y`, /most is 120/],
])('refuses %s', (text, reason) => {
  expect(() => check(text)).toThrow(reason);
});

test('every derived formula, and its worked example, is right', () => {
  for (const divisor of range(2, 28)) {
    const { text, example } = deriveFormula(divisor, 58);
    expect(check(text, divisor), text).toMatchObject({
      sign: 'positive',
      yearsRight: 100,
      roundedDown: false,
    });
    expect(example.at(-1).value, text).toBe(2);
  }
});

test('the derived formulas are the simplest', () => {
  expect(range(2, 28).filter((divisor) => deriveFormula(divisor, 0).isEasy)).toEqual([
    5, 11, 12, 16, 17, 23, 27, 28,
  ]);
  expect(deriveFormula(4, 0).text).toBe('r − 2q');
  expect(deriveFormula(11, 0).text).toBe('r + ⌊(r − q)/4⌋');
  expect(deriveFormula(12, 0).text).toBe('q + r + ⌊r/4⌋');
  expect(deriveFormula(28, 0).text).toBe('r + ⌊r/4⌋');
});

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(['y', (y) => y], ['t', (y) => Math.floor(y / 10)], ['u', (y) => y % 10], ['3', () => 3]),
    fc
      .tuple(tie('expression'), tie('expression'))
      .map(([[a, f], [b, g]]) => [`${a} + ${b}`, (y) => f(y) + g(y)]),
    fc
      .tuple(tie('expression'), tie('expression'))
      .map(([[a, f], [b, g]]) => [`${a}-(${b})`, (y) => f(y) - g(y)]),
    fc.tuple(fc.nat(9), tie('expression')).map(([k, [a, f]]) => [`${k}(${a})`, (y) => k * f(y)]),
    tie('expression').map(([a, f]) => [`⌊(${a})/4⌋`, (y) => Math.floor(f(y) / 4)]),
  ),
}));

test('agrees with plain arithmetic on generated formulas', () => {
  fc.assert(
    fc.property(expression, ([text, evaluate]) => {
      const { sign, yearsRight, firstFailure } = check(text);
      const factor = sign === 'positive' ? 1 : -1;
      const wrong = range(0, 99).filter((y) => mod7(evaluate(y) - factor * Math.floor((5 * y) / 4)) !== 0);
      expect(yearsRight).toBe(100 - wrong.length);
      expect(firstFailure).toEqual({ year: wrong[0], value: evaluate(wrong[0]) + 0 });
    }),
  );
});

test('any text is checked, or refused with an error meant for the user', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'ytuqr01.()+-*/%⌊⌋[] ', 'floor', 'mod'),
    fc.string({ maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      let outcome;
      try {
        outcome = check(pieces.join(''), 12).yearsRight;
      } catch (error) {
        outcome = error;
      }
      expect(outcome).toSatisfy((value) => value instanceof InputError || Number.isInteger(value));
    }),
    { numRuns: 3000 },
  );
});
