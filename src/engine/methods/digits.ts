import { isOdd, range } from '../arithmetic.ts';
import { signed, sumOf } from '../notation.ts';
import { BELOW_SEVEN } from '../worksheet.ts';
import { splitAtFours } from './division.ts';
import type { Method } from './method.ts';

export function digitsOf(value: number): { tens: number; units: number } {
  return { tens: Math.floor(value / 10), units: value % 10 };
}

const SPLIT_AT_FOURS = 'Find the highest multiple of 4 up to the year, and what is left over.';

export const eisele: Method = {
  id: 'eisele',
  name: 'Eisele',
  aliases: [],
  credit: 'Martin Eisele',
  family: 'digits',
  numbers: ['6'],
  history: 'The paper has it from Hans-Christian Solka’s encyclopedia of weekday calculation.',
  sign: 'positive',
  recipe: [
    SPLIT_AT_FOURS,
    'Double the multiple’s tens digit, and halve its units digit.',
    'Take the half from the double, and add the leftover.',
  ],
  proof:
    'With y = 4q + r and 4q = 10t + u, ⌊5y/4⌋ = 5q + r, which is 7q more than r − 2q. As 2q = 5t + u/2, that is 7t less than 2t − u/2 + r.',
  work(year, sheet) {
    const { multiple, remainder } = splitAtFours(year, sheet);
    const { tens, units } = digitsOf(multiple);
    const double = sheet.times(`Double the tens of ${multiple}`, 2, tens);
    const half = sheet.halve('Halve its units', units);
    sheet.add('Double, less half, plus leftover', double, -half, remainder);
  },
};

export const harringer: Method = {
  id: 'harringer',
  name: 'Harringer',
  aliases: [],
  credit: 'Alexander Harringer',
  family: 'digits',
  history:
    'A variation on the paper’s method 6, from Hans-Christian Solka’s encyclopedia of weekday calculation.',
  sign: 'positive',
  recipe: [
    SPLIT_AT_FOURS,
    'Double the multiple’s tens digit, and triple its units digit.',
    'Add those two and the leftover.',
  ],
  proof:
    'With y = 4q + r and 4q = 10t + u, 2t + 3u + r = 12q − 28t + r. That is 7q − 28t more than 5q + r, which is ⌊5y/4⌋.',
  work(year, sheet) {
    const { multiple, remainder } = splitAtFours(year, sheet);
    const { tens, units } = digitsOf(multiple);
    const double = sheet.times(`Double the tens of ${multiple}`, 2, tens);
    const triple = sheet.times('Triple its units', 3, units);
    sheet.add('Add both and the leftover', double, triple, remainder);
  },
};

export const aa: Method = {
  id: 'aa',
  name: 'Digits Aa',
  aliases: ['abdali a', 'abdali aa'],
  credit: 'S. Kamal Abdali',
  family: 'digits',
  numbers: ['7'],
  verdict: 'seems the simplest of its family',
  sign: 'negative',
  recipe: [
    'Double the tens digit, and add the units digit.',
    'Take a quarter, rounded down, and add the units digit again.',
    'Take that from the doubled tens digit.',
  ],
  proof:
    'With y = 10t + u, ⌊5y/4⌋ = 12t + u + ⌊(2t + u)/4⌋. The method gives 2t − u − ⌊(2t + u)/4⌋, and the two add up to 14t.',
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const double = sheet.times('Double the tens', 2, tens);
    const quarter = sheet.quarter('Quarter it', sheet.add('Add the units', double, units));
    sheet.subtract('Take that from the double', double, sheet.add('Add the units again', quarter, units));
  },
};

export const fong: Method = {
  id: 'fong',
  name: 'Fong',
  aliases: ['fong yu'],
  credit: 'Chamberlain Fong and YingKing Yu',
  family: 'digits',
  numbers: ['8'],
  sign: 'positive',
  recipe: [
    'Double the tens digit. If that digit is odd, add 10.',
    'Add the units digit.',
    'Add a quarter of the units digit, rounded down. If the tens digit is odd, quarter the units plus 2 instead.',
  ],
  proof:
    'Write the tens digit as 2a + b, with b 0 or 1. Then ⌊5y/4⌋ = 25a + 12b + u + ⌊(2b + u)/4⌋. The method gives the same with 4a for 25a, which is 21a less.',
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const double = sheet.times('Double the tens', 2, tens);
    const base = isOdd(tens) ? sheet.add(`${tens} is odd, so add 10`, double, 10) : double;
    const running = sheet.add('Add the units', base, units);
    const quarter = isOdd(tens)
      ? sheet.quarter('Quarter it', sheet.add(`${tens} is odd, so take units plus 2`, units, 2))
      : sheet.quarter('Quarter the units', units);
    sheet.add('Add the quarter', running, quarter);
  },
};

export const wang: Method = {
  id: 'wang',
  name: 'Wang',
  aliases: [],
  credit: 'Xiang-Sheng Wang',
  family: 'digits',
  numbers: ['9'],
  verdict: 'needs care below zero',
  sign: 'positive',
  recipe: [
    'Take twice the tens digit from the units digit.',
    'Take a quarter, rounded down: −1.25 goes to −2.',
    'Add the units digit, and take away the tens digit.',
  ],
  proof:
    'With y = 10t + u, ⌊5y/4⌋ = 13t + u + ⌊(u − 2t)/4⌋. That is 14t more than u − t + ⌊u/4 − t/2⌋, the method’s result.',
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const gap = sheet.subtract('Take that from the units', units, sheet.times('Double the tens', 2, tens));
    sheet.add('Plus units, less tens', sheet.quarter('Quarter it', gap), units, -tens);
  },
};

export const ab: Method = {
  id: 'ab',
  name: 'Digits Ab',
  aliases: ['abdali b', 'abdali ab'],
  credit: 'S. Kamal Abdali',
  family: 'digits',
  numbers: ['10'],
  verdict: 'one number at a time, and a sign',
  sign: 'negative',
  recipe: [
    'Work out 5 × units − 6 × tens. Keep its size, and remember its sign.',
    'Count the whole 4s in the size. If the sign was minus and something is left over, add 1.',
    'Give the result the opposite sign.',
  ],
  proof:
    'With y = 10t + u, ⌊5y/4⌋ = 14t + ⌊(5u − 6t)/4⌋. The method gives −⌊(5u − 6t)/4⌋, and the two add up to 14t. Adding 1 is what rounds a negative quarter down.',
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const fives = sheet.times('Five times the units', 5, units);
    const sixes = sheet.times('Six times the tens', 6, tens);
    const gap = fives - sixes;
    const sign = gap < 0 ? 'minus' : 'plus';
    const difference = sumOf([fives, -sixes]);
    const size = sheet.write(
      `Work out ${difference}, and remember its sign. What is it without the sign?`,
      `${difference} = ${signed(gap)}: keep ${Math.abs(gap)}, remember ${sign}`,
      Math.abs(gap),
    );
    const fours = Math.floor(size / 4);
    const leftover = size % 4;
    const label = `Whole 4s in ${size}`;
    sheet.write(`${label}?`, `${label}: ${fours}, with ${leftover || 'nothing'} left over`, fours);
    if (gap < 0 && leftover > 0 && !sheet.makesSlip('toward-zero'))
      sheet.add('Minus with a leftover, so add 1', fours, 1);
    const result = gap < 0 ? sheet.result : -sheet.result;
    sheet.write(
      `You remembered ${sign}. Give ${sheet.result} the opposite sign`,
      `Give it the opposite of ${sign}: ${signed(result)}`,
      result,
    );
  },
};

function tensCode(tens: number): number {
  return Math.floor((25 * tens) / 2) % 7;
}

function unitsCode(units: number, afterOddTens: boolean): number {
  return (units + Math.floor((units + (afterOddTens ? 2 : 0)) / 4)) % 7;
}

export function tableRow(heading: string, code: (digit: number) => number): string[] {
  return [heading, range(0, 9).map(code).join(' ')];
}

export const sakharovski: Method = {
  id: 'sakharovski',
  name: 'Sakharovski',
  aliases: ['sakharovsky', 'table', 'codes'],
  credit: 'L. T. Sakharovski. The table is derived here, and is not his own',
  family: 'digits',
  history: 'Published in 1957. Hans-Christian Solka names it as the earliest method to use the digits.',
  sign: 'positive',
  recipe: [
    'Recall the tens digit’s code.',
    'Recall the units digit’s code, from the row for an even or an odd tens digit.',
    'Add the two.',
  ],
  table: [
    tableRow('digit', (digit) => digit),
    tableRow('tens', tensCode),
    tableRow('even', (digit) => unitsCode(digit, false)),
    tableRow('odd', (digit) => unitsCode(digit, true)),
  ],
  proof:
    'With y = 10t + u and b = t mod 2, ⌊5y/4⌋ = ⌊25t/2⌋ + (u + ⌊(2b + u)/4⌋). The tens code is the first part mod 7, and the units code is the second.',
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const recall = (label: string, code: number): number => sheet.state(label, code, BELOW_SEVEN);
    const first = recall(`Code for tens digit ${tens}`, tensCode(tens));
    const row = isOdd(tens) ? 'odd' : 'even';
    const second = recall(`Code for units digit ${units}, after ${row} tens`, unitsCode(units, isOdd(tens)));
    sheet.add('Add the codes', first, second);
  },
};
