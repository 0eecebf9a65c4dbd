import { say } from '../../wording/words.ts';
import { mod } from '../arithmetic.ts';
import { addMonths, type CalendarDate, daysInMonth, MONTHS } from '../calendar.ts';
import { formatDate, monthAndYear, weekdayName } from '../date-names.ts';
import { InputError } from '../input-error.ts';
import { weekdayOf } from '../systems/weekday.ts';
import type { Token } from './meaning.ts';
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
    const remark = say('Counted from this month, {month}.', { month: monthAndYear(today) });
    return { ...addMonths(today, first.value), remarks: [remark] };
  }
  const isNumeric =
    match(tokens, 'number number') && first.value >= 1 && first.value <= 12 && (second?.digits ?? 0) > 2;
  const name = isNumeric
    ? first
    : tokens.find(
        ({ kind, role, value }) => kind === 'month' || (role === 'month' && value >= 1 && value <= 12),
      );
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
    which.ordinal === 'surely' ||
    which.ordinal === 'in letters' ||
    (which.ordinal && !followsMonth && before.some(({ kind }) => kind === 'month'));
  const isNth =
    which.kind === 'number' && which.value > 0 && which.value <= (weekday === undefined ? 31 : 5) && mayBeNth;
  const found = isLast || isNth ? monthFrom([...before, ...after], isLast, context) : undefined;
  // Without a weekday or "day", the only form accepted is "15th of next month".
  if (!found || (!what && (before.length > 0 || after[1]?.value !== 1))) return undefined;
  const { remarks, ...month } = found;
  const length = daysInMonth(month.year, month.month, month.calendar);
  if (weekday === undefined) {
    const values = { month: monthAndYear(month), day: which.value };
    const counting = isLast
      ? say('That is the last day of {month}.', values)
      : say(
          'That is the {day, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} day of {month}.',
          values,
        );
    return { dates: [checkedDate({ ...month, day: isLast ? length : which.value })], counting, remarks };
  }
  const date = nthWeekday(which.value, weekday, month);
  const named = { month: monthAndYear(month), weekday: weekdayName(weekday) };
  if (date.day > length)
    throw new InputError(say('{month} has no fifth {weekday}.', named), {
      retry: say('last {weekday} of {month}', named),
    });
  const nth = say('{nth, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', { nth: which.value });
  if (isNth && which.ordinal !== 'surely' && (followsMonth || !which.ordinal) && date.day !== which.value) {
    const plain = { ...date, day: which.value };
    const doubt = { date: formatDate(plain), nth, weekday: named.weekday };
    const counting = say('That could be {date} or that month’s {nth} {weekday}, so here are both.', doubt);
    return { dates: [plain, date], counting, remarks };
  }
  const counting = isLast
    ? say('That is the last {weekday} of {month}.', named)
    : say('That is the {nth} {weekday} of {month}.', { ...named, nth });
  return { dates: [date], counting, remarks };
};

/** Whether a text could finish "first Sunday …": it starts with "of", "in" or a month that has no day. */
export function startsWithMonth(text: string): boolean {
  const month = MONTHS.map((name) => name.slice(0, 3)).join('|');
  const monthWithoutDay = new RegExp(String.raw`^(${month})[a-z]*( \d{3,})?( \D.*)?$`, 'i');
  return /^(of|in) /i.test(text) || monthWithoutDay.test(text);
}
