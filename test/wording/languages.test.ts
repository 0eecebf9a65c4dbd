import { expect, test } from 'vitest';
import { roughSeconds, thousands } from '../../src/chat/figures.ts';
import { monthRows } from '../../src/chat/graphics.ts';
import { alignTable, WIDE_IN_A_CODE_BLOCK } from '../../src/chat/plain-text.ts';
import { translateGraphic } from '../../src/chat/translate.ts';
import { centuryName, formatDate, weekdayName, yearSpan } from '../../src/engine/date-names.ts';
import { drawnMonth } from '../../src/quiz/drawn-month.ts';
import { languageFor } from '../../src/wording/languages.ts';
import { allOf, say, sentences, seriesOf, untranslated } from '../../src/wording/words.ts';

const on = (year, month, day) => ({ year, month, day, calendar: 'gregorian' });
const text = (code, words) =>
  languageFor(code)
    .text(words)
    .replace(/[\u00a0\u202f]/g, ' ');

test.each([
  ['de', '1. Mai 1776', '12.816', '8,1', 'Montag und Dienstag'],
  ['es', '1 de mayo de 1776', '12.816', '8,1', 'Lunes y martes'],
  ['fr', '1er mai 1776', '12 816', '8,1', 'Lundi et mardi'],
  ['ja', '1776年5月1日', '12,816', '8.1', '月曜日、火曜日'],
  ['pt-BR', 'de maio de 1776', '12.816', '8,1', 'Segunda-feira e terça-feira'],
])('%s writes dates, numbers and lists in its own way', (code, date, number, decimal, list) => {
  expect(text(code, formatDate(on(1776, 5, 1)))).toContain(date);
  expect(text(code, thousands(12_816))).toBe(number);
  expect(text(code, roughSeconds(8100))).toContain(decimal);
  expect(text(code, allOf([1, 2].map(weekdayName)))).toBe(list);
});

test('a weekday has a capital only where a sentence starts, and a name never gains one', () => {
  const monday = weekdayName(1);
  expect(text('es', ['✅ ', monday, ', ', monday, '. ', monday])).toBe('✅ Lunes, lunes. Lunes');
  expect(text('es', [untranslated('lunes'), ' ', monday])).toBe('lunes lunes');
});

test('Japanese has no space between sentences', () => {
  expect(text('ja', sentences(say('Please try again.'), say('Please try again.')))).not.toContain(' ');
});

test('a stored message that has no translation stays English, with its plural rules', () => {
  const stored = say('{count, plural, one {# old thing} other {# old things}}', { count: 0 });
  expect(text('fr', stored)).toBe('0 old things');
});

test.each([
  ['en', 0],
  ['de', 1],
  ['es', 1],
  ['fr', 1],
  ['ja', 0],
  ['pt-BR', 0],
])(
  'a month drawn in %s starts its weeks on day %i, and keeps each date under its weekday',
  (code, weekStart) => {
    // 1 August 2026 is a Saturday.
    const month = translateGraphic(drawnMonth(on(2026, 8, 24), 8, 'answered'), languageFor(code));
    expect(month.firstColumn).toBe(6 - weekStart);
    expect(text(code, weekdayName(6)).startsWith(month.headings[month.firstColumn])).toBe(true);
    expect(monthRows(month)[2].trim().split(/ +/)).toEqual(weekStart ? ['1', '2'] : ['1']);
  },
);

test('a table keeps its columns in Japanese', () => {
  expect(
    alignTable([
      ['日付', '回'],
      ['abcde', '100'],
    ]),
  ).toBe('日付    回\nabcde  100');
});

test('a code block’s columns line up where a Japanese character is narrower than two', () => {
  const rows = alignTable(
    [
      ['日にちの数え方', '10'],
      ['月', '5'],
      ['Odd+11', '100'],
    ],
    WIDE_IN_A_CODE_BLOCK,
  ).split('\n');
  const ends = rows.map((row) => [...row].reduce((sum, character) => sum + (character > '~' ? 5 / 3 : 1), 0));
  expect(Math.max(...ends) - Math.min(...ends)).toBeLessThan(1);
});

test('a sentence that ends in an abbreviation has one full stop', () => {
  const start = formatDate(on(-43, 3, 15));
  expect(text('de', say('That is the nearest one from {start}.', { start }))).toMatch(/v\. Chr\.$/);
});

test('Portuguese agrees with a weekday’s gender', () => {
  const last = (weekday) =>
    text(
      'pt-BR',
      say('That is the last {weekday} of {month}.', { weekday: weekdayName(weekday), month: 'maio' }),
    );
  expect([last(5), last(0)]).toEqual(['É a última sexta-feira de maio.', 'É o último domingo de maio.']);
});

test('a century cannot be taken for a decade, and Japanese marks years and lists in its own way', () => {
  expect(text('fr', centuryName(19))).toBe('les années 1900-1999');
  expect(text('ja', seriesOf([yearSpan(2026, 2026), yearSpan(1900, 2099)]))).toBe('2026年、1900～2099年');
});
