import { isOdd } from '../arithmetic.ts';
import { signed, sumOf } from '../notation.ts';
import type { Worksheet } from '../worksheet.ts';
import type { Method } from './method.ts';

function parity(value: number): string {
  return isOdd(value) ? 'odd' : 'even';
}

interface Condition {
  readonly ask: string;
  readonly finding: string;
  readonly applies: boolean;
}

function changeIf(sheet: Worksheet, condition: Condition, value: number, change: number): number {
  const changed = value + change;
  if (!condition.applies)
    return sheet.write(condition.ask, `${condition.finding}: leave it`, value, { decoy: changed });
  const text = `${condition.finding}: ${sumOf([value, change])} = ${signed(changed)}`;
  return sheet.write(condition.ask, text, changed, { decoy: value });
}

function changeIfOdd(sheet: Worksheet, value: number, change: number): number {
  const ask = `If ${value} is odd, ${change > 0 ? 'add' : 'take away'} ${Math.abs(change)}. What do you have?`;
  const finding = `${value} is ${parity(value)}`;
  return changeIf(sheet, { ask, finding, applies: isOdd(value) }, value, change);
}

const BINARY_SPLIT = 'Write y = 4a + 2b + c, with b and c each 0 or 1. Then ⌊5y/4⌋ = 5a + 2b + c.';

export const odd11: Method = {
  id: 'odd11',
  name: 'Odd+11',
  aliases: ['odd plus 11', 'odd eleven', 'odd plus eleven', 'walters', 'fong walters'],
  credit: 'Chamberlain Fong and Michael Walters',
  family: 'halving',
  numbers: ['1'],
  verdict: 'seems the quickest of all',
  history: 'Walters had the idea in 2008, and wrote it up with Fong in 2011.',
  mnemonic: 'The name is the recipe, twice over, with a halving between.',
  sign: 'negative',
  recipe: ['If the year is odd, add 11.', 'Halve it.', 'If that is odd, add 11.'],
  proof: `${BINARY_SPLIT} The three steps give 4a + 2b + 12c, then 2a + b + 6c, then 2a + 12b + 6c. That plus ⌊5y/4⌋ is 7(a + 2b + c).`,
  work(year, sheet) {
    const half = sheet.halve('Halve', changeIfOdd(sheet, year, 11));
    if (!sheet.makesSlip('second-test')) changeIfOdd(sheet, half, 11);
  },
};

export const parity3: Method = {
  id: 'parity3',
  name: 'Parity Minus 3',
  aliases: ['parity', 'parity minus three', 'minus 3'],
  credit: 'S. Kamal Abdali',
  family: 'halving',
  numbers: ['2'],
  verdict: 'like Odd+11, with smaller numbers',
  sign: 'negative',
  recipe: [
    'Remember whether the year is odd or even. If odd, take away 3.',
    'Halve it.',
    'If odd has turned to even, or even to odd, take away 3.',
  ],
  proof: `${BINARY_SPLIT} Two steps give 2a + b − c, whose parity differs from y’s just when b = 1. So the result is 2a − 2b − c. That plus ⌊5y/4⌋ is 7a.`,
  work(year, sheet) {
    const half = sheet.halve('Halve', changeIfOdd(sheet, year, -3));
    const differs = isOdd(half) !== isOdd(year);
    const ask = `You began with ${year}. If just one of ${year} and ${signed(half)} is odd, take 3 from ${signed(half)}. What do you have?`;
    const finding = `${signed(half)} is ${parity(half)}, ${differs ? 'unlike' : 'like'} ${year}`;
    if (!sheet.makesSlip('second-test')) changeIf(sheet, { ask, finding, applies: differs }, half, -3);
  },
};
