import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { median, range } from '../../../src/engine/arithmetic.ts';
import { MONTHS } from '../../../src/engine/calendar.ts';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../../src/engine/systems/index.ts';
import { drawExercise, LESSONS } from '../../../src/features/course/lessons.ts';
import { questionsIn } from '../../../src/features/course/rules.ts';
import { techniqueFrom } from '../../../src/quiz/profile.ts';
import { inEnglish } from '../../../src/wording/language.ts';
import { expectToFit } from '../../harness/chat.ts';
import { expectInDoc } from '../../harness/docs.ts';
import { openPupil } from '../../harness/pupil.ts';
import { seededRandom } from '../../harness/random.ts';
import { DATE_IN_TEXT, solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const COMPLETE = 'Course complete';
const isDone = ({ text }) => text.includes(COMPLETE);
const isUnaided = ({ text }) => text.includes('The test: ');

const SKIP = 'Skip to the test';
const isCard = ({ actions }) => SKIP in actions;

/** Taps through the course, and returns every screen that was tapped. `choose` is given the right label and the others. */
async function takeCourse(pupil, choose, { skipsCards = false, mostTaps = 1000 } = {}) {
  const screens = [];
  while (!isDone(pupil.seen) && screens.length < mostTaps) {
    screens.push(pupil.seen);
    const labels = skipsCards && isCard(pupil.seen) ? [] : pupil.answerLabels();
    const right = labels.length > 0 && (await pupil.rightLabel());
    const onward = Object.keys(pupil.seen.actions).find(
      (label) => label === SKIP || /^(Try another|Next)/.test(label),
    );
    await pupil.press(right ? choose(right, labels) : onward, 15_000);
  }
  return screens;
}

async function answerCards(pupil) {
  while (isCard(pupil.seen)) await pupil.press(await pupil.rightLabel());
  return pupil.seen;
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
    const cards = screens.filter(isCard);
    expect([...new Set(cards.map(({ data }) => data.lesson))]).toEqual(range(1, 6));
    for (const { actions } of cards) expect(actions).toHaveProperty(['Why it works']);
    for (const { text, actions } of screens) {
      const numbers = Object.keys(actions)
        .filter((label) => /^−?\d+$/.test(label))
        .map((label) => Number(label.replace('−', '-')));
      const [, month] = /(?:easy date for|Jump by weeks from \d+) (\w+)[^\n]*\?$/.exec(text) ?? [];
      const bounds = month
        ? [
            1,
            new Date(
              Date.UTC(/^Step by step: .* (\d{4})$/m.exec(text)[1], MONTHS.indexOf(month) + 1, 0),
            ).getUTCDate(),
          ]
        : /(share of \d+\?|sevens from \d+\. What is left\?|0 to 6\. What do you get\?|stays 0\.\))$/.test(
              text,
            )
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
  'in $id, a newcomer is asked at once, and names a date of this year unaided within ten taps',
  async ({ id }) => {
    const pupil = await begin(`learn ${id}`);
    const aid = { doomsday: /\(8\)\n \[9\]/, 'first-sunday': /\(2\).*\[5\]/ }[id] ?? /Sun Mon.*\n +\d +\d/;
    expect(pupil.seen.text).toMatch(aid);
    expect(pupil.answerLabels()).toHaveLength(7);
    const screens = await takeCourse(pupil, (right) => right, { mostTaps: 15 });
    const first = screens.findIndex(isUnaided);
    expect(first + 1, 'the tap that answers it').toBeLessThanOrEqual(10);
    expect(screens[first].text).toMatch(
      /^✅.*\nLesson 1 of 6 · The test: 5 more in a row\n\d+ \w+ 2026\nWhich day of the week\?$/,
    );
    expect(screens[first + 1].text).toMatch(new RegExp(`^✅ ${solve(screens[first])}\\w+ is right`));
  },
);

test('a miss is explained, ends the run, and brings a fresh exercise with help', async () => {
  const pupil = await begin();
  await pupil.press(SKIP);
  for (const _date of range(1, 4)) await pupil.press(solve(pupil.seen));
  const [missed] = DATE_IN_TEXT.exec(pupil.seen.text);
  expect(pupil.seen.text).toContain('1 more in a row');
  expect((await pupil.press(solve(pupil.seen, 1))).text).toMatch(
    /❌ It is.*2026’s doomsday is Saturday.*The easy date for/s,
  );
  expect(pupil.answerLabels()).toEqual([]);
  const fresh = await pupil.press('Try another');
  expect(fresh.text).toMatch(/Warm-up.*Easy dates: /s);
  expect(fresh.text).not.toContain(`\n${missed}`);
  expect((await pupil.press(solve(fresh))).text).toContain('4 more in a row');
  await pupil.press(solve(pupil.seen));
  await pupil.run('learn 2');
  await pupil.run('learn 1');
  expect((await answerCards(pupil)).text).toContain('4 more in a row');
});

test.each([
  ['in mid-lesson', [SKIP], (pupil) => solve(pupil.seen)],
  ['at a card', [], () => SKIP],
])(
  'a learner who stops %s in December is told the new year’s doomsday in January',
  async (_where, taps, next) => {
    const pupil = await begin();
    for (const label of taps) await pupil.press(label);
    const inJanuary = await pupil.press(next(pupil), Date.parse('2027-01-05') - Date.parse('2026-03-04'));
    expect(inJanuary.text).toMatch(/notes for 2027.*Warm-up\n\d+ \w+ 2027\n2027’s doomsday is Sunday/s);
    expect((await pupil.press(solve(inJanuary))).text).toMatch(/^✅[^\n]*right\.\n.*The test: /);
  },
);

test('lesson 3 practises each kind of question with help before it tests it', async () => {
  const pupil = await begin('learn 3');
  await answerCards(pupil);
  const screens = await takeCourse(pupil, (right) => right, { mostTaps: 9 });
  const kindOf = ({ text }) => {
    const [, month, year] = /^(?:Step by step: )?\d+ (\w+) (\d{4})$/m.exec(text) ?? [];
    return month ? (year % 4 === 0 ? `leap ${month}` : 'common year') : 'leap test';
  };
  const helped = screens.slice(0, screens.findIndex(isUnaided));
  expect([...new Set(helped.map(kindOf))]).toEqual([
    'leap test',
    'leap January',
    'leap February',
    'common year',
  ]);
  expect(helped.at(-1).text).toMatch(/3 January and 28 February, or a day later in a leap year/);
});

test.each([
  ['knows it all, and tests out', 0, true],
  ['never slips', 0, false],
  ['misses 10% of the time', 10, false],
  ['misses 20% of the time', 20, false],
])('a learner who %s finishes in as many taps as the docs say', async (name, percent, skipsCards) => {
  const taps = [];
  for (const seed of range(1, percent ? 7 : 1)) {
    const pupil = await begin('learn', `${name} ${seed}`);
    taps.push((await takeCourse(pupil, missing(percent, seededRandom(`${seed}`)), { skipsCards })).length);
    expect(pupil.seen.text, `seed ${seed}`).toContain(COMPLETE);
  }
  expectInDoc('docs/rules.md', `| ${name} | ${median(taps)} | ${Math.max(...taps)} |`);
});

test.each([
  ['answers', false],
  ['skips', true],
])('a guesser who %s the cards is not half way after 1,000 taps', async (habit, skipsCards) => {
  const [pupil, random] = [await begin(), seededRandom(habit)];
  const screens = await takeCourse(pupil, (_right, labels) => labels[random(labels.length)], { skipsCards });
  expect(screens).toHaveLength(1000);
  expect((await pupil.rows('passes')).length).toBeLessThan(3);
});

test('passes belong to a method or a system, and the finish counts in /stats', async () => {
  const pupil = await begin();
  await takeCourse(pupil, (right) => right, { skipsCards: true });
  expect(pupil.seen.text).toContain('New rank: First Date');
  expect((await pupil.run('stats')).text).toMatch(/Rank: First Date.*Whole dates +6 +100% +15.0s/s);
  expect((await pupil.run('learn dozens')).text).toMatch(/method is now Division by 12.*Lesson 4 of 6/s);
  await pupil.run('settings me odd11');
  expect((await pupil.run('learn')).text).toContain(COMPLETE);
  expect((await pupil.run('learn first-sunday')).text).toContain('Lesson 1 of 6');
  expect((await pupil.run('learn 3')).text).toMatch(/Lesson 3 of 6.*leap year/s);
  expect((await pupil.run('learn doomsday')).text).toContain(COMPLETE);
  expect((await pupil.run('learn restart')).text).toContain('Lesson 1 of 6');
  expect(await pupil.rows('passes')).toEqual([]);
});

test('a restart that fails half way takes no pass away', async () => {
  const pupil = await begin();
  await takeCourse(pupil, (right) => right, { skipsCards: true });
  const failure = sql`create trigger full before insert on courses begin select raise(abort, 'full'); end`;
  await pupil.database.use((db) => failure.execute(db));
  expect((await pupil.run('learn restart')).reply).toMatchObject({ refused: true });
  expect(await pupil.rows('passes')).toHaveLength(LESSONS.length);
});

test.each(VENUES)(
  'on %s with %s, the course resumes, from a command or an old button',
  async (platform, store) => {
    const { client } = await openVenue(platform, store);
    const first = await client.press(await client.run('learn'), SKIP);
    expect(first).toMatchObject({ isPrivate: true, replaced: true });
    const taps = await Promise.all([1, 2].map(() => client.press(first, solve(first))));
    const [next] = DATE_IN_TEXT.exec(taps[0].text);
    for (const { text } of [...taps, await client.run('learn')])
      expect(text).toContain(`4 more in a row\n${next}`);
    expect(client.channel()).toEqual([]);
  },
);

test.each(LESSONS)('no exercise of $title repeats a card’s date', (lesson) => {
  const random = seededRandom('examples');
  const view = { profile: techniqueFrom(undefined), thisYear: 2026 };
  const drawn = lesson.items.flatMap((item) =>
    range(1, 500).map(() => drawExercise(lesson, item, view, random)),
  );
  for (const card of lesson.cards(view.profile, view.thisYear)) expect(drawn).not.toContainEqual(card.date);
});

test.each(SYSTEMS)(
  'in $id, a guided step’s headline is its question, and it asks no other',
  async ({ id }) => {
    const pupil = await begin(`learn ${id}`);
    const lessons = new Set();
    while (!isDone(pupil.seen)) {
      const { text, shown, data } = pupil.seen;
      if (text.includes('Step by step: ')) {
        const [course] = await pupil.rows('courses');
        const steps = questionsIn(
          LESSONS[data.lesson - 1],
          JSON.parse(course.progress),
          techniqueFrom(course),
        );
        const headline = { kind: 'headline', text: inEnglish(steps[data.position - 1].ask) };
        expect(shown.blocks.filter(({ kind }) => kind === 'headline')).toEqual([headline]);
        expect(shown.blocks.at(-1)).toEqual(headline);
        expect(headline.text).toContain('?');
        expect(text.replace(headline.text, '')).not.toContain('?');
        lessons.add(data.lesson);
      }
      await takeCourse(pupil, (right) => right, { mostTaps: 1 });
    }
    expect([...lessons]).toEqual(range(1, 6));
  },
);

test('the last lesson’s notes are a tap away in a warm-up, and not in the test', async () => {
  const pupil = await begin('learn 6');
  await answerCards(pupil);
  const second = await pupil.press(await pupil.rightLabel());
  const notes = await pupil.press('My notes');
  expectToFit(notes.reply);
  expect(notes.text).toMatch(
    /^My notes.*\nYear\n.*If the year is odd, add 11.*\nCentury\n.*1900s.*\nMonth\n.*Jan/s,
  );
  expect(await pupil.press('Back to the lesson')).toMatchObject({
    text: second.text,
    actions: second.actions,
  });
  while (!isUnaided(pupil.seen)) {
    expect(pupil.seen.actions).toHaveProperty(['My notes']);
    await pupil.press(await pupil.rightLabel());
  }
  expect(pupil.seen.actions).not.toHaveProperty(['My notes']);
});
