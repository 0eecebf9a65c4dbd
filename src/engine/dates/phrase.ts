import type { Message } from '../../wording/words.ts';
import { say, untranslated } from '../../wording/words.ts';
import { addDays, type Calendar, type CalendarDate, daysInMonth, isLeapYear } from '../calendar.ts';
import { formatDate, formatYear, monthAndYear, monthName } from '../date-names.ts';
import { InputError } from '../input-error.ts';
import { KINDS, type Token } from './meaning.ts';

export type DateOrder = 'day-first' | 'month-first';

export interface DateContext {
  readonly calendar: Calendar;
  /** The user's current date, in the Gregorian calendar. */
  readonly today: CalendarDate;
  /** The user's date at an instant, in milliseconds since 1970. */
  dateAt(instant: number): CalendarDate;
  readonly order?: DateOrder | undefined;
  /** The user's locale, such as "pt-BR". It decides a word that means different things in different languages. */
  readonly locale?: string | undefined;
}

export interface DateReading {
  /** Two dates if the text is ambiguous. For 04/07/2024, the month-first reading is listed first. */
  readonly dates: readonly CalendarDate[];
  /** Sentences that tell the user what was assumed or worked out. The reply must show them. */
  readonly remarks: readonly Message[];
  /** How the date was arrived at, as in "That is the first Friday after 4 July." A further count replaces it. */
  readonly counting?: Message | undefined;
  /** Set if the order of day and month was chosen by the user's setting or language. */
  readonly orderedBy?: 'setting' | 'language' | undefined;
  /** Set if the date depends on the user's time zone, through today's date or through a timestamp. */
  readonly dependsOn?: 'today' | 'zone' | undefined;
  readonly statedWeekday?: number | undefined;
}

/** Reads one form of date, or returns undefined. It must use every token, so that no word is ignored. */
export type Phrase = (tokens: readonly Token[], context: DateContext) => DateReading | undefined;

/** One character stands for each kind of word, so that a RegExp can match a list of tokens. */
function characterFor(name: string): string {
  const index = KINDS.indexOf(name as Token['kind']);
  if (index < 0) throw new Error(`No kind of word is called ${name}`);
  return name === 'filler' ? '' : String.fromCharCode('A'.charCodeAt(0) + index);
}

/** Each pattern is compiled once, since every date is tried against most of them. */
const compiled = new Map<string, RegExp>();

function compile(pattern: string): RegExp {
  const source = pattern.replace(/[a-z]+/gi, characterFor).replaceAll(' ', '');
  const expression = new RegExp(`^(?:${source})$`, 'd');
  compiled.set(pattern, expression);
  return expression;
}

/**
 * Matches all the tokens against a regular expression that is written with the names in KINDS, and returns the
 * tokens in each group. For example, `(lastOrNext?) (weekday)` splits "next Friday" into [[next], [Friday]].
 */
export function match(tokens: readonly Token[], pattern: string): Token[][] | undefined {
  const kinds = tokens.map(({ kind }) => characterFor(kind)).join('');
  const spans = (compiled.get(pattern) ?? compile(pattern)).exec(kinds)?.indices;
  return spans?.slice(1).map((span) => (span ? tokens.slice(...span) : []));
}

export function todayIn({ today, calendar }: DateContext): CalendarDate {
  return addDays(today, 0, calendar);
}

export function checkedDate(date: CalendarDate): CalendarDate {
  const { year, month, day, calendar } = date;
  if (month < 1 || month > 12)
    throw new InputError(say('There is no month {month}: months go from 1 to 12.', { month }));
  if (day < 1) throw new InputError(say('There is no day 0: a month starts on day 1.'));
  const length = daysInMonth(year, month, calendar);
  if (day <= length) return date;
  const tooLong = { month: month === 2 ? monthAndYear(date) : monthName(month), length };
  if (day > 29) throw new InputError(say('{month} has {length} days.', tooLong));
  const common = { ...tooLong, year: formatYear(year) };
  if (!isLeapYear(year, 'julian'))
    throw new InputError(say('{month} has {length} days: {year} is not a leap year.', common));
  throw new InputError(
    say('{month} has {length} days: {year} is not a leap year in the Gregorian calendar.', common),
    {
      advice: say('The date does exist in the Julian calendar.'),
      retry: [formatDate(date), untranslated(' julian')],
    },
  );
}

export const WHOLE_DATE_ADVICE: Message = say('Give a day, a month and a year.');
