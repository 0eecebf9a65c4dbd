import { expect, test } from 'vitest';
import { isoDate } from '../../src/engine/calendar.ts';
import { HOLIDAYS } from '../../src/engine/dates/holidays.ts';
import { LANGUAGES } from '../../src/engine/dates/languages.ts';
import { readDate } from '../../src/engine/dates/read-date.ts';
import { readYear } from '../../src/engine/reading/year.ts';
import { isThisYear, readYearRange } from '../../src/engine/reading/year-range.ts';
import { inEnglish } from '../../src/wording/language.ts';
import { LANGUAGE_CODES, languageFor } from '../../src/wording/languages.ts';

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
  expect(remarks('ma', 'en-US')).toBe('I took “ma” to be Hungarian.');
  expect(remarks('31 lip 2031', 'de')).toBe('I took “lip” to be Polish.');
  expect(languageFor('de').text(reading('ma', 'de').remarks)).toBe('Ich habe „ma“ als Ungarisch gelesen.');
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

test('reads back a count from today in every other language that Intl has', () => {
  const locales = Intl.RelativeTimeFormat.supportedLocalesOf(
    'af am ar az be bn bs cy et eu fa fil ga gl gu he hy is ka kk km kn ky lo lv mk ml mn mr ms my ne pa si sl sq sr sr-Latn sw ta te ur uz yue zu'.split(
      ' ',
    ),
  );
  expect(locales.length).toBeGreaterThan(40);
  for (const locale of locales)
    for (const days of [1, 2, 3, 12, 100, -1, -2, -3, -12, -100]) {
      const text = new Intl.RelativeTimeFormat(locale).format(days, 'day');
      const expected = new Date(Date.UTC(2026, 11, 18 + days)).toISOString().slice(0, 10);
      if (!/^[+-]/.test(text)) expect(read(text), `${locale} ${text}`).toBe(expected);
    }
});

test.each([
  [
    '2026-12-25',
    'last Friday of the month|letzter Freitag im Monat|último viernes del mes|dernier vendredi du mois|última sexta do mês|最終金曜日|final Friday',
  ],
  [
    '2026-12-25',
    'last Friday of the year|letzter Freitag des Jahres|último viernes del año|dernier vendredi de l’année|última sexta do ano',
  ],
  [
    '2026-12-04',
    'first Friday of the month|erster Freitag im Monat|primer viernes del mes|premier vendredi du mois|primeira sexta do mês|第1金曜日',
  ],
  [
    '2026-12-15',
    'the 15th of the month|am 15. des Monats|el 15 del mes|le 15 du mois|15 du mois|dia 15 do mês',
  ],
  [
    '2026-12-31',
    'last day of the month|letzter Tag des Monats|último día del mes|dernier jour du mois|último dia do mês|月末|今月末',
  ],
  [
    '2027-05-28',
    'last Friday in the month of May 2027|letzter Freitag im Monat Mai 2027|dernier vendredi du mois de mai 2027|último viernes del mes de mayo del año 2027',
  ],
  ['2027-01-15', 'le 15 du mois prochain|el 15 del mes que viene|dia 15 do mês que vem'],
  [
    '2025-07-04',
    '4 juillet de l’année dernière|4 de julio del año pasado|4 July in the year 2025|4. Juli im Jahr 2025',
  ],
  ['2026-09-18', '3 mo ago|3mo ago|3 mo. ago'],
  ['2026-12-21', 'segunda agora|segunda-feira agora|lunes de mañana'],
  ['2026-12-04', 'two Fridays ago|2 Fridays ago|the Friday before last'],
  ['2026-12-11', 'this past Friday|today last week'],
  ['2026-12-28', 'a week on Monday|in 2 Mondays'],
  [
    '2026-12-25',
    'a week today|vendredi en huit|vendredi en 8|next Friday 25 December|el próximo viernes 25 de diciembre',
  ],
  ['2025-12-18', '去年の今日|today last year'],
  ['2027-06-18', '半年後'],
  ['2028-02-18', '1年2ヶ月後|1年と2か月後'],
  ['2025-06-18', '1年半前'],
  ['2026-12-20', 'はつか'],
  ['2024-07-04', 'R6.7.4'],
  ['1985-09-01', '1 de septiembre de 1.985'],
  [
    '2019-05-23',
    '23.05.2019 18.30h|23.05.2019 18.30 h|23.05.2019 - 18.30|2019. 05. 23. 18.30|23.05.2019 ore 18.30',
  ],
  ['2026-05-23', '23.05. 18.30|23 May 18.30'],
  ['2026-12-19', 'tomorrow 18.30'],
  ['2027-05-06', 'Vatertag 2027'],
  ['2027-01-11', '成人の日'],
])('reads %s from %s', (date, texts) => {
  for (const text of texts.split('|')) {
    expect(read(text), text).toBe(date);
    expect([undefined, new Date(date).getUTCDay()], text).toContain(reading(text).statedWeekday);
  }
});

test('a word that says which Friday is never dropped', () => {
  expect(() => read('vorletzter Freitag des Monats', 'de')).toThrow(/can’t read/);
  expect(() => read('R6.7', 'ja')).toThrow(/not a whole date/);
  expect([read('next Saturday 4 July'), read('last Friday 25 December')]).toEqual([
    '2027-07-04',
    '2025-12-25',
  ]);
  expect([read('mardi en huit'), read('mardi en 15')]).toEqual(['2026-12-29', '2027-01-05']);
});

test('to someone who writes the day first, 8.30 after a weekday is a time', () => {
  const dateIn = (text) =>
    isoDate(readDate(text, { calendar: 'gregorian', today, order: 'day-first' }).dates[0]);
  expect(['Montag 8.30', 'lunes 10.30', 'Montag 8.6'].map(dateIn)).toEqual([
    '2026-12-21',
    '2026-12-21',
    '2026-06-08',
  ]);
});

test('a dotted date with no year is read day first in a language that writes it so', () => {
  expect([read('Fr., 8.1.', 'de'), read('pe 8.1.', 'fi')]).toEqual(['2027-01-08', '2027-01-08']);
});

test.each([
  ['23.05.19 18.30', 'de', /year in full, such as 1919/],
  ['24/7/4', 'ja', /year in full, such as 1924/],
  ['3 juilet 2020', 'fr', /“juilet”.*juillet/],
  ['volgende vrijdag', 'nl', /“volgende”.*other phrases in English/],
  ['tomorrow 5', 'en', /“5”/],
])('the refusal of %s in %s names its cause', (text, locale, cause) => {
  expect(() => {
    try {
      read(text, locale);
    } catch (error) {
      throw new Error(`${error.message} ${inEnglish(error.advice ?? '')}`);
    }
  }).toThrow(cause);
});

test('a Meiji date from before the Gregorian calendar says so', () => {
  expect(remarks('明治5年1月3日')).toContain('lunar');
  expect(remarks('明治6年1月3日')).not.toContain('lunar');
});

test.each(LANGUAGE_CODES)('reads each holiday by the name that a reply gives it in %s', (code) => {
  // Outside the US these names mean other days.
  const shared = HOLIDAYS.filter(({ names }) => !/^(Mother|Father|Labor)/.test(names));
  const misread = shared.flatMap(({ title, dateIn }) => {
    const name = languageFor(code).text(title.values?.name ?? title);
    try {
      return read(`${name} 2028`, code) === isoDate(dateIn(2028, 'gregorian')) ? [] : `${name} wrongly`;
    } catch {
      return name;
    }
  });
  expect(misread.join('; ')).toBe('');
});

test.each([
  [
    1950,
    1999,
    '1950 a 1999|de 1950 à 1999|von 1950 bis 1999|1950～1999|1950-1999年|1950年から1999年|los años 1950-1999',
  ],
  [1900, 1999, '1900er|die 1900er|années 1900|anos 1900|1900年代'],
  [1980, 1989, '1980er Jahre|los años 1980'],
  [1958, 1958, '1958年'],
])('reads the years %i to %i from %s', (firstYear, lastYear, texts) => {
  for (const text of texts.split('|'))
    expect(readYearRange(text), text).toMatchObject({ firstYear, lastYear });
});
