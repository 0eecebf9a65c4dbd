import { describe, expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { playDaily } from '../../harness/daily.ts';
import { STORES } from '../../harness/databases.ts';
import { rightLabel } from '../../harness/drills.ts';
import { openPupil } from '../../harness/pupil.ts';
import { openVenue } from '../../harness/venue.ts';

const DAY_MS = 86_400_000;

/** Answers rightly, until the questions end or for as many as are asked. */
async function answerAll(pupil, ms: number, most = Infinity) {
  for (let count = 0; count < most && pupil.answerLabels().length > 0; count++)
    await pupil.press(rightLabel(pupil.seen), ms);
  return pupil.seen.text;
}

/** A learner who has drilled every step, and is slowest at counting days. */
async function learnerOfLastWeek() {
  const pupil = openPupil();
  await pupil.earnFirstRank();
  for (const [skill, ms] of Object.entries({ yearshare: 6000, century: 3000, month: 3000, day: 15_000 })) {
    await pupil.run(`practice ${skill}`);
    await answerAll(pupil, ms);
  }
  pupil.skip(7 * DAY_MS);
  await pupil.run('stats');
  return pupil;
}

test('a workout is the review, the costliest step and the daily, and ends with what improved', async () => {
  const pupil = await learnerOfLastWeek();
  await pupil.press('Today’s workout');
  const cardsBefore = await pupil.rows('cards');
  expect(await answerAll(pupil, 6000)).toContain('Workout · Review');
  const cards = await pupil.rows('cards');
  expect(cards, 'nothing new is asked while reviews are due').toHaveLength(cardsBefore.length);

  await pupil.press('Today’s workout');
  expect(await answerAll(pupil, 9000)).toContain('Workout · Day counting');
  expect(pupil.seen.text).toContain('Last in your workout');
  await pupil.press('Play the daily').then(() => pupil.press('Start'));
  await answerAll(pupil, 30_000);
  const news = /Workout done\n📈 Day counting: 9.0 s each, 6.0 s faster than before.\n(?!📈)/;
  expect(pupil.seen.text).toMatch(news);
  expect((await pupil.run('daily')).text).not.toContain('Workout done');

  pupil.seen.actions.Again = 'learn workout';
  expect((await pupil.press('Again')).text).toMatch(news);
  pupil.skip(DAY_MS);
  await pupil.run('stats');
  expect((await pupil.press('Today’s workout')).text).toContain('Workout · ');
});

test('a workout that is left goes on where it was, and other sets do not move it on', async () => {
  const pupil = await learnerOfLastWeek();
  await pupil.press('Today’s workout');
  await answerAll(pupil, 5000, 3);
  await pupil.run('stats');
  await pupil.press('Today’s workout');
  expect(await pupil.rows('drills')).toMatchObject([{ answered: 3 }]);
  await pupil.run('practice date');
  await answerAll(pupil, 30_000);
  expect(pupil.seen.text).toContain('Go on with your workout');
  expect(await pupil.rows('workouts')).toMatchObject([{ stage: 'review' }]);
});

test('a century beyond the usual ones is never due for review', async () => {
  const pupil = openPupil();
  await pupil.earnFirstRank();
  await pupil.run('practice century years:2500-2599').then(() => pupil.press('Mon', 1000));
  pupil.skip(DAY_MS);
  await pupil.run('stats');
  expect((await pupil.press('Today’s workout')).text).toContain('Workout · Year shares');
});

test('after the course, /learn offers it', async () => {
  const pupil = openPupil();
  for (const lesson of range(1, 6)) {
    await pupil.run(`learn lesson:${lesson}`).then(() => pupil.press('Skip to the test'));
    while (pupil.answerLabels().length > 0) await pupil.press(await pupil.rightLabel(), 40_000);
  }
  expect(Object.keys((await pupil.run('learn')).actions)[0]).toBe('Today’s workout');
  expect((await pupil.press('Today’s workout')).text).toContain('Workout · ');
});

describe.each(STORES)('on Slack with %s', (store) => {
  test('the Home tab offers it, and it runs there, skipping a daily that is done', async () => {
    const venue = await openVenue('slack-socket', store);
    const { client } = venue;
    await playDaily(venue);
    await client.home();
    let seen = await client.home('Today’s workout');
    while (seen.actions.Hint) seen = await client.home(rightLabel(seen));
    expect(seen.text).toMatch(/10 of 10 right.*Workout done\nNo gain to show today/s);
  });
});

test('Home offers the course beside the workout, to a ranked player who has not finished it', async () => {
  const venue = await openVenue('slack-socket', 'sqlite');
  await playDaily(venue);
  const { actions } = await venue.client.home();
  expect(Object.keys(actions)).toEqual(expect.arrayContaining(['Today’s workout', 'Learn the trick']));
});

test('a workout that has no daily to end on says where to find it', async () => {
  const venue = await openVenue('discord', 'sqlite');
  const { client } = venue;
  await playDaily(venue);
  const alone = { guild: '', channel: '77' };
  let seen = await client.press(await client.run('stats', alone), 'Today’s workout', alone);
  for (let taps = 0; taps < 40 && !seen.text.includes('Workout done'); taps++) {
    venue.skip(9000);
    seen = await client.press(
      seen,
      seen.actions['Today’s workout'] ? 'Today’s workout' : rightLabel(seen),
      alone,
    );
  }
  expect(seen.text).toMatch(/Workout done.*The daily is played in a channel/s);
});
