import { at, mod } from '../arithmetic.ts';
import { addDays, addMonths, formatDate, weekdayName } from '../calendar.ts';
import { anyOf } from '../notation.ts';
import { yearInRange } from '../reading/year.ts';
import { weekdayOf } from '../systems/weekday.ts';
import { ordinalDate } from './codes.ts';
import type { Token } from './meaning.ts';
import type { DateReading, Phrase } from './phrase.ts';
import { match, sentenceOf, todayIn } from './phrase.ts';
import { YEAR, yearFrom } from './years.ts';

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

/** "next Friday" */
export const nearWeekday: Phrase = (sentence, context) => {
  const [[shift] = [], [weekday] = []] = match(sentence, '(s)(w)') ?? [];
  if (!shift || !weekday) return undefined;
  const today = todayIn(context);
  const ahead = mod(weekday.value - weekdayOf(today), 7);
  const days = shift.value < 0 ? ahead - 7 : ahead || 7 * shift.value;
  const which = at(['latest NAME before', 'first NAME from', 'first NAME after'], shift.value + 1).replace(
    'NAME',
    weekdayName(weekday.value),
  );
  return {
    dates: [addDays(today, days)],
    remarks: [`That is the ${which} today, ${formatDate(today)}.`],
    goesBy: 'today',
  };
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
  const counting = `That is ${amounts.map(({ text }) => text).join(' ')} ${direction < 0 ? 'before' : 'after'} ${anyOf(start.dates.map(formatDate))}.`;
  return {
    dates,
    remarks: [
      counting.replace(/^That is (?=day|week|month|year)/i, 'That is the '),
      ...start.remarks.filter((remark) => !remark.startsWith('That is')),
    ],
    goesBy: start.goesBy,
  };
}

/** "in 100 days", "2 weeks ago" or "the day after Christmas". `readStart` reads the date that is counted from. */
export function countedFrom(readStart: Phrase): Phrase {
  return (sentence, context) => {
    const [within = [], amounts = [], [ago] = [], [from] = [], rest = []] =
      match(sentence, '(i?)((?:[nc][DM]){1,3}|[DM])(?:(g?)|(f)(.+))') ?? [];
    const direction = (ago ?? from)?.value ?? within.length;
    const isCounted =
      amounts.every(({ role }) => !role) && (from !== undefined || /^i?[nc]/.test(sentence.letters));
    if (direction === 0 || !isCounted || (within.length > 0 && direction < 0)) return undefined;
    const start = from
      ? readStart(sentenceOf(rest), context)
      : { dates: [todayIn(context)], remarks: [], goesBy: 'today' as const };
    return start && moved(start, amounts, direction);
  };
}

/** "day 100 of 2024" or "100th day of 2024" */
export const dayOfYear: Phrase = (sentence, context) => {
  const [both = [], yearTokens = []] = match(sentence, `(Dn|nD)${YEAR}`) ?? [];
  const [number, unit] = both[0]?.kind === 'days' ? both.toReversed() : both;
  if (!number || unit?.value !== 1 || yearTokens.length === 0) return undefined;
  const { year, remarks } = yearFrom(yearTokens, sentence, context);
  const reading = ordinalDate(year, number.value, context.calendar);
  return { ...reading, remarks: [...reading.remarks, ...remarks] };
};
