import { at } from '../arithmetic.ts';
import { sortKey } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { readCode } from './codes.ts';
import { countedFrom, dayOfYear, nearMonthDay, nearToday, nearWeekday } from './counted.ts';
import { holiday } from './holidays.ts';
import { englishLexicon, fullLexicon, type Lexicon } from './lexicon.ts';
import { nthOfMonth } from './nth-weekday.ts';
import type { DateContext, DateReading, Phrase, Sentence } from './phrase.ts';
import { sentenceOf } from './phrase.ts';
import { waysToTake } from './senses.ts';
import { plainDigits, readWords } from './tokens.ts';
import { BY_ORDER, writtenDate } from './written.ts';

/** In order: the first that fits a sentence reads it. */
const PHRASES: readonly Phrase[] = [
  nearToday,
  nearWeekday,
  holiday,
  dayOfYear,
  nthOfMonth,
  nearMonthDay,
  countedFrom(readSentence),
  writtenDate,
];

const TWO_WAYS = 'That can be read in more than one way, so here is each.';

function readSentence(sentence: Sentence, context: DateContext): DateReading | undefined {
  for (const phrase of PHRASES) {
    const reading = phrase(sentence, context);
    if (reading) return reading;
  }
  return undefined;
}

function withoutTime({ tokens, letters }: Sentence): Sentence {
  const { 0: time = '', index = 0 } = /a*ta*/.exec(letters) ?? {};
  return sentenceOf(tokens.toSpliced(index, time.length));
}

function unplaced({ tokens }: Sentence): InputError {
  const stray = tokens.find(({ kind }) => !['number', 'month', 'weekday', 'era'].includes(kind));
  return new InputError(`I can’t read ${quoted(stray?.text ?? '')} as part of that date.`);
}

function merged(readings: readonly DateReading[]): DateReading {
  const dates = [
    ...new Map(readings.flatMap((reading) => reading.dates).map((date) => [sortKey(date), date])).values(),
  ];
  const first = at(readings, 0);
  if (dates.length === first.dates.length) return first;
  if (dates.length > 2)
    throw new InputError(
      'That can be read in too many ways. Write the month in English, and the year in full.',
    );
  return {
    ...first,
    dates: dates.sort((left, right) => sortKey(left) - sortKey(right)),
    remarks: [TWO_WAYS, ...first.remarks],
  };
}

/** Tries each way to take the words. Where the likeliest give different dates, it gives them all. */
function readWith(lexicon: Lexicon, text: string, context: DateContext): DateReading {
  const readings: DateReading[] = [];
  let problem: InputError | undefined;
  let bestCost = Infinity;
  const words = readWords(text, lexicon);
  const ways = waysToTake(words, context.locale);
  for (const { tokens, cost } of ways) {
    if (cost > bestCost) break;
    try {
      const reading = readSentence(withoutTime(sentenceOf(tokens)), context);
      if (!reading) continue;
      readings.push(reading);
      bestCost = cost;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problem ??= error;
    }
  }
  if (readings.length > 0) return merged(readings);
  const leftOver = ways.at(-1)?.tokens ?? words.map((word) => at(word, 0));
  throw problem ?? unplaced(withoutTime(sentenceOf(leftOver)));
}

function readText(text: string, context: DateContext): DateReading {
  // The bot's own buttons carry two readings like this.
  const either = /^(-?\d{4}-\d\d-\d\d) or (-?\d{4}-\d\d-\d\d)$/.exec(text)?.slice(1);
  if (either) return merged(either.map((date) => readText(date, context)));
  const code = readCode(text, context);
  if (code) return code;
  const asked = /^(what|which)( (week)?day( of (the )?week)? is it|('?s| is) the (date|day))$/i.test(text)
    ? 'today'
    : text;
  try {
    return readWith(englishLexicon(), asked, context);
  } catch (error) {
    if (!(error instanceof InputError) || !/\p{L}/u.test(text)) throw error;
    return readWith(fullLexicon(), asked, context);
  }
}

/** Where 4.7.2024 is how dates are written, it has only one reading. */
function byLocalOrder(text: string, context: DateContext): DateReading | undefined {
  const { locale, order } = context;
  if (!locale || order || !/\d\. ?\d\d?\. ?\d{4}/.test(text)) return undefined;
  if (!/^0?2\. ?0?1\./.test(new Date(2000, 0, 2).toLocaleDateString(locale))) return undefined;
  const reading = readText(text, { ...context, order: 'day-first' });
  return {
    ...reading,
    remarks: reading.remarks.map((remark) =>
      remark === BY_ORDER ? 'Read day first, as your language writes it.' : remark,
    ),
  };
}

/** Reads a date as people write it. Every word is accounted for, or the error names it. */
export function readDate(typed: string, context: DateContext): DateReading {
  const text = plainDigits(typed);
  const reading =
    byLocalOrder(text, context) ??
    readText(text, /[๐-๙]/.test(typed) ? { ...context, locale: 'th' } : context);
  if (/[٠-٩۰-۹]/.test(typed) && at(reading.dates, 0).year < 1600)
    throw new InputError(
      'That looks like a year of the Islamic or the Persian calendar. I read only Gregorian and Julian dates.',
    );
  return reading;
}
