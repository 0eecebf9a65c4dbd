import { expect, test } from 'vitest';
import { roughSeconds, thousands } from '../../src/chat/figures.ts';
import { monthRows } from '../../src/chat/graphics.ts';
import { alignTable } from '../../src/chat/plain-text.ts';
import { translateGraphic } from '../../src/chat/translate.ts';
import { formatDate, weekdayName } from '../../src/engine/date-names.ts';
import { drawnMonth } from '../../src/quiz/drawn-month.ts';
import { languageFor } from '../../src/wording/languages.ts';
import { allOf, say, sentences, untranslated } from '../../src/wording/words.ts';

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
