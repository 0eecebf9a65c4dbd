import type { Message } from '../../wording/words.ts';
import { say, sentences } from '../../wording/words.ts';
import { at, mod } from '../arithmetic.ts';
import { dayAndMonth, monthName } from '../date-names.ts';
import { BELOW_SEVEN } from '../worksheet.ts';
import type { System } from './system.ts';
import {
  centuryCodeLabel,
  centuryValue,
  countFrom,
  monthValue,
  nameWeekday,
  summariseCodes,
} from './system.ts';
import type { Facts } from './teaching.ts';
import { centuryCodeIdeas, WHY_CODES_REPEAT, WHY_LEAP_YEARS_DIFFER } from './teaching.ts';

const GREGORIAN_CENTURY_CODES = [5, 0, 2, 4];
const MONTH_CODES = [3, 0, 0, 4, 9, 6, 11, 8, 5, 10, 7, 12];

function firstSundayIs(month: number, total: number): Message {
  return say('The first Sunday is {date}.', { date: dayAndMonth(total || 7, month) });
}

function numbersOf({ date, yearResult }: Facts): { year: number; number: number } {
  return { year: date.year, number: yearResult };
}

const teaching: System['teaching'] = {
  day: {
    ideas: [
      {
        title: say('Start from the first Sunday'),
        example: [8, 3],
        givesStart: true,
        text: ({ date, monthResult }) =>
          say(
            'Know a month’s first Sunday, and the rest is counting. In {year}, <b>{sunday} is a Sunday</b>.',
            { year: date.year, sunday: dayAndMonth(monthResult || 7, date.month) },
          ),
      },
      {
        title: say('Add two numbers to find it'),
        example: [10, 1],
        stopsAtMonth: true,
        text: (facts) =>
          say(
            '{year}’s number is <b>{number}</b>. From April, an even month’s code is its own number, <b>10</b> for October. Add them and take away sevens, for October’s first Sunday. (0 means the 7th.)',
            numbersOf(facts),
          ),
      },
    ],
    mnemonic: say('From April, an even month’s code is its own number: 4, 6, 8, 10, 12.'),
    why: say(
      '4/4, 6/6, 8/8, 10/10 and 12/12 are whole weeks apart, so each is equally far from a Sunday. The year’s number says how far.',
    ),
  },
  month: {
    ideas: [
      {
        title: say('“I work 9 to 5 at the 7-11”'),
        example: [9, 22],
        text: (facts) =>
          say(
            'Four codes come in pairs: <b>May 9, September 5, July 11, November 7</b>. {year}’s number is {number}.',
            numbersOf(facts),
          ),
      },
      {
        title: say('“Three hundred”'),
        example: [3, 18],
        text: (facts) =>
          say(
            'January, February and March have the codes <b>3, 0, 0</b>, or 4, 1, 0 in a leap year. {year}’s number is {number}.',
            numbersOf(facts),
          ),
      },
    ],
    mnemonic: say(
      '“I work 9 to 5 at the 7-11” gives May 9, September 5, July 11 and November 7. January to March are “three hundred”: 3, 0, 0.',
    ),
    why: say('Read as a date in its month, each code is a whole number of weeks from 4 April.'),
  },
  leap: {
    ideas: [
      {
        title: say('Two codes go up by one'),
        example: [2, 20, 2024],
        text: (facts) =>
          say(
            'In a leap year, January’s code is <b>4</b> and February’s is <b>1</b>. {year} is a leap year, and its number is {number}.',
            numbersOf(facts),
          ),
      },
    ],
    mnemonic: say('The codes are January 3 and February 0. In a leap year, add 1 to each.'),
    why: WHY_LEAP_YEARS_DIFFER,
  },
  century: {
    ideas: centuryCodeIdeas(),
    mnemonic: say('From the 1700s the codes climb by twos: 0, 2, 4. Then 5 for the 2000s.'),
    why: WHY_CODES_REPEAT,
  },
};

export const firstSunday: System = {
  id: 'first-sunday',
  name: say('First Sunday'),
  aliases: ['1st sunday', 'goddard'],
  idea: say(
    'Numbers for the year, the century and the month add up to the date of the month’s first Sunday.',
  ),
  credit: say('Robert Goddard, 2009'),
  teaching,
  sunday: 0,
  sign: 'negative',

  century(date, negativeShare, sheet) {
    const isJulian = date.calendar === 'julian';
    const { value: code, cue } = centuryValue(date, sheet, (c) =>
      isJulian ? c : at(GREGORIAN_CENTURY_CODES, mod(c, 4)),
    );
    sheet.state(centuryCodeLabel(date), code, { cue, ...(isJulian ? {} : BELOW_SEVEN) });
    return sheet.add(say('The year’s number'), negativeShare, code);
  },

  month(date, yearTotal, sheet) {
    const { value: code, name, cue } = monthValue(date, sheet, MONTH_CODES);
    const bounds = [0, Math.max(...MONTH_CODES)] as const;
    sheet.state(say('Code for {month}', { month: name }), code, { cue, bounds });
    return sheet.dropSevens(sheet.add(say('Add it to the year’s number'), yearTotal, code));
  },

  describeMonth: ({ month }, _yearTotal, sunday) => firstSundayIs(month, sunday),
  startingDay: (sunday) => sunday || 7,

  day({ month, day }, _yearTotal, sunday, sheet) {
    const date = dayAndMonth(sunday || 7, month);
    const label = sunday
      ? say('The first Sunday is {date}. Take it from the day', { date })
      : say('The first Sunday is {date}, which counts as 0. Take it from the day', { date });
    const [from, amount] = sheet.makesSlip('wrong-way') ? [sunday, day] : [day, sunday];
    return nameWeekday(sheet.dropSevens(sheet.subtract(label, from, amount)), 0, sheet);
  },

  summarise(facts) {
    const { date, monthValue: code, monthResult } = facts;
    const sunday = monthResult || 7;
    const found = { month: monthName(date.month), code, sunday: dayAndMonth(sunday, date.month) };
    return {
      ...summariseCodes(facts),
      day: sentences(
        say('{month} adds {code}. Take away sevens: {sunday} is a Sunday.', found),
        date.day !== sunday && countFrom(sunday, facts),
      ),
    };
  },
};
