import { describe, expect, test } from 'vitest';
import { playDaily } from '../../harness/daily.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const admin = { user: 'mo', admin: true };

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('everyone in a server gets the same dates, once, and shares a result with no spoiler', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const first = await playDaily(venue, {}, 2);
    expect(first.result.text).toMatch(/4\/5 in 10.00 s.*Streak: 1 day/s);
    expect((await client.press(first.result, first.dates[2])).text).toContain('by Odd+11');
    const shared = await client.press(first.result, 'Share result');
    expect(shared).toMatchObject({ isPrivate: false });
    expect(shared.text.trim()).toBe(
      'ada played the daily for 4 March 2026\n✅✅❌✅✅\n4/5 in 10.00 s · 🔥 Streak: 1 day',
    );
    expect(await client.press(shared, 'Play the daily', { user: 'bo' })).toMatchObject({
      isPrivate: true,
      replaced: false,
    });

    expect((await client.run('daily')).text).toBe(first.result.text.replace(/\nWant a reminder.*/, ''));
    expect((await playDaily(venue, { user: 'bo' })).dates).toEqual(first.dates);
    expect((await playDaily(venue, { guild: '2' })).dates).not.toEqual(first.dates);
    expect((await client.run('leaderboard daily')).text).toMatch(/🥇 5\/5 bo.*\n🥈 4\/5 ada/);

    await client.press(await client.run('settings reset', admin), 'Reset the boards', admin);
    expect((await client.run('leaderboard daily')).text).toContain('Nobody');
    expect((await client.run('daily')).text).toMatch(/4\/5 in 10.00 s.*Streak: 1 day.*not on the board/s);
  });

  test('a double click is one answer, an attempt resumes, and the working waits for its end', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const invitation = await client.run('daily');
    const question = await client.press(invitation, 'Start');
    await Promise.all(['Mon', 'Tue'].map((label) => client.press(question, label)));
    expect((await client.press(invitation, 'Start')).text).toContain('date 2 of 5');
    const resumed = await client.press(await client.run('daily'), 'Hint');
    await client.press({ ...resumed, actions: { Old: 'daily hint|2026-03-04|0' } }, 'Old');
    expect(await venue.rows('dailies'), 'an old Hint changes nothing').toMatchObject([{ hints: 0b10 }]);
    const peek = { ...question, actions: { X: 'daily how|2026-03-04|4', Y: 'daily answer|2026-03-05|0|1' } };
    expect((await client.press(peek, 'X')).text).toContain('Finish the daily first');
    expect((await client.press(peek, 'Y')).text).toContain('That daily is over');
    expect((await venue.rows('dailies'))[0].choices).toHaveLength(1);
  });

  test('an attempt can be finished on the next day, but no later', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const first = await client.press(await client.run('daily'), 'Start');
    await venue.goTo('2026-03-05T23:59:00Z');
    const second = await client.press(first, 'Mon');
    expect(second.text).toContain('date 2 of 5');
    await venue.goTo('2026-03-06T00:00:00Z');
    expect((await client.press(second, 'Mon')).text).toContain('That daily is over');
    expect(await venue.rows('dailies')).toMatchObject([{ choices: '1' }]);
  });

  test('days and streaks turn over in the server’s time zone, across a change of clocks', async () => {
    // In London, Sunday 25 October 2026 has 25 hours, and begins at 23:00 UTC on the Saturday.
    const venue = await openVenue(platform, store, { startTime: '2026-10-24T22:59:00Z' });
    await venue.client.run('settings server timezone:Europe/London', admin);
    const saturday = await playDaily(venue);
    await venue.goTo('2026-10-24T23:00:00Z');
    const sunday = await playDaily(venue);
    expect(sunday.dates).not.toEqual(saturday.dates);
    await venue.goTo('2026-10-25T23:59:00Z');
    expect((await venue.client.run('daily')).text).toMatch(/25 October.*Streak: 2 days/s);
    await venue.goTo('2026-10-26T23:59:55Z');
    expect((await playDaily(venue)).result.text).toMatch(/26 October.*Streak: 3 days/s);
    await venue.goTo('2026-10-28T00:00:00Z');
    expect((await playDaily(venue)).result.text).toContain('Streak: 1 day');
  });

  test('the daily post comes once at the local hour, with yesterday’s results', async () => {
    const venue = await openVenue(platform, store, { startTime: '2026-03-07T20:00:00Z' });
    const { client } = venue;
    const channel = (id) => `channel:${platform === 'discord' ? id : `<#C${id}|games>`}`;
    client.closeChannel('13', 'forbidden');
    expect((await client.run(`settings server ${channel(13)}`, admin)).text).toContain('Nothing was saved');
    const saved = await client.run(`settings server timezone:America/New_York ${channel(12)} hour:9`, admin);
    expect(saved.text).toMatch(/at 09:00 in <#C?12>/);
    await playDaily(venue);
    const posts = () => client.channel('12').filter(({ actions }) => actions['Play the daily']);
    await venue.goTo('2026-03-08T12:59:59Z');
    expect(posts()).toEqual([]);
    await venue.goTo('2026-03-08T13:00:00Z');
    await venue.goTo('2026-03-08T14:00:00Z');
    expect(posts()).toMatchObject([
      { text: expect.stringMatching(/8 March 2026.*ada won yesterday\n🥇 5\/5 ada/s) },
    ]);
    await venue.goTo('2026-03-12T18:00:00Z');
    expect(posts()).toHaveLength(2);
    await client.run('settings server daily:off', admin);
    await venue.goTo('2026-03-13T18:00:00Z');
    expect(posts()).toHaveLength(2);
  });
});
