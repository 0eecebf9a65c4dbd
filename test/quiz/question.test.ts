import { expect, test } from 'vitest';
import { isoDate } from '../../src/engine/calendar.ts';
import { drawDate } from '../../src/quiz/question.ts';
import { seededRandom } from '../harness/random.ts';

test('every day of the range is equally likely', () => {
  const random = seededRandom('uniform');
  const counts = new Map();
  for (let draw = 0; draw < 73_100; draw++) {
    const day = isoDate(drawDate({ firstYear: 2023, lastYear: 2024 }, 'gregorian', random));
    counts.set(day, (counts.get(day) ?? 0) + 1);
  }
  expect(counts.size).toBe(731);
  const chiSquared = [...counts.values()].reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0);
  // 845 is three standard deviations above the mean of chi-squared with 730 degrees of freedom.
  expect(chiSquared).toBeLessThan(845);
});
