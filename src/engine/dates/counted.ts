import type { Message, Words } from '../../wording/words.ts';
import { allOf, anyOf, say } from '../../wording/words.ts';
import { at, mod } from '../arithmetic.ts';
import { addDays, addMonths, type CalendarDate } from '../calendar.ts';
import { formatDate, weekdayName } from '../date-names.ts';
import { yearInRange } from '../reading/year.ts';
import { weekdayOf } from '../systems/weekday.ts';
import { ordinalDate } from './machine-formats.ts';
import { speaks, type Token } from './meaning.ts';
import { checkedDate, type DateContext, type DateReading, match, type Phrase, todayIn } from './phrase.ts';
import { nearestOccurrence, OPTIONAL_YEAR, yearFrom } from './years.ts';

const UNIT = '(?: dayUnit | monthUnit)';
/** "3 days" or "a year 2 months 5 days" */
const DURATION = `(?: (?: number | numberWord) ${UNIT}){1,3}`;
const LEAP_YEAR = 2000;
const LONGEST_COUNT = 9_999_999;

/** "today", "tomorrow" or "übermorgen", perhaps with a weekday. */
export const relativeDay: Phrase = (tokens, context) => {
  const [[weekdayBefore] = [], [day] = [], [weekdayAfter] = []] =
    match(tokens, '(weekday?) (relativeDay) (weekday?)') ?? [];
  if (!day || (weekdayBefore && weekdayAfter)) return undefined;
  const dates = [addDays(todayIn(context), day.value)];
  return { dates, remarks: [], dependsOn: 'today', statedWeekday: (weekdayBefore ?? weekdayAfter)?.value };
};

/** Finds the nearest such weekday before `start` (shift −1), on or after it (0), or after it (1). */
function weekdayNear(start: DateReading, weekday: number, shift: number): DateReading {
  const dates = start.dates.map((from) => {
    const ahead = mod(weekday - weekdayOf(from), 7);
    return addDays(from, shift < 0 ? ahead - 7 : ahead || 7 * shift);
  });
  const values = { weekday: weekdayName(weekday), start: datesOf(start) };
  const countings = [
    say('That is the last {weekday} before {start}.', values),
    say('That is the first {weekday} from {start}.', values),
    say('That is the first {weekday} after {start}.', values),
  ];
  return countedReading(dates, at(countings, shift + 1), start);
}

function datesOf({ dates }: DateReading): Words {
  return anyOf(dates.map(formatDate));
}

function countedReading(dates: readonly CalendarDate[], counting: Message, start: DateReading): DateReading {
  return { ...start, dates, counting, statedWeekday: undefined };
}

export function fromToday(context: DateContext): DateReading {
  return { dates: [todayIn(context)], remarks: [], dependsOn: 'today' };
}

/** "next Friday", or just "Friday". */
export const relativeWeekday: Phrase = (tokens, context) => {
  const [[shift] = [], [weekday] = []] = match(tokens, '(lastOrNext?) (weekday)') ?? [];
  if (!weekday) return undefined;
  // Two letters alone, such as "ma" or "so", are a weekday only in the user's own language.
  const isClear =
    shift || !/^(.|\P{sc=Han}{2})$/u.test(weekday.text) || speaks(context.locale, weekday.language);
  if (!isClear) return undefined;
  const steps = shift?.value ?? 0;
  const nearest = weekdayNear(fromToday(context), weekday.value, Math.sign(steps));
  const furtherWeeks = Math.abs(steps) - 1;
  if (furtherWeeks <= 0) return nearest;
  const weeks: Token[] = [
    { kind: 'number', value: furtherWeeks, text: '' },
    { kind: 'dayUnit', value: 7, text: '' },
  ];
  return addDuration(nearest, weeks, Math.sign(steps));
};

/** "Thursday next week". A week starts on Monday, and the reply names that day. */
export const weekdayOfWeek: Phrase = (tokens, context) => {
  const [[before] = [], [shift, unit] = [], [after] = []] =
    match(tokens, '(weekday?) (lastOrNext dayUnit) (weekday?)') ?? [];
  const weekday = before ?? after;
  if (!weekday || !shift || unit?.value !== 7 || (before && after)) return undefined;
  const today = todayIn(context);
  const monday = addDays(today, 7 * shift.value - mod(weekdayOf(today) - 1, 7));
  return weekdayNear({ ...fromToday(context), dates: [monday] }, weekday.value, 0);
};

/** "next July 4", or "next Friday, 25 December" */
export const relativeMonthDay: Phrase = (tokens, context) => {
  const [[shift] = [], [weekday] = [], both = []] =
    match(tokens, '(lastOrNext) (weekday?) (month number | number month)') ?? [];
  const [month, day] = both[0]?.kind === 'month' ? both : both.toReversed();
  if (!shift || Math.abs(shift.value) > 1 || !month || !day || (day.digits ?? 0) > 2) return undefined;
  const monthDay = { month: month.value, day: day.value, calendar: context.calendar };
  // Refuses a day that no year has, which the search below would look for without end.
  checkedDate({ year: LEAP_YEAR, ...monthDay });
  const date = nearestOccurrence((year) => ({ year, ...monthDay }), shift.value, context);
  const today = fromToday(context);
  const countings = [
    say('That is the nearest one before {start}.', { start: datesOf(today) }),
    say('That is the nearest one from {start}.', { start: datesOf(today) }),
    say('That is the nearest one after {start}.', { start: datesOf(today) }),
  ];
  return { ...countedReading([date], at(countings, shift.value + 1), today), statedWeekday: weekday?.value };
};

interface Amount {
  readonly count: number;
  readonly unit: Token;
}

function amountName({ count, unit: { kind, value } }: Amount): Message {
  if (kind === 'dayUnit')
    return value === 1
      ? say('{days, plural, one {# day} other {# days}}', { days: count })
      : say('{count, plural, one {# week} other {# weeks}}', { count: (count * value) / 7 });
  return value === 1
    ? say('{count, plural, one {# month} other {# months}}', { count })
    : say('{count, plural, one {# year} other {# years}}', { count });
}

export function addDuration(start: DateReading, tokens: readonly Token[], direction: number): DateReading {
  const amounts = tokens.flatMap((unit, index): Amount[] => {
    if (unit.kind !== 'dayUnit' && unit.kind !== 'monthUnit') return [];
    const before = tokens[index - 1];
    return [{ unit, count: before?.kind === 'number' || before?.kind === 'numberWord' ? before.value : 1 }];
  });
  const dates = start.dates.map((from) =>
    amounts.reduce((date, { count, unit }) => {
      const add = unit.kind === 'dayUnit' ? addDays : addMonths;
      const next = add(date, direction * unit.value * Math.min(count, LONGEST_COUNT));
      return { ...next, year: yearInRange(next.year) };
    }, from),
  );
  const values = { amount: allOf(amounts.map(amountName)), start: datesOf(start) };
  const counting =
    direction < 0
      ? say('I counted {amount} back from {start}.', values)
      : say('I counted {amount} on from {start}.', values);
  return countedReading(dates, counting, start);
}

/** "3 days after 4 July" or "the Friday before Christmas". `readStart` reads the date that is counted from. */
export function countedFromDate(readStart: Phrase): Phrase {
  return (tokens, context) => {
    const [amounts = [], [direction] = [], rest = []] =
      match(tokens, `(${DURATION} | ${UNIT} | weekday) (beforeOrAfter) (.+)`) ?? [];
    if (!direction || amounts.some(({ role }) => role)) return undefined;
    const start = readStart(rest, context);
    if (!start) return undefined;
    const first = at(amounts, 0);
    if (first.kind === 'weekday') return weekdayNear(start, first.value, direction.value);
    return addDuration(start, amounts, direction.value);
  };
}

/** クリスマスの3日前, where the date that is counted from comes first. */
export function countedAfterDate(readStart: Phrase): Phrase {
  return (tokens, context) => {
    const [rest = [], amounts = [], [direction] = []] =
      match(tokens, `(.+?) (${DURATION}) (agoOrLater)`) ?? [];
    if (!direction?.language || amounts.some(({ role }) => role) || match(rest, `.* ${DURATION}`))
      return undefined;
    const start = readStart(rest, context);
    return start && addDuration(start, amounts, direction.value);
  };
}

/** "in 100 days", "2 weeks ago", "morgen in einer Woche" or just "3 days". */
export const countedFromToday: Phrase = (tokens, context) => {
  const [[start] = [], [inWord] = [], amounts = [], [direction] = [], [day] = []] =
    match(tokens, `(relativeDay (?= in))? (in?) (${DURATION}) (agoOrLater?) (relativeDay?)`) ?? [];
  const isCount = inWord || direction || amounts.at(-1)?.text.endsWith('s');
  const sign = inWord ? inWord.value || 1 : (direction?.value ?? 1);
  const isContradictory = day?.value || (direction && direction.value !== sign);
  if (!isCount || isContradictory || amounts.some(({ role }) => role)) return undefined;
  const dates = [addDays(todayIn(context), start?.value ?? 0)];
  return addDuration({ ...fromToday(context), dates }, amounts, sign);
};

/** "day 100 of 2024" or "100th day of 2024" */
export const dayOfYear: Phrase = (tokens, context) => {
  const [both = [], yearTokens = []] =
    match(tokens, `(dayUnit number | number dayUnit) ${OPTIONAL_YEAR}`) ?? [];
  const [number, unit] = both[0]?.kind === 'dayUnit' ? both.toReversed() : both;
  const namesMonth = yearTokens[1]?.kind === 'monthUnit' && yearTokens[1].value === 1;
  if (!number || unit?.value !== 1 || yearTokens.length === 0 || namesMonth) return undefined;
  const { year, remarks } = yearFrom(yearTokens, tokens, context);
  const reading = ordinalDate(year, number.value, context.calendar);
  return { ...reading, remarks: [...reading.remarks, ...remarks] };
};
