import { describe, expect, test } from 'vitest';
import { range } from '../../src/engine/arithmetic.ts';
import { METHODS } from '../../src/engine/methods/index.ts';
import { effortOf, workShare } from '../../src/engine/methods/year-share.ts';
import { inEnglish } from '../../src/wording/language.ts';

const method = (id) => METHODS.find((candidate) => candidate.id === id);
const values = (id, year) => workShare(method(id), year).steps.map(({ value }) => value);
const mod7 = (value) => ((value % 7) + 7) % 7;
const { floor } = Math;

/** The paper's closed forms, in the year, its digits, and its quotient and remainder. */
const split = (divisor, formula) => (y) => formula(floor(y / divisor), y % divisor);
const ofFours = (formula) => (y) => split(10, formula)(y - (y % 4)) + (y % 4);
const CLOSED_FORMS = {
  direct: (y) => y + floor(y / 4),
  odd11: split(4, (a, r) => 2 * a + 12 * floor(r / 2) + 6 * (r % 2)),
  parity3: split(4, (q, r) => 2 * q - r),
  div12: split(12, (q, r) => q + r + floor(r / 4)),
  div4: split(4, (q, r) => 2 * q - r),
  div5: split(5, (q, r) => q - r - floor((q + r) / 4)),
  div11: split(11, (q, r) => r + floor((r - q) / 4)),
  div16: split(16, (q, r) => -q + r + floor(r / 4)),
  div17: split(17, (q, r) => r + floor((q + r) / 4)),
  eisele: ofFours((t, u) => 2 * t - u / 2),
  harringer: ofFours((t, u) => 2 * t + 3 * u),
  aa: split(10, (t, u) => 2 * t - (floor((2 * t + u) / 4) + u)),
  fong: split(10, (t, u) => 2 * t + 10 * (t % 2) + u + floor((2 * (t % 2) + u) / 4)),
  wang: split(10, (t, u) => u - t + floor(u / 4 - t / 2)),
  ab: split(10, (t, u) => 0 - floor((5 * u - 6 * t) / 4)),
  div28: split(28, (_q, r) => r + floor(r / 4)),
  nakai: (y) => 2 * (floor(y / 10) - 2 * (y % 10) - (y % 4)),
};

describe.each(METHODS)('$id', (subject) => {
  test('gives ⌊5y/4⌋ mod 7, with its stated sign, for all 100 years', () => {
    for (const year of range(0, 99)) {
      const expected = floor((5 * year) / 4) % 7;
      const { raw, share, steps } = workShare(subject, year);
      expect(share, `share of ${year}`).toBe(expected);
      expect(workShare(subject, year, 'negative').share, `negative share of ${year}`).toBe(mod7(-expected));
      expect(mod7(subject.sign === 'positive' ? raw : -raw), `raw value of ${year}`).toBe(expected);
      expect(steps.at(-1).value, `last step of ${year}`).toBe(raw);
    }
  });

  test('prints only sums that are true', () => {
    let sums = 0;
    for (const year of range(0, 99)) {
      const { steps, finish } = workShare(subject, year);
      for (const step of [...steps, ...finish]) {
        const text = inEnglish(step.text);
        expect(text).not.toMatch(/−0(?!\.)|-\d|NaN|undefined|[+−] −/);
        const [, left, right] = /(−?\d+(?: [+−×÷] −?\d+)+) = (−?[\d.]+\d|−?\d)/.exec(text) ?? [];
        if (!left) continue;
        const [first, ...rest] = left.replaceAll('−', '-').split(' ');
        let result = Number(first);
        for (let index = 0; index < rest.length; index += 2) {
          const operand = Number(rest[index + 1]);
          result = {
            '+': result + operand,
            '-': result - operand,
            '×': result * operand,
            '÷': result / operand,
          }[rest[index]];
        }
        expect(result, text).toBe(Number(right.replace('−', '-')));
        sums++;
      }
    }
    expect(sums).toBeGreaterThanOrEqual(subject.id === 'recall' ? 0 : 100);
  });
});

test.each(Object.keys(CLOSED_FORMS))('%s has its formula’s raw value for all 100 years', (id) => {
  expect(range(0, 99).map((year) => workShare(method(id), year).raw)).toEqual(
    range(0, 99).map(CLOSED_FORMS[id]),
  );
});

test.each([
  ['parity3', 24, [24, 12, 12]],
  ['parity3', 37, [34, 17, 17]],
  ['parity3', 58, [58, 29, 26]],
  ['parity3', 79, [76, 38, 35]],
  ['aa', 59, [10, 19, 4, 13, -3]],
  ['zero-years', 11, [6, 5, 1, 6]],
  ['zero-years', 13, [11, 2, 1, 2]],
  ['ab', 87, [35, 48, 13, 3, 4, 4]],
])('the example of %s at %i, step by step', (id, year, expected) => {
  expect(values(id, year)).toEqual(expected);
});

test('every method takes its own steps at 58', () => {
  expect(Object.fromEntries(METHODS.map(({ id }) => [id, values(id, 58)]))).toMatchObject({
    direct: [14, 72],
    odd11: [58, 29, 40],
    parity3: [58, 29, 26],
    div12: [4, 10, 2, 16],
    div4: [56, 2, 28, 26],
    div5: [11, 3, 14, 3, 5],
    div11: [5, 3, -2, -1, 2],
    div16: [3, 10, 2, 9],
    div17: [3, 7, 10, 2, 9],
    eisele: [56, 2, 10, 3, 9],
    harringer: [56, 2, 10, 18, 30],
    aa: [10, 18, 4, 12, -2],
    fong: [10, 20, 28, 10, 2, 30],
    wang: [10, -2, -1, 2],
    ab: [40, 30, 10, 2, -2],
    sakharovski: [6, 3, 9],
    recall: [2],
    div28: [2, 0, 2],
    nakai: [2, 16, -13, -26],
    'zero-years': [56, 2, 0, 2],
  });
});

test('Sakharovski’s printed table alone gives every share', () => {
  const [, tens, even, odd] = method('sakharovski').table.map(([, codes]) => codes.split(' ').map(Number));
  for (const year of range(0, 99)) {
    const t = floor(year / 10);
    expect((tens[t] + (t % 2 ? odd : even)[year % 10]) % 7).toBe(floor((5 * year) / 4) % 7);
  }
});

test('effort is measured from the steps', () => {
  expect(effortOf(method('odd11'))).toEqual({ meanSteps: 3, largest: 110, yearsWithNegative: 0 });
  // The years 1, 2, 3 and 7 go below zero.
  expect(effortOf(method('parity3'))).toEqual({ meanSteps: 3, largest: 98, yearsWithNegative: 4 });
});

test('item 5(d), taken as the negative share that the paper prints, is wrong for 86 years', () => {
  expect(range(0, 99).filter((y) => mod7(CLOSED_FORMS.div12(y) + floor((5 * y) / 4)) !== 0)).toHaveLength(86);
});
