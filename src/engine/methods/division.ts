import type { Worksheet } from '../worksheet.ts';
import type { Method } from './method.ts';

/** For methods that the paper gives without naming an author. */
const FROM_THE_PAPER = 'no author named';

export function divisionAliases(divisor: number, word: string): string[] {
  return [`divide by ${divisor}`, `div by ${divisor}`, `by ${divisor}`, word];
}

function splitRecipe(divisor: number): string {
  return `Count the whole ${divisor}s in the year (q), and what is left over (r).`;
}

export function splitAtFours(year: number, sheet: Worksheet): { multiple: number; remainder: number } {
  const multiple = sheet.state(`Highest multiple of 4 up to ${year}`, year - (year % 4));
  return { multiple, remainder: sheet.leftOver(year, 4) };
}

export const direct: Method = {
  id: 'direct',
  name: 'Direct',
  aliases: ['definition', 'plain', 'basic'],
  credit: 'the definition of the year share',
  family: 'definition',
  sign: 'positive',
  recipe: ['Take a quarter of the year, rounded down.', 'Add it to the year.'],
  proof:
    '365 days are 52 weeks and a day, so each year moves a date on by one weekday, and each leap day by one more. After y years that is y + ⌊y/4⌋, which is ⌊5y/4⌋.',
  work(year, sheet) {
    sheet.add('Add the year', sheet.quarter('Quarter', year), year);
  },
};

export const div12: Method = {
  id: 'div12',
  name: 'Division by 12',
  aliases: [...divisionAliases(12, 'twelves'), 'dozens', 'dozen', 'conway', 'carroll', 'lewis carroll'],
  credit: 'Lewis Carroll and John Conway',
  family: 'division',
  numbers: ['3', '5d'],
  verdict: 'Conway’s original, with simple sums',
  mnemonic: 'Dozens, leftover, and fours in the leftover.',
  history: 'It is Lewis Carroll’s, and Conway built his Doomsday rule of 1973 on it.',
  sign: 'positive',
  recipe: [splitRecipe(12), 'Take a quarter of r, rounded down.', 'Add the three numbers.'],
  proof: 'With y = 12q + r, ⌊5y/4⌋ = 15q + r + ⌊r/4⌋. That is 14q more than q + r + ⌊r/4⌋.',
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 12);
    sheet.add('Add all three', quotient, remainder, sheet.quarter('Quarter it', remainder));
  },
};

export const div4: Method = {
  id: 'div4',
  name: 'Division by 4',
  aliases: [...divisionAliases(4, 'fours'), 'highest multiple of four', 'multiple of 4', 'yu', 'willmann'],
  credit: 'YingKing Yu and Carl Willmann',
  family: 'division',
  numbers: ['4', '5a'],
  verdict: 'very simple, and easy to remember',
  mnemonic: 'The multiple of 4 is the latest leap year, Olympic year or US election year.',
  history:
    'Hans-Christian Solka traces an equivalent method to the German magician Carl Willmann, long before Yu.',
  sign: 'negative',
  recipe: [
    'Find the highest multiple of 4 up to the year, and what is left over.',
    'Halve the multiple.',
    'Take away the leftover.',
  ],
  proof: 'With y = 4q + r, ⌊5y/4⌋ = 5q + r. The method gives 2q − r, and the two add up to 7q.',
  work(year, sheet) {
    const { multiple, remainder } = splitAtFours(year, sheet);
    sheet.subtract('Take away the leftover', sheet.halve('Halve the multiple', multiple), remainder);
  },
};

export const div5: Method = {
  id: 'div5',
  name: 'Division by 5',
  aliases: divisionAliases(5, 'fives'),
  credit: FROM_THE_PAPER,
  family: 'division',
  numbers: ['5b'],
  sign: 'negative',
  recipe: [splitRecipe(5), 'Take a quarter of q + r, rounded down.', 'From q, take away r and that quarter.'],
  proof:
    'With y = 5q + r, ⌊5y/4⌋ = 6q + r + ⌊(q + r)/4⌋. The method gives q − r − ⌊(q + r)/4⌋, and the two add up to 7q.',
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 5);
    const quarter = sheet.quarter('Quarter it', sheet.add('Add the two', quotient, remainder));
    sheet.add('Fives, less leftover, less quarter', quotient, -remainder, -quarter);
  },
};

export const div11: Method = {
  id: 'div11',
  name: 'Division by 11',
  aliases: divisionAliases(11, 'elevens'),
  credit: 'S. Kamal Abdali',
  family: 'division',
  numbers: ['5c'],
  verdict: 'needs care below zero',
  sign: 'positive',
  recipe: [splitRecipe(11), 'Take a quarter of r − q, rounded down: −1.25 goes to −2.', 'Add r.'],
  proof: 'With y = 11q + r, ⌊5y/4⌋ = 14q + r + ⌊(r − q)/4⌋. That is 14q more than r + ⌊(r − q)/4⌋.',
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 11);
    const quarter = sheet.quarter('Quarter it', sheet.subtract('Leftover less elevens', remainder, quotient));
    sheet.add('Add the leftover', quarter, remainder);
  },
};

export const div16: Method = {
  id: 'div16',
  name: 'Division by 16',
  aliases: divisionAliases(16, 'sixteens'),
  credit: FROM_THE_PAPER,
  family: 'division',
  numbers: ['5e'],
  sign: 'positive',
  recipe: [splitRecipe(16), 'Take a quarter of r, rounded down.', 'Add r, and take away q.'],
  proof: 'With y = 16q + r, ⌊5y/4⌋ = 20q + r + ⌊r/4⌋. That is 21q more than −q + r + ⌊r/4⌋.',
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 16);
    const quarter = sheet.quarter('Quarter it', remainder);
    sheet.add('Leftover plus quarter, less sixteens', remainder, quarter, -quotient);
  },
};

export const div17: Method = {
  id: 'div17',
  name: 'Division by 17',
  aliases: divisionAliases(17, 'seventeens'),
  credit: 'S. Kamal Abdali',
  family: 'division',
  numbers: ['5f'],
  sign: 'positive',
  recipe: [splitRecipe(17), 'Take a quarter of q + r, rounded down.', 'Add r.'],
  proof: 'With y = 17q + r, ⌊5y/4⌋ = 21q + r + ⌊(q + r)/4⌋. That is 21q more than r + ⌊(q + r)/4⌋.',
  work(year, sheet) {
    const { quotient, remainder } = sheet.divide(year, 17);
    const quarter = sheet.quarter('Quarter it', sheet.add('Add the two', quotient, remainder));
    sheet.add('Add the leftover', quarter, remainder);
  },
};
