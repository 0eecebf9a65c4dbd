import { expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { drawTrial, verdictOf, WARM_UPS } from '../../../src/features/trial/rules.ts';
import { expectToFit } from '../../harness/chat.ts';
import { expectInDoc } from '../../harness/docs.ts';
import { openPupil } from '../../harness/pupil.ts';
import { seededRandom } from '../../harness/random.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const shareBy = (isPositive, year) => (700 + (isPositive ? 1 : -1) * Math.floor((5 * year) / 4)) % 7;
const questionIn = ({ text }) => /^(\d+), by (.*)$/m.exec(text)?.slice(1);

async function takeTrial(pupil, msFor, offset = 0) {
  const asked = [];
  while (!pupil.seen.actions['Start again']) {
    expectToFit(pupil.seen.reply);
    const [year, method] = questionIn(pupil.seen) ?? [];
    if (pupil.seen.text.includes('Timed')) asked.push([Number(year), method]);
    await pupil.press(
      year ? `${(shareBy(method.includes('12'), year) + offset) % 7}` : 'Go on',
      year ? msFor(method) : 60_000,
    );
  }
  return asked;
}

test('it times three families on like years in mixed order, and names the system that spares the flip', async () => {
  const pupil = openPupil();
  await pupil.run('methods find');
  const asked = await takeTrial(pupil, (method) => (method === 'Digits Aa' ? 6000 : 9000));
  const heats = range(0, 5).map((heat) => asked.slice(3 * heat, 3 * heat + 3));
  for (const heat of heats) {
    expect(new Set(heat.map(([year]) => year % 4)), 'the years of a heat, mod 4').toHaveLength(1);
    expect(new Set(heat.flat()), 'three different years and three different methods').toHaveLength(6);
  }
  expect(new Set(heats.map(([[, first]]) => first)).size).toBeGreaterThan(1);
  expect(pupil.seen.text).toMatch(/Your method: Digits Aa.*6\/6 +6.0s.*First Sunday, skips that step/s);
  expect((await pupil.press('Learn it with First Sunday')).text).toContain(
    'Your method is now Digits Aa. Your system is now First Sunday.',
  );
});

test('it says when the evidence is thin, and gathers more', async () => {
  const pupil = openPupil();
  await pupil.run('methods find');
  await takeTrial(pupil, () => 8000);
  expect(pupil.seen.text).toMatch(/No clear winner yet.*is just ahead/s);
  await pupil.press('Some more');
  await takeTrial(pupil, (method) => (method.includes('12') ? 3000 : 8000));
  expect(pupil.seen.text).toMatch(/Your method: Division by 12.*10\/10/s);
  expect(pupil.seen.text).not.toContain('from 7');
  await pupil.press('Start again');
  await takeTrial(pupil, () => 500, 1);
  expect(pupil.seen.text).toMatch(/No clear winner yet.*too many misses/s);
});

test.each([0, 20, 40])(
  'a learner who is %i percent quicker at one method is told so as often as the docs say',
  (lead) => {
    const random = seededRandom(`trial ${lead}`);
    const verdicts = range(1, 500).map(() => {
      const questions = drawTrial(random);
      const answers = questions.map(({ entrant, year }, index) => ({
        given: (shareBy(entrant === 1, year) + Number(index >= WARM_UPS && random(100) < 5)) % 7,
        ms: (entrant === 0 ? 100 - lead : 100) * (70 + random(61)),
      }));
      const { evidence, results } = verdictOf({ questions, answers });
      return evidence === 'clear' ? results[0].method.id === 'odd11' : undefined;
    });
    const share = (wanted) => `${Math.round(verdicts.filter((verdict) => verdict === wanted).length / 5)}%`;
    expectInDoc('docs/rules.md', `| ${lead}% | ${share(true)} | ${share(false)} | ${share(undefined)} |`);
  },
);

test.each(VENUES)(
  'on %s with %s, a double tap is one answer, and the trial resumes',
  async (platform, store) => {
    const { client, rows } = await openVenue(platform, store);
    const seen = await client.press(await client.run('methods find'), 'Go on');
    await Promise.all([1, 2].map(() => client.press(seen, `${shareBy(false, questionIn(seen)[0])}`)));
    expect(JSON.parse((await rows('trials'))[0].answers)).toHaveLength(1);
    expect((await client.run('methods find')).text).toMatch(/is right.*warm-up/s);
  },
);
