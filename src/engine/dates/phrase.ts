import type { Calendar, CalendarDate } from '../calendar.ts';
import { addDays, daysInMonth, formatYear, isLeapYear, monthName } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import type { Token } from './meaning.ts';
import { LETTERS } from './meaning.ts';

export type DateOrder = 'day-first' | 'month-first';

export interface DateContext {
  readonly calendar: Calendar;
  /** The reader's own date, in the Gregorian calendar. */
  readonly today: CalendarDate;
  /** The reader's date at an instant, in milliseconds since 1970. */
  dateAt(instant: number): CalendarDate;
  readonly order?: DateOrder | undefined;
  /** Such as "hr" or "pt-BR". It settles a word that means different things in different languages. */
  readonly locale?: string | undefined;
}

export interface DateReading {
  /** More than one when the text could mean each. Where day and month could swap, month first comes first. */
  readonly dates: readonly CalendarDate[];
  /** How the text was taken, wherever it does not simply spell the date out. The reader must be told. */
  readonly remarks: readonly string[];
  /** Set when it goes by the reader's time zone. */
  readonly goesBy?: 'today' | 'zone' | undefined;
  readonly statedWeekday?: number | undefined;
}

/** Tokens with no fillers, and their letters. */
export interface Sentence {
  readonly tokens: readonly Token[];
  readonly letters: string;
}

/** One kind of phrase. It reads a whole sentence or none of it, so no word is ever passed over. */
export type Phrase = (sentence: Sentence, context: DateContext) => DateReading | undefined;

export function sentenceOf(tokens: readonly Token[]): Sentence {
  return { tokens, letters: tokens.map(({ kind }) => LETTERS[kind]).join('') };
}

const patterns = new Map<string, RegExp>();

/** The tokens that each of a pattern's groups takes, if the pattern fits the whole sentence. */
export function match({ tokens, letters }: Sentence, pattern: string): Token[][] | undefined {
  const compiled = patterns.get(pattern) ?? new RegExp(`^(?:${pattern})$`, 'd');
  patterns.set(pattern, compiled);
  const spans = compiled.exec(letters)?.indices;
  return spans?.slice(1).map((span) => (span ? tokens.slice(...span) : []));
}

export function todayIn({ today, calendar }: DateContext): CalendarDate {
  return addDays(today, 0, calendar);
}

export function checkedDate(date: CalendarDate): CalendarDate {
  const { year, month, day, calendar } = date;
  if (month < 1 || month > 12) throw new InputError(`There is no month ${month}: months go from 1 to 12.`);
  if (day < 1) throw new InputError('There is no day 0: a month starts on day 1.');
  const length = daysInMonth(year, month, calendar);
  if (day <= length) return date;
  if (month !== 2) throw new InputError(`${monthName(month)} has ${length} days.`);
  const name = formatYear(year);
  const tooLong = `February ${name} has ${length} days`;
  if (day > 29) throw new InputError(`${tooLong}.`);
  if (!isLeapYear(year, 'julian')) throw new InputError(`${tooLong}: ${name} is not a leap year.`);
  throw new InputError(
    `${tooLong}: ${name} is not a leap year in the Gregorian calendar. The date does exist in the Julian calendar.`,
    `29 February ${name} julian`,
  );
}
