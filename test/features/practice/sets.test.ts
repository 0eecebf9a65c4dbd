import { expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../../src/engine/systems/index.ts';
import { hintsFrom } from '../../../src/quiz/clue.ts';
import { drawPracticeDate, problemOf, SKILLS, stepsOf } from '../../../src/quiz/skills.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { expectToFit } from '../../harness/chat.ts';
import { rightLabel, shareIn } from '../../harness/drills.ts';
import { openPupil } from '../../harness/pupil.ts';
import { seededRandom } from '../../harness/random.ts';

/** Answers a set rightly, and returns its questions. */
async function doSet(pupil, ms = 2000) {
  const questions = [];
  for (const _question of range(1, 10)) {
    questions.push(pupil.seen.shown.blocks.find(({ kind }) => kind === 'headline').text);
    await pupil.press(rightLabel(pupil.seen), ms);
  }
  return questions;
}

const yearsIn = (questions) =>
  questions.map((question) => Number(/\d+(?=:|s start from\?|$)/.exec(question)[0]));

test('a set is ten questions and a summary, which explains a last miss', async () => {
  const pupil = openPupil();
  await pupil.run('practice');
  await doSet(pupil, 5000);
  expect(pupil.seen.text).toMatch(/10 of 10 right\n(✅){10}\n5.0 s each.$/mu);
  await pupil.press('Another set');
  for (const _question of range(1, 9)) await pupil.press(rightLabel(pupil.seen), 3000);
  const [, year] = /Year (\d\d)/.exec(pupil.seen.text);
  await pupil.press(`${(shareIn(pupil.seen) + 1) % 7}`, 3000);
  expect(pupil.seen.text).toMatch(
    new RegExp(
      `9 of 10 right.*3.0 s each, 2.0 s faster.*To review: ’${year}.*Year ${year}:.*❌ It is.*Halve: `,
      's',
    ),
  );
  expectToFit(pupil.seen.reply);
});

test.each([
  ['practice 50-59', 50, 59],
  ['practice yearshare years:1980s', 80, 89],
  ['practice date 1900s', 1900, 1999],
  ['practice this year', 2026, 2026],
  ['practice century years:1700-1899', 1700, 1800],
])('/%s keeps to its years, set after set', async (commandLine, first, last) => {
  const pupil = openPupil();
  await pupil.run(commandLine);
  const asked = await doSet(pupil);
  await pupil.press('Another set');
  expect(yearsIn([...asked, ...(await doSet(pupil))]).filter((year) => year < first || year > last)).toEqual(
    [],
  );
});

test.each([
  ['practice month years:1900s', 'same in every range'],
  ['practice date years:50-59', 'in full'],
  ['practice years:2099-1900', 'the earlier first'],
])('/%s is refused', async (commandLine, expected) => {
  expect((await openPupil().run(commandLine)).text).toContain(expected);
});

test('every question has a hint, and no hint is the step that answers it', () => {
  const random = seededRandom('hints');
  for (const skill of Object.values(SKILLS))
    for (const method of METHODS)
      for (const system of SYSTEMS)
        for (const _date of range(1, 5)) {
          const [date, technique] = [drawPracticeDate(random), { method, system }];
          const steps = stepsOf(problemOf(skill, date, technique));
          const hints = hintsFrom(steps).map(inEnglish);
          const where = `${skill.id} by ${method.id} in ${system.id}`;
          expect(hints, where).not.toContain(inEnglish(steps.at(-1).text));
          if (steps.length === 1) expect(hints.at(-1), where).not.toBe(inEnglish(steps[0].ask));
        }
});

test('the table is learnt a decade or a group at a time, and reviewed on the schedule', async () => {
  const pupil = openPupil();
  expect((await pupil.run('practice table')).text).toMatch(/^0 of 100.*50s +6 0 2 3 4 5 0 1 2 3/s);
  await pupil.press('Learn the 00s');
  await pupil.press('Drill these');
  expect(yearsIn(await doSet(pupil)).sort()).toEqual(range(0, 9));
  expect((await pupil.press('Learn the table')).text).toContain('10 of 100');
  expect(pupil.seen.actions).toHaveProperty(['Learn the 10s']);
  expect(await pupil.rows('cards')).toHaveLength(10);
  await pupil.press('Review');
  expect(Math.max(...yearsIn(await doSet(pupil)))).toBeLessThan(10);
  await pupil.press('Learn the table');
  expect((await pupil.press('The years with 0: 2 of 14 known')).text).toMatch(/00 +06 +17 +23 +28/);
  await pupil.press('Drill these');
  const inGroup = yearsIn(await doSet(pupil)).filter((year) => Math.floor((5 * year) / 4) % 7 === 0).length;
  expect(inGroup, 'questions from the group').toBeGreaterThan(2);
  expect(inGroup, 'questions from the group').toBeLessThan(10);
  expect((await pupil.run('settings me')).data.method).toBe('odd11');
});

test('Julian dates can be drilled, and a miss is worked in that calendar', async () => {
  const pupil = openPupil();
  await pupil.run('practice julian 1500s');
  while (!pupil.seen.actions.Next) await pupil.press('Mon');
  expect(pupil.seen.text).toMatch(/15\d\d \(Julian\).*In the 1500s \(Julian\), start from/s);
});

test('Recall with First Sunday has one table, the negative shares', async () => {
  const pupil = openPupil();
  await pupil.run('learn recall first-sunday lesson:4');
  while (!pupil.seen.text.includes('Shortcut: Recall')) await pupil.press(await pupil.rightLabel());
  for (const { text } of [pupil.seen, await pupil.run('practice table')]) {
    expect(text).toContain('0 6 5 4 2');
    expect(text).not.toMatch(/from 7|backward/);
  }
});

test.each([
  ['doomsday', /A year’s share is how many days[^\n]*weeks\. To find it:\n.*If the year is odd, add 11/],
  ['first-sunday', /A year’s share is how many days.*Its negative share is 7 minus that\. To find it:\n/],
])('in %s, a newcomer is told what a share is until their first answer', async (system, introduction) => {
  const pupil = openPupil();
  await pupil.run(`settings me ${system}`);
  for (const _visit of [1, 2]) expect((await pupil.run('practice')).text).toMatch(introduction);
  expect(pupil.seen.actions).toHaveProperty(['Learn year shares']);
  const share = shareIn(pupil.seen);
  const second = await pupil.press(`${system === 'doomsday' ? share : (7 - share) % 7}`, 2000);
  expect(second.text).toContain('is right');
  for (const { text, actions } of [second, await pupil.run('practice')]) {
    expect(text).toMatch(/^[^\n]*\nYear \d\d: what is its (negative )?share\?\n\d of 10$/);
    expect(actions).not.toHaveProperty(['Learn year shares']);
  }
});
