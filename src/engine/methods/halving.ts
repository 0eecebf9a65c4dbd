import type { Message } from '../../wording/words.ts';
import { say, sentences } from '../../wording/words.ts';
import { isOdd } from '../arithmetic.ts';
import { signed, sumOf } from '../notation.ts';
import type { Worksheet } from '../worksheet.ts';
import { labelled } from '../worksheet.ts';
import type { Method } from './method.ts';

interface Condition {
  readonly ask: Message;
  readonly finding: Message;
  readonly applies: boolean;
}

function changeIf(
  sheet: Worksheet,
  { ask, finding, applies }: Condition,
  value: number,
  change: number,
): number {
  const changed = value + change;
  if (!applies) return sheet.write(ask, labelled(finding, say('leave it')), value, { decoy: changed });
  const sum = `${sumOf([value, change])} = ${signed(changed)}`;
  return sheet.write(ask, labelled(finding, sum), changed, { decoy: value });
}

function changeIfOdd(sheet: Worksheet, value: number, change: number): number {
  const ask =
    change > 0
      ? say('Add {change} to {value}, but only if it is odd. What do you have?', { value, change })
      : say('Take {change} from {value}, but only if it is odd. What do you have?', {
          value,
          change: -change,
        });
  const finding = isOdd(value) ? say('{value} is odd', { value }) : say('{value} is even', { value });
  return changeIf(sheet, { ask, finding, applies: isOdd(value) }, value, change);
}

const BINARY_SPLIT = say('Write y = 4a + 2b + c, with b and c each 0 or 1. Then ⌊5y/4⌋ = 5a + 2b + c.');

export const odd11: Method = {
  id: 'odd11',
  name: say('Odd+11'),
  aliases: ['odd plus 11', 'odd eleven', 'odd plus eleven', 'walters', 'fong walters'],
  credit: say('Chamberlain Fong and Michael Walters'),
  family: 'halving',
  numbers: ['1'],
  verdict: say('The paper thinks it the quickest of all.'),
  history: say('Walters had the idea in 2008, and wrote it up with Fong in 2011.'),
  mnemonic: say('Odd? Add 11. Halve. Odd? Add 11.'),
  sign: 'negative',
  recipe: [say('If the year is odd, add 11.'), say('Halve it.'), say('If that is odd, add 11.')],
  proof: sentences(
    BINARY_SPLIT,
    say(
      'The three steps give 4a + 2b + 12c, then 2a + b + 6c, then 2a + 12b + 6c. That plus ⌊5y/4⌋ is 7(a + 2b + c).',
    ),
  ),
  work(year, sheet) {
    const half = sheet.halve(say('Halve'), changeIfOdd(sheet, year, 11));
    if (!sheet.makesSlip('second-test')) changeIfOdd(sheet, half, 11);
  },
};

export const parity3: Method = {
  id: 'parity3',
  name: say('Parity Minus 3'),
  aliases: ['parity', 'parity minus three', 'minus 3'],
  credit: say('S. Kamal Abdali'),
  family: 'halving',
  numbers: ['2'],
  verdict: say('The paper offers it as Odd+11 with smaller numbers.'),
  sign: 'negative',
  recipe: [
    say('If the year is odd, take away 3.'),
    say('Halve it.'),
    say('If just one of the year and that half is odd, take away 3.'),
  ],
  proof: sentences(
    BINARY_SPLIT,
    say(
      'Two steps give 2a + b − c, whose parity differs from y’s just when b = 1. So the result is 2a − 2b − c. That plus ⌊5y/4⌋ is 7a.',
    ),
  ),
  work(year, sheet) {
    const half = sheet.halve(say('Halve'), changeIfOdd(sheet, year, -3));
    const differs = isOdd(half) !== isOdd(year);
    const pair = { year, half: signed(half) };
    const ask = say('If just one of {year} and {half} is odd, take 3 from {half}. What do you have?', pair);
    const finding = differs
      ? say('Just one of {year} and {half} is odd', pair)
      : say('{year} and {half} are both odd or both even', pair);
    if (!sheet.makesSlip('second-test')) changeIf(sheet, { ask, finding, applies: differs }, half, -3);
  },
};
