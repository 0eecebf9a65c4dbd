import { describe, expect, test } from 'vitest';
import { TIMING } from '../../src/features/challenge/rules.ts';
import { playDaily } from '../harness/daily.ts';
import { openPupil } from '../harness/pupil.ts';
import { solve } from '../harness/solve.ts';
import { openVenue, VENUES } from '../harness/venue.ts';
import { expectToFinish, lobbyWithFault } from './challenge/one-round.ts';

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
    venue.skip(-2 * HOUR_BACK);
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

  test('a live update that was waiting still goes', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await client.run('challenge');
    await client.press(venue.latest(), 'Join', { user: 'bo' });
    venue.stepHostClock(-60_000);
    await venue.pass();
    expect(venue.latest().text).toContain('Playing: ada and bo');
  });

  test('a confirmation does not last an hour longer', async () => {
    const { client, stepHostClock } = await openVenue(platform, store);
    const question = await client.run('privacy delete');
    stepHostClock(HOUR_BACK);
    expect((await client.press(question, 'Delete it all')).text).toContain('I changed nothing');
  });
});

test('on Slack, a question that may not have arrived is replaced, though the clock has gone back since', async () => {
  const venue = await lobbyWithFault('slack-socket', 'sqlite', { answer: { status: 500 } });
  await venue.pass(TIMING.lobbyMs);
  venue.stepHostClock(HOUR_BACK);
  await venue.pass();
  await expectToFinish(venue);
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
    await pupil.press(solve(pupil.seen), 9000);
    expect((await pupil.press(solve(pupil.seen), HOUR_BACK)).text).toContain('1 point in 9.00 s');
  });

  test('on a sheet in Slack', async () => {
    const { client, stepHostClock } = await openVenue('slack-socket', 'sqlite');
    const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
    stepHostClock(HOUR_BACK);
    expect((await sheet.submit('0123456')).text).toContain('doesn’t count');
  });

  test.each([
    ['a drill', 'practice date', []],
    ['the last lesson', 'learn 6', ['Skip to the test']],
  ])('in %s', async (_where, commandLine, labels) => {
    const pupil = openPupil();
    await pupil.run(commandLine);
    for (const label of labels) await pupil.press(label);
    await pupil.press(solve(pupil.seen), HOUR_BACK);
    expect(await pupil.rows('attempts')).toEqual([]);
  });
});
