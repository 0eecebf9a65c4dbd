import { describe, expect, test } from 'vitest';
import { openVenue, VENUES } from '../../harness/venue.ts';

const ada = { user: 'ada', after: 600 };
const bo = { user: 'bo', after: 6000 };
const cy = { user: 'cy', after: 9000 };

const linesOf = ({ text }) => text.trim().split('\n');
const numberIn = (text) => Number(text.replace(',', '').replace('−', '-'));

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('the podium has the margin, three medals, who came next and the fastest answer', async () => {
    const venue = await openVenue(platform, store);
    const podium = await venue.play([bo, ada, cy, { user: 'di', after: 12_000 }], { rounds: 2 });
    expect(linesOf(podium)).toEqual([
      'Game over',
      '🏆 ada won by 180',
      '🥇 ada 1,980 · 2 of 2 right',
      '🥈 bo 1,800 · 2 of 2 right',
      '🥉 cy 1,700 · 2 of 2 right',
      'Then came di.',
      '⚡ Fastest answer: ada, 0.60 s',
      expect.stringMatching(/^📈 Ratings: ada \S+ · bo \S+ · cy \S+$/),
    ]);
  });

  test.each([
    ['a lone player has a score, and no margin', [ada], '🏆 ada scored 990'],
    ['two who tie are both named', [ada, { ...ada, user: 'eve' }, bo], '🏆 ada and eve tied'],
    [
      'three who tie are counted',
      [ada, { ...ada, user: 'eve' }, { ...ada, user: 'fay' }],
      '🏆 3 players tied',
    ],
    ['a tie for second leaves the margin', [ada, bo, { ...bo, user: 'eve' }], '🏆 ada won by 90'],
    ['a margin gives away no score below zero', [ada, { ...bo, wrong: true }], '🏆 ada won by 990'],
  ])('%s', async (_case, players, headline) => {
    const venue = await openVenue(platform, store);
    expect(linesOf(await venue.play(players))[1]).toBe(headline);
  });

  test('the fastest answer need not be the winner’s, and is neither wrong nor hinted', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const first = await venue.begin('rounds:2');
    await client.press(first, 'Hint', cy);
    for (const who of [{ ...cy, after: 200 }, ada, bo]) await venue.answer(first, who);
    await venue.closeEarly();
    await venue.nextRound();
    const second = venue.latest();
    for (const who of [{ ...ada, after: 100, wrong: true }, bo, cy]) await venue.answer(second, who);
    await venue.closeEarly();
    expect(venue.latest().text).toMatch(/🏆 bo won by.*⚡ Fastest answer: ada, 0\.60 s/s);
  });

  test('each rating’s change is its change on the Skill board, and a lone player has none', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    expect((await venue.play([ada])).text).not.toContain('Ratings');
    const ratings = { ada: 1000, bo: 1000, cy: 1000 };
    const changes = [];
    for (const order of ['ada bo cy', 'ada bo cy', 'cy bo ada', 'bo ada cy']) {
      const podium = await venue.play(
        order.split(' ').map((user, place) => ({ user, after: 1000 + 3000 * place })),
      );
      const moves = [.../Ratings: (.*)/.exec(podium.text)[1].matchAll(/(\w+) ([+−][\d,]+)/g)];
      for (const [, name, change] of moves) {
        ratings[name] += numberIn(change);
        changes.push(Math.sign(numberIn(change)));
      }
      const rows = [...(await client.run('leaderboard skill')).text.matchAll(/([\d,]+) (\w+) · \d games?/g)];
      expect(Object.fromEntries(rows.map(([, rating, name]) => [name, numberIn(rating)]))).toEqual(ratings);
    }
    expect(new Set(changes), 'both rises and falls').toEqual(new Set([1, -1]));
  });
});
