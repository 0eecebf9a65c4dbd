import { say } from '../../wording/words.ts';
import { at } from '../arithmetic.ts';
import { sortKey } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import {
  countedAfterDate,
  countedFromDate,
  countedFromToday,
  dayOfYear,
  relativeDay,
  relativeMonthDay,
  relativeWeekday,
  weekdayOfWeek,
} from './counted.ts';
import { dayOfMonth } from './day-of-month.ts';
import { type FalseFriend, falseFriendIn } from './false-friends.ts';
import { holiday } from './holidays.ts';
import { interpretationsOf } from './interpretations.ts';
import { englishLexicon, fullLexicon, type Lexicon } from './lexicon.ts';
import { readMachineFormat } from './machine-formats.ts';
import type { Token } from './meaning.ts';
import { nthOfMonth } from './nth-weekday.ts';
import { rareOffsets, readOffset, usualOffsets } from './offsets.ts';
import { type DateContext, type DateReading, match, type Phrase } from './phrase.ts';
import { plainDigits, readWords } from './tokens.ts';
import { inEnglishOrder } from './word-order.ts';
import { writtenDate } from './written.ts';
import { CALENDARS_READ } from './years.ts';

/** The forms of date. The first that matches is used, so their order matters. */
const PHRASES: readonly Phrase[] = [
  relativeDay,
  relativeWeekday,
  weekdayOfWeek,
  holiday,
  dayOfYear,
  relativeMonthDay,
  nthOfMonth,
  countedFromDate(readPhrase),
  countedFromToday,
  countedAfterDate(readPhrase),
  dayOfMonth,
  writtenDate,
];

/** The bot's own buttons carry an ambiguous date in this form. */
const EITHER_ISO_DATE = /^(-?\d{4}-\d\d-\d\d) or (-?\d{4}-\d\d-\d\d)$/;
const WHAT_DAY_IS_IT = /^(what|which)( (week)?day( of (the )?week)? is it|('?s| is) the (date|day))$/i;
const DOTTED_DATE = /\d\. ?\d\d?\./;
const DOTTED_TIME_AT_END = /(?<=\S )([01]?\d|2[0-3])\.([0-5]\d)(?= ?h?$)/;
const THAI_DIGIT = /[๐-๙]/;
const ARABIC_OR_PERSIAN_DIGIT = /[٠-٩۰-۹]/;

function readPhrase(tokens: readonly Token[], context: DateContext): DateReading | undefined {
  for (const phrase of PHRASES) {
    const reading = phrase(tokens, context);
    if (reading) return reading;
  }
  return undefined;
}

function withoutTime(tokens: readonly Token[]): Token[] {
  const [before = [], time = []] = match(tokens, '(.*?) (at* time at*) .*') ?? [];
  return tokens.toSpliced(before.length, time.length);
}

function merged(readings: readonly DateReading[]): DateReading {
  const allDates = readings.flatMap((reading) => reading.dates);
  const dates = [...new Map(allDates.map((date) => [sortKey(date), date])).values()];
  const first = at(readings, 0);
  if (dates.length === first.dates.length) return first;
  if (dates.length > 2)
    throw new InputError(say('That can be read in too many ways.'), {
      advice: say('Write the month in English, and the year in full.'),
    });
  return {
    ...first,
    dates: dates.sort((left, right) => sortKey(left) - sortKey(right)),
    remarks: [say('That can be read in two ways, so here are both.'), ...first.remarks],
  };
}

/** The word that keeps the others from being a date, or else the first that is no plain part of one. */
function strayIn(tokens: readonly Token[], context: DateContext): Token | undefined {
  const isInTheWay = (_token: Token, index: number): boolean =>
    unlessRefused(() => readPhrase(inEnglishOrder(tokens.toSpliced(index, 1)), context)) !== undefined;
  const isOdd = ({ kind }: Token): boolean => !['number', 'nth', 'month', 'weekday', 'era'].includes(kind);
  const obstacles = tokens.filter(isInTheWay);
  return obstacles.find(isOdd) ?? obstacles.at(-1) ?? tokens.find(isOdd);
}

function unlessRefused(read: () => DateReading | undefined): DateReading | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Tries each interpretation of the words. If the likeliest ones give different dates, all are returned. */
function readWith(lexicon: Lexicon, text: string, context: DateContext): DateReading {
  const readings: DateReading[] = [];
  let problem: InputError | undefined;
  let falseFriend: FalseFriend | undefined;
  let bestCost = Infinity;
  const words = readWords(text, lexicon, context.locale);
  const interpretations = interpretationsOf(words, context.locale);
  for (const { tokens, cost } of interpretations) {
    if (cost > bestCost) break;
    try {
      const reading = readPhrase(inEnglishOrder(withoutTime(tokens)), context);
      if (!reading) continue;
      const doubtful = falseFriendIn(tokens, reading, words, context.locale);
      // The user's own language wins even with an error: in Croatian, "31 lip" is a day that June lacks.
      if (doubtful?.hasOwnMeaning && problem) continue;
      falseFriend ??= doubtful;
      readings.push(reading);
      bestCost = cost;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problem ??= error;
    }
  }
  if (readings.length > 0) {
    const reading = merged(readings);
    // If languages disagree on the date, the reply already gives both.
    const isOneLanguage = reading.dates.length === at(readings, 0).dates.length;
    return falseFriend && isOneLanguage
      ? { ...reading, remarks: [falseFriend.remark, ...reading.remarks] }
      : reading;
  }
  if (problem) throw problem;
  const unread = withoutTime(interpretations.at(-1)?.tokens ?? words.map((word) => at(word, 0)));
  const stray = strayIn(unread, context);
  throw new InputError(say('I can’t read {text} as part of that date.', { text: quoted(stray?.text ?? '') }));
}

function readText(text: string, context: DateContext): DateReading {
  const either = EITHER_ISO_DATE.exec(text)?.slice(1);
  if (either) return merged(either.map((date) => readText(date, context)));
  const machineDate = readMachineFormat(text, context);
  if (machineDate) return machineDate;
  const asked = WHAT_DAY_IS_IT.test(text) ? 'today' : text;
  try {
    return readWith(englishLexicon(), asked, context);
  } catch (error) {
    if (!(error instanceof InputError) || !/\p{L}/u.test(text)) throw error;
    return readOffset(asked, usualOffsets, context) ?? readWith(fullLexicon(), asked, context);
  }
}

/** Reads 4.7.2024 day first if the user's locale writes dates that way, with dots. */
function byLocalOrder(text: string, context: DateContext): DateReading | undefined {
  const { locale, order } = context;
  if (!locale || order || !DOTTED_DATE.test(text)) return undefined;
  const secondOfJanuary = new Date(2000, 0, 2).toLocaleDateString(locale);
  if (!/^0?2\. ?0?1\./.test(secondOfJanuary)) return undefined;
  const reading = readText(text, { ...context, order: 'day-first' });
  return { ...reading, orderedBy: reading.orderedBy && 'language' };
}

/** A text that is refused is tried again with "18.30" as a time, and then as a count in a rare language. */
function readOrRetry(text: string, context: DateContext): DateReading {
  const withClock = text.replace(DOTTED_TIME_AT_END, '$1:$2');
  // To someone who writes the day first, "Freitag 8.30" cannot be 30 August.
  const timed =
    context.order === 'day-first' &&
    /^\D+ \d\d?:(?!0|1[0-2])\d\d$/.test(withClock) &&
    unlessRefused(() => readText(withClock, context));
  if (timed) return timed;
  try {
    return byLocalOrder(text, context) ?? readText(text, context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (withClock !== text) return readOrRetry(withClock, context);
    const offset = /\p{L}/u.test(text) && readOffset(text, rareOffsets, context);
    if (!offset) throw error;
    return offset;
  }
}

/** Reads a date as people write it. Every word is accounted for, or the error names it. */
export function readDate(typed: string, context: DateContext): DateReading {
  const text = plainDigits(typed);
  const reading = readOrRetry(text, THAI_DIGIT.test(typed) ? { ...context, locale: 'th' } : context);
  if (ARABIC_OR_PERSIAN_DIGIT.test(typed) && at(reading.dates, 0).year < 1600)
    throw new InputError(say('That looks like a year of the Islamic or the Persian calendar.'), {
      advice: CALENDARS_READ,
    });
  return reading;
}
