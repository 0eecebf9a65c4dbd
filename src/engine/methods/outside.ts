import { range } from '../arithmetic.ts';
import { twoDigits } from '../notation.ts';
import { BELOW_SEVEN } from '../worksheet.ts';
import { digitsOf, tableRow } from './digits.ts';
import { divisionAliases } from './division.ts';
import type { Method, Sign } from './method.ts';
import { shareOf } from './year-share.ts';

/** The hundred shares, a decade to a row. */
export function shareTable(sign: Sign): string[][] {
  return [
    tableRow('', (units) => units),
    ...range(0, 9).map((tens) => tableRow(`${tens}0s`, (units) => shareOf(10 * tens + units, sign))),
  ];
}

/** Recall has a form for each sign, so that users memorise the share that their system needs. */
function recallOf(sign: Sign): Method {
  const [name, way] = sign === 'positive' ? ['Share', 'on'] : ['Negative share', 'back'];
  return {
    id: 'recall',
    name: 'Recall',
    aliases: ['by heart', 'memory', 'memorised', 'memorized'],
    credit: 'what competitors do',
    family: 'outside',
    mnemonic:
      'The share moves by one each year, or by two into a leap year. The pattern repeats every 28 years.',
    sign,
    recipe: ['Know the hundred shares by heart.'],
    table: shareTable(sign),
    proof: 'The table is ⌊5y/4⌋ mod 7, worked out beforehand.',
    work(year, sheet) {
      const cue =
        year === 0
          ? 'The shares are counted from this very year'
          : `Year ${twoDigits(year - 1)} has ${shareOf(year - 1, sign)}. Go ${way} by one, or by two into a leap year`;
      sheet.state(`${name} of ${twoDigits(year)}, from memory`, shareOf(year, sign), { cue, ...BELOW_SEVEN });
    },
  };
}

export const recall: Method = { ...recallOf('positive'), negative: recallOf('negative') };

export const div28: Method = {
  id: 'div28',
  name: 'Division by 28',
  aliases: divisionAliases(28, 'twenty eights'),
  credit: 'folklore',
  family: 'outside',
  mnemonic: 'The calendar repeats every 28 years.',
  sign: 'positive',
  recipe: [
    'Take off 28, 56 or 84, the most that you can.',
    'Take a quarter of what is left, rounded down.',
    'Add those two.',
  ],
  proof: 'With y = 28q + r, ⌊5y/4⌋ = 35q + r + ⌊r/4⌋. That is 35q more than r + ⌊r/4⌋.',
  work(year, sheet) {
    const rest = year % 28;
    const ask = `Take 28, 56 or 84 from ${year}, if you can. What is left?`;
    const text =
      rest === year ? `${year} is under 28: leave it` : `Take off 28s: ${year} − ${year - rest} = ${rest}`;
    sheet.write(ask, text, rest, { bounds: [0, 27] });
    sheet.add('Add the two', rest, sheet.quarter('Quarter it', rest));
  },
};

export const nakai: Method = {
  id: 'nakai',
  name: 'Nakai',
  aliases: [],
  credit: 'Nakai, in The Mathematical Intelligencer 45(2), 2023',
  family: 'outside',
  sign: 'positive',
  recipe: [
    'Count the years since the last multiple of 4.',
    'From the tens digit, take twice the units digit and that count.',
    'Double it.',
  ],
  proof:
    'With r = y mod 4, 4⌊5y/4⌋ = 5y − r. Doubling undoes the 4, as 8 is 7 + 1, so the share is 10y − 2r. With y = 10t + u, that is 98t + 14u more than 2(t − 2u − r).',
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const rest = sheet.state(`Years from the last multiple of 4 to ${year}`, year % 4, { bounds: [0, 3] });
    const double = sheet.times('Double the units', 2, units);
    sheet.times('Double it', 2, sheet.add('Take both from the tens', tens, -double, -rest));
  },
};

/** The years whose share is 0. Conway writes 11½ where the share skips 0, going from 6 in year 11 to 1 in 12. */
const ZERO_YEARS = [0, 6, 11.5, 17, 23, 28, 34, 39.5, 45, 51, 56, 62, 67.5, 73, 79, 84, 90, 95.5];

function withHalf(year: number): string {
  return `${year}`.replace('.5', '½');
}

export const zeroYears: Method = {
  id: 'zero-years',
  name: 'Zero Years',
  aliases: ['zero year', 'zeros'],
  credit: 'John Conway',
  family: 'outside',
  mnemonic: 'Learn 0, 6, 11½, 17 and 23. The rest are those plus 28, 56 or 84.',
  sign: 'positive',
  recipe: [
    'Recall the last zero year that is not above the year, and leave off any half.',
    'Add the years since then and the leap years since then.',
    'If it had a half, take away 1.',
  ],
  table: range(0, 3).map((row) => ZERO_YEARS.slice(5 * row, 5 * row + 5).map(withHalf)),
  proof:
    'A zero year’s share is 0, and that of the year before a half is 6, or −1. From there each year adds 1, and each leap year 1 more.',
  work(year, sheet) {
    const zero = ZERO_YEARS.findLast((candidate) => candidate <= year) ?? 0;
    const base = Math.floor(zero);
    const label = `Last zero year up to ${year}`;
    const text = `${label}: ${withHalf(zero)}${zero === base ? '' : `, so count from ${base}`}`;
    sheet.write(`${label}, with any half left off?`, text, base, { bounds: [0, year] });
    const years = sheet.subtract('Years since', year, base);
    const leaps = sheet.state(
      `Leap years after ${base}, up to ${year}`,
      Math.floor(year / 4) - Math.floor(base / 4),
      { bounds: [0, 2] },
    );
    if (zero === base) sheet.add('Add the two', years, leaps);
    else sheet.add('Add the two, less 1 for the half', years, leaps, -1);
  },
};
