import { at, mod } from '../arithmetic.ts';
import { daysInMonth, formatYear, monthName, splitYear, weekdayName } from '../calendar.ts';
import { counted } from '../notation.ts';
import { centuryName, leapShift, type System } from './system.ts';

const DOOMSDAY_DATES = [3, 28, 14, 4, 9, 6, 11, 8, 5, 10, 7, 12];

function laterOrEarlier(offset: number): string {
  return offset > 0 ? 'later' : 'earlier';
}

export const doomsday: System = {
  id: 'doomsday',
  name: 'Doomsday',
  aliases: ['doomsday rule', 'doom'],
  idea: 'Doomsdays are easy dates, such as 4/4, 6/6 and 8/8, that share one weekday within a year.',
  sign: 'positive',

  century({ year, calendar }, share, sheet) {
    const { century } = splitYear(year);
    const anchor = calendar === 'julian' ? mod(-century, 7) : mod(2 + 5 * mod(century, 4), 7);
    const label = `${calendar === 'julian' ? 'Julian anchor' : 'Anchor'} day of ${centuryName(century)}`;
    const derivation =
      calendar === 'julian' && century !== 0
        ? `Sunday ${century > 0 ? '−' : '+'} ${Math.abs(century)} = `
        : '';
    sheet.write(`${label}?`, `${label}: ${derivation}${weekdayName(anchor)}`, anchor);
    const result = mod(anchor + share, 7);
    const sum = `${weekdayName(anchor)} + ${share}`;
    return sheet.write(
      `Add the share: ${sum} = ?`,
      `${sum} = ${weekdayName(result)}, ${formatYear(year)}’s doomsday`,
      result,
    );
  },

  month(date, yearDoomsday, sheet) {
    const { shift, remark } = leapShift(date);
    const day = at(DOOMSDAY_DATES, date.month - 1) + shift;
    const month = monthName(date.month);
    return sheet.write(
      `Which date of ${month} do you remember as a doomsday${remark}?`,
      `${day} ${month} is a doomsday${remark}, so a ${weekdayName(yearDoomsday)}`,
      day,
    );
  },

  day({ year, month, day, calendar }, yearDoomsday, knownDay, sheet) {
    const name = monthName(month);
    const known = weekdayName(yearDoomsday);
    // Go by whole weeks to the nearest doomsday that is still in this month.
    let nearest = knownDay + 7 * Math.round((day - knownDay) / 7);
    if (nearest < 1) nearest += 7;
    if (nearest > daysInMonth(year, month, calendar)) nearest -= 7;
    const weeks = (nearest - knownDay) / 7;
    const jump = `${nearest} ${name} is ${counted(Math.abs(weeks), 'week')} ${laterOrEarlier(weeks)}`;
    if (nearest === day) {
      return sheet.write(
        `${knownDay} ${name} is a ${known}. What is ${day} ${name}?`,
        `${weeks === 0 ? `${day} ${name} is that very day` : jump}: ${known}`,
        yearDoomsday,
      );
    }
    if (weeks !== 0) {
      const ask = `Go from ${knownDay} ${name} by whole weeks. Which date of ${name} is nearest to ${day}?`;
      sheet.write(ask, `${jump}: also ${known}`, nearest);
    }
    const offset = day - nearest;
    const weekday = mod(yearDoomsday + offset, 7);
    const distance = `${counted(Math.abs(offset), 'day')} ${offset > 0 ? 'after' : 'before'}`;
    return sheet.write(
      `${nearest} ${name} is a ${known}. What is ${day} ${name}?`,
      `${day} ${name} is ${distance} that: ${weekdayName(weekday)}`,
      weekday,
    );
  },
};
