import { describe, expect, test } from 'vitest';
import { playDaily } from '../../harness/daily.ts';
import { everyRow } from '../../harness/databases.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const [ada, bo, cy] = [{ user: 'ada' }, { user: 'bo' }, { user: 'cy' }];
const admin = { user: 'mo', admin: true };
const elsewhere = { guild: '2', channel: '21' };

// The rules are the same on every platform, so each store is tried on one.
describe.each(VENUES.filter(([platform]) => platform === 'discord'))('on %s with %s', (platform, store) => {
  async function open(options = undefined) {
    const venue = await openVenue(platform, store, options);
    const board = async (name, who = admin) => (await venue.client.run(`leaderboard ${name}`, who)).text;
    const finishDaily = async (seen, who = ada) =>
      seen.actions.Mon ? finishDaily(await venue.client.press(seen, solve(seen), who), who) : seen;
    const ratings = async () =>
      Object.fromEntries(
        (await venue.rows('records')).map(({ userId, mu, sigma }) => [
          Buffer.from(BigInt(userId.slice(8)).toString(16), 'hex'),
          Math.round(1000 + 40 * (mu - 3 * sigma)),
        ]),
      );
    return { ...venue, board, finishDaily, ratings };
  }

  test('a daily that takes over ten minutes keeps the streak, but stays off the board', async () => {
    const { client, finishDaily, board, skip } = await open();
    const question = await client.press(await client.run('daily'), 'Start');
    skip(10 * 60_000 + 1);
    expect((await finishDaily(question)).text).toMatch(/Streak: 1 day.*not on the board/s);
    expect(await board('daily')).toContain('Nobody');
  });

  test('days played out of order, by a move east and back, all count in the streak', async () => {
    const { client, ...venue } = await open();
    let last;
    for (const [zone, time] of [
      ['UTC', '04T12'],
      ['Sydney', '05T14'],
      ['UTC', '05T15'],
      ['UTC', '07T12'],
    ]) {
      await venue.goTo(`2026-03-${time}:00:00Z`);
      await client.run(`settings server timezone:${zone}`, admin);
      last = await playDaily({ client, ...venue });
    }
    expect(last.result.text).toContain('Streak: 4 days');
  });

  test('an easy game’s clues and working use only what How to play teaches', async () => {
    const { client, ...venue } = await open();
    const podium = await venue.play([ada], { options: 'level:easy' });
    expect(podium.text).toContain('Unranked');
    expect(podium.actions).not.toHaveProperty('Leaderboard');
    const how = await client.press(client.channel().at(-2), 'Show me how');
    expect(how.text).toMatch(/which is right.\n+\d+ \w+ is a \w+day\. \d+ days? (later|earlier) is \w+day\./);
    expect(how.text).not.toMatch(/share|doomsday|century/i);
    const question = await venue.begin('level:easy kind:yearshare years:2018');
    expect(question.text).toMatch(/18 ÷ 4.*4 \+ 18 = 22.*Take all the sevens from 22/s);
  });

  test('deleting your data gives no second ranked daily, and leaves nothing after that day', async () => {
    const { client, board, bot, ...venue } = await open();
    await playDaily({ client, ...venue }, ada, 0);
    const [{ userId }] = await venue.rows('dailies');
    const remove = async () => client.press(await client.run('privacy delete'), 'Delete it all');
    await remove();
    expect(JSON.stringify(await everyRow(bot.services.database))).not.toContain(userId.slice(8));
    expect((await client.run('daily')).text).toContain('stays off the board');
    const { result } = await playDaily({ client, ...venue });
    expect((await client.press(result, 'Share result')).text).toContain('not on the board');
    expect(await board('daily')).toContain('Nobody');
    await remove();
    await venue.goTo('2026-03-05T00:05:00Z');
    await client.run('settings server timezone:Los Angeles', admin);
    expect((await client.run('daily')).text).toContain('stays off the board');
    await client.run('settings server timezone:UTC', admin);
    await venue.goTo('2026-03-05T14:00:00Z');
    expect(await venue.rows('marks')).toEqual([]);
    await playDaily({ client, ...venue });
    expect(await board('daily')).toContain('🥇 5/5 ada');
  });

  test('nobody gains a rating, a medal or a public minus by scoring nothing', async () => {
    const { client, board, ratings, ...venue } = await open();
    const losers = [bo, cy, { user: 'di' }, { user: 'ed' }].map((who) => ({ ...who, wrong: true }));
    expect((await venue.play(losers)).text).toBe('Game over\nNo points this time.\n👉 Want the trick?');
    expect(new Set(Object.values(await ratings()))).toEqual(new Set([1000]));
    await venue.play([ada, ...losers]);
    const { ada: winner, ...others } = await ratings();
    expect(winner, 'the winner’s rating').toBeGreaterThan(1000);
    for (const [name, rating] of Object.entries(others))
      expect(rating, `${name}’s rating`).toBeLessThanOrEqual(1000);
    let daily = await client.press(await client.run('daily', bo), 'Start', bo);
    while (daily.actions.Mon) daily = await client.press(daily, solve(daily, 1), bo);
    for (const name of ['week', 'all', 'skill'])
      expect(await board(name)).toMatch(/^[^🥈−]*4 players have no points yet[^🥈−]*$/u);
    expect(await board('daily')).toMatch(/^[^🥇−]*1 player has no points yet[^🥇−]*$/u);
    expect(
      client
        .channel()
        .map(({ text }) => text)
        .join(),
    ).not.toMatch(/−|🥈/u);
  });

  test('a stop wins no rating, and dodges no loss', async () => {
    const { client, ratings, ...venue } = await open();
    const stopAfterOneRound = async (starterIsWrong) => {
      const question = await venue.begin('rounds:10');
      await venue.answer(question, { wrong: starterIsWrong, waits: true });
      await venue.answer(question, { ...bo, after: 9000 });
      await venue.closeEarly();
      await client.run('challenge action:stop');
      await venue.pass();
      expect(venue.latest().text).not.toContain('won by');
      return ratings();
    };
    expect(await stopAfterOneRound(false)).toEqual({ ada: 1000, bo: 1000 });
    const after = await stopAfterOneRound(true);
    expect(after.ada, 'the rating of ada, who stopped while behind').toBeLessThan(1000);
    expect(after.bo, 'the rating of bo, who was ahead').toBeGreaterThan(1000);
  });

  test('a game over one year says that it is unranked, and is, and a long timer earns no more', async () => {
    const { client, board, ...venue } = await open();
    await client.run('challenge years:2026 seconds:120', elsewhere);
    expect(venue.latest('21').text).toContain('Unranked');
    await venue.play([ada], { options: 'years:2026 seconds:120' });
    expect(await board('all')).toContain('Nobody');
    for (const seconds of [30, 120])
      expect((await venue.play([{ ...ada, after: 6000 }], { options: `seconds:${seconds}` })).text).toContain(
        '🥇 ada 900',
      );
  });

  test.each([
    ['Sydney', '2026-03-05T22:00:00Z', 2],
    ['Sydney', '2026-03-06T11:00:00Z', 2],
    ['Los Angeles', '2026-03-06T07:00:00Z', 2],
    ['Sydney', '2026-03-07T11:00:00Z', 1],
    ['UTC', '2026-03-06T00:00:00Z', 1],
  ])('after a daily and a move from UTC to %s, one at %s makes a streak of %i', async (zone, time, days) => {
    const { client, board, ...venue } = await open({ startTime: '2026-03-04T22:00:00Z' });
    await playDaily({ client, ...venue });
    await client.run(`settings server timezone:${zone}`, admin);
    await venue.goTo(time);
    const beforePlaying = await board('streak');
    if (days === 2) expect(beforePlaying).toContain('🥇 1 ada');
    else expect(beforePlaying).not.toContain('🥇 1 ada');
    expect((await playDaily({ client, ...venue })).result.text).toContain(`Streak: ${days} day`);
    expect(await board('streak')).toContain(`🥇 ${days} ada`);
  });

  test('the daily ranks by right answers with no hint, then all right answers, then time, and warns before a hint', async () => {
    const { client, board, skip } = await open();
    // ✓ is right and ✗ is wrong. h and w are the same after a hint.
    const plays = { guesser: '✓✗✗✗✗', slow: '✓✓✓✓✗', hinted: 'h✓✓✓✓', twice: 'hh✓✓✓', quick: '✓✓✓✓w' };
    for (const [user, marks] of Object.entries(plays)) {
      const invitation = await client.run('daily', { user });
      let seen = await client.press(invitation, 'Start', { user });
      expect(seen.text).toContain('Hints and look-ups lower your place');
      for (const mark of marks) {
        if ('hw'.includes(mark)) seen = await client.press(seen, 'Hint', { user });
        skip(user === 'slow' || user === 'hinted' ? 9000 : 1000);
        seen = await client.press(seen, solve(seen, '✗w'.includes(mark) ? 1 : 0), { user });
      }
    }
    expect(await board('daily')).toContain('Most right without a hint wins, then most right, then fastest');
    expect((await board('daily')).match(/\d\/5 .*/g)).toEqual([
      '5/5 hinted · 45.00 s 💡1',
      '4/5 quick · 5.00 s',
      '4/5 slow · 45.00 s',
      '5/5 twice · 5.00 s 💡2',
      '1/5 guesser · 5.00 s',
    ]);
  });

  test('a hint gives a clue for that date, and is marked in a shared result', async () => {
    const { client, finishDaily } = await open();
    const hinted = await client.press(await client.press(await client.run('daily'), 'Start'), 'Hint');
    expect(hinted.text).toMatch(/💡 \d+ \w+ is a \w+day/);
    expect(hinted.actions).not.toHaveProperty('Hint');
    expect((await client.press(await finishDaily(hinted), 'Share result')).text).toContain('💡✅✅✅✅');
  });

  test('the daily post has the server’s streak, yesterday’s winner, and on Monday the week’s champion', async () => {
    const { client, ...venue } = await open({ startTime: '2026-03-07T12:00:00Z' });
    await client.run('settings server hour:9', { ...admin, channel: '13' });
    await venue.play([ada, { ...bo, after: 300 }]);
    const posts = [];
    for (const [who, day] of [
      [ada, '08'],
      [cy, '09'],
      [undefined, '10'],
    ]) {
      if (who) await playDaily({ client, ...venue }, who);
      await venue.goTo(`2026-03-${day}T09:00:00Z`);
      posts.push(venue.latest('13').text);
    }
    expect(posts).toEqual([
      expect.stringMatching(/^[^👑]*played 1 day in a row[^👑]*ada won yesterday/u),
      expect.stringMatching(/played 2 days in a row.*champion: bo, with 995.*cy won yesterday/s),
      expect.stringMatching(/^[^👑🔥]*Nobody scored yesterday/u),
    ]);
  });
});
