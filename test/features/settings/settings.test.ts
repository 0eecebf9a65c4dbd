import { describe, expect, test } from 'vitest';
import { findTimeZone } from '../../../src/support/local-time.ts';
import { ask } from '../../harness/chat.ts';
import { everyRow } from '../../harness/databases.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a user’s settings are honoured, for that user alone', async () => {
    const { client } = await openVenue(platform, store);
    const saved = await client.run('settings me method:dozens order:day-first timezone:Pacific/Auckland');
    expect((await client.press(saved, 'Use First Sunday')).text).toMatch(
      /Division by 12.*First Sunday.*day first.*Auckland/s,
    );
    expect((await client.run('dow 04/07/2024')).text).toMatch(
      /^Thursday, 4 July 2024\nRead by.*by Division by 12.*first Sunday/s,
    );
    expect((await client.run('dow today')).text).toMatch(/^Thursday, 5 March 2026\n.*Pacific\/Auckland/);
    expect((await client.run('yearshare 58')).text).toContain('by Division by 12');
    expect((await client.run('yearshare 58 wang')).text).toContain('by Wang');
    expect((await client.run('dow today', { user: 'bo' })).text).toMatch(
      /^Wednesday, 4 March 2026.*UTC.*Odd\+11/s,
    );
    await client.run('settings me order:both');
    expect((await client.run('dow 04/07/2024')).text).toContain('here are both');
  });

  test('an export holds the user’s own data, and does not say whether an open answer is right', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const name = '=1+1"\\<b>';
    await venue.play([{ user: 'ada' }, { user: 'bo' }]);
    await venue.answer(await venue.begin(), { name });
    const sent = await client.press(await client.run('privacy about'), 'Export my data');
    const file = client.fileSentWith(sent);
    expect(sent.isPrivate).toBe(true);
    expect(JSON.parse(file)).toMatchObject({
      names: [{ name }],
      answers: [
        { correct: 1, points: 983 },
        { correct: null, points: null },
      ],
      ratingsAndBests: [{ ratedGames: 1 }],
    });
    expect(file).not.toContain('"bo"');
  });

  test('a deletion, even mid-game, leaves no trace of the user and touches nobody else', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    for (const user of ['ada', 'bo']) {
      await client.run('settings me method:wang', { user });
      await client.press(await client.run('daily', { user }), 'Start', { user });
      await client.run('learn', { user });
      await client.press(await client.run('practice', { user }), '3', { user });
      await client.openModal(await client.run('sprint', { user }), 'Start', { user });
    }
    await venue.play([{ user: 'ada' }, { user: 'bo' }]);
    const question = await venue.begin('rounds:1');
    await Promise.all(['ada', 'bo'].map((user) => venue.answer(question, { user })));
    const { userId } = (await venue.rows('members')).find(({ name }) => name === 'ada');
    // A game that the user started stays for the others, with no starter.
    const dump = async () =>
      Object.values(await everyRow(venue.bot.services.database))
        .flat()
        .flatMap((row) => row.split(/"starterId":([^,]*)/).filter((part) => part !== 'null'))
        .sort();
    const before = await dump();
    const exported = JSON.parse(client.fileSentWith(await client.run('privacy export')));
    expect(Object.keys(exported).filter((heading) => exported[heading].length === 0)).toEqual([]);
    const warning = await client.run('privacy delete');
    expect(await dump()).toEqual(before);
    await client.press(warning, 'Delete it all');
    expect(await dump()).toEqual(before.filter((row) => !row.includes(userId)));
    await venue.closeEarly();
    expect(venue.latest().text).toMatch(/^Game over\n🥇 bo/);
    expect((await dump()).join()).not.toContain(userId);
  });
});

test.each([
  ['europe/london', 'Europe/London'],
  ['New York', 'America/New_York'],
  ['kolkata', 'Asia/Kolkata'],
  ['GMT+5:30', 'UTC+5:30'],
  ['utc', 'UTC'],
  ['IST', undefined],
  ['UTC+99', undefined],
  ['Mars/Olympus', undefined],
])('reads the time zone %s', (text, zone) => {
  expect(findTimeZone(text)).toBe(zone);
});

test.each([
  ['challenge rounds:51', 'from 1 to 50'],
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
