import { describe, expect, test } from 'vitest';
import { ask } from '../../harness/chat.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually, gate } from '../../harness/wait.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a user’s settings are honoured, for that user alone', async () => {
    const { client } = await openVenue(platform, store);
    const saved = await client.run('settings me method:dozens order:day-first timezone:Pacific/Auckland');
    expect((await client.press(saved, 'First Sunday')).text).toMatch(
      /Division by 12.*First Sunday.*day first.*Auckland/s,
    );
    expect((await client.run('dow 04/07/2024')).text).toMatch(
      /^Thursday, 4 July 2024\nRead by.*How Division by 12 gets.*7 July is a Sunday/s,
    );
    expect((await client.run('dow today')).text).toMatch(/^Thursday, 5 March 2026\n.*Pacific\/Auckland/);
    expect((await client.run('yearshare 58')).text).toContain('by Division by 12');
    expect((await client.run('yearshare 58 wang')).text).toContain('by Wang');
    expect((await client.run('dow today', { user: 'bo' })).text).toMatch(
      /^Wednesday, 4 March 2026.*UTC.*Odd\+11/s,
    );
    await client.run('settings me order:both');
    expect((await client.run('dow 04/07/2024')).text).toContain(
      'Sunday, 7 April 2024\nThursday, 4 July 2024',
    );
  });

  test('one admin’s time zone stays when another’s daily channel is saved after it', async () => {
    const { client, fake, rows } = await openVenue(platform, store);
    const announcement = gate();
    fake.faults.push({ match: /POST \S*(channels|postMessage)/, hold: announcement.opened });
    const first = client.run('settings server hour:20', { user: 'mo', admin: true });
    await eventually('the announcement', () => client.channel().length > 0);
    await client.run('settings server timezone:Tokyo', { user: 'jo', admin: true });
    announcement.open();
    expect((await first).text).toMatch(/Asia\/Tokyo.*at 20:00/s);
    expect(await rows('spaces')).toMatchObject([
      { timeZone: 'Asia/Tokyo', dailyDueAt: Date.parse('2026-03-05T20:00:00+09:00') },
    ]);
  });
});

test.each([
  ['challenge rounds:51', 'from 1 to 50'],
  ['challenge level:tough', 'Choose easy, normal or expert. For example: /challenge level:easy'],
  ['challenge handicap:maybe', 'Choose on or off. For example'],
  ['challenge seconds:2', 'from 3 to 120'],
  ['challenge 10', 'Put its name first'],
  ['challenge years:2099-1900', 'the earlier first'],
  ['challenge years:50-99', 'two full years'],
  ['challenge date negative', 'Only year shares have a sign'],
  ['leaderboard weak', 'Did you mean week?'],
  ['settings timezone:Narnia', 'don’t know the time zone “Narnia”'],
  ['settings server hour:9', 'Only an admin'],
])('refuses %s', async (commandLine, reason) => {
  expect((await ask(commandLine)).error).toContain(reason);
});

test('with no zone of their own, a user goes by the server’s, and is told how to leave UTC', async () => {
  const { client } = await openVenue('discord', 'sqlite', { startTime: '2026-03-05T02:00:00Z' });
  expect((await client.run('dow today')).text).toMatch(
    /5 March.*Going by UTC. Set yours: \/settings me timezone:/s,
  );
  await client.run('settings server timezone:Chicago', { admin: true });
  expect((await client.run('dow today', { user: 'bo' })).text).toMatch(
    /4 March 2026\n.*America\/Chicago\.\nCentury/,
  );
  expect((await client.run('dow today', { guild: '2' })).text).toContain('5 March');
});

test.each([
  ['UTC', 'Sydney', ['03-04T22:00', '03-05T22:00', '03-07T09:00']],
  // Going west, 5 March comes twice and counts once.
  ['Sydney', 'Los Angeles', ['03-04T22:00', '03-05T22:00', '03-07T05:00', '03-08T07:00']],
])('a move from %s to %s costs no practice streak', async (from, to, [first, ...later]) => {
  const { client, goTo } = await openVenue('discord', 'sqlite');
  const practiseAt = async (time, zone) => {
    await goTo(`2026-${time}:00Z`);
    await client.run(`settings server timezone:${zone}`, { admin: true });
    await client.press(await client.run('practice'), '3');
  };
  await practiseAt(first, from);
  for (const time of later) await practiseAt(time, to);
  expect((await client.run('stats')).text).toMatch(/streak: 3 days/);
});

test.each([
  ['the new zone', 'UTC', 'Sydney'],
  ['the old zone', 'Sydney', 'UTC'],
])('a day that has turned only in %s adds nothing to a practice streak', async (_where, from, to) => {
  const { client, goTo } = await openVenue('discord', 'sqlite');
  for (const [zone, time] of [
    [from, '12:00'],
    [to, '14:00'],
  ]) {
    await goTo(`2026-03-04T${time}:00Z`);
    await client.run(`settings me timezone:${zone}`);
    await client.press(await client.run('practice'), '3');
  }
  expect((await client.run('stats')).text).toContain('streak: 1 day\n');
});
