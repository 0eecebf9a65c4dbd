import { mod } from '../arithmetic.ts';
import { daysInMonth, formatYear, monthName, splitYear, weekdayName } from '../calendar.ts';
import { counted } from '../notation.ts';
import { centuryName, centuryValue, monthValue, type System } from './system.ts';

const DOOMSDAY_DATES = [3, 28, 14, 4, 9, 6, 11, 8, 5, 10, 7, 12];

function laterOrEarlier(offset: number): string {
  return offset > 0 ? 'later' : 'earlier';
}

export const doomsday: System = {
  id: 'doomsday',
  name: 'Doomsday',
  aliases: ['doomsday rule', 'doom'],
  idea: 'Doomsdays are easy dates, such as 4/4, 6/6 and 8/8, that share one weekday within a year.',
  teaching: {
    century: [
      'Every year has a doomsday: the weekday on which 4/4, 6/6, 8/8 and a few other easy dates all fall.',
      'Each century has an anchor, the doomsday of its year 00. Add the year’s share to it, and you have that year’s doomsday.',
    ],
    month: [
      'Learn one date in each month that falls on the doomsday. From April the even months are doubles: 4/4, 6/6, 8/8, 10/10, 12/12.',
      'For the odd ones, “I work 9 to 5 at the 7-11”: 9 May, 5 September, 11 July, 7 November. March has pi day, the 14th.',
      'February has its last day. January has the 3rd, or the 4th in a leap year.',
    ],
    day: [
      'Dates a week apart share a weekday. So jump by sevens from the date you know until you are close.',
      'Then count the few days that are left: forward for a later date, back for an earlier one.',
    ],
  },
  yearResultName: 'doomsday',
  sign: 'positive',

  century(date, share, sheet) {
    const { year, calendar } = date;
    const { century } = splitYear(year);
    const anchor = centuryValue(date, sheet, (c) => mod(calendar === 'julian' ? -c : 2 + 5 * mod(c, 4), 7));
    const label = `${calendar === 'julian' ? 'Julian anchor' : 'Anchor'} day of ${centuryName(century)}`;
    const derivation =
      calendar === 'julian' && century !== 0
        ? `Sunday ${century > 0 ? '−' : '+'} ${Math.abs(century)} = `
        : '';
    sheet.weekday(`${label}?`, `${label}: ${derivation}${weekdayName(anchor)}`, anchor);
    const result = mod(anchor + share, 7);
    const sum = `${weekdayName(anchor)} + ${share}`;
    return sheet.weekday(
      `Add the share: ${sum} = ?`,
      `${sum} = ${weekdayName(result)}, ${formatYear(year)}’s doomsday`,
      result,
    );
  },

  month(date, _yearDoomsday, sheet) {
    const { value: day, remark } = monthValue(date, sheet, DOOMSDAY_DATES);
    const month = monthName(date.month);
    return sheet.write(
      `Which of these dates in ${month} is a doomsday${remark}?`,
      `${day} ${month} is a doomsday${remark}`,
      day,
    );
  },

  monthValues: ({ year, month, calendar }) => [1, daysInMonth(year, month, calendar)],

  landmark: ({ month }, yearDoomsday, knownDay) =>
    `${knownDay} ${monthName(month)} is a ${weekdayName(yearDoomsday)}.`,

  day({ year, month, day, calendar }, yearDoomsday, knownDay, sheet) {
    const name = monthName(month);
    const known = weekdayName(yearDoomsday);
    // Go by whole weeks to the nearest doomsday that is still in this month.
    let nearest = knownDay + 7 * Math.round((day - knownDay) / 7);
    if (nearest < 1) nearest += 7;
    if (nearest > daysInMonth(year, month, calendar)) nearest -= 7;
    const weeks = (nearest - knownDay) / 7;
    const jump = `${nearest} ${name} is ${counted(Math.abs(weeks), 'week')} ${laterOrEarlier(weeks)}, so also a doomsday`;
    if (nearest === day) {
      return sheet.weekday(
        `${knownDay} ${name} is a ${known}. What is ${day} ${name}?`,
        `${weeks === 0 ? `${day} ${name} is that very doomsday` : jump}: ${known}`,
        yearDoomsday,
      );
    }
    if (weeks !== 0) {
      const ask = `Go from ${knownDay} ${name} by whole weeks. Which date of ${name} do you reach that is nearest to ${day}?`;
      sheet.write(ask, jump, nearest);
    }
    const offset = day - nearest;
    const weekday = mod(yearDoomsday + (sheet.makes('wrong-way') ? -offset : offset), 7);
    const distance = `${counted(Math.abs(offset), 'day')} ${offset > 0 ? 'after' : 'before'}`;
    return sheet.weekday(
      `${nearest} ${name} is a ${known}. What is ${day} ${name}?`,
      `${day} ${name} is ${distance} that ${known}: ${weekdayName(weekday)}`,
      weekday,
    );
  },
};
