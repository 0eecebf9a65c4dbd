import { describe, expect, test } from 'vitest';
import { addDays, daysInMonth } from '../../src/engine/calendar.ts';
import { METHODS } from '../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../src/engine/systems/index.ts';
import { workDate } from '../../src/engine/systems/weekday.ts';
import { inEnglish } from '../../src/wording/language.ts';

/** The astronomers' Julian day number, which shares nothing with the engine. Day 0 was a Monday. */
function dayNumber({ year, month, day, calendar }) {
  const y = year + 4800 - (month < 3 ? 1 : 0);
  const days = day + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + 365 * y + Math.floor(y / 4);
  return calendar === 'julian' ? days - 32083 : days - Math.floor(y / 100) + Math.floor(y / 400) - 32045;
}

function* everyDay(firstYear, lastYear, calendar) {
  for (let year = firstYear; year <= lastYear; year++) {
    for (let month = 1; month <= 12; month++) {
      for (let day = 1; day <= daysInMonth(year, month, calendar); day++)
        yield { year, month, day, calendar };
    }
  }
}

describe.each(SYSTEMS)('$id', (system) => {
  test.each([
    ['gregorian', 1600, 1999, 146_097],
    ['julian', 900, 1599, 255_675],
    ['gregorian', -104, 3, 39_446],
    ['julian', -104, 3, 39_447],
    ['gregorian', -9998, -9998, 365],
    ['julian', -9998, -9998, 365],
    ['gregorian', 9999, 9999, 365],
    ['julian', 9999, 9999, 365],
  ])('agrees with a day count on every %s day from %i to %i', (calendar, firstYear, lastYear, length) => {
    const wrong = [];
    let count = 0;
    for (const date of everyDay(firstYear, lastYear, calendar)) {
      // The methods take turns, so each meets every year.
      const { weekday } = workDate(date, { method: METHODS[count++ % METHODS.length], system });
      if (weekday !== (((dayNumber(date) + 1) % 7) + 7) % 7) wrong.push(date);
    }
    expect(wrong.slice(0, 3)).toEqual([]);
    expect(count).toBe(length);
  });
});

test('First Sunday takes a negative method as it is, and flips a positive one in a step of its own', () => {
  const date = { year: 1776, month: 7, day: 4, calendar: 'gregorian' };
  const yearSteps = (id) =>
    workDate(date, { method: METHODS.find((method) => method.id === id), system: SYSTEMS[1] })
      .year.map(({ text }) => inEnglish(text))
      .join('\n');
  expect(yearSteps('odd11')).not.toContain('backward');
  expect(yearSteps('div12')).toContain('For the negative share, count backward: 7 − 4 = 3');
});

test('converting a Gregorian date to Julian keeps the same day', () => {
  const wrong = [-9990, -3, 2097]
    .flatMap((year) => [...everyDay(year, year + 5, 'gregorian')])
    .filter((date) => dayNumber(addDays(date, 0, 'julian')) !== dayNumber(date));
  expect(wrong).toEqual([]);
});

test.each([
  ['additive', '400351362402', [2, 0, 5, 3], 4, 4],
  ['additive-carroll', '033614625035', [6, 4, 2, 0], 1, 4],
  ['additive-benjamin', '622503514624', [0, 5, 3, 1], 2, 4],
  ['additive-keys', '144025036146', [6, 4, 2, 0], 1, 5],
])('%s uses its own tables', (id, months, centuries, julian1000s, thursday) => {
  const technique = { method: METHODS[0], system: SYSTEMS.find((system) => system.id === id) };
  const work = (year, month = 7, calendar = 'gregorian') =>
    workDate({ year, month, day: 4, calendar }, technique);
  expect(Array.from({ length: 12 }, (_, index) => work(2023, index + 1).month[0].value).join('')).toBe(
    months,
  );
  const centuryCodes = [1600, 1700, 1800, 1900].map((year) => work(year).century[0].value);
  expect(centuryCodes, 'codes of the 1600s to the 1900s').toEqual(centuries);
  expect(work(1066, 10, 'julian').century[0].value).toBe(julian1000s);
  const [sum, naming] = work(1776).day.slice(-2);
  expect(sum.value).toBe(thursday);
  expect(inEnglish(naming.text)).toBe(`Counting Sunday as ${thursday - 4}, that makes it Thursday`);
});
