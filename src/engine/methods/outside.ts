import type { Message, Words } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import { range } from '../arithmetic.ts';
import { twoDigits } from '../notation.ts';
import { BELOW_SEVEN, labelled } from '../worksheet.ts';
import { digitsOf, tableRow } from './digits.ts';
import { divisionAliases } from './division.ts';
import type { Method, Sign } from './method.ts';
import { shareOf } from './year-share.ts';

export function decadeName(tens: number): Message {
  return say('{tens}0s', { tens });
}

/** The hundred shares, a decade to a row. */
export function shareTable(sign: Sign): Words[][] {
  return [
    tableRow('', (units) => units),
    ...range(0, 9).map((tens) => tableRow(decadeName(tens), (units) => shareOf(10 * tens + units, sign))),
  ];
}

function recallCue(year: number, sign: Sign): Message {
  if (year === 0) return say('Shares are counted from this very year.');
  const before = { year: twoDigits(year - 1), share: shareOf(year - 1, sign) };
  return sign === 'positive'
    ? say('Year {year} has {share}. Go on by one, or by two into a leap year.', before)
    : say('Year {year} has {share}. Go back by one, or by two into a leap year.', before);
}

/** Recall has a form for each sign, so that users memorise the share that their system needs. */
function recallOf(sign: Sign): Method {
  return {
    id: 'recall',
    name: say('Recall'),
    aliases: ['by heart', 'memory', 'memorised', 'memorized'],
    credit: say('what competitors do'),
    family: 'outside',
    mnemonic: say(
      'The share moves by one each year, or by two into a leap year. The pattern repeats every 28 years.',
    ),
    sign,
    recipe: [say('Know the hundred shares by heart.')],
    table: shareTable(sign),
    proof: say('The table is ⌊5y/4⌋ mod 7, worked out beforehand.'),
    work(year, sheet) {
      const asked = { year: twoDigits(year) };
      const label =
        sign === 'positive'
          ? say('Share of {year}, from memory', asked)
          : say('Negative share of {year}, from memory', asked);
      sheet.state(label, shareOf(year, sign), { cue: recallCue(year, sign), ...BELOW_SEVEN });
    },
  };
}

export const recall: Method = { ...recallOf('positive'), negative: recallOf('negative') };

export const div28: Method = {
  id: 'div28',
  name: say('Division by 28'),
  aliases: divisionAliases(28, 'twenty eights'),
  credit: say('folklore'),
  family: 'outside',
  mnemonic: say('The calendar repeats every 28 years.'),
  sign: 'positive',
  recipe: [
    say('Take away 28, 56 or 84, the most that you can.'),
    say('Take a quarter of what is left, rounded down.'),
    say('Add those two.'),
  ],
  proof: say('With y = 28q + r, ⌊5y/4⌋ = 35q + r + ⌊r/4⌋. That is 35q more than r + ⌊r/4⌋.'),
  work(year, sheet) {
    const rest = year % 28;
    const ask = say('Take 28, 56 or 84 from {year}, if you can. What is left?', { year });
    const text =
      rest === year
        ? say('{year} is under 28: leave it', { year })
        : labelled(say('Take away 28s'), `${year} − ${year - rest} = ${rest}`);
    sheet.write(ask, text, rest, { bounds: [0, 27] });
    sheet.add(say('Add the two'), rest, sheet.quarter(say('A quarter'), rest));
  },
};

export const nakai: Method = {
  id: 'nakai',
  name: say('Nakai'),
  aliases: [],
  credit: say('Nakai, in The Mathematical Intelligencer 45(2), 2023'),
  family: 'outside',
  sign: 'positive',
  recipe: [
    say('Count the years since the last multiple of 4.'),
    say('From the tens digit, take twice the units digit and that count.'),
    say('Double it.'),
  ],
  proof: say(
    'With r = y mod 4, 4⌊5y/4⌋ = 5y − r. Doubling undoes the 4, as 8 is 7 + 1, so the share is 10y − 2r. With y = 10t + u, that is 98t + 14u more than 2(t − 2u − r).',
  ),
  work(year, sheet) {
    const { tens, units } = digitsOf(year);
    const rest = sheet.state(say('Years from the last multiple of 4 to {year}', { year }), year % 4, {
      bounds: [0, 3],
    });
    const double = sheet.times(say('Double the units'), 2, units);
    sheet.times(say('Double it'), 2, sheet.add(say('Take both from the tens'), tens, -double, -rest));
  },
};

/** The years whose share is 0. Conway writes 11½ where the share skips 0, going from 6 in year 11 to 1 in 12. */
const ZERO_YEARS = [0, 6, 11.5, 17, 23, 28, 34, 39.5, 45, 51, 56, 62, 67.5, 73, 79, 84, 90, 95.5];

function withHalf(year: number): string {
  return `${year}`.replace('.5', '½');
}

export const zeroYears: Method = {
  id: 'zero-years',
  name: say('Zero Years'),
  aliases: ['zero year', 'zeros'],
  credit: say('John Conway'),
  family: 'outside',
  mnemonic: say('Learn 0, 6, 11½, 17 and 23. The rest are those plus 28, 56 or 84.'),
  sign: 'positive',
  recipe: [
    say('Start from the last “zero year” in the table, without its half.'),
    say('Add the years and the leap years since then.'),
    say('If it had a half, take away 1.'),
  ],
  table: range(0, 3).map((row) => ZERO_YEARS.slice(5 * row, 5 * row + 5).map(withHalf)),
  proof: say(
    'A zero year’s share is 0, and that of the year before a half is 6, or −1. From there each year adds 1, and each leap year 1 more.',
  ),
  work(year, sheet) {
    const zero = ZERO_YEARS.findLast((candidate) => candidate <= year) ?? 0;
    const base = Math.floor(zero);
    const found = { year, zero: withHalf(zero) };
    sheet.write(
      say('What is the last zero year up to {year}, without any half?', { year }),
      zero === base
        ? say('Last zero year up to {year}: {zero}', found)
        : say('Last zero year up to {year}: {zero}, so count from {base}', { ...found, base }),
      base,
      { bounds: [0, year] },
    );
    const years = sheet.subtract(say('Years since'), year, base);
    const leaps = sheet.state(
      say('Leap years after {base}, up to {year}', { base, year }),
      Math.floor(year / 4) - Math.floor(base / 4),
      { bounds: [0, 2] },
    );
    if (zero === base) sheet.add(say('Add the two'), years, leaps);
    else sheet.add(say('Add the two, less 1 for the half'), years, leaps, -1);
  },
};
