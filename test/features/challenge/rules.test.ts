import { expect, test } from 'vitest';
import { answerTime, isRanked, pointsFor, withPlaces } from '../../../src/features/challenge/rules.ts';

const rules = {
  kind: 'date',
  rounds: 5,
  seconds: 20,
  firstYear: 1900,
  lastYear: 2099,
  calendar: 'gregorian',
  sign: 'positive',
};

test('every right answer scores, faster scoring more, and an instant blind guess loses on average', () => {
  expect([0, 10_000, 20_000].map((ms) => pointsFor(true, ms, rules))).toEqual([1000, 750, 500]);
  expect(pointsFor(true, 0, rules) + 6 * pointsFor(false, 0, rules)).toBeLessThan(0);
});

test.each([
  [{}, true],
  [{ firstYear: 2026, lastYear: 2026 }, true],
  [{ kind: 'yearshare' }, true],
  [{ kind: 'doomsday', firstYear: 2000, lastYear: 2027 }, true],
  [{ kind: 'doomsday', firstYear: 2026, lastYear: 2026 }, false],
  [{ kind: 'yearshare', firstYear: 2020, lastYear: 2024 }, false],
])('a game of %j counts on the boards: %s', (changes, expected) => {
  expect(isRanked({ ...rules, ...changes })).toBe(expected);
});

test.each([
  ['believable stamps', { messageStamp: 50, stamp: 1250 }, 1200],
  ['no stamps', {}, 4000],
  ['a click stamped before its question', { messageStamp: 50, stamp: 40 }, 4000],
  ['a click stamped an hour on', { messageStamp: 50, stamp: 3_600_000 }, 4000],
])('times an answer with %s', (_case, click, expected) => {
  expect(answerTime(click, 9000, { sentAt: 4500, openedAt: 5000 }, rules)).toBe(expected);
});

test('a believable stamp outranks a clock that started late', () => {
  expect(answerTime({ messageStamp: 0, stamp: 25_000 }, 26_000, { sentAt: 0, openedAt: 24_000 }, rules)).toBe(
    25_000,
  );
});

test('ties share a place', () => {
  expect(withPlaces([9, 9, 4, 4, 4, -1].map((points) => ({ points }))).map(({ place }) => place)).toEqual([
    1, 1, 3, 3, 3, 6,
  ]);
});
