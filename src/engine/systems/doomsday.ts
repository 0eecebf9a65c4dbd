import type { Message } from '../../wording/words.ts';
import { say, sentences } from '../../wording/words.ts';
import { mod } from '../arithmetic.ts';
import { daysInMonth, splitYear } from '../calendar.ts';
import { centuryName, dayAndMonth, formatYear, weekdayName, withCalendar } from '../date-names.ts';
import { twoDigits } from '../notation.ts';
import { DOOMSDAY_TEACHING } from './doomsday-teaching.ts';
import type { System } from './system.ts';
import { centuryValue, countFrom, monthValue, nearestByWeeks } from './system.ts';

const EASY_DATES = [3, 28, 14, 4, 9, 6, 11, 8, 5, 10, 7, 12];

/** "8 August is a Saturday." */
export function dayIsA(day: number, month: number, weekday: number): Message {
  return say('{date} is a {weekday}.', { date: dayAndMonth(day, month), weekday: weekdayName(weekday) });
}

export const doomsday: System = {
  id: 'doomsday',
  name: say('Doomsday rule'),
  aliases: ['doom'],
  idea: say(
    'Each month has an easy date, such as 4/4 or 8/8. In any year they all share one weekday, its doomsday.',
  ),
  credit: say('John Conway, 1973'),
  teaching: DOOMSDAY_TEACHING,
  sign: 'positive',

  century(date, share, sheet) {
    const { year, calendar } = date;
    const startOf = (c: number): number => mod(calendar === 'julian' ? -c : 2 + 5 * mod(c, 4), 7);
    const { value: start, cue } = centuryValue(date, sheet, startOf, weekdayName);
    const century = withCalendar(centuryName(splitYear(year).century), calendar);
    sheet.weekday(
      say('Which day do {century} start from?', { century }),
      say('In {century}, start from {weekday}', { century, weekday: weekdayName(start) }),
      start,
      cue,
    );
    const result = mod(start + share, 7);
    const sum = { start: weekdayName(start), share };
    return sheet.weekday(
      say('Count on from {start} by the share, {share}. Which day do you reach?', sum),
      say('{start} + {share} = {weekday}, {year}’s doomsday', {
        ...sum,
        weekday: weekdayName(result),
        year: formatYear(year),
      }),
      result,
    );
  },

  month(date, _yearDoomsday, sheet) {
    const { value: day, name, cue } = monthValue(date, sheet, EASY_DATES);
    return sheet.write(
      say('What is the easy date for {month}?', { month: name }),
      say('The easy date for {month} is {date}', { month: name, date: dayAndMonth(day, date.month) }),
      day,
      { cue, bounds: [1, daysInMonth(date.year, date.month, date.calendar)] },
    );
  },

  describeMonth: ({ month }, yearDoomsday, easyDay) => dayIsA(easyDay, month, yearDoomsday),
  startingDay: (easyDay) => easyDay,

  day(date, yearDoomsday, easyDay, sheet) {
    const { year, month, day, calendar } = date;
    const nearest = nearestByWeeks(date, easyDay);
    const known = weekdayName(yearDoomsday);
    const askFrom = (from: number): Message =>
      say('{from} is a {known}. What day is {date}?', {
        from: dayAndMonth(from, month),
        known,
        date: dayAndMonth(day, month),
      });
    const landing = { date: dayAndMonth(nearest, month), weeks: Math.abs(nearest - easyDay) / 7, known };
    const jump =
      nearest > easyDay
        ? say('{date} is {weeks, plural, one {# week} other {# weeks}} later, so also a {known}', landing)
        : say('{date} is {weeks, plural, one {# week} other {# weeks}} earlier, so also a {known}', landing);
    if (day === easyDay) {
      const values = { date: dayAndMonth(day, month), known };
      return sheet.weekday(
        say('What day is {date}?', { date: values.date }),
        say('{date} is the easy date itself, so it is a {known}', values),
        yearDoomsday,
        say('An easy date always falls on the doomsday.'),
      );
    }
    if (day === nearest)
      return sheet.weekday(
        askFrom(easyDay),
        jump,
        yearDoomsday,
        say('Dates that are whole weeks apart share a weekday.'),
      );
    if (nearest !== easyDay) {
      const ask = say('Jump by weeks from {from}. Which landing is nearest to {date}, before or after it?', {
        from: dayAndMonth(easyDay, month),
        date: dayAndMonth(day, month),
      });
      sheet.write(ask, jump, nearest, { bounds: [1, daysInMonth(year, month, calendar)] });
    }
    const offset = day - nearest;
    const weekday = mod(yearDoomsday + (sheet.makesSlip('wrong-way') ? -offset : offset), 7);
    const count = { days: Math.abs(offset), known };
    const result = { ...count, date: dayAndMonth(day, month), weekday: weekdayName(weekday) };
    const [text, cue] =
      offset > 0
        ? [
            say('{date} is {days, plural, one {# day} other {# days}} after that {known}: {weekday}', result),
            say('Count {days, plural, one {# day} other {# days}} on from {known}.', count),
          ]
        : [
            say(
              '{date} is {days, plural, one {# day} other {# days}} before that {known}: {weekday}',
              result,
            ),
            say('Count {days, plural, one {# day} other {# days}} back from {known}.', count),
          ];
    return sheet.weekday(askFrom(nearest), text, weekday, cue);
  },

  summarise(facts) {
    const { date, share, centuryValue: start, yearResult, monthValue: easyDay } = facts;
    const { century, twoDigitYear } = splitYear(date.year);
    const weekday = weekdayName(yearResult);
    return {
      century: say('In {century}, start from {weekday}.', {
        century: centuryName(century),
        weekday: weekdayName(start),
      }),
      year: say('’{year} adds {share, plural, one {# day} other {# days}}: {weekday}.', {
        year: twoDigits(twoDigitYear),
        share,
        weekday,
      }),
      day: sentences(
        say('The easy date, {date}, is a {weekday} too.', {
          date: dayAndMonth(easyDay, date.month),
          weekday,
        }),
        date.day !== easyDay && countFrom(easyDay, facts),
      ),
    };
  },
};
