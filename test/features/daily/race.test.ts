import { describe, expect, test } from 'vitest';
import { playDaily } from '../../harness/daily.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const DAY_MS = 86_400_000;
const admin = { user: 'mo', admin: true };

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a result gives the place so far, and yesterday’s winner', async () => {
    const venue = await openVenue(platform, store);
    const first = (await playDaily(venue, {}, 2)).result.text;
    expect(first).toContain('You are 1st of 1 so far.');
    expect(first).not.toContain('yesterday');
    await playDaily(venue, { user: 'bo' });
    expect((await venue.client.run('daily')).text).toContain('You are 2nd of 2 so far.');
    venue.skip(DAY_MS);
    expect((await playDaily(venue)).result.text).toContain('You are 1st of 1 so far. bo won yesterday.');
  });

  test('a week of dailies adds up to a board, which starts afresh on Monday', async () => {
    const venue = await openVenue(platform, store, { startTime: '2026-03-06T12:00:00Z' });
    const board = async () => (await venue.client.run('leaderboard dailies')).text;
    await playDaily(venue, {}, 0);
    venue.skip(DAY_MS);
    await playDaily(venue, { user: 'bo' });
    venue.skip(DAY_MS);
    await playDaily(venue, {}, 0);
    await playDaily(venue, { user: 'cy' }, 1);
    expect(await board()).toMatch(/🥇 8 ada · 2 days.*\n🥈 5 bo · 1 day\n🥉 4 cy · 1 day/);
    const list = await venue.client.run('settings remove player:ada', admin);
    await venue.client.press(list, Object.keys(list.actions)[0], admin);
    expect(await board()).toMatch(/🥇 5 bo/);
    await venue.client.press(await venue.client.run('settings reset', admin), 'Reset the boards', admin);
    expect(await board()).toContain('Nobody');
    await playDaily(venue, { user: 'di' });
    expect(await board()).toContain('di');
    venue.skip(DAY_MS);
    expect(await board()).toContain('Nobody');
  });
});

test('someone who has lost a daily streak is welcomed back, and shown their best', async () => {
  const venue = await openVenue('discord', 'sqlite');
  const invitation = async () => (await venue.client.run('daily')).text;
  for (const _day of [1, 2, 3]) {
    expect(await invitation()).not.toContain('Welcome back');
    await playDaily(venue);
    venue.skip(DAY_MS);
  }
  venue.skip(DAY_MS);
  expect(await invitation()).toContain('Welcome back! Your best streak is 3 days.');
});
