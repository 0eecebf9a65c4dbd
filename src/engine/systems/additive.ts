import type { Message } from '../../wording/words.ts';
import { say, seriesOf } from '../../wording/words.ts';
import { at, mod } from '../arithmetic.ts';
import { monthName, weekdayName } from '../date-names.ts';
import { BELOW_SEVEN } from '../worksheet.ts';
import {
  centuryCodeLabel,
  centuryValue,
  leapEffect,
  nameWeekday,
  type System,
  summariseCodes,
} from './system.ts';
import type { Facts } from './teaching.ts';
import { centuryCodeIdeas, WHY_CODES_REPEAT } from './teaching.ts';

/** The codes of one additive system. Each published set is its own system, as people keep the set they learnt. */
interface Tables extends Pick<System, 'id' | 'name' | 'aliases' | 'credit'> {
  /** The month codes from January, in groups of three. */
  readonly months: string;
  readonly monthMnemonic?: Message;
  /** The Gregorian century codes for the 1600s to the 1900s, which then repeat. */
  readonly centuries: readonly number[];
  /** A Julian century's code is this number minus the century, mod 7. */
  readonly julianBase: number;
  readonly sunday: number;
}

function teachingOf({ months, monthMnemonic, centuries, sunday }: Tables): System['teaching'] {
  const numbersOf = ({
    date,
    yearResult,
    monthValue,
  }: Facts): Record<'year' | 'number' | 'code', number> => ({
    year: date.year,
    number: yearResult,
    code: monthValue,
  });
  return {
    day: {
      ideas: [
        {
          title: say('Add three numbers'),
          example: [4, 1],
          text: (facts) =>
            say(
              '{year}’s number is <b>{number}</b>, and April’s code is <b>{code}</b>. Add both to the day of the month, and take away sevens. That gives the weekday.',
              numbersOf(facts),
            ),
        },
        {
          title: say('Each month has its own code'),
          example: [8, 24],
          text: (facts) =>
            say(
              'August’s code is <b>{code}</b>, and {year}’s number is still <b>{number}</b>.',
              numbersOf(facts),
            ),
        },
      ],
      mnemonic: say('Sunday is {sunday}, and the other days count up from there.', { sunday }),
      why: say('The sum counts the days from a fixed weekday, with the whole weeks left out.'),
    },
    month: {
      ideas: [
        {
          title: say('Learn the codes like a phone number'),
          example: [5, 25],
          text: (facts) =>
            say(
              'From January, the codes are <b>{months}</b>. So May’s is {code}. {year}’s number is {number}.',
              { ...numbersOf(facts), months },
            ),
        },
      ],
      mnemonic:
        monthMnemonic ??
        say('Say the codes in threes from January, like a phone number: {months}.', { months }),
      why: say('Each code is the one before, plus the days that the month before has beyond four weeks.'),
    },
    leap: {
      ideas: [
        {
          title: say('Two codes go down by one'),
          example: [2, 20, 2024],
          text: (facts) =>
            say(
              'In a leap year, take 1 from January’s and February’s codes. So in {year} February’s is <b>{code}</b>. The year’s number is {number}.',
              numbersOf(facts),
            ),
        },
      ],
      mnemonic: say(
        'The codes are January {january} and February {february}. In a leap year, take 1 from each.',
        { january: months.charAt(0), february: months.charAt(1) },
      ),
      why: say('The year’s number already counts the leap day, which in those two months has yet to come.'),
    },
    century: {
      ideas: centuryCodeIdeas(),
      mnemonic: say('From the 1600s, the codes are {codes}.', { codes: seriesOf(centuries.map(String)) }),
      why: WHY_CODES_REPEAT,
    },
  };
}

function additiveSystem(tables: Tables): System {
  const { id, name, aliases, credit, centuries, julianBase, sunday } = tables;
  const monthCodes = [...tables.months.replaceAll(' ', '')].map(Number);
  const monthCue = (month: number, isLeap: boolean): Message => {
    if (month === 1) return say('January has October’s code, or one less in a leap year.');
    const before = { month: monthName(month - 1), code: at(monthCodes, month - 2) };
    return isLeap
      ? say('In other years, {month} has {code}. Add 2, and take away sevens.', before)
      : say('In a non-leap year, {month} has {code}. Add its days beyond 28, and take away sevens.', before);
  };
  return {
    id,
    name,
    aliases,
    credit,
    isOutsidePaper: true,
    idea: say(
      'Add numbers for the year, the century and the month to the day. Take away sevens, and what is left is the weekday.',
    ),
    teaching: teachingOf(tables),
    sunday,
    sign: 'positive',

    century(date, share, sheet) {
      const isJulian = date.calendar === 'julian';
      const { value: code, cue } = centuryValue(date, sheet, (c) =>
        isJulian ? mod(julianBase - c, 7) : at(centuries, mod(c, 4)),
      );
      const label = isJulian
        ? say('{label} ({base} less the century, give or take sevens)', {
            label: centuryCodeLabel(date),
            base: julianBase,
          })
        : centuryCodeLabel(date);
      return sheet.add(say('The year’s number'), share, sheet.state(label, code, { cue, ...BELOW_SEVEN }));
    },

    month(date, yearTotal, sheet) {
      const { days, name: month } = leapEffect(date, sheet);
      const code = mod(at(monthCodes, date.month - 1) - days, 7);
      sheet.state(say('Code for {month}', { month }), code, {
        cue: monthCue(date.month, days > 0),
        ...BELOW_SEVEN,
      });
      return sheet.add(say('Add it to the year’s number'), yearTotal, code);
    },

    describeMonth: ({ month }, _yearTotal, total) =>
      say('The year and {month} add up to {total}.', { month: monthName(month), total }),

    day: ({ day }, _yearTotal, total, sheet) =>
      nameWeekday(sheet.dropSevens(sheet.add(say('Add the day'), total, day)), sunday, sheet),

    summarise(facts) {
      const { date, monthValue: code, monthResult, weekday } = facts;
      return {
        ...summariseCodes(facts),
        day: say('{month} adds {code}, and the day {day}. Take away sevens: {rest} is {weekday}.', {
          month: monthName(date.month),
          code,
          day: date.day,
          rest: mod(monthResult + date.day, 7),
          weekday: weekdayName(weekday),
        }),
      };
    },
  };
}

const TABLES: readonly Tables[] = [
  {
    id: 'additive',
    name: say('Additive'),
    aliases: ['competition'],
    credit: say('competition trainers'),
    months: '400 351 362 402',
    centuries: [2, 0, 5, 3],
    julianBase: 0,
    sunday: 0,
  },
  {
    id: 'additive-carroll',
    name: say('Additive, Carroll’s'),
    aliases: [],
    credit: say('Lewis Carroll, 1887'),
    months: '033 614 625 035',
    centuries: [6, 4, 2, 0],
    julianBase: 18,
    sunday: 0,
  },
  {
    id: 'additive-benjamin',
    name: say('Additive, Benjamin’s'),
    aliases: ['benjamin', 'arthur benjamin'],
    credit: say('Arthur Benjamin'),
    months: '622 503 514 624',
    centuries: [0, 5, 3, 1],
    julianBase: 19,
    sunday: 0,
  },
  {
    id: 'additive-keys',
    name: say('Additive, key numbers'),
    aliases: ['keys', 'key numbers', 'key values'],
    credit: say('memory books'),
    months: '144 025 036 146',
    monthMnemonic: say(
      'Say the codes in threes from January: 144 025 036 146. The first three are 12², 5² and 6².',
    ),
    centuries: [6, 4, 2, 0],
    julianBase: 18,
    sunday: 1,
  },
];

export const ADDITIVE_SYSTEMS: readonly System[] = TABLES.map(additiveSystem);
