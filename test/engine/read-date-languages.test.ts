import { expect, test } from 'vitest';
import { isoDate } from '../../src/engine/calendar.ts';
import { LANGUAGES } from '../../src/engine/dates/languages.ts';
import { readDate } from '../../src/engine/dates/read-date.ts';
import { readYear } from '../../src/engine/reading/year.ts';
import { isThisYear } from '../../src/engine/reading/year-range.ts';
import { inEnglish } from '../../src/wording/language.ts';

/** A Friday. */
const today = { year: 2026, month: 12, day: 18, calendar: 'gregorian' };
const reading = (text, locale) => readDate(text, { calendar: 'gregorian', today, locale });
const read = (text, locale) => reading(text, locale).dates.map(isoDate).join(' ');
const remarks = (text, locale) => reading(text, locale).remarks.map(inEnglish).join(' ');

test.each(LANGUAGES)('reads back every count from today that Intl prints in %s', (locale) => {
  for (const style of ['long', 'short'])
    for (const unit of ['day', 'week', 'month', 'year'])
      for (const count of [1, 2, 3, 4, 7, 12, 20, 22, 25, 101, 1001].flatMap((size) => [size, -size])) {
        const text = new Intl.RelativeTimeFormat(locale, { style }).format(count, unit);
        const months = count * ({ month: 1, year: 12 }[unit] ?? 0);
        const days = count * ({ day: 1, week: 7 }[unit] ?? 0);
        const expected = new Date(Date.UTC(2026, 11 + months, 18 + days)).toISOString().slice(0, 10);
        expect([read(text, locale), read(text)], text).toEqual([expected, expected]);
      }
});

test('the user’s own language wins, even with an error', () => {
  for (const locale of ['nl', 'fi']) expect(read('ma', locale), locale).toBe('2026-12-21');
  for (const locale of ['es-ES', 'fr']) expect(read('ma', locale), locale).toBe('2026-12-22');
  expect([read('ma', 'hu'), remarks('ma', 'hu')]).toEqual(['2026-12-18', '']);
  expect(() => read('31 lip 2031', 'hr')).toThrow(/June has 30 days/);
});

test('another language is named only if its word could mean something else', () => {
  expect(remarks('ma', 'en-US')).toBe('I took “ma” to be magyar.');
  expect(remarks('31 lip 2031', 'de')).toBe('I took “lip” to be polski.');
  expect(remarks('4 juillet 2024', 'de')).toBe('');
});

test.each([
  ['Friday 8 January', '2027-01-08', /the year that fits Friday/],
  ['Thursday 8 January', '2026-01-08', /took 2026/],
  ['Wednesday 8 January', '2025-01-08', /fits/],
  ['Monday 4 July', '2026-07-04', /took 2026/],
  ['Friday 8 January 2026', '2026-01-08', /^$/],
  ['1月8日(金)', '2027-01-08', /fits/],
])('the weekday in %s settles the year if it can', (text, date, remark) => {
  expect(read(text)).toBe(date);
  expect(remarks(text)).toMatch(remark);
});

test.each(['this year', 'dieses Jahr', 'este año', 'cette année', 'este ano', '今年'])(
  '%s is this year',
  (text) => {
    expect(isThisYear(text)).toBe(true);
    expect(readYear(text, 2026).year).toBe(2026);
  },
);
