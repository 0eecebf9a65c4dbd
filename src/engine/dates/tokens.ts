import { at, range } from '../arithmetic.ts';
import { MONTHS, WEEKDAYS } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { nearMiss } from '../reading/near-miss.ts';
import { fold, tidy } from '../reading/tidy.ts';
import { type Lexicon, piecesOf } from './lexicon.ts';
import type { Token } from './meaning.ts';
import { markTime, TIME_MARK } from './time-of-day.ts';

const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');

/** These follow a number. Most count only with no space between, since they are words too. */
const MARKERS: readonly [RegExp, Token['role']][] = [
  [
    /^(?:[-:]|\.(?=[oa]))?(?:st|nd|rd|th|er|re|[rdtmvn]o|e|[eè]me|o|a|ste|de|ten?|[aáeé]n|го|е|ого|й|η)(?![\p{L}\p{M}])|^ ?[日号號일](?![曜요])/iu,
    'day',
  ],
  [/^ (?:st|nd|rd|th)(?!\p{L})/u, 'day'],
  [/^ ?[月월](?![曜요])/u, 'month'],
  [/^ ?[年년]/u, 'year'],
];

/** Every script's digits run from 0 to 9 in a row. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  return `${range(0, 9).find((value) => !/\p{Nd}/u.test(String.fromCodePoint(code - value - 1))) ?? digit}`;
}

/** Tidies a text, and writes its digits as ours. */
export function plainDigits(typed: string): string {
  return tidy(typed)
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/\p{Extended_Pictographic}|\p{Emoji_Modifier}|\ufe0f|\u0640/gu, ' ')
    .replace(/^[\s`"'*_~(|]+|[\s`"'*_~|?!]+$/g, '');
}

/** Rewrites the forms that would otherwise fall apart into the wrong words. */
function simplify(text: string): string {
  return (
    markTime(text)
      // An apostrophe marks a year, so "July '24" is not the 24th.
      .replace(/(?<=\p{L}{2}| )'(\d\d)(?![\d'/.-])/u, ' $1年')
      // These short weekdays are other words anywhere but at the front.
      .replace(/^do\b(?! you)/i, 'thu')
      .replace(/^di\b/i, 'tue')
      .replace('元年', '1年')
      .replace(
        /(?<=\d[ ./-]+)[ivx]+(?=[ ./-]+\d)/i,
        (roman) => MONTHS[ROMAN_MONTHS.indexOf(roman.toLowerCase())] ?? roman,
      )
      // These two are eras only in capitals, or after a year that could be Hebrew.
      .replace(/(?<=\d ?)(?<!WILL.*)BE\b|\bBE(?= ?\d)(?<!WILL.*)/, ' b e ')
      .replace(/(?<![3-6]\d{3} ?)\bam\b/i, ' ')
      // These are other ways to write a count.
      .replace(/(?<=\d),(?=\d{3} (?:day|week|month|year))|(?<=(?:day|week|month|year)s?) and\b/gi, '')
      .replace(
        /^(.*?) ?([+-]) ?(\d+ (?:day|week|month|year)s?)$/i,
        (_whole, start, sign, count) => `${count} ${sign === '+' ? 'after' : 'before'} ${start || 'today'}`,
      )
  );
}

function unknownWord(word: string): InputError {
  if (/^[mdclxvi]{3,}$/i.test(word))
    return new InputError(`I can’t read the Roman numerals ${quoted(word)}. Write the year in digits.`);
  if (/^[〇零一二三四五六七八九十]/.test(word))
    return new InputError(`I can’t read the Chinese numerals in ${quoted(word)}. Write them in digits.`);
  const names = [...MONTHS, ...WEEKDAYS, 'today', 'tomorrow', 'yesterday', 'Christmas', 'Easter'];
  const meant = nearMiss(
    fold(word),
    names.map(fold).filter((name) => name[0] === fold(word)[0]),
  );
  const name = names.find((candidate) => fold(candidate) === meant);
  return new InputError(
    `I can’t read ${quoted(word)} as part of a date.${name ? ` Did you mean ${name}?` : ''}`,
  );
}

/** The number at the start of `rest`, with its marker. "1731/2" after a month's name is one year. */
function numberAt(rest: string, before: string): Token {
  const [digits = ''] = /^\d+/.exec(rest) ?? [];
  const value = Number(digits);
  const [doubled, later] = /^1[0-7]\d\d\/(\d{1,4})(?![\d/.-]?\d)/.exec(rest) ?? [];
  if (/\p{L}/u.test(before) && doubled && later && `${value + 1}`.endsWith(later))
    return { kind: 'number', value: value + 1, digits: digits.length, role: 'double year', text: doubled };
  const after = rest.slice(digits.length);
  // After 2024-07-01, 月 is Monday.
  const endsDate = /\d[-/.]\d+[-/.]$/.test(before);
  const [marker, role] =
    MARKERS.find(([pattern, role]) => pattern.test(after) && !(endsDate && role === 'month')) ?? [];
  const text = digits + (marker?.exec(after)?.[0] ?? '');
  const isLettered = role === 'day' && /[a-zа-я]$/i.test(text) && rest.startsWith(' ', text.length);
  return {
    kind: 'number',
    value,
    digits: digits.length,
    role,
    text,
    ordinal: isLettered ? 'in letters' : after.startsWith('. ') ? 'with a dot' : undefined,
  };
}

/** Each word of the text, as all the tokens that it could be. A word with no meaning is an error. */
export function readWords(plain: string, lexicon: Lexicon): Token[][] {
  const text = simplify(plain);
  if (/\s-\d|^-(?!\d{3,}[-/.])\d/.test(text))
    throw new InputError(
      'I can’t tell what the minus sign means. For a year before AD 1, write BC.',
      '15 March 44 BC',
    );
  // ISO 8601 writes years before AD 1 with a minus, and may write later ones with a plus.
  const pieces = piecesOf(text.replace(/^\+(?=\d{3})/, ' '));
  const texts = pieces.map(([piece]) => piece);
  const words: Token[][] = [];
  let end = 0;
  for (const [position, { 0: piece, index }] of pieces.entries()) {
    if (index < end) continue;
    if (/^\d/.test(piece)) {
      const token = numberAt(text.slice(index), text.slice(0, index));
      words.push([index === 1 && text.startsWith('-') ? { ...token, value: 0 - token.value } : token]);
      end = index + token.text.length;
    } else if (piece === TIME_MARK) {
      words.push([{ kind: 'time', value: 0, text: 'the time' }]);
    } else {
      const found = lexicon.find(texts.slice(position));
      if (!found)
        throw unknownWord(
          /[\p{L}\p{M}]*$/u.exec(text.slice(0, index))?.[0] +
            (/^[\p{L}\p{M}']+/u.exec(text.slice(index))?.[0] ?? piece),
        );
      const last = at(pieces, position + found.length - 1);
      end = last.index + last[0].length;
      const [previous] = words.at(-1) ?? [];
      if (previous?.ordinal === 'in letters' && found.meanings.some(({ isNoun }) => isNoun))
        throw new InputError(`I can’t read ${quoted(`${previous.text} ${piece}`)} as part of a date.`);
      const ordinal = {
        digits: 2,
        role: 'day',
        ordinal: text.startsWith(' ', end) ? 'in letters' : undefined,
      } as const;
      words.push(
        found.meanings.map((meaning) => ({
          text: text.slice(index, end),
          ...meaning,
          ...(meaning.kind === 'number' && ordinal),
        })),
      );
    }
  }
  return words;
}
