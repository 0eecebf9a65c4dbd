import { Rating } from 'ts-fsrs';
import { expect, test } from 'vitest';
import { TWO_DIGIT_YEARS } from '../../../src/engine/methods/year-share.ts';
import { cardAfterReview, gradeOf, nextItem, PACE_WINDOW } from '../../../src/features/practice/schedule.ts';
import { expectInDoc } from '../../harness/docs.ts';
import { seededRandom } from '../../harness/random.ts';

const DAY_MS = 86_400_000;
const isWeak = (year) => year % 10 === (Math.floor(year / 10) * 3) % 10;

/** Two weeks of 100 questions a day. The learner never improves, and is weak at ten years. */
function shareOnWeakYears(choose, { missPercent, weakMs }) {
  const random = seededRandom('learner');
  const cards = new Map();
  let recent = [];
  let weak = 0;
  for (let day = 0; day < 14; day++) {
    let now = Date.parse('2026-01-01T09:00:00Z') + day * DAY_MS;
    for (let question = 0; question < 100; question++) {
      const item = choose(TWO_DIGIT_YEARS, [...cards.values()], recent, now, random);
      const isMissed = random(100) < (isWeak(item) ? missPercent : 3);
      const answer = {
        item,
        outcome: isMissed ? 'wrong' : 'right',
        elapsedMs: (isWeak(item) ? weakMs : 3000) + random(2000),
      };
      now += answer.elapsedMs;
      cards.set(item, cardAfterReview(item, cards.get(item), gradeOf(answer, recent), now));
      recent = [answer, ...recent].slice(0, PACE_WINDOW);
      if (isWeak(item)) weak++;
    }
  }
  return Math.round(weak / 14);
}

test.each([
  ['misses them half the time', { missPercent: 50, weakMs: 3000 }],
  ['is only slow at them', { missPercent: 3, weakMs: 9000 }],
])(
  'for a learner who %s, the schedule asks weak years more than a uniform draw does',
  (learner, weakness) => {
    const scheduled = shareOnWeakYears(nextItem, weakness);
    const uniform = shareOnWeakYears(
      (items, _cards, _recent, _now, random) => items[random(items.length)],
      weakness,
    );
    expect(scheduled).toBeGreaterThan(2 * uniform);
    expectInDoc('docs/rules.md', `| ${learner} | ${scheduled}% | ${uniform}% |`);
  },
);

test('grades on correctness, and on time against the learner’s own pace', () => {
  const recent = [
    { outcome: 'right', elapsedMs: 10_000 },
    { outcome: 'wrong', elapsedMs: 1 },
  ];
  const grade = (outcome, elapsedMs) => gradeOf({ outcome, elapsedMs }, recent);
  expect(grade('wrong', 1)).toBe(Rating.Again);
  expect(grade('hinted', 1)).toBe(Rating.Again);
  expect(grade('right', 16_000)).toBe(Rating.Hard);
  expect(grade('right', 9000)).toBe(Rating.Good);
  expect(grade('right', 7000)).toBe(Rating.Easy);
});

test('a clock that is set back does not break a review', () => {
  const card = cardAfterReview(58, undefined, Rating.Easy, 10 * DAY_MS);
  expect(cardAfterReview(58, card, Rating.Good, 5 * DAY_MS).dueAt).toBeGreaterThan(10 * DAY_MS);
});
