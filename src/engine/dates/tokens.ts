import { say } from '../../wording/words.ts';
import { at, range } from '../arithmetic.ts';
import { MONTHS } from '../calendar.ts';
import { formatDate } from '../date-names.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { tidy } from '../reading/tidy.ts';
import { withoutKanjiNumerals } from './kanji-numerals.ts';
import { type Lexicon, piecesOf } from './lexicon.ts';
import type { Meaning, Token } from './meaning.ts';
import { markTime, TIME_MARK } from './time-of-day.ts';
import { unknownWord } from './unknown-word.ts';

const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');

/** The endings of 4th, 1er, 2do, 4.º, 4:e, 4-го and the like. Many are words too, so no space may come first. */
const ORDINAL_ENDING =
  /^(?:[-:]|\.(?=[oa]))?(?:st|nd|rd|th|er|re|[rdtmvn]o|e|[eè]me|o|a|ste|de|ten?|[aáeé]n|го|е|ого|й|η)(?![\p{L}\p{M}])/iu;

/**
 * The suffixes that say which part of a date a number is. Before 曜 or 요, 日 and 月 name a weekday instead.
 * Before 後 or 前, the number is a count.
 */
const SUFFIXES: readonly [RegExp, Token['role']][] = [
  [ORDINAL_ENDING, 'day'],
  [/^ (?:st|nd|rd|th)(?!\p{L})/u, 'day'],
  [/^ ?[日号號일](?![曜요後前])/u, 'day'],
  [/^ ?[月월](?![曜요])/u, 'month'],
  [/^ ?[年년](?![後前])/u, 'year'],
];

const EMOJI_OR_ARABIC_PADDING = /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\ufe0f|\u0640/gu;
const OUTER_MARKUP = /^[\s`"'*_~(|]+|[\s`"'*_~|?!]+$/g;
const YEAR_AFTER_APOSTROPHE = /(?<=\p{L}{2}| )'(\d\d)(?![\d'/.-])/u;
const ROMAN_BETWEEN_NUMBERS = /(?<=\d[ ./-]+)[ivx]+(?=[ ./-]+\d)/i;
const UNIT = '(?:day|week|month|year)';
/** The comma of "1,000 days" and the "and" of "2 weeks and 3 days". */
const DURATION_JOINERS = new RegExp(String.raw`(?<=\d),(?=\d{3} ${UNIT})|(?<=${UNIT}s?) and\b`, 'gi');
const DATE_PLUS_DURATION = new RegExp(String.raw`^(.*?) ?([+-]) ?(\d+ ${UNIT}s?)$`, 'i');
/** Japanese forms write 令和6年7月4日 as R6.7.4. */
const ERA_BY_INITIAL = /^([MTSHR])(\d\d?)[./](\d\d?)(?:[./](?=\d\d?$)|$)/;
const ERAS: Readonly<Record<string, string>> = { M: '明治', T: '大正', S: '昭和', H: '平成', R: '令和' };
/** 1年2か月, 1年半 or 半年, before "later" or "ago". */
const YEARS_AND_MONTHS = /(?:(\d+)年と?(?:(\d+)[かヶヵカケ箇]月|半)|半年)(?=[後前])/;
/** The figure in "mardi en 8", which is a week on Tuesday. */
const FRENCH_WEEKS_ON = /(?<=(?:di|che) en )(?:8|15)$/i;
/** Spanish often writes "de 1.985". */
const YEAR_WITH_A_DOT = /(?<=\p{L} del? )([12])\.(\d{3})$/u;
const DOUBLE_YEAR = /^1[0-7]\d\d\/(\d{1,4})(?![\d/.-]?\d)/;

/** Unicode lists each script's digits in order, so a digit's value is its distance from the start of its run. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  return `${range(0, 9).find((value) => !/\p{Nd}/u.test(String.fromCodePoint(code - value - 1))) ?? digit}`;
}

/** Tidies a text, turns every script's digits into 0–9, and drops emoji and surrounding markup. */
export function plainDigits(typed: string): string {
  return withoutKanjiNumerals(tidy(typed))
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(EMOJI_OR_ARABIC_PADDING, ' ')
    .replace(OUTER_MARKUP, '');
}

/** Rewrites the forms that would otherwise fall apart into the wrong words. */
function simplify(text: string): string {
  return (
    markTime(text)
      // "July '24" is not the 24th, so the number gets 年, the suffix for a year.
      .replace(YEAR_AFTER_APOSTROPHE, ' $1年')
      // German and Dutch "Do" and "Di" are weekdays only at the start. Elsewhere they are fillers.
      .replace(/^do\b(?! you)/i, 'thu')
      .replace(/^di\b/i, 'tue')
      .replace('元年', '1年')
      .replace(ERA_BY_INITIAL, (_date, initial, year, month) => `${ERAS[initial]}${year}年${month}月`)
      .replace(YEARS_AND_MONTHS, (_count, years = 0, months = 6) => `${12 * years + Number(months)}か月`)
      .replace(FRENCH_WEEKS_ON, (days) => (days === '8' ? 'huit' : 'quinze'))
      .replace(YEAR_WITH_A_DOT, '$1$2')
      .replace(ROMAN_BETWEEN_NUMBERS, (roman) => MONTHS[ROMAN_MONTHS.indexOf(roman.toLowerCase())] ?? roman)
      // "BE" is the Buddhist era only in capitals, beside a number, and not after "WILL".
      .replace(/(?<=\d ?)(?<!WILL.*)BE\b|\bBE(?= ?\d)(?<!WILL.*)/, ' b e ')
      // "AM" is the Hebrew era only after a year from 3000 to 6999. German needs it in "am 29."
      .replace(/(?<![3-6]\d{3} ?)\bam\b(?! \d\d?\.?(?:$| um ))/i, ' ')
      .replace(DURATION_JOINERS, '')
      .replace(
        DATE_PLUS_DURATION,
        (_whole, start, sign, count) => `${count} ${sign === '+' ? 'after' : 'before'} ${start || 'today'}`,
      )
  );
}

/** The whole word that a piece belongs to. In scripts with no spaces, a piece is only one letter of it. */
function wordAround(text: string, index: number, piece: string): string {
  const lettersBefore = /[\p{L}\p{M}]*$/u.exec(text.slice(0, index))?.[0];
  return lettersBefore + (/^[\p{L}\p{M}']+/u.exec(text.slice(index))?.[0] ?? piece);
}

/** Reads the number at the start of `rest`, with its suffix. After a word, "1731/2" is one Old Style year. */
function numberAt(rest: string, before: string): Token {
  const [digits = ''] = /^\d+/.exec(rest) ?? [];
  const value = Number(digits);
  const [doubled, later] = DOUBLE_YEAR.exec(rest) ?? [];
  if (/\p{L}/u.test(before) && doubled && later && `${value + 1}`.endsWith(later))
    return { kind: 'number', value: value + 1, digits: digits.length, role: 'double year', text: doubled };
  const after = rest.slice(digits.length);
  // After 2024-07-01, 月 is Monday.
  const endsDate = /\d[-/.]\d+[-/.]$/.test(before);
  const [suffix, role] =
    SUFFIXES.find(([pattern, role]) => pattern.test(after) && !(endsDate && role === 'month')) ?? [];
  const text = digits + (suffix?.exec(after)?.[0] ?? '');
  const isLettered = role === 'day' && /[a-zа-я]$/i.test(text) && rest.startsWith(' ', text.length);
  if (before.endsWith('第')) return { kind: 'number', value, digits: digits.length, text, ordinal: 'surely' };
  const ordinal = isLettered ? 'in letters' : after.startsWith('. ') ? 'with a dot' : undefined;
  return { kind: 'number', value, digits: digits.length, role, text, ordinal };
}

/** Splits a text into words, each as a list of the tokens that it could be. An unknown word is an error. */
export function readWords(plain: string, lexicon: Lexicon, locale: string | undefined): Token[][] {
  const text = simplify(plain);
  if (/\s-\d|^-(?!\d{3,}[-/.])\d/.test(text))
    throw new InputError(say('I can’t tell what the minus sign means.'), {
      advice: say('For a year before AD 1, write BC.'),
      retry: formatDate({ year: -43, month: 3, day: 15, calendar: 'gregorian' }),
    });
  // ISO 8601 writes years before AD 1 with a minus, and may write later ones with a plus.
  const pieces = piecesOf(text.replace(/^\+(?=\d{3})/, ' '));
  const texts = pieces.map(([piece]) => piece);
  const words: Token[][] = [];
  let end = 0;
  for (const [position, { 0: piece, index }] of pieces.entries()) {
    if (index < end) continue;
    const found = lexicon.find(texts.slice(position));
    // A name may start with a digit, as "2. Weihnachtstag" does.
    if (!found && /^\d/.test(piece)) {
      const token = numberAt(text.slice(index), text.slice(0, index));
      words.push([index === 1 && text.startsWith('-') ? { ...token, value: 0 - token.value } : token]);
      end = index + token.text.length;
    } else if (piece === TIME_MARK) {
      words.push([{ kind: 'time', value: 0, text: 'the time' }]);
    } else {
      if (!found) throw unknownWord(wordAround(text, index, piece), locale);
      const last = at(pieces, position + found.length - 1);
      end = last.index + last[0].length;
      const [previous] = words.at(-1) ?? [];
      if (previous?.ordinal === 'in letters' && found.meanings.some(({ isNoun }) => isNoun))
        throw new InputError(
          say('I can’t read {text} as part of a date.', { text: quoted(`${previous.text} ${piece}`) }),
        );
      const word = text.slice(index, end);
      const ordinal = text.startsWith(' ', end) ? 'in letters' : undefined;
      const toToken = (meaning: Meaning): Token =>
        meaning.kind === 'number'
          ? { text: word, digits: 2, role: 'day', ordinal, ...meaning }
          : { text: word, ...meaning };
      words.push(found.meanings.map(toToken));
    }
  }
  return words;
}
