import { describe, expect, test } from 'vitest';
import { lessonIn } from '../../../src/quiz/clue.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const DAY_MS = 86_400_000;
const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

const weekdayOn = (date) => DAYS[new Date(`${date} UTC`).getUTCDay()];
const daysOn = (weekday, days) => DAYS[(DAYS.indexOf(weekday) + 35 + days) % 7];
const counted = (count, unit) => `${count} ${unit}${count === 1 ? '' : 's'}`;

/** How far 4 April's weekday has moved since its century began. */
const shareOf = (year) => ((Date.UTC(year, 3, 4) - Date.UTC(year - (year % 100), 3, 4)) / DAY_MS) % 7;

/** Any other date of the month will do to count from, so this takes the one that the line names. */
function dateLine(date, shown) {
  const [day, month, year] = date.split(' ');
  const from = Number.parseInt(shown, 10);
  const [start, days] = [weekdayOn(`${from} ${month} ${year}`), day - from];
  expect(days, `the days to count to ${date}`).not.toBe(0);
  expect(daysOn(start, days)).toBe(weekdayOn(date));
  const count = `${counted(Math.abs(days), 'day')} ${days > 0 ? 'later' : 'earlier'}`;
  return `${from} ${month} is a ${start}. ${count} is ${weekdayOn(date)}.`;
}

function doomsdayLine(year) {
  const century = year - (year % 100);
  const shift = `’${`${year}`.slice(2)} adds ${counted(shareOf(year), 'day')}`;
  return `In the ${century}s, start from ${weekdayOn(`4 April ${century}`)}. ${shift}: ${weekdayOn(`4 April ${year}`)}.`;
}

function shareLine(year, sign) {
  const [years, share] = [year % 100, shareOf(year)];
  const leapDays = (Date.UTC(year, 3, 4) - Date.UTC(year - years, 3, 4)) / DAY_MS - 365 * years;
  const positive = `${years} + ${counted(leapDays, 'leap day')} = ${years + leapDays}. Take away sevens: ${share}.`;
  return sign === 'negative' && share > 0
    ? `${positive} Make it negative: 7 − ${share} = ${7 - share}.`
    : positive;
}

const taught = (question) =>
  inEnglish(lessonIn({ calendar: 'gregorian', sign: 'positive', month: 4, day: 4, ...question })).replaceAll(
    '\u00a0',
    ' ',
  );

test.each([1900, 2000, 2023, 2024])('the teaching line is true for every date of %i', (year) => {
  for (let time = Date.UTC(year, 0); time < Date.UTC(year + 1, 0); time += DAY_MS) {
    const date = new Date(time);
    const line = taught({ kind: 'date', year, month: date.getUTCMonth() + 1, day: date.getUTCDate() });
    expect(line).toBe(
      dateLine(date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' }), line),
    );
  }
});

test('the teaching line is true for every doomsday and share in four centuries', () => {
  for (let year = 1700; year < 2100; year++) {
    expect(taught({ kind: 'doomsday', year })).toBe(doomsdayLine(year));
    for (const sign of ['positive', 'negative'])
      expect(taught({ kind: 'yearshare', year, sign })).toBe(shareLine(year, sign));
  }
});

describe.each(VENUES)('on %s with %s', (platform, store) => {
  async function revealOf(options) {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([{ user: 'ada' }], { options });
    return client.channel().at(-2).text.split('\n');
  }

  test('a date’s reveal counts to it from another date, in one line', async () => {
    const [title, answer, line, next] = await revealOf('');
    const [, date] = title.split(' · ');
    expect([answer, line]).toEqual([`✅ ${weekdayOn(date)}`, dateLine(date, line)]);
    expect(next).toContain('1 of 1 got it');
  });

  test.each([
    ['kind:doomsday years:1958', 'Friday', 'In the 1900s, start from Wednesday. ’58 adds 2 days: Friday.'],
    ['kind:yearshare years:1958', '2', '58 + 14 leap days = 72. Take away sevens: 2.'],
    [
      'sign:negative years:1958',
      '5',
      '58 + 14 leap days = 72. Take away sevens: 2. Make it negative: 7 − 2 = 5.',
    ],
    ['sign:negative years:2006', '0', '6 + 1 leap day = 7. Take away sevens: 0.'],
  ])('the reveal of %s works out %s in one line', async (options, answer, line) => {
    expect((await revealOf(options)).slice(1, 4)).toEqual([
      `✅ ${answer}`,
      line,
      expect.stringContaining('1 of 1 got it'),
    ]);
  });
});
