import { Locale } from 'discord.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../src/engine/arithmetic.ts';
import { daysInMonth, isoDate, MONTHS } from '../../src/engine/calendar.ts';
import { formatDate } from '../../src/engine/date-names.ts';
import { ENGLISH } from '../../src/engine/dates/english.ts';
import { easter } from '../../src/engine/dates/holidays.ts';
import { foreignWords } from '../../src/engine/dates/languages.ts';
import { readDate } from '../../src/engine/dates/read-date.ts';
import { InputError } from '../../src/engine/input-error.ts';
import { inEnglish } from '../../src/wording/language.ts';
import { readDoc } from '../harness/docs.ts';

const today = { year: 2026, month: 12, day: 31, calendar: 'gregorian' };
const read = (text, context = {}) =>
  readDate(text, { calendar: 'gregorian', today, ...context }).dates.map(isoDate);

test.each([
  ...['2024-07-04', '2024/7/4', '2024.07.04', '2024 7 4', '20240704', '+2024-07-04', '2024 July 4'],
  ...['2024-07-04T23:30:00-05:00', '2024-07-04t00:30:00.123Z', '20240704T233000Z', '2024-07-04 10:00+0200'],
  ...['Thu, 04 Jul 2024 23:30:00 GMT', 'Thu Jul  4 23:30:00 UTC 2024', 'July 4, 2024 at 5 p.m.'],
  'Thu Jul 04 2024 23:30:00 GMT-0500 (Central Daylight Time)',
  ...[
    '[4 July 2024, 10:15:32]',
    '4. Juli 2024 um 17:30 Uhr',
    '4 juillet 2024 à 17h30',
    '2024年7月4日 下午3:00',
  ],
  ...['4 July 2024 5.30pm', '4 July 2024 at noon', '04/Jul/2024:23:30:00 +0000', '20240704233000'],
  ...[
    '2024-07-04 23:30 Europe/London',
    '||2024-07-04||',
    'What day of the week was 4 July 2024 🎂',
    "'4 July 2024'",
  ],
  ...["what's 4 july 2024", 'mar. 4 juil. 2024'],
  ...[
    'July 4th, 2024',
    'the 4th of JULY 2024',
    'the fourth of July, 2024',
    '4-Jul-2024',
    '04JUL2024',
    '4.VII.2024',
  ],
  ...['4. Juli 2024', 'le 4 juillet 2024', '4 de julio de 2024', '4 luglio 2024', '4º de julho de 2024'],
  ...[
    'quinta-feira, 4 de julho de 2024',
    '4 lipca 2024 r.',
    '4 июля 2024 г.',
    '4 Ιουλίου 2024',
    '2024. július 4.',
  ],
  ...['2024年7月4日', '２０２４年７月４日（木）', '2024年7月4号 星期四', '2024년 7월 4일 목요일'],
  ...[
    '2024–07–04',
    '2024‑07‑04',
    '“2024-07-04”',
    '`2024-07-04`',
    '*4\u00a0July\u202f2024*',
    '\u200e2024-07-04\u200b',
  ],
  ...['<tel:2024-07-04|2024-07-04>', '<tel:20240704>', '<http://2024.07.04|2024.07.04>', '4th/7/2024'],
])('reads %s', (text) => {
  expect(read(text)).toEqual(['2024-07-04']);
});

test.each([
  ['25/12/1999', ['1999-12-25']],
  ['12/25/1999', ['1999-12-25']],
  ['04/07/2024', ['2024-04-07', '2024-07-04']],
  ['4.4.2024', ['2024-04-04']],
  ['4/7', ['2026-04-07', '2026-07-04']],
  ['0043-04-04', ['0043-04-04']],
  ['15 March 800', ['0800-03-15']],
  ['15 March 44 BC', ['-0043-03-15']],
  ['March 15, 44 B.C.E.', ['-0043-03-15']],
  ['15. März 44 v. Chr.', ['-0043-03-15']],
  ['April 3 AD 33', ['0033-04-03']],
  ['AD 12 April 3', ['0012-04-03']],
  ['1 January 1 BC', ['0000-01-01']],
  ['July twenty-first 1969', ['1969-07-21']],
  ['Mar 4 2024', ['2024-03-04']],
  ['July 4', ['2026-07-04']],
  ['tomorrow', ['2027-01-01']],
  ['Yesterday', ['2026-12-30']],
])('reads %s', (text, expected) => {
  expect(read(text)).toEqual(expected);
});

test('a date order settles two readings, and never overrides the only one', () => {
  expect(read('04/07/2024', { order: 'day-first' })).toEqual(['2024-07-04']);
  expect(read('04/07/2024', { order: 'month-first' })).toEqual(['2024-04-07']);
  expect(read('12/25/1999', { order: 'day-first' })).toEqual(['1999-12-25']);
});

test('today in the Julian calendar is still today', () => {
  expect(read('today', { calendar: 'julian' })).toEqual(['2026-12-18']);
});

test.each([
  ['7/4/24', /year in full/],
  ['15 March 44', /year in full/],
  ["July 4 '24", /year in full/],
  ['July ’24', /year in full/],
  ['July 4 at 1030', /can’t read “at”/],
  ['24年7月4日', /year in full/],
  ['1900-02-29', /1900 is not a leap year.*Julian calendar/],
  ['2023-02-29', /^February 2023 has 28 days: 2023 is not a leap year\.$/],
  ['30 Feb 2024', /has 29 days/],
  ['31 April 2020', /April has 30 days/],
  ['2024-13-01', /no month 13/],
  ['13/14/2024', /no month 13 or 14/],
  ['2024-07-00', /no day 0/],
  ['1 Jan 10000', /out of range/],
  ['1 Jan 10000 BC', /out of range/],
  ['1 Jan 0 BC', /count from 1/],
  ['-0043-03-15 BC', /count from 1/],
  ['15 March -44', /minus sign/],
  ['July 2024', /Which day/],
  ['2024', /not a whole date/],
  ['240704', /eight digits/],
  ['4 Jully 1776', /Did you mean July/],
  ['4 July August 1776', /more than one month/],
  ['2024-07-04 2024-07-05', /too many numbers/],
  ['tomorrow 2024', /can’t read “2024”/],
  ['today + 3', /can’t read “\+”/],
  ['constructor', /can’t read/],
])('refuses %s', (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

const anyDate = fc
  .record({
    year: fc.oneof(fc.integer({ min: -9998, max: 9999 }), fc.integer({ min: -40, max: 120 })),
    month: fc.integer({ min: 1, max: 12 }),
    day: fc.integer({ min: 1, max: 31 }),
    calendar: fc.constantFrom('gregorian', 'julian'),
  })
  .filter(({ year, month, day, calendar }) => day <= daysInMonth(year, month, calendar));

test('reads back every date that the bot writes', () => {
  fc.assert(
    fc.property(anyDate, (date) => {
      for (const text of [isoDate(date), inEnglish(formatDate({ ...date, calendar: 'gregorian' }))]) {
        expect(read(text, { calendar: date.calendar })).toEqual([isoDate(date)]);
      }
    }),
  );
});

test('reads the long form of a date in each main European language', () => {
  const languages =
    'en-US en-GB de fr es it pt nl ca sv da nb fi pl cs sk ro hu el ru uk bg tr ja zh ko'.split(' ');
  for (const language of languages) {
    const format = new Intl.DateTimeFormat(language, { dateStyle: 'full', timeZone: 'UTC' });
    for (const month of MONTHS.keys()) {
      const date = new Date(Date.UTC(1987, month, 3));
      expect(read(format.format(date)), format.format(date)).toEqual([date.toISOString().slice(0, 10)]);
    }
  }
});

test('any text gives real dates or an error meant for the user', () => {
  const piece = fc.oneof(
    fc.nat(2100).map(String),
    fc.nat(31).map(String),
    fc.constantFrom(
      '-',
      '/',
      ' ',
      ' ',
      '.',
      ':',
      'T',
      'BC',
      'AD',
      'July',
      'feb',
      'th',
      '年',
      '月',
      'today',
      'x',
      '(日)',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      let dates = [];
      try {
        dates = readDate(pieces.join(''), { calendar: 'gregorian', today }).dates;
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      for (const { year, month, day } of dates) {
        const real = new Date(0);
        real.setUTCFullYear(year, month - 1, day);
        const rebuilt = {
          year: real.getUTCFullYear(),
          month: real.getUTCMonth() + 1,
          day: real.getUTCDate(),
        };
        expect(rebuilt, pieces.join('')).toEqual({ year, month, day });
      }
    }),
    { numRuns: 3000 },
  );
});

test('reads all that Intl prints in Discord’s languages, and with the locale known, in just one way', () => {
  for (const locale of Object.values(Locale))
    for (const dateStyle of ['full', 'long', 'medium'])
      for (const timeStyle of [undefined, 'short']) {
        const format = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: 'UTC' });
        for (const step of range(0, timeStyle ? 3 : 23)) {
          const date = new Date(
            Date.UTC(1650 + 19 * step, step % 12, 1 + ((step * 11) % 28), (5 + 13 * step) % 24, 30),
          );
          const [text, iso] = [format.format(date), date.toISOString().slice(0, 10)];
          const dates = read(text);
          expect(dates, `${locale} ${text}`).toContain(iso);
          expect(read(text, { locale }), `${locale} ${text}`).toEqual([iso]);
        }
      }
});

test('an added word never changes the date without a remark that says so', () => {
  const texts = [
    '4 July 1776',
    '2nd of May 2027',
    '25/12/1999',
    'March 3',
    '2024-07-04 10:00',
    '12 Eylül 490',
    'tomorrow',
    'christmas 2030',
    'in 3 days',
  ];
  const word = fc.oneof(
    fc.constantFrom(...ENGLISH),
    fc.constantFrom(...foreignWords()),
    fc.tuple(fc.stringMatching(/^[a-zà-ü]{1,6}$/)),
  );
  const context = { calendar: 'gregorian', today };
  const remarksOn = ({ counting, remarks }) => [counting, ...remarks].filter(Boolean).map(inEnglish);
  let refusals = 0;
  fc.assert(
    fc.property(fc.constantFrom(...texts), word, fc.nat(4), (text, [added], place) => {
      const before = readDate(text, context);
      const changed = text.split(' ').toSpliced(place, 0, added).join(' ');
      let after;
      try {
        after = readDate(changed, context);
      } catch (error) {
        refusals++;
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      // BC is visible in the year itself. Any other change needs a new remark.
      const isExplained =
        remarksOn(after).some((remark) => !remarksOn(before).includes(remark)) || after.dates[0].year < 1;
      if (!isExplained) expect(after.dates, changed).toEqual(before.dates);
    }),
    { numRuns: 6000 },
  );
  expect(refusals).toBeGreaterThan(1000);
});

test('Easter agrees with python-dateutil’s, from 1583 to 4099 and over a whole Julian cycle', () => {
  // A letter for each year: A is 22 March.
  const tables = readDoc('test/engine/easter.txt')
    .split('\n\n')
    .map((table) => table.replaceAll('\n', ''));
  const lettersFor = (first, last, calendar) =>
    range(first, last)
      .map((year) => easter(year, calendar))
      .map(({ month, day }) => String.fromCharCode(65 + (month - 3) * 31 + day - 22))
      .join('');
  expect(tables).toHaveLength(2);
  expect(lettersFor(1583, 4099, 'gregorian'), 'Gregorian').toBe(tables[0]);
  expect(lettersFor(326, 857, 'julian'), 'Julian').toBe(tables[1]);
});
