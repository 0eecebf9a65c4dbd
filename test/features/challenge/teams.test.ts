import { describe, expect, test } from 'vitest';
import { pickTeams } from '../../../src/features/challenge/teams.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

test.each([
  [[1, 2], '01'],
  [[1, 2, 3, 4], '0110'],
  [[1, 10, 11, 12, 13, 30], '011010'],
])('players who take %j seconds go to the teams %s', (paces, teams) => {
  const picked = pickTeams(paces.map((paceMs) => ({ userId: `${paceMs}`, team: null, paceMs })));
  expect(picked.map(({ team }) => team).join('')).toBe(teams);
});

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('teams are balanced by usual pace, scored by their means, and unranked', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const usual = { ada: 1000, bo: 1500, cy: 2000, di: 2500 };
    await venue.play(Object.entries(usual).map(([user, after]) => ({ user, after })));
    const boardBefore = (await client.run('leaderboard')).text;

    await client.run('challenge teams:on rounds:1');
    const lobby = venue.latest();
    expect(lobby.text).toMatch(/Two teams\. Unranked/);
    for (const user of ['bo', 'cy', 'di']) await client.press(lobby, 'Join', { user });
    await client.press(lobby, 'Start now');
    await venue.pass();
    const question = venue.latest();
    expect(question.text).toMatch(/Blue: ada and di\n.*Orange: bo and cy/);
    // ed has not joined, and gets a team by answering.
    const times = { ed: 3000, ada: 3000, di: 3000, bo: 600, cy: 1200 };
    for (const [user, after] of Object.entries(times)) await venue.answer(question, { user, after });
    await venue.closeEarly();
    const podium = venue.latest();
    expect(podium.text).toMatch(
      /Orange won by 35\n.*Orange averages 985\nbo and cy\n.*Blue averages 950\n.*ed/,
    );
    expect((await venue.rows('players')).filter(({ team }) => team !== null)).toHaveLength(5);
    expect((await client.run('leaderboard')).text).toBe(boardBefore);

    await client.press(podium, 'Rematch');
    expect(venue.latest().text).toMatch(/Two teams.*bo and cy have 1 win each/s);
  });

  test('a lone player in a game of teams gets the usual podium', async () => {
    const venue = await openVenue(platform, store);
    expect((await venue.play([{ user: 'ada' }], { options: 'teams:on' })).text).toContain('ada scored 983');
  });
});
