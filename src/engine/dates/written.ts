import { at } from '../arithmetic.ts';
import { isLeapYear, monthName } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import type { Token } from './meaning.ts';
import { checkedDate, type DateContext, type DateReading, match, type Phrase } from './phrase.ts';
import { nearestOccurrence, refuseShortYear, yearFrom } from './years.ts';

export const DATE_ORDER_REMARK = 'Read by the date order in your settings.';
const TWO_MONTHS = 'That names more than one month. Give one date at a time.';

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
    throw new InputError(`There is no month ${first.value} or ${second.value}: months go from 1 to 12.`);
  }
  return possible;
}

/** Sorts the numbers into a year, if there is one, and the possible months and days. */
function partsOf(
  tokens: readonly Token[],
  hasYearInWords: boolean,
): { year: Token | undefined; readings: MonthDay[] } {
  const [month, otherMonth] = tokens.filter(({ kind }) => kind === 'month');
  if (otherMonth) throw new InputError(TWO_MONTHS);
  const numbers = tokens.filter(({ kind }) => kind === 'number');
  const needed = month ? 1 : 2;
  const long = numbers.filter(({ digits = 0 }) => digits > 2);
  if (numbers.length > needed + Number(!hasYearInWords) || long.length > Number(!hasYearInWords))
    throw new InputError('That has too many numbers for one date. Give a day, a month and a year.');
  if (!month && numbers.length === 1 && long.some(({ digits = 0 }) => digits > 4))
    throw new InputError('A date with no separators takes eight digits.', '20240704');
  const year =
    numbers.find(({ role }) => role?.endsWith('year')) ??
    long.find(({ role }) => !role) ??
    yearBesideEra(tokens) ??
    (numbers.length > needed ? (numbers.find(({ value }) => value > 31) ?? numbers.at(-1)) : undefined);
  if (year && !tokens.some(({ kind }) => kind === 'era')) refuseShortYear(year);
  const [first, second] = numbers.filter((token) => token !== year);
  if (first?.role === 'month' && month) throw new InputError(TWO_MONTHS);
  if (first && month) return { year, readings: [{ month: month.value, day: first.value }] };
  if (first && second) return { year, readings: numericReadings(first, second, numbers[0] === year) };
  if (month) throw new InputError(`Which day of ${monthName(month.value)}? The date has no day.`);
  throw new InputError('That is not a whole date. Give a day, a month and a year.');
}

/** England began its year on 25 March until 1752, so the days before it had two years. */
function oldStyle({ month, day }: MonthDay, { value: year, text }: Token): DateReading {
  if (month * 100 + day > 324)
    throw new InputError(
      `An Old Style double year such as ${text} belongs only to dates from 1 January to 24 March.`,
    );
  return {
    dates: [checkedDate({ year, month, day, calendar: 'julian' })],
    remarks: [`${text} is an Old Style double year. It means ${year}, in the Julian calendar.`],
  };
}

function datesIn(
  tokens: readonly Token[],
  yearInWords: readonly Token[],
  wholeDate: readonly Token[],
  context: DateContext,
): DateReading {
  const { calendar, order } = context;
  const { year: number, readings } = partsOf(tokens, yearInWords.length > 0);
  const first = at(readings, 0);
  const yearTokens = [...yearInWords, ...tokens.filter((token) => token === number || token.kind === 'era')];
  if (number?.role === 'double year' && yearTokens.length === 1) return oldStyle(first, number);
  const { year, remarks } = yearFrom(yearTokens, wholeDate, context);
  if (yearTokens.length === 0 && first.month === 2 && first.day === 29 && !isLeapYear(year, calendar)) {
    const date = nearestOccurrence((other) => ({ year: other, ...first, calendar }), 0, context);
    return { dates: [date], remarks: [`You gave no year, so I took the next leap year, ${date.year}.`] };
  }
  const dates = readings.map((reading) => checkedDate({ year, ...reading, calendar }));
  if (dates.length === 1) return { dates, remarks };
  if (!order)
    return { dates, remarks: ['Day and month could be either way round, so here are both.', ...remarks] };
  return { dates: [at(dates, order === 'month-first' ? 0 : 1)], remarks: [...remarks, DATE_ORDER_REMARK] };
}

/** A day, a month and perhaps a year and a weekday, in any order. */
export const writtenDate: Phrase = (tokens, context) => {
  const [before = [], middle, after = []] =
    match(tokens, '(lastOrNext monthUnit)? ([number month weekday era]*) (lastOrNext monthUnit)?') ?? [];
  if (!middle || (before.length > 0 && after.length > 0)) return undefined;
  // "2nd Sunday of May" gets here if it has words that nthOfMonth cannot use. It must not be read as 2 May.
  const [[nth] = []] = match(tokens, '.*? (number) era? weekday era? month .*') ?? [];
  if (nth && nth.value <= 5)
    throw new InputError(
      'For the nth weekday of a month, give only that and the year.',
      '2nd Sunday of May 2027',
    );
  const [weekday, otherWeekday] = middle.filter(({ kind }) => kind === 'weekday');
  if (otherWeekday) throw new InputError('That names more than one day. Give one date at a time.');
  const parts = middle.filter((token) => token !== weekday).flatMap(expandCompact);
  return { statedWeekday: weekday?.value, ...datesIn(parts, [...before, ...after], tokens, context) };
};
