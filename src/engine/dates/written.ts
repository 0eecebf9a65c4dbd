import { say } from '../../wording/words.ts';
import { at } from '../arithmetic.ts';
import { daysInMonth, isLeapYear } from '../calendar.ts';
import { monthName, weekdayName } from '../date-names.ts';
import { InputError } from '../input-error.ts';
import { weekdayOf } from '../systems/weekday.ts';
import { speaks, type Token } from './meaning.ts';
import {
  checkedDate,
  type DateContext,
  type DateReading,
  match,
  type Phrase,
  todayIn,
  WHOLE_DATE_ADVICE,
} from './phrase.ts';
import { nearestOccurrence, refuseShortYear, yearFrom } from './years.ts';

const TWO_MONTHS = say('That names more than one month.');
const EITHER_WAY_ROUND = say('The day and month could be either way round.');
const ONE_AT_A_TIME = { advice: say('Give one date at a time.') };

interface MonthDay {
  readonly month: number;
  readonly day: number;
}

/** Splits eight digits into three numbers, with the year first (20240704) if it can be, or else last. */
function expandCompact(token: Token): Token[] {
  if (token.digits !== 8) return [token];
  const [, month = '', day = ''] = /^\d{4}(\d\d)(\d\d)/.exec(token.text) ?? [];
  const isYearLast = Number(month) > 12 || (Number(day) > 31 && Number(month) > 9);
  const parts = (isYearLast ? /^(..)(..)(....)/ : /^(....)(..)(..)/).exec(token.text)?.slice(1) ?? [];
  return parts.map((text) => ({ kind: 'number', value: Number(text), digits: text.length, text }));
}

/** The number that an era belongs to: "44 BC", "3 April AD 33", "April 3 AD 33". */
function yearBesideEra(tokens: readonly Token[]): Token | undefined {
  const index = tokens.findIndex(({ kind }) => kind === 'era');
  if (index < 0) return undefined;
  if (tokens[index]?.era?.leadsDate) return tokens.findLast(({ kind }) => kind === 'number');
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  return (index + 2 === tokens.length ? [after, before] : [before, after]).find(
    (token) => token?.kind === 'number',
  );
}

/** Every way that two numbers can be a month and a day. */
function numericReadings(first: Token, second: Token, yearFirst: boolean): MonthDay[] {
  const monthFirst = { month: first.value, day: second.value };
  const dayFirst = { month: second.value, day: first.value };
  if (first.role === 'day' || second.role === 'month') return [dayFirst];
  if (first.role === 'month' || second.role === 'day' || yearFirst || first.value === second.value) {
    return [monthFirst];
  }
  const possible = [monthFirst, dayFirst].filter(({ month }) => month <= 12);
  if (possible.length === 0) {
    throw new InputError(
      say('There is no month {first} or {second}: months go from 1 to 12.', {
        first: first.value,
        second: second.value,
      }),
    );
  }
  return possible;
}

/** Sorts the numbers into a year, if there is one, and the possible months and days. */
function partsOf(
  tokens: readonly Token[],
  hasYearInWords: boolean,
  { locale }: DateContext,
): { year: Token | undefined; readings: MonthDay[] } {
  const [month, otherMonth] = tokens.filter(({ kind }) => kind === 'month');
  if (otherMonth) throw new InputError(TWO_MONTHS, ONE_AT_A_TIME);
  const numbers = tokens.filter(({ kind }) => kind === 'number');
  const needed = month ? 1 : 2;
  const long = numbers.filter(({ digits = 0 }) => digits > 2);
  if (numbers.length > needed + Number(!hasYearInWords) || long.length > Number(!hasYearInWords))
    throw new InputError(say('That has too many numbers for one date.'), { advice: WHOLE_DATE_ADVICE });
  if (!month && numbers.length === 1 && long.some(({ digits = 0 }) => digits > 4))
    throw new InputError(say('A date with no separators takes eight digits.'), { retry: '20240704' });
  const year =
    numbers.find(({ role }) => role?.endsWith('year')) ??
    long.find(({ role }) => !role) ??
    yearBesideEra(tokens) ??
    (numbers.length > needed
      ? (numbers.find(({ value }) => value > 31) ?? numbers.at(!month && speaks(locale, 'ja') ? 0 : -1))
      : undefined);
  if (year && !tokens.some(({ kind }) => kind === 'era')) refuseShortYear(year);
  const [first, second] = numbers.filter((token) => token !== year);
  if (first?.role === 'month' && month) throw new InputError(TWO_MONTHS, ONE_AT_A_TIME);
  if (first && month) return { year, readings: [{ month: month.value, day: first.value }] };
  if (first && second) return { year, readings: numericReadings(first, second, numbers[0] === year) };
  if (month)
    throw new InputError(say('Which day of {month} do you mean?', { month: monthName(month.value) }));
  throw new InputError(say('That is not a whole date.'), { advice: WHOLE_DATE_ADVICE });
}

/** England began its year on 25 March until 1752, so the days before it had two years. */
function oldStyle({ month, day }: MonthDay, { value: year, text }: Token): DateReading {
  if (month * 100 + day > 324)
    throw new InputError(
      say('An Old Style double year such as {text} belongs only to dates from 1 January to 24 March.', {
        text,
      }),
    );
  return {
    dates: [checkedDate({ year, month, day, calendar: 'julian' })],
    remarks: [
      say('{text} is an Old Style double year. It means {year}, in the Julian calendar.', { text, year }),
    ],
  };
}

function datesIn(
  tokens: readonly Token[],
  yearInWords: readonly Token[],
  wholeDate: readonly Token[],
  context: DateContext,
): DateReading {
  const { calendar, order } = context;
  const { year: number, readings } = partsOf(tokens, yearInWords.length > 0, context);
  const first = at(readings, 0);
  const yearTokens = [...yearInWords, ...tokens.filter((token) => token === number || token.kind === 'era')];
  if (number?.role === 'double year' && yearTokens.length === 1) return oldStyle(first, number);
  const { year, remarks } = yearFrom(yearTokens, wholeDate, context);
  if (yearTokens.length === 0 && first.month === 2 && first.day === 29 && !isLeapYear(year, calendar)) {
    const date = nearestOccurrence((other) => ({ year: other, ...first, calendar }), 0, context);
    return {
      dates: [date],
      remarks: [say('You gave no year, so I took the next leap year, {year}.', { year: date.year })],
    };
  }
  const dates = readings.map((reading) => checkedDate({ year, ...reading, calendar }));
  if (dates.length === 1) return { dates, remarks };
  if (!order) return { dates, remarks: [EITHER_WAY_ROUND, ...remarks] };
  return { dates: [at(dates, order === 'month-first' ? 0 : 1)], remarks, orderedBy: 'setting' };
}

/** Moves a date that was given no year to next year or last, if only there it falls on the stated weekday. */
function settledByWeekday(reading: DateReading, weekday: number, context: DateContext): DateReading {
  if (reading.dates.some((date) => weekdayOf(date) === weekday)) return reading;
  const { year } = todayIn(context);
  const dates = reading.dates
    .flatMap((date) => [year + 1, year - 1].map((other) => ({ ...date, year: other })))
    .filter((date) => date.day <= daysInMonth(date.year, date.month, date.calendar))
    .filter((date) => weekdayOf(date) === weekday);
  if (dates.length === 0) return reading;
  const settled = say('I took the year that fits {weekday}.', {
    weekday: weekdayName(weekday),
  });
  return { ...reading, dates, remarks: dates.length > 1 ? [EITHER_WAY_ROUND, settled] : [settled] };
}

/** A day, a month and perhaps a year and a weekday, in any order. */
export const writtenDate: Phrase = (tokens, context) => {
  const [before = [], middle, after = []] =
    match(tokens, '(lastOrNext monthUnit)? ([number month weekday era]*) (lastOrNext monthUnit)?') ?? [];
  if (!middle || (before.length > 0 && after.length > 0)) return undefined;
  // "2nd Sunday of May" gets here if it has words that nthOfMonth cannot use. It must not be read as 2 May.
  const [[nth] = []] = match(tokens, '.*? (number) era? weekday era? month .*') ?? [];
  if ((nth && nth.value <= 5) || tokens.some(({ ordinal }) => ordinal === 'surely'))
    throw new InputError(say('For the nth weekday of a month, give only that and the year.'), {
      retry: say('2nd Sunday of May 2027'),
    });
  const [weekday, otherWeekday] = middle.filter(({ kind }) => kind === 'weekday');
  if (otherWeekday) throw new InputError(say('That names more than one day.'), ONE_AT_A_TIME);
  const parts = middle.filter((token) => token !== weekday).flatMap(expandCompact);
  const yearInWords = [...before, ...after];
  const reading = { statedWeekday: weekday?.value, ...datesIn(parts, yearInWords, tokens, context) };
  // A day and a month are two parts, so anything more is a year.
  const hasYear = parts.length + yearInWords.length > 2;
  return weekday && !hasYear ? settledByWeekday(reading, weekday.value, context) : reading;
};
