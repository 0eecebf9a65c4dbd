import { mod } from '../arithmetic.ts';
import { daysInMonth, formatYear, monthName, splitYear, weekdayName } from '../calendar.ts';
import { counted } from '../notation.ts';
import { centuryName, centuryValue, monthValue, NINE_TO_FIVE, type System } from './system.ts';

const DOOMSDAY_DATES = [3, 28, 14, 4, 9, 6, 11, 8, 5, 10, 7, 12];

export const doomsday: System = {
  id: 'doomsday',
  name: 'Doomsday',
  aliases: ['doomsday rule', 'doom'],
  idea: 'Doomsdays are easy dates, such as 4/4, 6/6 and 8/8, that share one weekday within a year.',
  credit: 'John Conway, 1973',
  teaching: {
    day: {
      how: [
        'Every year, 4 April, 6 June, 8 August, 10 October and 12 December share one weekday. It is called the year’s doomsday.',
        'Start from the one in your month. Jump by whole weeks until you are close, then count the last few days.',
      ],
      mnemonic: 'The doubles: 4/4, 6/6, 8/8, 10/10, 12/12.',
      why: 'Each double is 63 days after the last, which is exactly nine weeks.',
    },
    month: {
      how: [
        'The other months each have an easy date that falls on the doomsday too. Count from it in the same way.',
      ],
      mnemonic: `${NINE_TO_FIVE} gives 9 May and 5 September, 11 July and 7 November. March has pi day, the 14th, February its last day, and January the 3rd for three years in four.`,
      why: 'Each of these dates is a whole number of weeks from 4 April.',
    },
    leap: {
      how: ['In a leap year, count from 4 January and 29 February. The other months stay as they are.'],
      mnemonic: 'January’s is the 3rd for three years, and the 4th in the fourth.',
      why: 'The leap day puts January and February a day further from the rest of the year.',
    },
    century: {
      how: [
        'Each century has an anchor, the doomsday of its year 00. Count on from it by the year’s share, and you have that year’s doomsday.',
      ],
      mnemonic: 'Conway’s “We-in-dis-day” for the 1900s, and “Twosday” for the 2000s.',
      why: 'A century is five days more than whole weeks, or six if it ends at a year such as 2000. So four of them make whole weeks.',
    },
  },
  yearResultName: 'doomsday',
  sign: 'positive',

  century(date, share, sheet) {
    const { year, calendar } = date;
    const { century } = splitYear(year);
    const anchorOf = (c: number): number => mod(calendar === 'julian' ? -c : 2 + 5 * mod(c, 4), 7);
    const { value: anchor, cue } = centuryValue(date, sheet, anchorOf, weekdayName);
    const label = `${calendar === 'julian' ? 'Julian anchor' : 'Anchor'} day of ${centuryName(century)}`;
    const derivation =
      calendar === 'julian' && century !== 0
        ? `Sunday ${century > 0 ? '−' : '+'} ${Math.abs(century)} = `
        : '';
    sheet.weekday(`${label}?`, `${label}: ${derivation}${weekdayName(anchor)}`, anchor, cue);
    const result = mod(anchor + share, 7);
    const sum = `${weekdayName(anchor)} + ${share}`;
    return sheet.weekday(
      `Add the share: ${sum} = ?`,
      `${sum} = ${weekdayName(result)}, ${formatYear(year)}’s doomsday`,
      result,
    );
  },

  month(date, _yearDoomsday, sheet) {
    const { value: day, remark, cue } = monthValue(date, sheet, DOOMSDAY_DATES);
    const month = monthName(date.month);
    return sheet.write(
      `Which of these dates in ${month} is a doomsday${remark}?`,
      `${day} ${month} is a doomsday${remark}`,
      day,
      { cue, bounds: [1, daysInMonth(date.year, date.month, date.calendar)] },
    );
  },

  describeMonth: ({ month }, yearDoomsday, knownDay) =>
    `${knownDay} ${monthName(month)} is a ${weekdayName(yearDoomsday)}.`,

  day({ year, month, day, calendar }, yearDoomsday, knownDay, sheet) {
    const name = monthName(month);
    const known = weekdayName(yearDoomsday);
    const length = daysInMonth(year, month, calendar);
    // Go by whole weeks to the nearest doomsday that is still in this month.
    let nearest = knownDay + 7 * Math.round((day - knownDay) / 7);
    if (nearest < 1) nearest += 7;
    if (nearest > length) nearest -= 7;
    const weeks = (nearest - knownDay) / 7;
    const jump = `${nearest} ${name} is ${counted(Math.abs(weeks), 'week')} ${weeks > 0 ? 'later' : 'earlier'}, so also a ${known}`;
    if (nearest === day) {
      return sheet.weekday(
        `${knownDay} ${name} is a ${known}. What is ${day} ${name}?`,
        weeks === 0 ? `${day} ${name} is that very doomsday: ${known}` : jump,
        yearDoomsday,
        'Dates that are whole weeks apart share a weekday',
      );
    }
    if (weeks !== 0) {
      const ask = `Jump from ${knownDay} ${name} by whole weeks, as near to ${day} as you can. Where do you land?`;
      sheet.write(ask, jump, nearest, { bounds: [1, length] });
    }
    const offset = day - nearest;
    const weekday = mod(yearDoomsday + (sheet.makesSlip('wrong-way') ? -offset : offset), 7);
    const distance = counted(Math.abs(offset), 'day');
    return sheet.weekday(
      `${nearest} ${name} is a ${known}. What is ${day} ${name}?`,
      `${day} ${name} is ${distance} ${offset > 0 ? 'after' : 'before'} that ${known}: ${weekdayName(weekday)}`,
      weekday,
      `Count ${distance} ${offset > 0 ? 'forward' : 'back'} from ${known}`,
    );
  },
};
