import { describe, test } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { VENUES } from '../../harness/venue.ts';
import { expectToFinish, lobbyWithFault } from './one-round.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a question that arrived behind a time-out is not doubled, and can be answered', async () => {
    const venue = await lobbyWithFault(platform, store, { afterwards: 'hang' });
    await venue.pass(TIMING.lobbyMs);
    await venue.pass(2000);
    await expectToFinish(venue);
  });

  test.runIf(platform !== 'slack-http')('a game lives through a dropped socket', async () => {
    const venue = await lobbyWithFault(platform, store, { times: 0 });
    await venue.pass(TIMING.lobbyMs);
    venue.fake.dropSockets();
    await expectToFinish(venue);
  });
});
