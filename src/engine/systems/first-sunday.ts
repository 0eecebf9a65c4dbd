import { at, mod } from '../arithmetic.ts';
import { monthName, splitYear, weekdayName } from '../calendar.ts';
import { signed } from '../notation.ts';
import { centuryName, leapShift, type System } from './system.ts';

const GREGORIAN_CENTURY_CODES = [5, 0, 2, 4];
const MONTH_CODES = [3, 0, 0, 4, 9, 6, 11, 8, 5, 10, 7, 12];

export const firstSunday: System = {
  id: 'first-sunday',
  name: 'First Sunday',
  aliases: ['1st sunday', 'goddard'],
  idea: 'The negative share and two memorised codes add up to the date of the month’s first Sunday.',
  sign: 'negative',

  century({ year, calendar }, negativeShare, sheet) {
    const { century } = splitYear(year);
    const code = calendar === 'julian' ? century : at(GREGORIAN_CENTURY_CODES, mod(century, 4));
    const label = `${calendar === 'julian' ? 'Julian code' : 'Code'} for ${centuryName(century)}`;
    sheet.write(`${label}?`, `${label}: ${signed(code)}`, code);
    return sheet.add('Add it to the negative share', negativeShare, code);
  },

  month(date, yearTotal, sheet) {
    const { shift, remark } = leapShift(date);
    const code = at(MONTH_CODES, date.month - 1) + shift;
    const label = `Code for ${monthName(date.month)}${remark}`;
    sheet.write(`${label}?`, `${label}: ${code}`, code);
    return sheet.dropSevens(sheet.add('Add it', yearTotal, code));
  },

  day({ month, day }, _yearTotal, sunday, sheet) {
    const found = `The first Sunday is ${sunday || 7} ${monthName(month)}${sunday ? '' : ', which counts as 0'}`;
    const weekday = sheet.dropSevens(sheet.subtract(`${found}. Take it from the day`, day, sunday));
    return sheet.write(
      `Sunday is 0. Which day is ${weekday}?`,
      `Counting Sunday as 0, day ${weekday} is ${weekdayName(weekday)}`,
      weekday,
    );
  },
};
