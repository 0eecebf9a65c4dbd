import { at } from '../arithmetic.ts';
import {
  type Calendar,
  type CalendarDate,
  daysInMonth,
  FIRST_YEAR,
  formatYear,
  isLeapYear,
  LAST_YEAR,
  monthName,
  toJulian,
} from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { twoDigits } from '../notation.ts';
import { type DateToken, dateTokens, type NumberToken } from './date-tokens.ts';

export type DateOrder = 'day-first' | 'month-first';

export interface DateContext {
  readonly calendar: Calendar;
  /** The reader's own date, in the Gregorian calendar. */
  readonly today: CalendarDate;
  readonly order?: DateOrder | undefined;
}

export interface DateReading {
  /** Two when day and month could be either way round: month first, then day first. */
  readonly dates: readonly CalendarDate[];
  /** What was filled in from the context, which the reader must be told. */
  readonly assumed: readonly ('year' | 'today' | 'order')[];
  readonly statedWeekday?: number | undefined;
}

interface MonthDay {
  readonly month: number;
  readonly day: number;
}

function onlyOne(tokens: readonly DateToken[], kind: 'month' | 'weekday' | 'relative'): number | undefined {
  const values = tokens.flatMap((token) => (token.kind === kind ? [token.value] : []));
  if (values.length > 1) {
    throw new InputError(
      `That names more than one ${kind === 'month' ? 'month' : 'day'}. Give one date at a time.`,
    );
  }
  return values[0];
}

/** 20240704 stands for three numbers. */
function expandCompact(token: DateToken): DateToken[] {
  if (token.kind !== 'number' || token.digits !== 8) return [token];
  const month = Math.floor(token.value / 100) % 100;
  if (month > 12)
    throw new InputError(`Eight digits are read year first, and there is no month ${month}.`, '20240704');
  return [
    { kind: 'number', value: Math.floor(token.value / 10_000), digits: 4 },
    { kind: 'number', value: month, digits: 2 },
    { kind: 'number', value: token.value % 100, digits: 2 },
  ];
}

/** The number that BC or AD belongs to: "44 BC", "3 April AD 33", "April 3 AD 33". */
function besideEra(tokens: readonly DateToken[]): NumberToken | undefined {
  const index = tokens.findIndex(({ kind }) => kind === 'bc' || kind === 'ad');
  if (index < 0) return undefined;
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const candidates = index + 2 === tokens.length ? [after, before] : [before, after];
  return candidates.find((token) => token?.kind === 'number');
}

function shortYear(year: number): InputError {
  const short = twoDigits(year);
  const ancient = year > 0 ? ` or AD ${year}` : '';
  return new InputError(
    `Give the year in full, such as 19${short}, 20${short}${ancient}: the century changes the answer.`,
  );
}

/** The astronomical year, from the year as written with its era. */
export function yearInEra(written: number, era: 'bc' | 'ad' | undefined): number {
  if (era && written < 1) {
    throw new InputError('BC and AD years count from 1: the year before AD 1 is 1 BC.');
  }
  const year = era === 'bc' ? 1 - written : written;
  if (year < FIRST_YEAR || year > LAST_YEAR) {
    throw new InputError(
      `That year is out of range: I go from ${formatYear(FIRST_YEAR)} to AD ${LAST_YEAR}.`,
    );
  }
  return year;
}

function yearOf(token: NumberToken, tokens: readonly DateToken[]): number {
  const eras = tokens.flatMap(({ kind }) => (kind === 'bc' || kind === 'ad' ? [kind] : []));
  if (eras.length > 1) throw new InputError('Write BC or AD only once.');
  if (eras.length === 0 && token.digits < 3) throw shortYear(token.value);
  return yearInEra(token.value, eras[0]);
}

/** Every way that two numbers can be a month and a day. */
function numericReadings(first: NumberToken, second: NumberToken, yearFirst: boolean): MonthDay[] {
  const monthFirst = { month: first.value, day: second.value };
  const dayFirst = { month: second.value, day: first.value };
  if (first.role === 'day' || second.role === 'month') return [dayFirst];
  if (first.role === 'month' || second.role === 'day' || yearFirst || first.value === second.value) {
    return [monthFirst];
  }
  const possible = [monthFirst, dayFirst].filter(({ month }) => month <= 12);
  if (possible.length === 0) {
    throw new InputError(`There is no month ${first.value} or ${second.value}: months go from 1 to 12.`);
  }
  return possible;
}

function checked(date: CalendarDate, yearAssumed: boolean): CalendarDate {
  const { year, month, day, calendar } = date;
  if (month < 1 || month > 12) {
    throw new InputError(`There is no month ${month}: months go from 1 to 12.`);
  }
  if (day < 1) throw new InputError('There is no day 0: a month starts on day 1.');
  const length = daysInMonth(year, month, calendar);
  if (day <= length) return date;
  if (month !== 2) throw new InputError(`${monthName(month)} has ${length} days.`);
  const name = formatYear(year);
  const tooLong = `${yearAssumed ? 'You gave no year, so I took this one. ' : ''}February ${name} has ${length} days`;
  if (day > 29) throw new InputError(`${tooLong}.`);
  if (!isLeapYear(year, 'julian')) throw new InputError(`${tooLong}: ${name} is not a leap year.`);
  throw new InputError(
    `${tooLong}: ${name} is not a leap year in the Gregorian calendar. The date does exist in the Julian calendar.`,
    `29 February ${name} julian`,
  );
}

function relativeDate({ year, month, day }: CalendarDate, days: number, calendar: Calendar): CalendarDate {
  const moved = new Date(Date.UTC(year, month - 1, day + days));
  const date: CalendarDate = {
    year: moved.getUTCFullYear(),
    month: moved.getUTCMonth() + 1,
    day: moved.getUTCDate(),
    calendar: 'gregorian',
  };
  return calendar === 'julian' ? toJulian(date) : date;
}

/** Sorts the tokens into a year, if there is one, and the possible months and days. */
function writtenParts(tokens: readonly DateToken[]): { year: number | undefined; readings: MonthDay[] } {
  const month = onlyOne(tokens, 'month');
  const numbers = tokens.filter((token) => token.kind === 'number');
  const needed = month === undefined ? 2 : 1;
  if (numbers.length > needed + 1 || numbers.filter(({ digits }) => digits > 2).length > 1) {
    throw new InputError('That has too many numbers for one date. Give a day, a month and a year.');
  }
  if (numbers.length === 1 && numbers.some(({ digits }) => digits > 4)) {
    throw new InputError('A date with no separators takes eight digits, year first.', '20240704');
  }
  const yearToken =
    numbers.find(({ role, digits }) => role === 'year' || (!role && digits > 2)) ??
    besideEra(tokens) ??
    (numbers.length > needed ? (numbers.find(({ value }) => value > 31) ?? numbers.at(-1)) : undefined);
  const year = yearToken && yearOf(yearToken, tokens);
  const [first, second] = numbers.filter((token) => token !== yearToken);
  if (first && month !== undefined) return { year, readings: [{ month, day: first.value }] };
  if (first && second) return { year, readings: numericReadings(first, second, numbers[0] === yearToken) };
  if (month !== undefined) throw new InputError(`Which day of ${monthName(month)}? The date has no day.`);
  throw new InputError('That is not a whole date. Give a day, a month and a year.');
}

/** Reads a date as people write it. Whatever it cannot be sure of, it reports or refuses. */
export function readDate(typed: string, { calendar, today, order }: DateContext): DateReading {
  const tokens = dateTokens(typed).flatMap(expandCompact);
  const statedWeekday = onlyOne(tokens, 'weekday');
  const relative = onlyOne(tokens, 'relative');
  if (relative !== undefined) {
    if (tokens.some(({ kind }) => kind !== 'relative' && kind !== 'weekday')) {
      throw new InputError('Today, tomorrow and yesterday stand alone. For any other day, give its date.');
    }
    return { dates: [relativeDate(today, relative, calendar)], assumed: ['today'], statedWeekday };
  }
  const { year, readings } = writtenParts(tokens);
  const dates = readings.map((reading) =>
    checked({ year: year ?? today.year, ...reading, calendar }, year === undefined),
  );
  const assumed = year === undefined ? (['year'] as const) : [];
  if (dates.length === 1 || !order) return { dates, assumed, statedWeekday };
  return {
    dates: [at(dates, order === 'month-first' ? 0 : 1)],
    assumed: [...assumed, 'order'],
    statedWeekday,
  };
}
