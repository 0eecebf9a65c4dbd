import { expect, test } from 'vitest';
import { plainText } from '../../src/chat/plain-text.ts';
import { translate } from '../../src/chat/translate.ts';
import { METHODS } from '../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../src/engine/systems/index.ts';
import { diagnose, diagnosisBlocks, SLIPS, stepSlipped } from '../../src/quiz/diagnosis.ts';
import { techniqueFrom } from '../../src/quiz/profile.ts';
import { drawPracticeDate, lastStep, problemOf, SKILLS, stepsOf } from '../../src/quiz/skills.ts';
import { ENGLISH, inEnglish } from '../../src/wording/language.ts';
import { expectInDoc } from '../harness/docs.ts';
import { learnerAnswer } from '../harness/learner.ts';
import { seededRandom } from '../harness/random.ts';

const random = seededRandom('diagnosis');
const dates = Array.from({ length: 2000 }, () => drawPracticeDate(random));
const percent = (part, whole) => `${Math.round((100 * part) / whole)}%`;

function problem(iso, { method = 'odd11', system = 'doomsday', skill = 'date' } = {}) {
  const [year, month, day] = iso.split('-').map(Number);
  return problemOf(
    SKILLS[skill],
    { year, month, day, calendar: 'gregorian' },
    techniqueFrom({ method, system }),
  );
}

const diagnosisOf = (asked, given) =>
  plainText(translate({ blocks: diagnosisBlocks(asked, given) }, ENGLISH).blocks, String);

test.each(Object.keys(SLIPS))(
  'a learner whose only slip is %s has it named as often as the docs say',
  (slip) => {
    const technique = techniqueFrom({
      method: slip === 'toward-zero' ? 'wang' : 'odd11',
      system: 'doomsday',
    });
    const named = dates
      .filter((date) => learnerAnswer(date, slip) !== learnerAnswer(date))
      .map((date) =>
        diagnose(problemOf(SKILLS.date, date, technique), learnerAnswer(date, slip)).map(({ kind }) => kind),
      );
    expect(Math.max(...named.map((kinds) => kinds.length))).toBeLessThanOrEqual(3);
    const atAll = named.filter((kinds) => kinds.includes(slip)).length;
    const first = named.filter(([kind]) => kind === slip).length;
    expect(atAll / named.length).toBeGreaterThan(0.85);
    const row = `| ${inEnglish(SLIPS[slip].name)} | ${named.length} | ${percent(atAll, named.length)} | ${percent(first, named.length)} |`;
    expectInDoc('docs/rules.md', row);
  },
);

test('a wrong answer picked at random fits some slip as often as the docs say', () => {
  const guess = seededRandom('guesses');
  const fitting = dates.filter(
    (date) =>
      diagnose(problemOf(SKILLS.date, date, techniqueFrom(undefined)), learnerAnswer(date) + 1 + guess(6))
        .length > 0,
  );
  expectInDoc('docs/rules.md', `fits some slip ${percent(fitting.length, dates.length)} of the time`);
});

test.each([
  ['sign', problem('1958-01-01', { skill: 'yearshare', method: 'div12', system: 'first-sunday' }), 2],
  ['second-test', problem('1958-01-01', { skill: 'yearshare', method: 'parity3' }), 6],
  ['toward-zero', problem('1971-01-01', { skill: 'yearshare', method: 'ab' }), 5],
  ['toward-zero', problem('1958-01-01', { skill: 'yearshare', method: 'div11' }), 3],
  ['leap', problem('2024-02-01', { skill: 'month', system: 'first-sunday' }), 0],
  ['swapped-date', problem('2023-05-01', { skill: 'month' }), 5],
  ['wrong-way', problem('2024-07-04', { skill: 'day', system: 'first-sunday' }), 3],
  ['wrong-century', problem('1776-07-04', { skill: 'century' }), 5],
])('names %s in other methods, systems and skills', (kind, asked, given) => {
  expect(
    diagnose(asked, given)
      .map((slip) => slip.kind)
      .filter((named) => named !== 'one-out'),
  ).toEqual([kind]);
});

test('claims only that a slip would explain it, and points to the step', () => {
  expect(diagnosisOf(problem('1958-01-01', { skill: 'yearshare' }), 5)).toBe(
    'What may have gone wrong:\n  Forgetting to take the result from 7. It should be “This method counts backward, so 7 − 5 = 2”',
  );
});

test.each([1, 3])('says that %i is one day out from 2', (given) => {
  expect(diagnosisOf(problem('1958-01-01', { skill: 'yearshare' }), given)).toBe(
    'Close! You were just one out.',
  );
});

test('says nothing of a right answer, or of one that no slip fits', () => {
  for (const given of [2, 0])
    expect(diagnosisBlocks(problem('1958-01-01', { skill: 'yearshare' }), given)).toEqual([]);
});

test('for Monday on 17 May 1849, the sign slip quotes the flip', () => {
  expect(diagnosisOf(problem('1849-05-17'), 1)).toMatch(
    /from 7\. It should be “This method counts backward, so 7 − 2 = 5”/,
  );
});

const STEP_SLIPPED = {
  leap: /(January|February).* in a leap year/,
  'swapped-date': /(easy date|Code) for (May|July|September|November)( is|:) \d/,
  'toward-zero': /rounded down = −|The sign was minus, so round up/,
  'second-test': /^(−?\d+ is (odd|even)|Just one of \d+ and −?\d+ is odd)/,
  sign: /counts? backward/,
  'wrong-way': /days? (after|before) that|Take it from the day/,
  'no-century': /^In the \d+00s.*start from|ode for the \d+00s/,
  'wrong-century': /^In the \d+00s.*start from|ode for the \d+00s/,
};

test.each(Object.keys(SLIPS).filter((kind) => SLIPS[kind].stage))(
  'the step quoted for %s is the one slipped, in every method, system and calendar',
  (kind) => {
    const slip = { kind, century: 19 };
    const quoted = METHODS.flatMap((method) =>
      SYSTEMS.flatMap((system) =>
        dates.slice(0, 100).flatMap((date, index) => {
          const asked = problemOf(
            SKILLS.date,
            { ...date, calendar: index % 4 ? 'gregorian' : 'julian' },
            { method, system },
          );
          return lastStep(stepsOf(asked, slip)).value === lastStep(stepsOf(asked)).value
            ? []
            : inEnglish(stepSlipped(asked, slip).text);
        }),
      ),
    );
    expect(quoted.length).toBeGreaterThan(100);
    expect(quoted.filter((text) => !STEP_SLIPPED[kind].test(text))).toEqual([]);
  },
);
