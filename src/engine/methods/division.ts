import type { Message } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import type { Worksheet } from '../worksheet.ts';
import type { Method } from './method.ts';

/** For methods that the paper gives without naming an author. */
const FROM_THE_PAPER = say('no author named');

export function divisionAliases(divisor: number, word: string): string[] {
  return [`divide by ${divisor}`, `div by ${divisor}`, `by ${divisor}`, word];
}

function splitRecipe(divisor: number): Message {
  return say('Count the year’s {divisor}s, and note the leftover.', { divisor });
}

export function splitAtFours(year: number, sheet: Worksheet): { multiple: number; remainder: number } {
  const multiple = sheet.state(say('Highest multiple of 4 up to {year}', { year }), year - (year % 4));
  return { multiple, remainder: sheet.leftOver(year, 4) };
}

export const direct: Method = {
  id: 'direct',
  name: say('Direct'),
  aliases: ['definition', 'plain', 'basic'],
  credit: say('the definition of the year share'),
  family: 'definition',
  sign: 'positive',
  recipe: [say('Take a quarter of the year, rounded down.'), say('Add it to the year.')],
  proof: say(
    '365 days are 52 weeks and a day, so each year moves a date on by one weekday, and each leap day by one more. After y years that is y + ⌊y/4⌋, which is ⌊5y/4⌋.',
  ),
  work(year, sheet) {
    sheet.add(say('Add the year'), sheet.quarter(say('A quarter'), year), year);
  },
};

export const div12: Method = {
  id: 'div12',
  name: say('Division by 12'),
  aliases: [...divisionAliases(12, 'twelves'), 'dozens', 'dozen', 'conway', 'carroll', 'lewis carroll'],
  credit: say('Lewis Carroll and John Conway'),
  family: 'division',
  numbers: ['3', '5d'],
  verdict: say('The paper likes its simple sums.'),
  slipInPaper: say(
    'Item 5(d) of the paper calls this result the negative share. It is the share itself, as the paper’s own method 3 proves.',
  ),
  mnemonic: say('Dozens, leftover, and fours in the leftover.'),
  history: say('It is Lewis Carroll’s, and Conway built his Doomsday rule of 1973 on it.'),
  sign: 'positive',
  recipe: [
    splitRecipe(12),
    say('Take a quarter of the leftover, rounded down.'),
    say('Add the 12s, the leftover and that quarter.'),
  ],
  proof: say('With y = 12q + r, ⌊5y/4⌋ = 15q + r + ⌊r/4⌋. That is 14q more than q + r + ⌊r/4⌋.'),
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 12);
    sheet.add(say('Add all three'), quotient, remainder, sheet.quarter(say('A quarter'), remainder));
  },
};

export const div4: Method = {
  id: 'div4',
  name: say('Division by 4'),
  aliases: [...divisionAliases(4, 'fours'), 'highest multiple of four', 'multiple of 4', 'yu', 'willmann'],
  credit: say('YingKing Yu and Carl Willmann'),
  family: 'division',
  numbers: ['4', '5a'],
  verdict: say('The paper finds it very simple, and easy to remember.'),
  mnemonic: say('The multiple of 4 is the latest leap year, Olympic year or US election year.'),
  history: say(
    'Hans-Christian Solka traces an equivalent method to the German magician Carl Willmann, long before Yu.',
  ),
  sign: 'negative',
  recipe: [
    say('Find the highest multiple of 4 up to the year, and what is left over.'),
    say('Halve the multiple.'),
    say('Take away the leftover.'),
  ],
  proof: say('With y = 4q + r, ⌊5y/4⌋ = 5q + r. The method gives 2q − r, and the two add up to 7q.'),
  work(year, sheet) {
    const { multiple, remainder } = splitAtFours(year, sheet);
    sheet.subtract(
      say('Take away the leftover'),
      sheet.halve(say('Halve the multiple'), multiple),
      remainder,
    );
  },
};

export const div5: Method = {
  id: 'div5',
  name: say('Division by 5'),
  aliases: divisionAliases(5, 'fives'),
  credit: FROM_THE_PAPER,
  family: 'division',
  numbers: ['5b'],
  sign: 'negative',
  recipe: [
    splitRecipe(5),
    say('Add those two, and take a quarter, rounded down.'),
    say('From the number of fives, take the leftover and that quarter.'),
  ],
  proof: say(
    'With y = 5q + r, ⌊5y/4⌋ = 6q + r + ⌊(q + r)/4⌋. The method gives q − r − ⌊(q + r)/4⌋, and the two add up to 7q.',
  ),
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 5);
    const quarter = sheet.quarter(say('A quarter'), sheet.add(say('Add the two'), quotient, remainder));
    sheet.add(say('Take the leftover and the quarter from the fives'), quotient, -remainder, -quarter);
  },
};

export const div11: Method = {
  id: 'div11',
  name: say('Division by 11'),
  aliases: divisionAliases(11, 'elevens'),
  credit: say('S. Kamal Abdali'),
  family: 'division',
  numbers: ['5c'],
  verdict: say('The paper warns that it needs care below zero.'),
  sign: 'positive',
  recipe: [
    splitRecipe(11),
    say('From the leftover, take the number of elevens.'),
    say('Take a quarter, rounded down: −1.25 goes to −2.'),
    say('Add the leftover.'),
  ],
  proof: say('With y = 11q + r, ⌊5y/4⌋ = 14q + r + ⌊(r − q)/4⌋. That is 14q more than r + ⌊(r − q)/4⌋.'),
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 11);
    const quarter = sheet.quarter(
      say('A quarter'),
      sheet.subtract(say('Take the elevens from the leftover'), remainder, quotient),
    );
    sheet.add(say('Add the leftover'), quarter, remainder);
  },
};

export const div16: Method = {
  id: 'div16',
  name: say('Division by 16'),
  aliases: divisionAliases(16, 'sixteens'),
  credit: FROM_THE_PAPER,
  family: 'division',
  numbers: ['5e'],
  sign: 'positive',
  recipe: [
    splitRecipe(16),
    say('Take a quarter of the leftover, rounded down.'),
    say('Add the leftover, and take away the number of sixteens.'),
  ],
  proof: say('With y = 16q + r, ⌊5y/4⌋ = 20q + r + ⌊r/4⌋. That is 21q more than −q + r + ⌊r/4⌋.'),
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 16);
    const quarter = sheet.quarter(say('A quarter'), remainder);
    sheet.add(say('Add the leftover, and take away the sixteens'), remainder, quarter, -quotient);
  },
};

export const div17: Method = {
  id: 'div17',
  name: say('Division by 17'),
  aliases: divisionAliases(17, 'seventeens'),
  credit: say('S. Kamal Abdali'),
  family: 'division',
  numbers: ['5f'],
  sign: 'positive',
  recipe: [
    splitRecipe(17),
    say('Add those two, and take a quarter, rounded down.'),
    say('Add the leftover.'),
  ],
  proof: say('With y = 17q + r, ⌊5y/4⌋ = 21q + r + ⌊(q + r)/4⌋. That is 21q more than r + ⌊(q + r)/4⌋.'),
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 17);
    const quarter = sheet.quarter(say('A quarter'), sheet.add(say('Add the two'), quotient, remainder));
    sheet.add(say('Add the leftover'), quarter, remainder);
  },
};
