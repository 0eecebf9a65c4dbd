import { mod } from '../arithmetic.ts';
import {
  addMonths,
  type CalendarDate,
  daysInMonth,
  formatYear,
  MONTHS,
  monthName,
  weekdayName,
} from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { weekdayOf } from '../systems/weekday.ts';
import { ORDINALS, type Token } from './meaning.ts';
import { checkedDate, type DateContext, match, type Phrase, todayIn } from './phrase.ts';
import { OPTIONAL_YEAR, type YearReading, yearFrom } from './years.ts';

export const LAST = -1;

/** The nth such weekday of a month, or the last. A fifth may lie past the month's end. */
export function nthWeekday(nth: number, weekday: number, month: Omit<CalendarDate, 'day'>): CalendarDate {
  const first = 1 + mod(weekday - weekdayOf({ ...month, day: 1 }), 7);
  const count = 1 + Math.floor((daysInMonth(month.year, month.month, month.calendar) - first) / 7);
  return { ...month, day: first + 7 * ((nth === LAST ? count : nth) - 1) };
}

type Month = Omit<CalendarDate, 'day'> & YearReading;

/** Reads "May 2027", "11/2026", "May" or "next month". A year alone means January, or December if `isLast`. */
function monthFrom(tokens: readonly Token[], isLast: boolean, context: DateContext): Month | undefined {
  const [first, second] = tokens;
  if (!first) return undefined;
  if (match(tokens, 'lastOrNext monthUnit') && second?.value === 1) {
    const today = todayIn(context);
    const remark = `Counted from this month, ${monthName(today.month)} ${today.year}.`;
    return { ...addMonths(today, first.value), remarks: [remark] };
  }
  const isNumeric =
    match(tokens, 'number number') && first.value >= 1 && first.value <= 12 && (second?.digits ?? 0) > 2;
  const name = isNumeric ? first : tokens.find(({ kind }) => kind === 'month');
  const year = tokens.filter((token) => token !== name);
  if (!match(year, OPTIONAL_YEAR)) return undefined;
  return {
    ...yearFrom(year, tokens, context),
    month: name?.value ?? (isLast ? 12 : 1),
    calendar: context.calendar,
  };
}

/** "2nd Sunday of May 2027", "May 2027, last Friday", "last day of February 2024" or "15th of next month". */
export const nthOfMonth: Phrase = (tokens, context) => {
  const [before = [], [which] = [], [what] = [], after = []] =
    match(tokens, '(.*?) (number | lastOrNext) (weekday | dayUnit | (?= lastOrNext monthUnit $)) (.*)') ?? [];
  if (!which || (what?.kind === 'dayUnit' && what.value !== 1)) return undefined;
  const weekday = what?.kind === 'weekday' ? what.value : undefined;
  const isLast = which.kind === 'lastOrNext' && which.value === LAST;
  // Straight after a month or another number, a number is most likely the day.
  const followsMonth = before.at(-1)?.kind === 'month';
  const mayBeNth =
    before.length === 0 ||
    which.ordinal === 'in letters' ||
    (which.ordinal && !followsMonth && before.some(({ kind }) => kind === 'month'));
  const isNth =
    which.kind === 'number' && which.value > 0 && which.value <= (weekday === undefined ? 31 : 5) && mayBeNth;
  const found = isLast || isNth ? monthFrom([...before, ...after], isLast, context) : undefined;
  // Without a weekday or "day", the only form accepted is "15th of next month".
  if (!found || (!what && (before.length > 0 || after[1]?.value !== 1))) return undefined;
  const { remarks, ...month } = found;
  const length = daysInMonth(month.year, month.month, month.calendar);
  const date =
    weekday === undefined
      ? checkedDate({ ...month, day: isLast ? length : which.value })
      : nthWeekday(which.value, weekday, month);
  const noun = weekday === undefined ? 'day' : weekdayName(weekday);
  const place = `${monthName(month.month)} ${formatYear(month.year)}`;
  if (date.day > length) throw new InputError(`${place} has only four ${noun}s.`, `last ${noun} of ${place}`);
  const nth = `${isLast ? 'last' : ORDINALS[which.value - 1]} ${noun}`;
  if (isNth && (followsMonth || !which.ordinal) && date.day !== which.value)
    return {
      dates: [{ ...date, day: which.value }, date],
      remarks: [`That could be ${which.value} ${place} or its ${nth}, so here are both.`, ...remarks],
    };
  return { dates: [date], remarks: [`That is the ${nth} of ${place}.`, ...remarks] };
};

/** Whether a text could finish "first Sunday …": it starts with "of", "in" or a month that has no day. */
export function startsWithMonth(text: string): boolean {
  const month = MONTHS.map((name) => name.slice(0, 3)).join('|');
  const monthWithoutDay = new RegExp(String.raw`^(${month})[a-z]*( \d{3,})?( \D.*)?$`, 'i');
  return /^(of|in) /i.test(text) || monthWithoutDay.test(text);
}
