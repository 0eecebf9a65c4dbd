import { describe, expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../../src/engine/systems/index.ts';
import { LESSONS, SHARE_LESSON } from '../../../src/features/course/lessons.ts';
import { expectToFit } from '../../harness/chat.ts';
import { openPupil } from '../../harness/pupil.ts';
import { weekdayNumber } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const isCard = ({ actions }) => 'Skip to the test' in actions;
const withoutPraise = ({ text }) => text.replace(/^✅.*\n/, '');

async function begin(commandLine = 'learn') {
  const pupil = openPupil();
  await pupil.run(commandLine);
  return pupil;
}

/** Answers the rest of a lesson's cards rightly, and returns each with its answer. */
async function answerCards(pupil) {
  const cards = [];
  while (isCard(pupil.seen)) {
    const [{ text, reply }, right] = [pupil.seen, await pupil.rightLabel()];
    expectToFit(reply);
    expect(pupil.answerLabels(), text).toContain(right);
    cards.push({ text: withoutPraise({ text }), right });
    expect((await pupil.press(right)).text, text).toMatch(new RegExp(`^✅ ${right}[a-z]* is right`));
  }
  expect(pupil.seen.data.position, 'the first exercise follows').toBe(1);
  return cards;
}

/** The answer to a card that asks for a weekday, a month's length or a share, worked without the engine. */
function solveCard(text, yearOfLesson) {
  const question = text.split('\n').at(-1);
  const [, date, ownYear] = /what day (?:is|was) (\d+ \w+)(?: (\d+))?\?/.exec(question) ?? [];
  if (date) return DAYS[weekdayNumber(`${date} ${ownYear ?? yearOfLesson ?? /\d{4}/.exec(text)[0]}`)];
  const [, doomsdayYear] = /(\d+)’s doomsday/.exec(question) ?? [];
  if (doomsdayYear) return DAYS[weekdayNumber(`4 April ${doomsdayYear}`)];
  const [, februaryYear] = /February in (\d+)/.exec(question) ?? [];
  if (februaryYear) return `${new Date(Date.UTC(februaryYear, 2, 0)).getUTCDate()}`;
  const [, year] = (/share|What is it/.test(question) && /.*share of (\d\d)/s.exec(text)) || [];
  if (year) return `${(700 + (question.includes('negative') ? -1 : 1) * Math.floor((5 * year) / 4)) % 7}`;
}

function expectTrueAnswers(cards, yearOfLesson?) {
  for (const { text, right } of cards) {
    const solution = solveCard(text, yearOfLesson);
    if (solution || DAYS.includes(right)) expect(right, text).toBe(solution);
  }
}

describe.each([2026, 2028])('in %i', (thisYear) => {
  test.each(SYSTEMS)('every card of $id offers its answer, which agrees with Date', async (system) => {
    const pupil = await begin(`learn ${system.id}`);
    await pupil.press('Why it works', Date.UTC(thisYear, 2, 4) - Date.UTC(2026, 2, 4));
    for (const [index, lesson] of LESSONS.entries()) {
      await pupil.run(`learn lesson:${index + 1}`);
      const cards = await answerCards(pupil);
      expect(cards).toHaveLength(lesson.cards({ method: METHODS[1], system }, thisYear).length);
      expectTrueAnswers(cards, [thisYear, thisYear, undefined, undefined, undefined, 1969][index]);
      if (lesson.isThisYear) for (const { text } of cards) expect(text).toContain(`${thisYear}`);
    }
  });
});

describe.each(['doomsday', 'first-sunday'])('in %s', (systemId) => {
  test.each(METHODS)(
    'every card on the share by $id offers its answer, and the last is the share',
    async (method) => {
      const cards = await answerCards(await begin(`learn ${method.id} ${systemId} lesson:4`));
      const system = SYSTEMS.find(({ id }) => id === systemId);
      expect(cards).toHaveLength(SHARE_LESSON.cards({ method, system }, 2026).length);
      expectTrueAnswers(cards);
      expect(cards.at(-1)).toEqual({
        text: expect.stringContaining('58'),
        right: systemId === 'doomsday' ? '2' : '5',
      });
    },
  );
});

test('a wrong answer is explained, and the card can be tried again or left', async () => {
  const pupil = await begin();
  const first = pupil.seen;
  const correction = await pupil.press('Mon');
  expectToFit(correction.reply);
  expect(correction.text).toMatch(
    /^So what day is 9 August\?\n❌ It is Sunday, not Monday\n.*8 August is a Saturday\.\n.*1 day after that Saturday: Sunday/,
  );
  expect(Object.keys(correction.actions)).toEqual(['Next', 'Try again']);
  expect((await pupil.press('Try again')).text).toBe(first.text);
  await pupil.press('Tue');
  expect((await pupil.press('Next')).text).toMatch(/^Lesson 1 of 6 ▰▰▱▱\n.*4 June\?$/s);
});

test('Next after a wrong answer on the last card begins the warm-ups', async () => {
  const pupil = await begin();
  for (const _card of range(1, 4)) {
    await pupil.press('Wed');
    await pupil.press('Next');
  }
  expect(pupil.seen.text).toMatch(/^Step by step: /);
});

test('Why it works leads back to the same card', async () => {
  const pupil = await begin();
  const second = await pupil.press('Sun');
  expect((await pupil.press('Why it works')).text).toMatch(/^The trick\nWhy it works\n.*63 days/);
  expect((await pupil.press('Back to the lesson')).text).toBe(withoutPraise(second));
});

test.each(range(1, 6))(
  'Skip to the test in lesson %i asks with no help, and passes nothing',
  async (number) => {
    const pupil = await begin(`learn lesson:${number}`);
    await pupil.press(await pupil.rightLabel());
    const toGo = [5, 7, 7, 4, 5, 6][number - 1];
    expect((await pupil.press('Skip to the test')).text.split('\n')[0]).toBe(
      `Lesson ${number} of 6 · The test: ${toGo} more in a row`,
    );
    expect(await pupil.rows('passes')).toEqual([]);
  },
);

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('/learn resumes at the stored card', async () => {
    const { client, rows } = await openVenue(platform, store);
    let seen = await client.run('learn lesson:3');
    for (const label of ['29', '28']) seen = await client.press(seen, label);
    expect(await rows('courses')).toMatchObject([{ position: 0, card: 2 }]);
    const resumed = await client.run('learn');
    expect(resumed.text).toMatch(/^Lesson 3 of 6 ▰▰▰▱\nFebruary ends a day later/);
    expect(resumed.actions).toEqual(seen.actions);
  });

  test('a double tap moves on by one card, and on the last card begins one exercise', async () => {
    const { client, rows } = await openVenue(platform, store);
    let seen = await client.run('learn lesson:3');
    const answers = ['29', '28', 'Tue', 'Thu'];
    for (const [index, label] of answers.entries()) {
      const taps = await Promise.all([1, 2].map(() => client.press(seen, label)));
      expect(taps[1].actions).toEqual(taps[0].actions);
      expect(await rows('courses')).toMatchObject([
        index + 1 < answers.length ? { position: 0, card: index + 1 } : { position: 1 },
      ]);
      [seen] = taps;
    }
  });
});
