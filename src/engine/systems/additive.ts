import { at, mod } from '../arithmetic.ts';
import { monthName, splitYear } from '../calendar.ts';
import { BELOW_SEVEN } from '../worksheet.ts';
import { centuryName, centuryValue, leapEffect, nameWeekday, type System } from './system.ts';

/** The codes of one additive system. Each published set is its own system, as people keep the set they learnt. */
interface Tables extends Pick<System, 'id' | 'name' | 'aliases' | 'credit'> {
  /** The month codes from January, in groups of three. */
  readonly months: string;
  readonly monthMnemonic?: string;
  /** The Gregorian century codes for the 1600s to the 1900s, which then repeat. */
  readonly centuries: readonly number[];
  /** A Julian century's code is this number minus the century, mod 7. */
  readonly julianBase: number;
  readonly sunday: number;
}

function teachingOf({ months, monthMnemonic = '', centuries, sunday }: Tables): System['teaching'] {
  return {
    day: {
      how: [
        'Each year has a number, and each month a code. Add those to the day of the month. Then drop sevens: take off whole weeks until 0 to 6 is left.',
        `What is left is the weekday, counting Sunday as ${sunday}.`,
      ],
      mnemonic:
        sunday === 0
          ? 'For 0, 1 and 2, think Noneday (Sunday), Oneday (Monday) and Twosday.'
          : 'Sunday is the first day, and Saturday the seventh, or 0.',
      why: 'The sum counts the days from a fixed weekday, with the whole weeks left out.',
    },
    month: {
      how: ['The other months have codes too. Use them in the same way.'],
      mnemonic: `Say them in threes from January, like a phone number: ${months}. ${monthMnemonic}`.trim(),
      why: 'Each code is the one before, plus the days that the month before has beyond four weeks.',
    },
    leap: {
      how: [
        'In a leap year, take 1 from the codes of January and February. The other months stay as they are.',
      ],
      mnemonic: 'Before the leap, one step back.',
      why: 'The year’s number already counts the leap day, which in those two months has yet to come.',
    },
    century: {
      how: ['Each century has a code. Add it to the year’s share, and you have the year’s number.'],
      mnemonic: `From the 1600s they go down by twos, give or take sevens: ${centuries.join(', ')}.`,
      why: 'A century is two days short of whole weeks, or one if it ends at a year such as 2000. So four of them make whole weeks.',
    },
  };
}

function additiveSystem(tables: Tables): System {
  const { id, name, aliases, credit, centuries, julianBase, sunday } = tables;
  const monthCodes = [...tables.months.replaceAll(' ', '')].map(Number);
  const monthCue = (month: number): string =>
    month === 1
      ? `January has October’s code, or one less in a leap year`
      : `In a non-leap year ${monthName(month - 1)} has ${at(monthCodes, month - 2)}. Add its days beyond 28, and drop sevens`;
  return {
    id,
    name,
    aliases,
    credit,
    isOutsidePaper: true,
    idea: 'Numbers for the year, the century and the month are added to the day. With sevens dropped, the total is the weekday.',
    teaching: teachingOf(tables),
    sunday,
    yearResultName: 'number',
    sign: 'positive',

    century(date, share, sheet) {
      const isJulian = date.calendar === 'julian';
      const { value: code, cue } = centuryValue(date, sheet, (c) =>
        isJulian ? mod(julianBase - c, 7) : at(centuries, mod(c, 4)),
      );
      const rule = isJulian ? ` (${julianBase} less the century, give or take sevens)` : '';
      const label = `${isJulian ? 'Julian code' : 'Code'} for ${centuryName(splitYear(date.year).century)}${rule}`;
      return sheet.add('Add it to the share', share, sheet.state(label, code, { cue, ...BELOW_SEVEN }));
    },

    month(date, yearTotal, sheet) {
      const { days, remark } = leapEffect(date, sheet);
      const code = mod(at(monthCodes, date.month - 1) - days, 7);
      const cue = `${monthCue(date.month)}${days && date.month === 2 ? '. A leap year takes off 1' : ''}`;
      sheet.state(`Code for ${monthName(date.month)}${remark}`, code, { cue, ...BELOW_SEVEN });
      return sheet.add('Add it', yearTotal, code);
    },

    describeMonth: ({ month }, _yearTotal, total) => `The year and ${monthName(month)} add up to ${total}.`,

    day: ({ day }, _yearTotal, total, sheet) =>
      nameWeekday(sheet.dropSevens(sheet.add('Add the day', total, day)), sunday, sheet),
  };
}

const TABLES: readonly Tables[] = [
  {
    id: 'additive',
    name: 'Additive',
    aliases: ['competition'],
    credit: 'competition trainers',
    months: '400 351 362 402',
    centuries: [2, 0, 5, 3],
    julianBase: 0,
    sunday: 0,
  },
  {
    id: 'additive-carroll',
    name: 'Additive, Carroll’s',
    aliases: [],
    credit: 'Lewis Carroll, 1887',
    months: '033 614 625 035',
    centuries: [6, 4, 2, 0],
    julianBase: 18,
    sunday: 0,
  },
  {
    id: 'additive-benjamin',
    name: 'Additive, Benjamin’s',
    aliases: ['benjamin', 'arthur benjamin'],
    credit: 'Arthur Benjamin',
    months: '622 503 514 624',
    centuries: [0, 5, 3, 1],
    julianBase: 19,
    sunday: 0,
  },
  {
    id: 'additive-keys',
    name: 'Additive, key numbers',
    aliases: ['keys', 'key numbers', 'key values'],
    credit: 'memory books',
    months: '144 025 036 146',
    monthMnemonic: 'The first three are 12², 5² and 6².',
    centuries: [6, 4, 2, 0],
    julianBase: 18,
    sunday: 1,
  },
];

export const ADDITIVE_SYSTEMS: readonly System[] = TABLES.map(additiveSystem);
