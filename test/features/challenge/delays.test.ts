import { describe, expect, test } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a click made in time counts though it takes nearly three seconds to arrive', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const question = await venue.begin('seconds:10');
    await venue.pass(9900);
    const click = client.pressRequest(question, solve(question), {});
    await venue.pass(2800);
    expect((await client.send(click)).text).toContain('after 9.90 s');
  });

  test('so does a newcomer’s, made just before the last player answered', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const question = await venue.begin();
    await venue.pass(2000);
    const click = client.pressRequest(question, solve(question), { user: 'bo' });
    await venue.answer(question, { after: 0 });
    await venue.pass(1800);
    expect((await client.send(click)).text).toContain('Locked in');
  });

  test('a Join after the others have answered holds the round, until that player answers', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const question = await venue.begin();
    await venue.answer(question);
    await client.press(client.channel()[0], 'Join', { user: 'bo' });
    await venue.pass(20_000);
    expect((await venue.answer(question, { user: 'bo' })).text).toContain('Locked in');
    await client.press(client.channel()[0], 'Join');
    await venue.closeEarly();
    expect(venue.latest().text).toContain('2 of 2 got it');
  });

  test('a round that closed unanswered while the bot was away is played again, but not for ever', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const first = await venue.begin('seconds:3');
    for (const _time of [1, 2, 3]) {
      await venue.pass(30_000);
      await venue.nextRound();
      expect(venue.latest().text).toContain('Round 1 of 5');
    }
    expect(client.see(first.raw)).toMatchObject({ text: expect.stringContaining('cut off'), actions: {} });
    await venue.pass(30_000);
    await venue.nextRound();
    expect(venue.latest().text).toContain('Round 2 of 5');
  });

  test('a round that was open while no bot ran is played again, and one with an answer is scored', async () => {
    const venue = await openVenue(platform, store);
    await venue.begin('seconds:10');
    await venue.answer(await venue.begin('seconds:10', { channel: '12' }));
    venue.skip(9000);
    const { scheduler } = await venue.addBot();
    venue.skip(1000 + TIMING.graceMs);
    await scheduler.settle();
    expect(venue.latest().text).toContain('cut off');
    expect(venue.latest('12').text).toContain('1 of 1 got it');
  });
});
