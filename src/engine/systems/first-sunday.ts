import { at, mod } from '../arithmetic.ts';
import { monthName, splitYear, weekdayName } from '../calendar.ts';
import { signed } from '../notation.ts';
import { centuryName, centuryValue, monthValue, type System } from './system.ts';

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
  teaching: {
    century: [
      'You are adding three numbers that give the date of the month’s first Sunday. The first is the negative share.',
      'The second is the century’s code.',
    ],
    month: [
      'The third is the month’s code. From April each even month is its own number: 4, 6, 8, 10, 12.',
      'For the odd ones, “I work 9 to 5 at the 7-11”: May 9, September 5, July 11, November 7.',
      'January is 3, and February and March are 0. In a leap year, January is 4 and February is 1.',
    ],
    day: [
      'With its sevens dropped, your total is the date of the first Sunday, and 0 means the 7th.',
      'Take that from the day of the month. The result is the weekday’s number.',
    ],
  },
  yearResultName: 'total so far',
  sign: 'negative',

  century(date, negativeShare, sheet) {
    const { year, calendar } = date;
    const { century } = splitYear(year);
    const code = centuryValue(date, sheet, (c) =>
      calendar === 'julian' ? c : at(GREGORIAN_CENTURY_CODES, mod(c, 4)),
    );
    const label = `${calendar === 'julian' ? 'Julian code' : 'Code'} for ${centuryName(century)}`;
    sheet.write(`${label}?`, `${label}: ${signed(code)}`, code);
    return sheet.add('Add it to the negative share', negativeShare, code);
  },

  month(date, yearTotal, sheet) {
    const { value: code, remark } = monthValue(date, sheet, MONTH_CODES);
    const label = `Code for ${monthName(date.month)}${remark}`;
    sheet.write(`${label}?`, `${label}: ${code}`, code);
    return sheet.dropSevens(sheet.add('Add it', yearTotal, code));
  },

  monthValues: () => [0, Math.max(...MONTH_CODES)],

  landmark: ({ month }, _yearTotal, sunday) => `${firstSundayIs(month, sunday)}.`,

  day({ month, day }, _yearTotal, sunday, sheet) {
    const label = `${firstSundayIs(month, sunday)}. Take it from the day`;
    const [from, amount] = sheet.makes('wrong-way') ? [sunday, day] : [day, sunday];
    const weekday = sheet.dropSevens(sheet.subtract(label, from, amount));
    return sheet.weekday(
      `Sunday is 0. Which day is ${weekday}?`,
      `Counting Sunday as 0, day ${weekday} is ${weekdayName(weekday)}`,
      weekday,
    );
  },
};
