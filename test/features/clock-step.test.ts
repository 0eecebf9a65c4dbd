import { describe, expect, test } from 'vitest';
import { TIMING } from '../../src/features/challenge/rules.ts';
import { playDaily } from '../harness/daily.ts';
import { openPupil } from '../harness/pupil.ts';
import { solve } from '../harness/solve.ts';
import { openVenue, VENUES } from '../harness/venue.ts';

const HOUR_BACK = -3_600_000;

describe.each(VENUES)('when the host’s clock goes back an hour, on %s with %s', (platform, store) => {
  test('an open round closes with its answers, and the game plays on', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const question = await venue.begin('rounds:2');
    venue.stepHostClock(HOUR_BACK);
    expect((await venue.answer(question, { after: 6000, waits: true })).text).toContain('after 6.00 s');
    await venue.pass();
    expect(venue.latest().text).toMatch(/1 of 1 got it.*900 ada/s);
    venue.stepHostClock(HOUR_BACK);
    await venue.pass();
    expect(venue.latest().text).toContain('Round 2 of 2');
  });

  test('a lobby starts, and a round that nobody had answered is played again', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await client.run('challenge');
    venue.stepHostClock(HOUR_BACK);
    await venue.pass();
    expect(venue.latest().text).toContain('Round 1 of 5');
    venue.stepHostClock(HOUR_BACK);
    await venue.pass();
    expect(venue.latest().text).toContain('will be played again');
  });

  test('a daily and a sprint keep their true times', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await playDaily({ client, ...venue }, { user: 'bo' });
    let daily = await client.press(await client.run('daily'), 'Start');
    const sprint = await client.press(await client.run('sprint'), 'Start tapping');
    venue.stepHostClock(HOUR_BACK);
    venue.skip(70_000);
    while (daily.actions.Mon) daily = await client.press(daily, solve(daily));
    expect((await client.run('leaderboard daily')).text).toMatch(/🥇 5\/5 bo.*\n🥈 5\/5 ada · 70.00 s/);
    expect((await client.press(sprint, solve(sprint))).text).toContain('No dates answered');
  });

  test('a confirmation does not last an hour longer', async () => {
    const { client, stepHostClock } = await openVenue(platform, store);
    const question = await client.run('privacy delete');
    stepHostClock(HOUR_BACK);
    expect((await client.press(question, 'Delete it all')).text).toContain('I changed nothing');
  });
});

test('the longest round is not taken for a clock that went back', async () => {
  const venue = await openVenue('discord', 'sqlite');
  await venue.begin('seconds:120');
  await venue.pass(120_000 + TIMING.graceMs - 1);
  expect(await venue.rows('games')).toMatchObject([{ phase: 'open' }]);
});

describe('with no stamps from the platform, a time that cannot be known sets no record', () => {
  test('in the daily', async () => {
    const pupil = openPupil();
    await pupil.run('daily');
    await pupil.press('Start');
    for (const afterMs of [HOUR_BACK, 0, 0, 0, 0]) await pupil.press(solve(pupil.seen), afterMs);
    expect(await pupil.rows('dailies')).toMatchObject([{ totalMs: 600_000, ranked: 1 }]);
  });

  test('in a sprint', async () => {
    const pupil = openPupil();
    await pupil.run('sprint');
    await pupil.press('Start tapping');
    expect((await pupil.press(solve(pupil.seen), HOUR_BACK)).text).toContain('1 point in 60.00 s');
  });

  test.each([
    ['a drill', 'practice date', []],
    ['the last lesson', 'learn 6', ['Test me']],
  ])('in %s', async (_where, commandLine, labels) => {
    const pupil = openPupil();
    await pupil.run(commandLine);
    for (const label of labels) await pupil.press(label);
    await pupil.press(solve(pupil.seen), HOUR_BACK);
    expect(await pupil.rows('attempts')).toEqual([]);
  });
});
