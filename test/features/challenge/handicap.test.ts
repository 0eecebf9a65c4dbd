import { describe, expect, test } from 'vitest';
import { openVenue, VENUES } from '../../harness/venue.ts';

const bo = { user: 'bo' };

describe.each(VENUES)('on %s with %s', (platform, store) => {
  async function inLobby(options = '') {
    const venue = await openVenue(platform, store);
    await venue.client.run(`challenge rounds:1 ${options}`.trim());
    /** Presses one of the lobby's buttons, and waits for the lobby's live update. */
    async function tap(label, who = {}) {
      const reply = await venue.client.press(venue.latest(), label, who);
      await venue.pass(2000);
      return reply;
    }
    return { ...venue, tap };
  }

  test('the starter turns the handicap on and off, and the lobby shows what follows', async () => {
    const { tap, latest, rows } = await inLobby();
    expect(latest().text).toContain('tap Handicap');
    expect(await tap('Handicap')).toMatchObject({
      text: expect.stringMatching(/your own usual pace.*don’t count on the boards/s),
      isPrivate: true,
    });
    expect(latest().text).toMatch(/60 seconds each\. Unranked\..*Handicap: beat your own pace/s);
    expect(latest().actions).not.toHaveProperty('Handicap');
    expect(await rows('games')).toMatchObject([{ handicap: 1, ranked: 0, seconds: 60 }]);

    await tap('No handicap');
    expect(latest().text).toMatch(/30 seconds each\.\n.*tap Handicap/s);
    expect(latest().actions).not.toHaveProperty('No handicap');
    expect(await rows('games')).toMatchObject([{ handicap: 0, ranked: 1, seconds: 30 }]);
  });

  test('the handicap and the level leave each other, and the starter’s own seconds, alone', async () => {
    const { tap, rows } = await inLobby('seconds:15');
    for (const label of ['Handicap', 'Expert']) await tap(label);
    expect(await rows('games')).toMatchObject([{ handicap: 1, level: 'expert', seconds: 15, ranked: 0 }]);
    for (const label of ['Easy', 'No handicap']) await tap(label);
    expect(await rows('games')).toMatchObject([{ handicap: 0, level: 'easy', seconds: 15, ranked: 0 }]);
  });

  test.each([
    ['Handicap', '', 0],
    ['No handicap', 'handicap:on', 1],
  ])('%s is for the starter alone, and only before round 1', async (label, options, handicap) => {
    const { client, tap, ...venue } = await inLobby(options);
    const lobby = { ...venue.latest(), raw: structuredClone(venue.latest().raw) };
    for (const who of [bo, { user: 'mo', admin: true }])
      expect((await tap(label, who)).text).toContain('Only the player who started');
    await tap('Start now');
    expect(venue.latest().text).toContain('Round 1 of 1');
    expect((await client.press(lobby, label)).text).toContain('The game has begun');
    expect(await venue.rows('games')).toMatchObject([{ handicap, ranked: 1 - handicap }]);
  });

  test('a game with the handicap stays off the boards, and its rematch keeps it', async () => {
    const { client, tap, ...venue } = await inLobby();
    for (const label of ['Handicap', 'Start now']) await tap(label);
    const question = venue.latest();
    for (const who of [bo, {}]) await venue.answer(question, who);
    await venue.closeEarly();
    const podium = venue.latest();
    expect(podium.text).toContain('Unranked');
    expect(podium.text).not.toContain('Ratings');
    for (const table of ['tallies', 'records']) expect(await venue.rows(table), table).toEqual([]);

    await client.press(podium, 'Rematch', bo);
    expect(venue.latest().text).toMatch(/^Game 2.*Unranked.*Handicap: beat your own pace/s);
    expect(venue.latest().actions).toHaveProperty('No handicap');
    expect(await venue.rows('games')).toMatchObject(Array(2).fill({ handicap: 1, ranked: 0 }));
  });
});
