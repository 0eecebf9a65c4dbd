import { describe, expect, test } from 'vitest';
import { BOARDS } from '../../../src/features/boards/boards.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

const [ada, zed] = [{ user: 'ada' }, { user: 'zed' }];
const SCORED_BOARDS = BOARDS.map(({ id }) => id).filter((id) => id !== 'streak');

const textsOf = (screens) => screens.map(({ text }) => text).join('\n');
/** The reveals and the podium. The lobby names whoever has joined, before anyone has a score. */
const resultsIn = (client) => textsOf(client.channel().slice(1));

describe.each(VENUES)('on %s with %s, someone with no positive score', (platform, store) => {
  test.each([
    ['below zero', ''],
    ['on zero', 'level:easy'],
  ])('is in no reveal or podium when they are %s', async (_score, options) => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([ada, { ...zed, wrong: true }], { rounds: 2, options });
    expect(resultsIn(client)).toMatch(/1 of 2 got it.*1 of 2 got it.*ada won/s);
    expect(resultsIn(client)).not.toContain('zed');
  });

  test('is not on the podium of a stopped game', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const question = await venue.begin();
    for (const who of [{ ...zed, wrong: true }, ada]) await venue.answer(question, who);
    await client.run('challenge action:stop');
    await venue.pass();
    expect(resultsIn(client)).toMatch(/Game stopped\n🥇 ada/);
    expect(resultsIn(client)).not.toContain('zed');
  });

  test('is not named for the fastest answer, if it leaves them below zero', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.begin('rounds:5');
    for (const round of [1, 2, 3, 4, 5]) {
      const question = venue.latest();
      await venue.answer(question, { ...zed, wrong: round < 5, after: 600 });
      await venue.answer(question, { after: 6000 });
      await venue.closeEarly();
      await venue.nextRound();
    }
    const [reveal, podium] = client.channel().slice(-2);
    expect((await client.press(reveal, 'My result', zed)).text).toContain('with −10 points');
    expect(podium.text).toContain('ada won by 4,500');
    expect(podium.text, 'the podium').not.toContain('zed');
    expect(reveal.text, 'the reveal').not.toContain('zed');
    expect(reveal.text + podium.text, 'nobody slower takes the credit').not.toMatch(/Fastest( answer)?:/);
  });

  test.each([ada, zed])('is on no board that $user sees or shares', async (who) => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([ada, { ...zed, wrong: true }]);
    let daily = await client.press(await client.run('daily', zed), 'Start', zed);
    while (daily.actions.Mon) daily = await client.press(daily, solve(daily, 1), zed);
    const date = await client.press(await client.run('sprint', zed), 'Start tapping', zed);
    await client.press(await client.press(date, solve(date, 1), zed), 'Finish', zed);
    for (const id of SCORED_BOARDS) {
      const board = await client.run(`leaderboard ${id}`, who);
      expect(board.text, id).not.toContain('zed');
      const earlier = client.channel().length;
      await client.press(board, 'Show in channel', who);
      const shared = await eventually('the shared board', () => client.channel()[earlier]);
      expect(shared.text, id).toContain(board.text.split('\n')[0]);
      const [rows, sharer] = shared.text.trim().split('Shared by ');
      expect(sharer).toBe(who.user);
      expect(rows, `${id}, shared`).not.toMatch(/zed|You are not/);
      venue.skip(60_000);
    }
  });
});
