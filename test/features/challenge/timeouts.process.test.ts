import { describe, expect, test } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';
import { expectToFinish, lobbyWithFault } from './one-round.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a question that arrived behind a time-out is not doubled, and can be answered', async () => {
    const venue = await lobbyWithFault(platform, store, { afterwards: 'hang' });
    await venue.pass(TIMING.lobbyMs);
    await venue.pass(2000);
    await expectToFinish(venue);
  });

  test.runIf(platform !== 'slack-http')(
    'games wait while the socket is down, and replay the round that it cut',
    async () => {
      const { client, fake, ...venue } = await openVenue(platform, store, { settings: { PORT: '0' } });
      const untilReadiness = (status) =>
        eventually(
          `/readyz to be ${status}`,
          async () => (await fetch(`${venue.bot.origin}/readyz`)).status === status,
        );
      await venue.begin('rounds:1 seconds:10');
      await client.run('challenge', { channel: '12' });
      // The first game's lobby is left out, because the bot may edit it while the socket is down.
      const shown = () => [...client.channel('11').slice(1), ...client.channel('12')].map(({ text }) => text);
      const before = shown();
      fake.refusesSockets = true;
      fake.dropSockets();
      await untilReadiness(503);
      for (let seconds = 0; seconds < 90; seconds++) await venue.pass(1000);
      expect(shown()).toEqual(before);

      fake.refusesSockets = false;
      await untilReadiness(200);
      await venue.pass();
      expect(venue.latest().text).toContain('cut off');
      expect(venue.latest('12').text).toContain('Round 1');
      await venue.nextRound();
      await venue.answer(venue.latest());
      await venue.closeEarly();
      expect(venue.latest().text).toContain('· 1 of 1 right');
    },
  );

  test.runIf(platform !== 'slack-http')('a game lives through a dropped socket', async () => {
    const venue = await lobbyWithFault(platform, store, { times: 0 });
    await venue.pass(TIMING.lobbyMs);
    venue.fake.dropSockets();
    await expectToFinish(venue);
  });
});
