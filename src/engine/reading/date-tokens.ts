import { MONTHS, WEEKDAYS } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { type DateWord, dateWord } from './date-words.ts';
import { nearMiss } from './near-miss.ts';
import { fold, tidy } from './tidy.ts';

export interface NumberToken {
  readonly kind: 'number';
  readonly value: number;
  readonly digits: number;
  /** What its marker says it is, as in "4th" or "7月". */
  readonly role?: 'year' | 'month' | 'day';
}

export type DateToken = NumberToken | DateWord;

const ZONE = String.raw`(?: ?(?:z|utc?|gmt|[ecmp][sd]?t|[cew]es?t|[bijk]st|msk|a[ecw][sd]t|nz[sd]t)\b)?`;
const OFFSET = String.raw`(?: ?[+-]\d\d(?::?\d\d)?\b)?(?: ?[([][a-z/_ ]+[)\]]| [a-z]{4,}/[a-z_/]+)?`;
const MERIDIEM = String.raw` ?[ap]\.?m\b\.?`;
const CLOCK = String.raw`\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)?(?:${MERIDIEM}| uhr)?|\d{1,2}(?:\.\d\d)?${MERIDIEM}|\bnoon\b`;
/** Only before a time, so that "at 1030" is never taken for a year. */
const AT = String.raw`(?:\b(?:at|um|a|a las|alle|om) |(?:[上下]午|午[前後]|오[전후]) ?)?`;
const TIME_OF_DAY = new RegExp(
  String.raw`(?:${AT}(?:(?<=\d)t|(?<=/\d{4}):|(?<![\d:]))(?:${CLOCK})|(?<=\d)t\d{2,6}(?:\.\d+)?|(?<=\b\d{8})\d{6}\b)${ZONE}${OFFSET}`,
);

const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const CJK_WEEKDAYS = ['日月火水木金土', '일월화수목금토', '天一二三四五六'];
const CJK_WEEKDAY =
  /([日月火水木金土])曜日?|([일월화수목금토])요일|(?:星期|周|週)([日天一二三四五六])|\((\p{Lo})\)/u;

const ROLES: Record<string, NumberToken['role']> = {
  ...Object.fromEntries('st nd rd th er re e eme o 日 号 號 일'.split(' ').map((marker) => [marker, 'day'])),
  年: 'year',
  년: 'year',
  月: 'month',
  월: 'month',
};

/** Rewrites the forms that would otherwise fall apart into the wrong words. */
function simplify(text: string): string {
  return (
    text
      .replace(TIME_OF_DAY, ' ')
      .replace(/\bday of the week\b|\p{Extended_Pictographic}|[[\]|]/gu, ' ')
      // An apostrophe marks a year, so "July '24" is not the 24th.
      .replace(/(?<=[\p{L} ])'(\d\d)(?![\d'/.-])/u, ' $1年')
      // These short weekdays are other words anywhere but at the front.
      .replace(/^do\b/, 'thu')
      .replace(/^di\b|^mar[.,]?(?= \d+ (?:de )?\p{L}{3})/u, 'tue')
      .replace(/\bb\. ?c\b\.?(?: ?e\b\.?)?|\bv\. ?chr\b|\bav\.? j\.?-?c\b|\ba\. ?c\b/, ' bc ')
      .replace(/\ba\. ?d\b|\bc\. ?e\b|\bn\. ?chr\b|\bapr?\.? j\.?-?c\b|\bd\. ?c\b/, ' ad ')
      .replace(/\bd'(?=\p{L})|(?<=\p{L})'(?=\p{L})/gu, '')
      .replace(/(?<=\d[ ./-]+)[ivx]+(?=[ ./-]+\d)/, (roman) => MONTHS[ROMAN_MONTHS.indexOf(roman)] ?? roman)
      .replace(/\b(twenty|thirty)[ -]?(\p{L}+)/u, (whole, tens: string, units: string) => {
        const word = dateWord(units);
        return word?.kind === 'ordinal' ? `${(tens === 'twenty' ? 20 : 30) + word.value}th` : whole;
      })
      .replace(CJK_WEEKDAY, (whole, ...groups: unknown[]) => {
        const letter = String(groups.slice(0, 4).find(Boolean));
        const weekday = WEEKDAYS[Math.max(...CJK_WEEKDAYS.map((letters) => letters.indexOf(letter)))];
        return weekday ? ` ${weekday} ` : whole;
      })
      .toLowerCase()
  );
}

function unknownWord(word: string): InputError {
  const names = [...MONTHS, ...WEEKDAYS, 'today', 'tomorrow', 'yesterday'];
  const meant = nearMiss(word, names.map(fold));
  const name = names.find((candidate) => fold(candidate) === meant);
  return new InputError(
    `I can’t read ${quoted(word)} as part of a date.${name ? ` Did you mean ${name}?` : ''}`,
  );
}

function wordToken(word: string): DateToken {
  const token = dateWord(word);
  if (!token) throw unknownWord(word);
  return token.kind === 'ordinal' ? { kind: 'number', value: token.value, digits: 2, role: 'day' } : token;
}

const PIECE = /(\d+)(\p{L}*)|(\p{L}+)|([^\s,./\\\-_*~`'"()?!;:。、°])/gu;

export function dateTokens(typed: string): DateToken[] {
  const text = simplify(fold(tidy(typed))).replace(/^[\s`"'*_~(]+/, '');
  // ISO 8601 writes years before AD 1 with a minus, and may write later ones with a plus.
  const sign = /^[-+](?=\d{3,}[-/.])/.exec(text)?.[0] ?? '';
  const unsigned = text.slice(sign.length);
  if (/(?:^|\s)-\d/.test(unsigned)) {
    throw new InputError(
      'I can’t tell what the minus sign means. For a year before AD 1, write BC.',
      '15 March 44 BC',
    );
  }
  const tokens: DateToken[] = [];
  for (const [, digits, suffix, word, stray] of unsigned.matchAll(PIECE)) {
    if (stray) throw unknownWord(stray);
    if (word) tokens.push(wordToken(word));
    if (!digits) continue;
    const role = suffix && Object.hasOwn(ROLES, suffix) ? ROLES[suffix] : undefined;
    const value = sign === '-' && tokens.length === 0 ? 0 - Number(digits) : Number(digits);
    tokens.push({ kind: 'number', value, digits: digits.length, role });
    if (suffix && !role) tokens.push(wordToken(suffix));
  }
  return tokens.filter((token) => token.kind !== 'filler');
}

/** Whether one word of a command could belong to a date. */
export function isDateWord(word: string): boolean {
  if (/^\W*\d/.test(word)) return true;
  return (fold(word).match(/\p{L}+/gu) ?? []).every((letters) => dateWord(letters) !== undefined);
}
