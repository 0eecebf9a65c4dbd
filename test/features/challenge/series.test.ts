import { describe, expect, test } from 'vitest';
import { openVenue, VENUES } from '../../harness/venue.ts';

/** Presses Rematch, and plays its one round. Returns its lobby's text, and its podium. */
async function rematch({ client, ...venue }, podium, players) {
  venue.skip(1000);
  await client.press(podium, 'Rematch');
  const lobby = venue.latest();
  await client.press(lobby, 'Start now');
  await venue.pass();
  const question = venue.latest();
  for (const player of players) await venue.answer(question, player);
  await venue.closeEarly();
  return { lobby: lobby.text, podium: venue.latest() };
}

const [ADA_WINS, BO_WINS] = [
  [{ user: 'ada' }, { user: 'bo', after: 2000 }],
  [{ user: 'ada', after: 2000 }, { user: 'bo' }],
];

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('rematches keep a series score, which a tie leaves alone and a new game does not share', async () => {
    const venue = await openVenue(platform, store);
    const first = await venue.play(ADA_WINS);
    expect(first.text).not.toContain('series');
    const second = await rematch(venue, first, BO_WINS);
    expect(second.lobby).toMatch(/^Game 2\n.*Series score: 1–0 to ada/s);
    expect(second.podium.text).toContain('ada and bo have 1 win each');
    const third = await rematch(venue, second.podium, BO_WINS);
    expect(third.podium.text).toContain('Series score: 2–1 to bo');
    const tied = await rematch(venue, third.podium, [{ user: 'ada' }, { user: 'bo' }]);
    expect(tied.lobby).toMatch(/^Game 4\n/);
    expect(tied.podium.text).toContain('Series score: 2–1 to bo');
    expect((await venue.play(ADA_WINS)).text).not.toContain('series');
  });

  test('a rematch that is stopped is no part of the series', async () => {
    const venue = await openVenue(platform, store);
    const first = await venue.play(ADA_WINS);
    await venue.client.press(first, 'Rematch');
    await venue.client.run('challenge action:stop');
    await venue.pass(10_000);
    const { lobby, podium } = await rematch(venue, first, ADA_WINS);
    expect(lobby).toMatch(/^Game 2\n/);
    expect(podium.text).toContain('Series score: 2–0 to ada');
  });
});
