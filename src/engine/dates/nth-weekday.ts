import { mod } from '../arithmetic.ts';
import type { CalendarDate } from '../calendar.ts';
import { addMonths, daysInMonth, formatYear, MONTHS, monthName, weekdayName } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { weekdayOf } from '../systems/weekday.ts';
import type { Token } from './meaning.ts';
import { ORDINALS } from './meaning.ts';
import type { DateContext, Phrase, Sentence } from './phrase.ts';
import { match, todayIn } from './phrase.ts';
import type { YearReading } from './years.ts';
import { YEAR, yearFrom } from './years.ts';

export const LAST = -1;

/** The nth such weekday of a month, or the last. A fifth may lie past the month's end. */
export function nthWeekday(nth: number, weekday: number, month: Omit<CalendarDate, 'day'>): CalendarDate {
  const first = 1 + mod(weekday - weekdayOf({ ...month, day: 1 }), 7);
  const count = 1 + Math.floor((daysInMonth(month.year, month.month, month.calendar) - first) / 7);
  return { ...month, day: first + 7 * ((nth === LAST ? count : nth) - 1) };
}

/** "May 2027", "May" or "next month". In a whole year, it is the month at the end that is counted from. */
function monthFrom(
  name: Token | undefined,
  year: readonly Token[],
  isLast: boolean,
  sentence: Sentence,
  context: DateContext,
): Omit<CalendarDate, 'day'> & YearReading {
  const [shift, unit] = year;
  if (name || !shift || unit?.kind !== 'months' || unit.value !== 1)
    return {
      ...yearFrom(year, sentence, context),
      month: name?.value ?? (isLast ? 12 : 1),
      calendar: context.calendar,
    };
  const today = todayIn(context);
  return {
    ...addMonths(today, shift.value),
    remarks: [`Counted from this month, ${monthName(today.month)} ${today.year}.`],
  };
}

/** "2nd Sunday of May 2027", "last Friday of next month" or "last day of February 2024". */
export const nthOfMonth: Phrase = (sentence, context) => {
  const [[which] = [], [what] = [], [name] = [], year = []] =
    match(sentence, `([ns])([wD])(m?)${YEAR}`) ?? [];
  if (!which || !what || (!name && year.length === 0)) return undefined;
  const isLast = which.kind === 'shift' && which.value === LAST;
  const isDay = what.kind === 'days';
  const isNth = which.kind === 'number' && which.value > 0 && which.value <= (isDay ? 1 : 5);
  if (!(isLast || isNth) || (isDay && what.value !== 1)) return undefined;
  const { remarks, ...month } = monthFrom(name, year, isLast, sentence, context);
  const length = daysInMonth(month.year, month.month, month.calendar);
  const date = isDay ? { ...month, day: isLast ? length : 1 } : nthWeekday(which.value, what.value, month);
  const [noun, place] = [
    isDay ? 'day' : weekdayName(what.value),
    `${monthName(month.month)} ${formatYear(month.year)}`,
  ];
  if (date.day > length) throw new InputError(`${place} has only four ${noun}s.`, `last ${noun} of ${place}`);
  if (isNth && name && !which.role && date.day !== which.value) {
    const either = `That could be ${which.value} ${place} or its ${ORDINALS[which.value - 1]} ${noun}, so here are both.`;
    return { dates: [{ ...date, day: which.value }, date], remarks: [either, ...remarks] };
  }
  return {
    dates: [date],
    remarks: [`That is the ${isLast ? 'last' : ORDINALS[which.value - 1]} ${noun} of ${place}.`, ...remarks],
  };
};

/** Whether a text names a month and no day, as it does after "first Sunday". */
export function startsWithMonth(text: string): boolean {
  const month = MONTHS.map((name) => name.slice(0, 3)).join('|');
  return new RegExp(`^(of|in) |^(${month})[a-z]*( \\d{3,})?( \\D.*)?$`, 'i').test(text);
}
