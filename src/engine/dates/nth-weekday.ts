import { mod } from '../arithmetic.ts';
import type { CalendarDate } from '../calendar.ts';
import { addMonths, daysInMonth, formatYear, MONTHS, monthName, weekdayName } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { weekdayOf } from '../systems/weekday.ts';
import type { Token } from './meaning.ts';
import { ORDINALS } from './meaning.ts';
import type { DateContext, Phrase } from './phrase.ts';
import { checkedDate, match, sentenceOf, todayIn } from './phrase.ts';
import type { YearReading } from './years.ts';
import { YEAR, yearFrom } from './years.ts';

export const LAST = -1;

/** The nth such weekday of a month, or the last. A fifth may lie past the month's end. */
export function nthWeekday(nth: number, weekday: number, month: Omit<CalendarDate, 'day'>): CalendarDate {
  const first = 1 + mod(weekday - weekdayOf({ ...month, day: 1 }), 7);
  const count = 1 + Math.floor((daysInMonth(month.year, month.month, month.calendar) - first) / 7);
  return { ...month, day: first + 7 * ((nth === LAST ? count : nth) - 1) };
}

type Month = Omit<CalendarDate, 'day'> & YearReading;

/** "May 2027", "11/2026", "May" or "next month". In a whole year, it is the month at the end that is counted from. */
function monthFrom(tokens: readonly Token[], isLast: boolean, context: DateContext): Month | undefined {
  const [first, second] = tokens;
  const sentence = sentenceOf(tokens);
  if (first && sentence.letters === 'sM' && second?.value === 1) {
    const today = todayIn(context);
    return {
      ...addMonths(today, first.value),
      remarks: [`Counted from this month, ${monthName(today.month)} ${today.year}.`],
    };
  }
  const isNumeric =
    sentence.letters === 'nn' && first && first.value >= 1 && first.value <= 12 && (second?.digits ?? 0) > 2;
  const name = isNumeric ? first : tokens.find(({ kind }) => kind === 'month');
  const year = tokens.filter((token) => token !== name);
  if (!first || !match(sentenceOf(year), YEAR)) return undefined;
  return {
    ...yearFrom(year, sentence, context),
    month: name?.value ?? (isLast ? 12 : 1),
    calendar: context.calendar,
  };
}

/** "2nd Sunday of May 2027", "May 2027, last Friday", "last day of February 2024" or "15th of next month". */
export const nthOfMonth: Phrase = (sentence, context) => {
  const [before = [], [which] = [], [what] = [], after = []] =
    match(sentence, '(.*?)([ns])([wD]|(?=sM$))(.*)') ?? [];
  if (!which || (what?.kind === 'days' && what.value !== 1)) return undefined;
  const weekday = what?.kind === 'weekday' ? what.value : undefined;
  const isLast = which.kind === 'shift' && which.value === LAST;
  // Straight after a month or another number, a number is most likely the day.
  const followsMonth = before.at(-1)?.kind === 'month';
  const mayBeNth =
    before.length === 0 ||
    which.ordinal === 'in letters' ||
    (which.ordinal && !followsMonth && before.some(({ kind }) => kind === 'month'));
  const isNth =
    which.kind === 'number' && which.value > 0 && which.value <= (weekday === undefined ? 31 : 5) && mayBeNth;
  const found = isLast || isNth ? monthFrom([...before, ...after], isLast, context) : undefined;
  // With no noun, only "next month" makes it this phrase.
  if (!found || (!what && (before.length > 0 || after[1]?.value !== 1))) return undefined;
  const { remarks, ...month } = found;
  const length = daysInMonth(month.year, month.month, month.calendar);
  const date =
    weekday === undefined
      ? checkedDate({ ...month, day: isLast ? length : which.value })
      : nthWeekday(which.value, weekday, month);
  const [noun, place] = [
    weekday === undefined ? 'day' : weekdayName(weekday),
    `${monthName(month.month)} ${formatYear(month.year)}`,
  ];
  if (date.day > length) throw new InputError(`${place} has only four ${noun}s.`, `last ${noun} of ${place}`);
  const nth = `${isLast ? 'last' : ORDINALS[which.value - 1]} ${noun}`;
  if (isNth && (followsMonth || !which.ordinal) && date.day !== which.value)
    return {
      dates: [{ ...date, day: which.value }, date],
      remarks: [`That could be ${which.value} ${place} or its ${nth}, so here are both.`, ...remarks],
    };
  return { dates: [date], remarks: [`That is the ${nth} of ${place}.`, ...remarks] };
};

/** Whether a text names a month and no day, as it does after "first Sunday". */
export function startsWithMonth(text: string): boolean {
  const month = MONTHS.map((name) => name.slice(0, 3)).join('|');
  return new RegExp(`^(of|in) |^(${month})[a-z]*( \\d{3,})?( \\D.*)?$`, 'i').test(text);
}
