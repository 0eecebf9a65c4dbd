import { expect, test } from 'vitest';
import { median, range } from '../../../src/engine/arithmetic.ts';
import { habitualSlip } from '../../../src/features/stats/habits.ts';
import { SLIPS, slipColumns } from '../../../src/quiz/diagnosis.ts';
import { techniqueFrom } from '../../../src/quiz/profile.ts';
import { drawPracticeDate, problemOf, SKILLS } from '../../../src/quiz/skills.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { expectInDoc, readDoc } from '../../harness/docs.ts';
import { learnerAnswer } from '../../harness/learner.ts';
import { openPupil } from '../../harness/pupil.ts';
import { seededRandom } from '../../harness/random.ts';
import { solve } from '../../harness/solve.ts';

const LEARNERS = 200;
const MISTAKES = 30;

/** Returns the habitual slip that /stats would name after each of a learner's mistakes on whole dates. */
function namedAfterEachMistake(answer, method, random) {
  const technique = techniqueFrom({ method, system: 'doomsday' });
  const mistakes = [];
  const named = [];
  while (mistakes.length < MISTAKES) {
    const date = drawPracticeDate(random);
    const given = answer(date) % 7;
    if (given === learnerAnswer(date)) continue;
    mistakes.push({
      outcome: 'wrong',
      method,
      ...slipColumns(problemOf(SKILLS.date, date, technique), given),
    });
    named.push(habitualSlip({ date: mistakes })?.kind);
  }
  return named;
}

test('learners who miss at random are told of a slip as seldom as the docs say', () => {
  const random = seededRandom('at random');
  const guess = (date) => learnerAnswer(date) + 1 + random(6);
  const named = range(1, LEARNERS).map(() => namedAfterEachMistake(guess, 'odd11', random));
  const [misled, wrongLooks] = [named.filter((looks) => looks.some(Boolean)), named.flat().filter(Boolean)];
  expect(misled.length / LEARNERS).toBeLessThan(0.03);
  expectInDoc(
    'docs/rules.md',
    `${misled.length} of the ${LEARNERS} were ever told of a slip, in ${wrongLooks.length} of the 6,000 looks`,
  );
});

test.each(Object.keys(SLIPS))(
  'learners whose only slip is %s are told of that one, as soon as the docs say',
  (slip) => {
    const random = seededRandom(slip);
    const method = slip === 'toward-zero' ? 'wang' : 'odd11';
    const named = range(1, 9).map(() =>
      namedAfterEachMistake((date) => learnerAnswer(date, slip), method, random),
    );
    expect(new Set(named.flat().filter(Boolean))).toEqual(new Set([slip]));
    expect(named.map((looks) => looks.at(-1))).toEqual(Array(9).fill(slip));
    const mistakesNeeded = median(named.map((looks) => looks.indexOf(slip) + 1));
    const row = readDoc('docs/rules.md')
      .split('\n')
      .find((line) => line.startsWith(`| ${inEnglish(SLIPS[slip].name)} |`));
    expect(row?.split('|').at(-2), 'the last column in docs/rules.md').toBe(` ${mistakesNeeded} `);
  },
);

test('/stats tells a learner who taps the next weekday just that, once it is sure', async () => {
  const pupil = openPupil();
  const slipsNamed = [];
  for (const _mistake of range(1, 8)) {
    await pupil.run('practice date');
    await pupil.press(solve(pupil.seen, 1), 9000);
    slipsNamed.push((await pupil.run('stats')).data.slip);
  }
  expect(slipsNamed).toEqual([...Array(6).fill(undefined), 'one-out', 'one-out']);
  expect(pupil.seen.text).toContain('Miscounting by one. It fits 8 of your 8 mistakes');
});

test('/stats names no skill to practise for someone who is up to pace', async () => {
  const pupil = openPupil();
  const afterTwoSets = async (ms) => {
    for (const _set of [1, 2]) {
      await pupil.run('practice date');
      for (const _date of range(1, 10)) await pupil.press(solve(pupil.seen), ms);
    }
    return pupil.run('stats');
  };
  expect((await afterTwoSets(1500)).text).toContain('To practise: Whole dates');
  await afterTwoSets(500);
  expect((await afterTwoSets(500)).text).not.toContain('To practise');
});
