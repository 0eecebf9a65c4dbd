import { expect, test } from 'vitest';
import { range, total } from '../../../src/engine/arithmetic.ts';
import { pointsFor, USUAL_PLAY_ANSWERS, usualPlayFrom } from '../../../src/features/challenge/points.ts';
import { rulesFrom } from '../../../src/features/challenge/rules.ts';
import { expectInDoc } from '../../harness/docs.ts';
import { seededRandom } from '../../harness/random.ts';

const normal = rulesFrom({}, 2026);
const score = (changes, rules = normal, form = undefined) =>
  pointsFor({ isCorrect: true, isHinted: false, elapsedMs: 0, ...changes }, rules, form);

test('every right answer scores, faster scoring more, whatever the timer', () => {
  for (const seconds of [10, 30, 120]) {
    expect(
      [0, 15_000, 30_000, 90_000].map((elapsedMs) => score({ elapsedMs }, { ...normal, seconds })),
    ).toEqual([1000, 750, 500, 500]);
  }
});

test('a hint halves a right answer, and an easy game forgives a wrong one', () => {
  expect(score({ isHinted: true })).toBe(500);
  expect(score({ isCorrect: false }, rulesFrom({ level: 'easy' }, 2026))).toBe(0);
});

test.each([undefined, 0.5, 1])(
  'an instant blind guess loses on average, with a usual accuracy of %s',
  (accuracy) => {
    const form = accuracy && { accuracy, paceMs: 60_000 };
    for (const isHinted of [false, true])
      expect(
        score({ isHinted }, normal, form) + 6 * score({ isHinted, isCorrect: false }, normal, form),
      ).toBeLessThan(0);
  },
);

const GAMES = 2000;
const [SLOW, FAST] = [
  { ms: 25_000, percent: 85 },
  { ms: 3000, percent: 98 },
];

/** The share of default games that the slow player wins. `known` is how many earlier answers each has. */
function slowWins(handicap, known) {
  const random = seededRandom('handicap');
  const rules = rulesFrom({ handicap }, 2026);
  const answerOf = ({ ms, percent }) => ({
    correct: Number(random(100) < percent),
    elapsedMs: ms * (0.6 + random(801) / 1000),
  });
  const play = (player, index) => {
    const history = range(1, known[index]).map(() => answerOf(player));
    const points = range(1, rules.rounds).map(() => {
      const answer = answerOf(player);
      if (answer.elapsedMs > rules.seconds * 1000) return 0;
      const form = handicap ? usualPlayFrom(history.slice(-USUAL_PLAY_ANSWERS)) : undefined;
      history.push(answer);
      return score({ isCorrect: answer.correct, elapsedMs: answer.elapsedMs }, rules, form);
    });
    return total(points);
  };
  const wins = range(1, GAMES).filter(() => {
    const [slow, fast] = [SLOW, FAST].map(play);
    return slow > fast;
  });
  return Math.round((100 * wins.length) / GAMES);
}

test.each([
  ['No handicap', 0, [0, 0], [0, 5]],
  ['Handicap, both with 30 earlier answers', 1, [30, 30], [35, 65]],
  ['Handicap, the slow player new', 1, [0, 30], [35, 65]],
  ['Handicap, the fast player new', 1, [30, 0], [35, 65]],
  ['Handicap, both new', 1, [0, 0], [35, 65]],
])('%s: the slow player wins as often as the docs say', (name, handicap, known, [least, most]) => {
  const percent = slowWins(handicap, known);
  expect(percent).toBeGreaterThanOrEqual(least);
  expect(percent).toBeLessThanOrEqual(most);
  expectInDoc('docs/rules.md', `| ${name} | ${percent}% |`);
});
