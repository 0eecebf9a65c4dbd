import type { Message, Words } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import { isOdd, range } from '../arithmetic.ts';
import { signed, sumOf } from '../notation.ts';
import { BELOW_SEVEN } from '../worksheet.ts';
import { splitAtFours } from './division.ts';
import type { Method } from './method.ts';

export function digitsOf(value: number): { tens: number; units: number } {
  return { tens: Math.floor(value / 10), units: value % 10 };
}

const SPLIT_AT_FOURS = say('Split the year: the last multiple of 4, and a leftover.');

export const eisele: Method = {
  id: 'eisele',
  name: say('Eisele'),
  aliases: [],
  credit: say('Martin Eisele'),
  family: 'digits',
  numbers: ['6'],
  history: say('The paper has it from Hans-Christian Solka’s encyclopedia of weekday calculation.'),
  sign: 'positive',
  recipe: [
    SPLIT_AT_FOURS,
    say('Double the multiple’s tens digit. Halve its units.'),
    say('Take the half from the double, and add the leftover.'),
  ],
  proof: say(
    'With y = 4q + r and 4q = 10t + u, ⌊5y/4⌋ = 5q + r, which is 7q more than r − 2q. As 2q = 5t + u/2, that is 7t less than 2t − u/2 + r.',
  ),
  work(year, sheet) {
    const { multiple, remainder } = splitAtFours(year, sheet);
    const { tens, units } = digitsOf(multiple);
    const double = sheet.times(say('Double the tens of {multiple}', { multiple }), 2, tens);
    const half = sheet.halve(say('Halve its units'), units);
    sheet.add(say('Take the half from the double, and add the leftover'), double, -half, remainder);
  },
};

export const harringer: Method = {
  id: 'harringer',
  name: say('Harringer'),
  aliases: [],
  credit: say('Alexander Harringer'),
  family: 'digits',
  history: say(
    'A variation on the paper’s method 6, from Hans-Christian Solka’s encyclopedia of weekday calculation.',
  ),
  sign: 'positive',
  recipe: [
    SPLIT_AT_FOURS,
    say('Double the multiple’s tens digit. Triple its units.'),
    say('Add those two and the leftover.'),
  ],
  proof: say(
    'With y = 4q + r and 4q = 10t + u, 2t + 3u + r = 12q − 28t + r. That is 7q − 28t more than 5q + r, which is ⌊5y/4⌋.',
  ),
  work(year, sheet) {
    const { multiple, remainder } = splitAtFours(year, sheet);
    const { tens, units } = digitsOf(multiple);
    const double = sheet.times(say('Double the tens of {multiple}', { multiple }), 2, tens);
    const triple = sheet.times(say('Triple its units'), 3, units);
    sheet.add(say('Add both and the leftover'), double, triple, remainder);
  },
};

export const aa: Method = {
  id: 'aa',
  name: say('Digits Aa'),
  aliases: ['abdali a', 'abdali aa'],
  credit: say('S. Kamal Abdali'),
  family: 'digits',
  numbers: ['7'],
  verdict: say('The paper thinks it the simplest that uses the digits.'),
  slipInPaper: say(
    'Step iii in the paper calls the result the share. It is the negative share, as the paper’s example says. One line of its proof also has a stray “+ 2t”, but the conclusion holds.',
  ),
  sign: 'negative',
  recipe: [
    say('Double the tens digit, and add the units digit.'),
    say('Take a quarter, rounded down, and add the units digit again.'),
    say('Take that from the doubled tens digit.'),
  ],
  proof: say(
    'With y = 10t + u, ⌊5y/4⌋ = 12t + u + ⌊(2t + u)/4⌋. The method gives 2t − u − ⌊(2t + u)/4⌋, and the two add up to 14t.',
  ),
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const double = sheet.times(say('Double the tens'), 2, tens);
    const quarter = sheet.quarter(say('A quarter'), sheet.add(say('Add the units'), double, units));
    sheet.subtract(
      say('Take that from the double'),
      double,
      sheet.add(say('Add the units again'), quarter, units),
    );
  },
};

export const fong: Method = {
  id: 'fong',
  name: say('Fong'),
  aliases: ['fong yu'],
  credit: say('Chamberlain Fong and YingKing Yu'),
  family: 'digits',
  numbers: ['8'],
  sign: 'positive',
  recipe: [
    say('Double the tens digit, and add the units.'),
    say('Add a quarter of the units, rounded down.'),
    say('With odd tens, add 10 too, and quarter the units plus 2.'),
  ],
  proof: say(
    'Write the tens digit as 2a + b, with b 0 or 1. Then ⌊5y/4⌋ = 25a + 12b + u + ⌊(2b + u)/4⌋. The method gives the same with 4a for 25a, which is 21a less.',
  ),
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const double = sheet.times(say('Double the tens'), 2, tens);
    const base = isOdd(tens) ? sheet.add(say('{tens} is odd, so add 10', { tens }), double, 10) : double;
    const running = sheet.add(say('Add the units'), base, units);
    const quarter = isOdd(tens)
      ? sheet.quarter(
          say('A quarter'),
          sheet.add(say('{tens} is odd, so add 2 to the units', { tens }), units, 2),
        )
      : sheet.quarter(say('A quarter of the units'), units);
    sheet.add(say('Add the quarter'), running, quarter);
  },
};

export const wang: Method = {
  id: 'wang',
  name: say('Wang'),
  aliases: [],
  credit: say('Xiang-Sheng Wang'),
  family: 'digits',
  numbers: ['9'],
  verdict: say('The paper warns that it needs care below zero.'),
  slipInPaper: say(
    'The paper’s proof says that it works out the negative share. It works out the share itself.',
  ),
  sign: 'positive',
  recipe: [
    say('Take twice the tens digit from the units digit.'),
    say('Take a quarter, rounded down: −1.25 goes to −2.'),
    say('Add the units digit, and take away the tens digit.'),
  ],
  proof: say(
    'With y = 10t + u, ⌊5y/4⌋ = 13t + u + ⌊(u − 2t)/4⌋. That is 14t more than u − t + ⌊u/4 − t/2⌋, the method’s result.',
  ),
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const gap = sheet.subtract(
      say('Take that from the units'),
      units,
      sheet.times(say('Double the tens'), 2, tens),
    );
    sheet.add(
      say('Add the units, and take away the tens'),
      sheet.quarter(say('A quarter'), gap),
      units,
      -tens,
    );
  },
};

export const ab: Method = {
  id: 'ab',
  name: say('Digits Ab'),
  aliases: ['abdali b', 'abdali ab'],
  credit: say('S. Kamal Abdali'),
  family: 'digits',
  numbers: ['10'],
  verdict: say('The paper notes that you hold just one number and a sign.'),
  sign: 'negative',
  recipe: [
    say('Work out 5 × units − 6 × tens. Set its sign aside.'),
    say('Divide by 4. Round down after a plus, and up after a minus.'),
    say('Give the result the opposite sign.'),
  ],
  proof: say(
    'With y = 10t + u, ⌊5y/4⌋ = 14t + ⌊(5u − 6t)/4⌋. The method gives −⌊(5u − 6t)/4⌋, and the two add up to 14t. Adding 1 is what rounds a negative quarter down.',
  ),
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const fives = sheet.times(say('Five times the units'), 5, units);
    const sixes = sheet.times(say('Six times the tens'), 6, tens);
    const gap = fives - sixes;
    const sum = sumOf([fives, -sixes]);
    const found = { sum: `${sum} = ${signed(gap)}`, size: Math.abs(gap) };
    const size = sheet.write(
      say('Work out {sum}, and remember its sign. What is it without the sign?', { sum }),
      gap < 0
        ? say('{sum}: keep {size}, remember minus', found)
        : say('{sum}: keep {size}, remember plus', found),
      Math.abs(gap),
    );
    const [fours, leftover] = [Math.floor(size / 4), size % 4];
    sheet.write(
      say('How many whole 4s are in {size}?', { size }),
      say('Whole 4s in {size}: {fours}, with {leftover} left over', { size, fours, leftover }),
      fours,
    );
    if (gap < 0 && leftover > 0 && !sheet.makesSlip('toward-zero'))
      sheet.add(say('The sign was minus, so round up'), fours, 1);
    const [value, result] = [sheet.result, gap < 0 ? sheet.result : -sheet.result];
    sheet.write(
      gap < 0
        ? say('You remembered minus. What is {value} with the opposite sign?', { value })
        : say('You remembered plus. What is {value} with the opposite sign?', { value }),
      say('Give it the opposite sign: {result}', { result: signed(result) }),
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

export function tableRow(heading: Words, code: (digit: number) => number): Words[] {
  return [heading, range(0, 9).map(code).join(' ')];
}

export const sakharovski: Method = {
  id: 'sakharovski',
  name: say('Sakharovski'),
  aliases: ['sakharovsky', 'table', 'codes'],
  credit: say('L. T. Sakharovski. The table is derived here, and is not his own'),
  family: 'digits',
  history: say('Published in 1957. Hans-Christian Solka names it as the earliest method to use the digits.'),
  sign: 'positive',
  recipe: [
    say('Recall the tens digit’s code.'),
    say('Recall the units digit’s code, from the row for even or odd tens.'),
    say('Add the two.'),
  ],
  table: [
    tableRow(say('digit'), (digit) => digit),
    tableRow(say('tens'), tensCode),
    tableRow(say('even'), (digit) => unitsCode(digit, false)),
    tableRow(say('odd'), (digit) => unitsCode(digit, true)),
  ],
  proof: say(
    'With y = 10t + u and b = t mod 2, ⌊5y/4⌋ = ⌊25t/2⌋ + (u + ⌊(2b + u)/4⌋). The tens code is the first part mod 7, and the units code is the second.',
  ),
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const recall = (label: Message, code: number): number => sheet.state(label, code, BELOW_SEVEN);
    const first = recall(say('Code for tens digit {tens}', { tens }), tensCode(tens));
    const unitsLabel = isOdd(tens)
      ? say('Code for units digit {units}, after odd tens', { units })
      : say('Code for units digit {units}, after even tens', { units });
    const second = recall(unitsLabel, unitsCode(units, isOdd(tens)));
    sheet.add(say('Add the codes'), first, second);
  },
};
