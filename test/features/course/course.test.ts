import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { median, range } from '../../../src/engine/arithmetic.ts';
import { MONTHS } from '../../../src/engine/calendar.ts';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../../src/engine/systems/index.ts';
import { drawExercise, LESSONS } from '../../../src/features/course/lessons.ts';
import { expectToFit } from '../../harness/chat.ts';
import { expectInDoc } from '../../harness/docs.ts';
import { openPupil } from '../../harness/pupil.ts';
import { seededRandom } from '../../harness/random.ts';
import { DATE_IN_TEXT, solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const COMPLETE = 'Course complete';
const isDone = ({ text }) => text.includes(COMPLETE);
const isUnaided = ({ text }) => text.includes('on your own');

/** Taps through the course, and returns every screen that was tapped. `choose` is given the right label and the others. */
async function takeCourse(pupil, choose, { start = 'My turn', mostTaps = 1000 } = {}) {
  const screens = [];
  while (!isDone(pupil.seen) && screens.length < mostTaps) {
    screens.push(pupil.seen);
    const labels = pupil.answerLabels();
    const right = labels.length > 0 && (await pupil.rightLabel());
    const onward = Object.keys(pupil.seen.actions).find(
      (label) => label === start || /^(Try another|Next: )/.test(label),
    );
    await pupil.press(right ? choose(right, labels) : onward, 15_000);
  }
  return screens;
}

async function begin(commandLine = 'learn', seed = commandLine) {
  const pupil = openPupil(seed);
  await pupil.run(commandLine);
  return pupil;
}

const missing = (percent, random) => (right, labels) =>
  random(100) < percent ? labels.filter((label) => label !== right)[random(labels.length - 1)] : right;

test.each(METHODS.map(({ id }, index) => [id, SYSTEMS[index % SYSTEMS.length].id]))(
  'the course in %s and %s asks everything, explains each miss and offers only what is possible',
  async (method, system) => {
    const pupil = await begin(`learn ${method} ${system}`);
    const screens = await takeCourse(pupil, missing(10, seededRandom(method)));
    expect(pupil.seen.text).toContain(COMPLETE);
    for (const { reply } of screens) expectToFit(reply);
    const unaided = screens.filter(isUnaided).map(({ text }) => text);
    for (const asked of [
      ...MONTHS.map((month) => `${month} 2026`),
      ...range(16, 20).map((century) => `The year ${century}`),
    ])
      expect(unaided.join(), asked).toContain(asked);
    expect(unaided.join()).toMatch(/February \d\d00\nHow many days/);
    const explanations = screens.filter(({ actions }) => actions['My turn']);
    expect(explanations).toHaveLength(6);
    for (const { text } of explanations) expect(text).toContain('Why it works');
    for (const { text, actions } of screens) {
      const numbers = Object.keys(actions)
        .filter((label) => /^−?\d+$/.test(label))
        .map((label) => Number(label.replace('−', '-')));
      const [, month] = /(?:dates in|Jump from \d+) (\w+)[^\n]*$/.exec(text) ?? [];
      const bounds = month
        ? [
            1,
            new Date(
              Date.UTC(DATE_IN_TEXT.exec(text)[0].slice(-4), MONTHS.indexOf(month) + 1, 0),
            ).getUTCDate(),
          ]
        : /(share of \d+\?|and 6|stays 0\))$/.test(text)
          ? [0, 6]
          : [-99, 199];
      expect(
        numbers.filter((number) => number < bounds[0] || number > bounds[1]),
        text,
      ).toEqual([]);
    }
  },
);

test.each(SYSTEMS)(
  'in $id, a newcomer sees the month, and names a date of this year unaided within ten taps',
  async ({ id }) => {
    const pupil = await begin(`learn ${id}`);
    expect(pupil.seen.text).toMatch(id === 'doomsday' ? /22 +\n|\[8\]\n.*\[15\]/ : /\[2\].*\n \[9\]/);
    const screens = await takeCourse(pupil, (right) => right, { mostTaps: 10 });
    const first = screens.findIndex(isUnaided);
    expect(screens[first].text).toMatch(
      /^✅.*\n\nLesson 1 of 6, on your own, 5 to go\n\d+ \w+ 2026\nWhich day of the week\?$/,
    );
    expect((screens[first + 1] ?? pupil.seen).text).toMatch(
      new RegExp(`^✅ ${solve(screens[first])}\\w+ is right, with no help`),
    );
  },
);

test('a miss is explained, ends the run, and brings a fresh exercise with help', async () => {
  const pupil = await begin();
  await pupil.press('Test me');
  for (const _date of range(1, 4)) await pupil.press(solve(pupil.seen));
  const [missed] = DATE_IN_TEXT.exec(pupil.seen.text);
  expect(pupil.seen.text).toContain('1 to go');
  expect((await pupil.press(solve(pupil.seen, 1))).text).toMatch(
    /❌ It is.*2026’s doomsday is Saturday.*is a doomsday/s,
  );
  expect(pupil.answerLabels()).toEqual([]);
  const fresh = await pupil.press('Try another');
  expect(fresh.text).toContain('with notes');
  expect(fresh.text).not.toContain(`\n${missed}`);
  expect((await pupil.press(solve(fresh))).text).toContain('4 to go');
  await pupil.press(solve(pupil.seen));
  await pupil.run('learn 2');
  await pupil.run('learn 1');
  expect((await pupil.press('My turn')).text).toContain('4 to go');
});

test.each([
  ['in mid-lesson', ['Test me'], (pupil) => solve(pupil.seen)],
  ['at the explanation', [], () => 'Test me'],
])(
  'a learner who stops %s in December is told the new year’s doomsday in January',
  async (_where, taps, next) => {
    const pupil = await begin();
    for (const label of taps) await pupil.press(label);
    const inJanuary = await pupil.press(next(pupil), Date.parse('2027-01-05') - Date.parse('2026-03-04'));
    expect(inJanuary.text).toMatch(/notes for 2027.*2027’s doomsday is Sunday.*with notes\n\d+ \w+ 2027/s);
    expect((await pupil.press(solve(inJanuary))).text).toMatch(/^✅[^\n]*right\.\n\n.*on your own/);
  },
);

test('lesson 3 practises each kind of question with help before it tests it', async () => {
  const pupil = await begin('learn 3');
  const screens = await takeCourse(pupil, (right) => right, { mostTaps: 9 });
  const kindOf = ({ text }) => {
    const [, month, year] = /^\d+ (\w+) (\d{4})$/m.exec(text) ?? [];
    return month ? (year % 4 === 0 ? `leap ${month}` : 'common year') : 'leap test';
  };
  const helped = screens.slice(1, screens.findIndex(isUnaided));
  expect([...new Set(helped.map(kindOf))]).toEqual([
    'leap test',
    'leap January',
    'leap February',
    'common year',
  ]);
  expect(helped.at(-1).text).toMatch(/In other years: 3.Jan, 28.Feb/);
});

test('careful learners finish in as many taps as the docs say', async () => {
  for (const [name, percent, start] of [
    ['knows it all, and tests out', 0, 'Test me'],
    ['never slips', 0, 'My turn'],
    ['misses 10% of the time', 10, 'My turn'],
    ['misses 20% of the time', 20, 'My turn'],
  ]) {
    const taps = [];
    for (const seed of range(1, percent ? 7 : 1)) {
      const pupil = await begin('learn', `${name} ${seed}`);
      taps.push((await takeCourse(pupil, missing(percent, seededRandom(`${seed}`)), { start })).length);
      expect(pupil.seen.text, `${name}, seed ${seed}`).toContain(COMPLETE);
    }
    expectInDoc('docs/coach.md', `| ${name} | ${median(taps)} | ${Math.max(...taps)} |`);
  }
});

test.each(['My turn', 'Test me'])(
  'a guesser who begins each lesson with %s is not half way after 1,000 taps',
  async (start) => {
    const [pupil, random] = [await begin(), seededRandom(start)];
    const screens = await takeCourse(pupil, (_right, labels) => labels[random(labels.length)], { start });
    expect(screens).toHaveLength(1000);
    expect((await pupil.rows('passes')).length).toBeLessThan(3);
  },
);

test('passes belong to a method or a system, and the finish counts in /stats', async () => {
  const pupil = await begin();
  await takeCourse(pupil, (right) => right, { start: 'Test me' });
  expect(pupil.seen.text).toContain('New rank: First Date');
  expect((await pupil.run('stats')).text).toMatch(/Rank: First Date.*Whole dates +6 +100% +15.0s/s);
  expect((await pupil.run('learn dozens')).text).toMatch(/now your method.*Lesson 4 of 6.*Division by 12/s);
  await pupil.run('settings me odd11');
  expect((await pupil.run('learn')).text).toContain(COMPLETE);
  expect((await pupil.run('learn first-sunday')).text).toContain('Lesson 1 of 6');
  expect((await pupil.run('learn 3')).text).toContain('Leap years');
  expect((await pupil.run('learn doomsday')).text).toContain(COMPLETE);
  expect((await pupil.run('learn restart')).text).toContain('Lesson 1 of 6');
  expect(await pupil.rows('passes')).toEqual([]);
});

test('a restart that fails half way takes no pass away', async () => {
  const pupil = await begin();
  await takeCourse(pupil, (right) => right, { start: 'Test me' });
  const failure = sql`create trigger full before insert on courses begin select raise(abort, 'full'); end`;
  await pupil.database.use((db) => failure.execute(db));
  expect((await pupil.run('learn restart')).reply).toMatchObject({ refused: true });
  expect(await pupil.rows('passes')).toHaveLength(LESSONS.length);
});

test.each(VENUES)(
  'on %s with %s, the course resumes, from a command or an old button',
  async (platform, store) => {
    const { client } = await openVenue(platform, store);
    const first = await client.press(await client.run('learn'), 'Test me');
    expect(first).toMatchObject({ isPrivate: true, replaced: true });
    const taps = await Promise.all([1, 2].map(() => client.press(first, solve(first))));
    const [next] = DATE_IN_TEXT.exec(taps[0].text);
    for (const { text } of [...taps, await client.run('learn')]) expect(text).toContain(`4 to go\n${next}`);
    expect(client.channel()).toEqual([]);
  },
);

test.each(LESSONS)('no exercise of $title repeats its example', (lesson) => {
  const random = seededRandom('examples');
  const drawn = lesson.items.flatMap((item) =>
    range(1, 500).map(() => drawExercise(lesson, item, 2026, random)),
  );
  expect(drawn).not.toContainEqual(lesson.example(2026));
});
