import { at, mod } from '../arithmetic.ts';
import type { CalendarDate } from '../calendar.ts';
import { addDays, addMonths, formatDate, weekdayName } from '../calendar.ts';
import { anyOf } from '../notation.ts';
import { yearInRange } from '../reading/year.ts';
import { weekdayOf } from '../systems/weekday.ts';
import { ordinalDate } from './codes.ts';
import type { Token } from './meaning.ts';
import type { DateContext, DateReading, Phrase } from './phrase.ts';
import { checkedDate, match, sentenceOf, todayIn } from './phrase.ts';
import { nearest, YEAR, yearFrom } from './years.ts';

const AMOUNTS = '(?:[nc][DM]){1,3}';
const LEAP_YEAR = 2000;
const SIDES = ['before', 'from', 'after'];
const LONGEST_COUNT = 9_999_999;

/** "today", "tomorrow" or "übermorgen", perhaps with a weekday. */
export const nearToday: Phrase = (sentence, context) => {
  if (!match(sentence, 'w?T|Tw')) return undefined;
  const valueFor = (wanted: Token['kind']): number | undefined =>
    sentence.tokens.find(({ kind }) => kind === wanted)?.value;
  return {
    dates: [addDays(todayIn(context), valueFor('today') ?? 0)],
    remarks: [],
    goesBy: 'today',
    statedWeekday: valueFor('weekday'),
  };
};

/** The nearest such weekday: before the start, from it on, or after it, for a shift of −1, 0 or 1. */
function weekdayNear(start: DateReading, weekday: number, shift: number): DateReading {
  const dates = start.dates.map((from) => {
    const ahead = mod(weekday - weekdayOf(from), 7);
    return addDays(from, shift < 0 ? ahead - 7 : ahead || 7 * shift);
  });
  const which = `${shift < 0 ? 'last' : 'first'} ${weekdayName(weekday)} ${at(SIDES, shift + 1)}`;
  return countedReading(dates, `the ${which}`, start);
}

function countedReading(dates: readonly CalendarDate[], how: string, start: DateReading): DateReading {
  const earlier = start.remarks.filter((remark) => !remark.startsWith('That is'));
  return {
    dates,
    remarks: [`That is ${how} ${anyOf(start.dates.map(formatDate))}.`, ...earlier],
    goesBy: start.goesBy,
  };
}

function fromToday(context: DateContext): DateReading {
  return { dates: [todayIn(context)], remarks: [], goesBy: 'today' };
}

/** "next Friday", or just "Friday". */
export const nearWeekday: Phrase = (sentence, context) => {
  const [[shift] = [], [weekday] = []] = match(sentence, '(s?)(w)') ?? [];
  return weekday && (shift || weekday.text.length > 2)
    ? weekdayNear(fromToday(context), weekday.value, shift?.value ?? 0)
    : undefined;
};

/** "next July 4" */
export const nearMonthDay: Phrase = (sentence, context) => {
  const [[shift] = [], both = []] = match(sentence, '(s)(mn|nm)') ?? [];
  const [month, day] = both[0]?.kind === 'month' ? both : both.toReversed();
  if (!shift || !month || !day || (day.digits ?? 0) > 2) return undefined;
  const dateIn = (year: number): CalendarDate => ({
    year,
    month: month.value,
    day: day.value,
    calendar: context.calendar,
  });
  checkedDate(dateIn(LEAP_YEAR));
  return countedReading(
    [nearest(dateIn, shift.value, context)],
    `the nearest one ${at(SIDES, shift.value + 1)}`,
    fromToday(context),
  );
};

function moved(start: DateReading, amounts: readonly Token[], direction: number): DateReading {
  const dates = start.dates.map((from) =>
    amounts.reduce((date, { kind, value }, index) => {
      if (kind !== 'days' && kind !== 'months') return date;
      const before = amounts[index - 1];
      const count = before?.kind === 'number' || before?.kind === 'count' ? before.value : 1;
      const next = (kind === 'days' ? addDays : addMonths)(
        date,
        direction * value * Math.min(count, LONGEST_COUNT),
      );
      return { ...next, year: yearInRange(next.year) };
    }, from),
  );
  const amount = `${amounts.length === 1 ? 'the ' : ''}${amounts.map(({ text }) => text).join(' ')}`;
  return countedReading(dates, `${amount} ${at(SIDES, direction + 1)}`, start);
}

/** "in 100 days", "2 weeks ago" or "the Friday before Christmas". `readStart` reads the date that is counted from. */
export function countedFrom(readStart: Phrase): Phrase {
  return (sentence, context) => {
    const [amounts = [], [from] = [], rest = []] = match(sentence, `(${AMOUNTS}|[DMw])(f)(.+)`) ?? [];
    if (from && amounts.every(({ role }) => !role)) {
      const [start, first] = [readStart(sentenceOf(rest), context), at(amounts, 0)];
      return (
        start &&
        (first.kind === 'weekday'
          ? weekdayNear(start, first.value, from.value)
          : moved(start, amounts, from.value))
      );
    }
    const [[within] = [], counts = [], [ago] = [], [today] = []] =
      match(sentence, `(i?)(${AMOUNTS})(g?)(T?)`) ?? [];
    const isPlural = counts.at(-1)?.text.endsWith('s');
    if (
      !(within || ago || isPlural) ||
      counts.some(({ role }) => role) ||
      today?.value ||
      (within && ago?.value === -1)
    )
      return undefined;
    return moved(fromToday(context), counts, ago?.value ?? 1);
  };
}

/** "day 100 of 2024" or "100th day of 2024" */
export const dayOfYear: Phrase = (sentence, context) => {
  const [both = [], yearTokens = []] = match(sentence, `(Dn|nD)${YEAR}`) ?? [];
  const [number, unit] = both[0]?.kind === 'days' ? both.toReversed() : both;
  if (
    !number ||
    unit?.value !== 1 ||
    yearTokens.length === 0 ||
    (yearTokens[1]?.kind === 'months' && yearTokens[1].value === 1)
  )
    return undefined;
  const { year, remarks } = yearFrom(yearTokens, sentence, context);
  const reading = ordinalDate(year, number.value, context.calendar);
  return { ...reading, remarks: [...reading.remarks, ...remarks] };
};
