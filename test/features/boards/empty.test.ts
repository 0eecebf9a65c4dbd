import { describe, expect, test } from 'vitest';
import { openVenue, VENUES } from '../../harness/venue.ts';

const TITLES = {
  date: 'Name the weekday',
  yearshare: 'Name each year’s share',
  doomsday: 'Name each year’s doomsday',
};

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test.each(Object.entries(TITLES))(
    'each empty board for the kind %s starts a ranked game of it',
    async (kind, title) => {
      const { client, ...venue } = await openVenue(platform, store);
      const boards = ['week', 'month', 'all', 'skill', 'speed'];
      for (const [index, id] of boards.entries()) {
        const who = { user: `p${index}`, channel: `1${index}` };
        const board = await client.run(`leaderboard ${id} kind:${kind}`, who);
        expect(board.text).toContain('Nobody is on this board yet');
        await client.press(board, 'Start a game', who);
        expect(venue.latest(who.channel).text, id).toContain(`Started by ${who.user}\n🏁 ${title}`);
      }
      expect(await venue.rows('games')).toMatchObject(boards.map(() => ({ kind, ranked: 1 })));
    },
  );

  test.each([
    ['daily', 'Play the daily', 'Five dates, one try'],
    ['streak', 'Play the daily', 'Five dates, one try'],
    ['sprint', 'Start a sprint', 'One-minute sprint'],
  ])('the empty %s board offers %s', async (id, label, invitation) => {
    const { client } = await openVenue(platform, store);
    const board = await client.run(`leaderboard ${id}`);
    expect(board.text).toContain('Nobody is on this board yet');
    expect(await client.press(board, label)).toMatchObject({
      text: expect.stringContaining(invitation),
      isPrivate: true,
    });
  });

  test('a board offers a game only to those who are not on it', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.play([{ user: 'ada' }]);
    expect((await client.run('leaderboard')).actions).not.toHaveProperty('Start a game');
    expect((await client.run('leaderboard', { user: 'bo' })).actions).toHaveProperty('Start a game');
  });
});
