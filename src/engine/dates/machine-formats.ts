import { say } from '../../wording/words.ts';
import { mod } from '../arithmetic.ts';
import { addDays, type Calendar, type CalendarDate, isLeapYear } from '../calendar.ts';
import { formatYear } from '../date-names.ts';
import { InputError } from '../input-error.ts';
import { twoDigits } from '../notation.ts';
import { yearInRange } from '../reading/year.ts';
import { weekdayOf } from '../systems/weekday.ts';
import { checkedDate, type DateContext, type DateReading } from './phrase.ts';
import { markTime, TIME_MARK } from './time-of-day.ts';
import { FIRST_LIKELY_BUDDHIST } from './years.ts';

export function ordinalDate(year: number, day: number, calendar: Calendar): DateReading {
  const date = addDays({ year, month: 1, day: 1, calendar }, Math.min(day, 400) - 1);
  if (date.year !== year)
    throw new InputError(
      say('{year} has days 1 to {last}.', {
        year: formatYear(year),
        last: isLeapYear(year, calendar) ? 366 : 365,
      }),
    );
  return {
    dates: [date],
    remarks: [],
    counting: say('That is day {day} of {year}.', { day, year: formatYear(year) }),
  };
}

/** In ISO 8601, week 1 is the one with 4 January in it, and a week belongs to the year of its Thursday. */
function weekDate(year: number, week: number, day: number, calendar: Calendar): DateReading {
  const fourth: CalendarDate = { year, month: 1, day: 4, calendar: 'gregorian' };
  const monday = addDays(fourth, 7 * (week - 1) - mod(weekdayOf(fourth) - 1, 7));
  if (addDays(monday, 3).year !== year)
    throw new InputError(say('{year} has no ISO week {week}.', { year, week }));
  if (day < 1 || day > 7)
    throw new InputError(say('An ISO week needs its day, from 1 for Monday to 7 for Sunday.'), {
      retry: `${year}-W${twoDigits(week)}-1`,
    });
  return {
    dates: [addDays(monday, day - 1, calendar)],
    remarks: [],
    counting: say('That is day {day} of ISO week {week} of {year}.', { day, week, year }),
  };
}

function timestampDate(seconds: number, context: DateContext): DateReading {
  const date = context.dateAt(1000 * seconds);
  yearInRange(date.year);
  return { dates: [addDays(date, 0, context.calendar)], remarks: [], dependsOn: 'zone' };
}

/** Reads 2024-07-04, Discord's <t:1720051200:F>, the ISO week date 2024-W27-4 or the ISO ordinal date 2024-186. */
export function readMachineFormat(text: string, context: DateContext): DateReading | undefined {
  // Every look-up's buttons carry this form, so it skips the search through a word's meanings.
  const [isoYear, month, isoDay] = /^([1-9]\d{3})-(\d\d)-(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [];
  // A later year may be a Buddhist one, which the full reader sees to.
  if (isoYear && isoYear < FIRST_LIKELY_BUDDHIST && month && isoDay)
    return {
      dates: [checkedDate({ year: isoYear, month, day: isoDay, calendar: context.calendar })],
      remarks: [],
    };
  const [, seconds] = /^<t:(-?\d{1,12})(?::[a-z])?>$/i.exec(text) ?? [];
  if (seconds) return timestampDate(Number(seconds), context);
  const bare = markTime(text).replace(TIME_MARK, '').trim();
  const [, weekYear, week, weekday = 0] = /^(\d{4})-?w(\d\d)(?:-?(\d))?$/i.exec(bare) ?? [];
  if (week) return weekDate(Number(weekYear), Number(week), Number(weekday), context.calendar);
  const [, year, day] = /^(\d{4})-(\d{3})$/.exec(bare) ?? [];
  return day ? ordinalDate(Number(year), Number(day), context.calendar) : undefined;
}
