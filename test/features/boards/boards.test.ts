import { describe, expect, test } from 'vitest';
import { openVenue, VENUES } from '../../harness/venue.ts';

const ada = { user: 'ada', after: 600 };
const bo = { user: 'bo', after: 6000 };
const admin = { user: 'mo', admin: true };

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('playing alone earns points but no rating; a game of two earns both', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([ada]);
    expect((await client.run('leaderboard')).text).toMatch(/^This week: dates\n🥇 990 ada · 100% 👈/);
    expect((await client.run('leaderboard skill')).text).toContain('Nobody is on this board yet');
    const podium = await venue.play([{ ...ada, after: 300 }, bo]);
    expect(podium.text.match(/⭐.*/g)).toEqual([
      '⭐ Best score yet for ada: 995',
      '⭐ Fastest answer yet for ada: 0.30 s',
    ]);
    const [, first, second] = /🥇 ([\d,]+) ada · 1 game.*\n🥈 (\d+) bo/.exec(
      (await client.run('leaderboard skill')).text,
    );
    expect(Number(first.replace(',', '')), 'the winner’s rating').toBeGreaterThan(1000);
    expect(Number(second), 'the loser’s rating').toBeLessThan(1000);
  });

  test('servers and kinds of question are kept apart, and a game that guessing could win stays off', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([ada], { options: 'kind:yearshare' });
    await venue.play([bo], { guild: '2', channel: '21' });
    await venue.play([bo], { options: 'kind:doomsday years:this year' });
    expect((await client.run('leaderboard all')).text).toMatch(
      /^All time: year shares\n🥇 \d+ ada .*👈\n+Points/,
    );
    for (const kind of ['date', 'doomsday'])
      expect((await client.run(`leaderboard all kind:${kind}`)).text).toContain('Nobody');
    expect((await client.run('leaderboard all', { guild: '2' })).text).toMatch(
      /You are not on this board yet.*\n🥇 \d+ bo/,
    );
  });

  test('the speed board has a floor on count and on accuracy', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const guesser = { user: 'gus', after: 100 };
    await venue.play([ada, bo, guesser], { rounds: 9 });
    expect((await client.run('leaderboard speed')).text).toContain('Nobody');
    await venue.play([ada, bo, guesser]);
    await venue.play([{ ...guesser, wrong: true }], { rounds: 3 });
    expect((await client.run('leaderboard speed')).text).toMatch(
      /🥇 0.60 s ada · 100% 👈\n🥈 6.00 s bo · 100%\n+The average time of a right answer/,
    );
  });

  test('accuracy is the same on the points board, the speed board and in /stats', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const playRounds = async (rounds, { withHint }) => {
      await venue.begin(`rounds:${rounds}`);
      for (let round = 1; round <= rounds; round++) {
        if (withHint) await client.press(venue.latest(), 'Hint');
        await venue.answer(venue.latest());
        await venue.closeEarly();
        await venue.nextRound();
      }
    };
    const percentages = async () => {
      const screens = await Promise.all(
        ['leaderboard', 'leaderboard speed', 'stats'].map((line) => client.run(line)),
      );
      return screens.map(({ text }) => /(?:ada ·|Whole dates +\d+) +(\d+%)/.exec(text)?.[1]);
    };
    await playRounds(10, { withHint: false });
    await playRounds(2, { withHint: true });
    expect(venue.latest().text).toContain('2 of 2 right 💡2');
    expect(await percentages()).toEqual(['83%', '83%', '83%']);
    await playRounds(1, { withHint: true });
    expect(await percentages(), 'under 80% is off the speed board').toEqual(['77%', undefined, '77%']);
    expect((await client.run('leaderboard')).text).toMatch(
      /Points from games since Monday.*The % is how many were right with no hint/,
    );
  });

  test('weeks and months turn over in the server’s time zone, across a change of clocks', async () => {
    // New York's clocks go forward on Sunday 8 March 2026, so that week ends at 04:00 UTC and not 05:00.
    const { client, ...venue } = await openVenue(platform, store, { startTime: '2026-03-02T04:58:00Z' });
    await client.run('settings server timezone:new york', admin);
    const points = async (board) => /([\d,]+) ada/.exec((await client.run(`leaderboard ${board}`)).text)?.[1];
    await venue.play([ada]);
    await venue.goTo('2026-03-02T05:00:00Z');
    expect(await points('week')).toBeUndefined();
    await venue.play([ada]);
    await venue.goTo('2026-03-09T03:59:59Z');
    expect(await points('week')).toBe('990');
    await venue.goTo('2026-03-09T04:00:00Z');
    expect(await points('week')).toBeUndefined();
    await venue.goTo('2026-04-01T03:59:59Z');
    expect(await points('month')).toBe('1,980');
    await venue.goTo('2026-04-01T04:00:00Z');
    expect(await points('month')).toBeUndefined();
    expect(await points('all')).toBe('1,980');
  });

  test('a reset needs an admin and a fresh confirmation, and touches no other server', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([ada, bo]);
    await venue.play([ada, bo], { guild: '2', channel: '21' });
    const everything = async () => [...(await venue.rows('tallies')), ...(await venue.rows('records'))];
    const before = await everything();
    expect((await client.run('settings reset')).text).toContain('Only an admin');
    await client.press(await client.run('settings reset', admin), 'Cancel', admin);
    const question = await client.run('settings reset', admin);
    expect((await client.press(question, 'Reset the boards')).text).toContain('Only an admin');
    await venue.pass(6 * 60_000);
    expect((await client.press(question, 'Reset the boards', admin)).text).toContain('too long ago');
    expect(await everything()).toEqual(before);
    await client.press(await client.run('settings reset', admin), 'Reset the boards', admin);
    expect(await everything()).toEqual(before.filter(({ spaceId }) => spaceId.endsWith('2')));
  });
});
