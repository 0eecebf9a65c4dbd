import { expect, test } from 'vitest';
import { answerTime, rulesFrom, whyUnranked, withPlaces } from '../../../src/features/challenge/rules.ts';

const rules = {
  kind: 'date',
  rounds: 5,
  seconds: 20,
  firstYear: 1900,
  lastYear: 2099,
  calendar: 'gregorian',
  sign: 'positive',
};

test.each([
  [{}, undefined],
  [{ years: { firstYear: 2000, lastYear: 2099 } }, undefined],
  [{ kind: 'yearshare', level: 'expert' }, undefined],
  [{ years: { firstYear: 2001, lastYear: 2099 } }, 'few years'],
  [{ kind: 'doomsday', years: 'this year' }, 'few years'],
  [{ level: 'easy', years: { firstYear: 1600, lastYear: 2099 } }, 'easy'],
  [{ handicap: 1 }, 'handicap'],
])('what keeps a game of %j off the boards: %s', (wishes, expected) => {
  expect(whyUnranked(rulesFrom(wishes, 2026))).toBe(expected);
});

test.each([
  [{}, { firstYear: 1900, lastYear: 2099, seconds: 30 }],
  [{ level: 'easy' }, { firstYear: 2026, lastYear: 2026, seconds: 30 }],
  [{ level: 'expert' }, { firstYear: 1600, lastYear: 2099, seconds: 10 }],
  [
    { level: 'expert', seconds: 20, years: 'this year' },
    { firstYear: 2026, lastYear: 2026, seconds: 20 },
  ],
  [{ handicap: 1 }, { firstYear: 1900, lastYear: 2099, seconds: 60 }],
])('%j gives the years and seconds %j', (wishes, expected) => {
  const { firstYear, lastYear, seconds } = rulesFrom(wishes, 2026);
  expect({ firstYear, lastYear, seconds }).toEqual(expected);
});

test.each([
  ['believable stamps', { messageStamp: 50, stamp: 1250 }, 1200],
  ['no stamps', {}, 4000],
  ['a click stamped before its question', { messageStamp: 50, stamp: 40 }, 4000],
  ['a click stamped an hour on', { messageStamp: 50, stamp: 3_600_000 }, 4000],
])('times an answer with %s', (_case, click, expected) => {
  expect(answerTime(click, 9000, { sentAt: 4500, openedAt: 5000 }, rules)).toBe(expected);
});

test('an answer with no stamps, after the host’s clock went back, is timed as the slowest', () => {
  expect(answerTime({}, 1000, { sentAt: 3_600_000, openedAt: 3_600_100 }, rules)).toBe(20_000);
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
