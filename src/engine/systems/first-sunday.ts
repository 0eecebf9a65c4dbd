import { at, mod } from '../arithmetic.ts';
import { monthName, splitYear } from '../calendar.ts';
import { BELOW_SEVEN } from '../worksheet.ts';
import { centuryName, centuryValue, monthValue, NINE_TO_FIVE, nameWeekday, type System } from './system.ts';

const GREGORIAN_CENTURY_CODES = [5, 0, 2, 4];
const MONTH_CODES = [3, 0, 0, 4, 9, 6, 11, 8, 5, 10, 7, 12];

function firstSundayIs(month: number, total: number): string {
  return `The first Sunday is ${total || 7} ${monthName(month)}${total ? '' : ', which counts as 0'}`;
}

export const firstSunday: System = {
  id: 'first-sunday',
  name: 'First Sunday',
  aliases: ['1st sunday', 'goddard'],
  idea: 'A number for the year, one for the century and one for the month add up to the date of the month’s first Sunday.',
  credit: 'Robert Goddard, 2009',
  teaching: {
    day: {
      how: [
        'Each year has a number. Add the month’s code, and drop sevens: take off whole weeks until 0 to 6 is left. That is the date of the month’s first Sunday, with 0 for the 7th.',
        'Take that from the day, and drop or add sevens. That is the weekday, counting Sunday as 0.',
      ],
      mnemonic: 'From April, an even month’s code is its own number: 4, 6, 8, 10, 12.',
      why: '4/4, 6/6, 8/8, 10/10 and 12/12 are whole weeks apart, so each is equally far from a Sunday.',
    },
    month: {
      how: ['The other months have codes too. Use them in the same way.'],
      mnemonic: `${NINE_TO_FIVE} gives May 9 and September 5, July 11 and November 7. January to March are “three hundred”, 3, 0, 0, in three years of four.`,
      why: 'As a date in its month, each code is a whole number of weeks from 4 April.',
    },
    leap: {
      how: ['In a leap year, January’s code is 4 and February’s is 1. The other months stay as they are.'],
      mnemonic: 'January’s is 3 for three years, and 4 in the fourth.',
      why: 'The leap day puts January and February a day further from the rest of the year.',
    },
    century: {
      how: ['Each century has a code. Add it to the negative share, and you have the year’s number.'],
      mnemonic: 'From the 1700s they climb by twos: 0, 2, 4. Then 5 for the 2000s.',
      why: 'A century is two days short of whole weeks, or one if it ends at a year such as 2000. So four of them make whole weeks.',
    },
  },
  sunday: 0,
  yearResultName: 'number',
  sign: 'negative',

  century(date, negativeShare, sheet) {
    const { year, calendar } = date;
    const { century } = splitYear(year);
    const { value: code, cue } = centuryValue(date, sheet, (c) =>
      calendar === 'julian' ? c : at(GREGORIAN_CENTURY_CODES, mod(c, 4)),
    );
    const label = `${calendar === 'julian' ? 'Julian code' : 'Code'} for ${centuryName(century)}`;
    sheet.state(label, code, { cue, ...(calendar === 'julian' ? {} : BELOW_SEVEN) });
    return sheet.add('Add it to the negative share', negativeShare, code);
  },

  month(date, yearTotal, sheet) {
    const { value: code, remark, cue } = monthValue(date, sheet, MONTH_CODES);
    const bounds = [0, Math.max(...MONTH_CODES)] as const;
    sheet.state(`Code for ${monthName(date.month)}${remark}`, code, { cue, bounds });
    return sheet.dropSevens(sheet.add('Add it', yearTotal, code));
  },

  describeMonth: ({ month }, _yearTotal, sunday) => `${firstSundayIs(month, sunday)}.`,

  day({ month, day }, _yearTotal, sunday, sheet) {
    const label = `${firstSundayIs(month, sunday)}. Take it from the day`;
    const [from, amount] = sheet.makesSlip('wrong-way') ? [sunday, day] : [day, sunday];
    return nameWeekday(sheet.dropSevens(sheet.subtract(label, from, amount)), 0, sheet);
  },
};
