import { describe, expect, test } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  /**
   * The API calls that end a game: one closes the lobby, and one posts the podium (two on Slack, which edits
   * a placeholder).
   */
  const podiumCalls = platform === 'discord' ? 2 : 3;

  test('a bare /challenge goes from lobby to podium, and on to a rematch', async () => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    expect(await client.run('challenge')).toMatchObject({ isPrivate: true });
    const lobby = venue.latest();
    expect(lobby.text).toMatch(
      /^Started by ada\n🏁 Name the weekday\n⏱️ Starts .*\nNormal: 5 rounds, 1900–2099, 30 seconds each\.\n/,
    );
    expect((await client.press(lobby, 'Join', { user: 'bo' })).text).toContain('2 players');
    await venue.pass(TIMING.lobbyMs);

    for (let round = 1; round <= 5; round++) {
      const question = venue.latest();
      expect(question.text).toContain(`Round ${round} of 5`);
      expect(Object.keys(question.actions)).toEqual([
        'Sun',
        'Mon',
        'Tue',
        'Wed',
        'Thu',
        'Fri',
        'Sat',
        'Hint',
      ]);
      // The buttons' actions differ only by position, so none of them gives the answer away.
      expect(
        new Set(
          Object.values(question.actions)
            .slice(0, 7)
            .map((action, index) => action.replace(RegExp(`${index}$`), '')),
        ).size,
      ).toBe(1);
      const right = await venue.answer(question, { after: 3000 });
      await venue.closeEarly();
      expect(venue.latest().text).toContain('1 of 2 answered');
      const wrong = await venue.answer(question, { user: 'bo', wrong: true, after: 3000 - TIMING.graceMs });
      for (const confirmation of [right, wrong]) {
        expect(confirmation).toMatchObject({ isPrivate: true, replaced: false });
        expect(confirmation.text.trim()).toMatch(/^Locked in: \w+day, after 3\.00 s\.$/);
      }
      await venue.closeEarly();
      const reveal = client.see(question.raw);
      expect(reveal.text).toMatch(
        RegExp(
          `✅ ${solve(question)}\\w*\n.*\n1 of 2 got it. Fastest: ada, 3.00 s.\n[^🥇]*🥇 ${(950 * round).toLocaleString('en')} ada · \\+950\\s*$`,
        ),
      );
      await venue.nextRound();
    }

    const podium = venue.latest();
    expect(podium.text).toMatch(
      /^Game over\n🏆 ada won by 4,750\n🥇 ada 4,750 · 5 of 5 right\n⚡ Fastest answer: ada, 3.00 s\n📈 Ratings: ada \+\d+$/,
    );
    expect(fake.requests.filter((request) => /channels|chat\./.test(request))).toHaveLength(
      1 + 2 * 5 + podiumCalls,
    );
    expect(await client.press(podium, 'Leaderboard')).toMatchObject({ isPrivate: true, replaced: false });
    await client.press(podium, 'Rematch', { user: 'bo' });
    expect(venue.latest().text).toMatch(/^Game 2\n.*Normal: 5 rounds/s);
  });

  test.each([
    ['kind:yearshare sign:negative years:1950-1999', /The negative year share of 19[5-9]\d/, '0123456'],
    ['kind:doomsday years:1600–2099', /The doomsday of \d{4}/, 'SunMonTueWedThuFriSat'],
    ['years:this year', /^\d+ \w+ 2026$/m, 'SunMonTueWedThuFriSat'],
  ])('asks and marks %s', async (options, asked, buttons) => {
    const venue = await openVenue(platform, store);
    const question = await venue.begin(`rounds:1 ${options}`);
    expect(question.text).toMatch(asked);
    expect(Object.keys(question.actions).join('')).toBe(`${buttons}Hint`);
    await venue.answer(question);
    await venue.closeEarly();
    expect(venue.latest().text).toContain('· 1 of 1 right');
  });

  test('the earlier click arrives later, and wins; equal times share the place', async () => {
    const venue = await openVenue(platform, store);
    const question = await venue.begin('rounds:1');
    await venue.answer(question, { after: 2400 });
    await venue.answer(question, { user: 'cy', after: 2400 });
    venue.skip(1000);
    await venue.answer(question, { user: 'bo', after: 200 });
    await venue.closeEarly();
    expect(venue.latest().text).toMatch(/🥇 bo 980 .*\n🥈 (ada|cy) 960 .*\n🥈 (ada|cy) 960/);
  });

  test('a click made in time counts though it arrives late, and one made late does not', async () => {
    const venue = await openVenue(platform, store);
    const question = await venue.begin('seconds:10');
    await venue.pass(10_500);
    expect((await venue.answer(question, { after: -600 })).text).toContain('after 9.90 s');
    expect((await venue.answer(question, { user: 'bo', after: -400 })).text).toContain('Time was up');
    await venue.pass(TIMING.graceMs - 500);
    expect(venue.latest().text).toContain('1 of 1 got it');
  });

  test('a click delivered twice, a double click, and two buttons at once are one answer each', async () => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    const question = await venue.begin('rounds:1');
    const repeated = client.pressRequest(question, solve(question), {});
    await Promise.all([client.send(repeated), fake.deliver(repeated)]);
    await venue.answer(question, { user: 'bo' });
    expect((await venue.answer(question, { user: 'bo' })).text).toContain('already answered');
    const both = await Promise.all(
      [true, false].map((wrong) => venue.answer(question, { user: 'cy', wrong })),
    );
    expect(both.map(({ text }) => /Locked|already/.exec(text)[0]).sort()).toEqual(['Locked', 'already']);
    await venue.closeEarly();
    expect(await venue.rows('answers')).toHaveLength(3);
    expect(new Set((await venue.rows('tallies')).map(({ answered }) => answered))).toEqual(new Set([1]));
  });

  test('a click on an old round, another channel’s game or a made-up id is refused, and scores nothing', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const old = await venue.begin();
    const staleCopy = { ...old, raw: structuredClone(old.raw) };
    await venue.answer(old);
    await venue.closeEarly();
    await venue.nextRound();
    const current = venue.latest();
    const forged = (action) => client.press({ ...current, actions: { X: action } }, 'X', { user: 'bo' });
    const refusals = [
      [await venue.answer(staleCopy, { user: 'bo' }), /round is over/],
      [await venue.answer(current, { user: 'bo', channel: '12' }), /another channel/],
      [await forged('challenge answer|00ff|3'), /round is over/],
      [await forged(current.actions.Sat.replace(/6$/, '7')), /no longer works/],
      [await forged("challenge answer|' or 1=1 --|3"), /no longer works/],
      [await forged('challenge join|00ff'), /not part of a game/],
      [await forged(current.actions.Sat.replace('answer', 'how')), /when the round has closed/],
    ];
    for (const [seen, reason] of refusals) {
      expect(seen).toMatchObject({ text: expect.stringMatching(reason), isPrivate: true, replaced: false });
    }
    expect(await venue.rows('answers')).toHaveLength(1);
  });

  test('only the starter or a moderator can stop a game, once, and its answers count', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    expect((await client.run('challenge action:stop')).text).toContain('no game in this channel');
    await venue.answer(await venue.begin(), { user: 'bo' });
    const [lobby] = client.channel();
    expect((await client.press(lobby, 'Stop', { user: 'bo' })).text).toContain('Only the player who started');
    const stops = await Promise.all([
      client.press(lobby, 'Stop'),
      client.press(lobby, 'Stop', { user: 'mo', admin: true }),
    ]);
    expect(stops.map(({ text }) => /Stopped|is over/.exec(text)[0]).sort()).toEqual(['Stopped', 'is over']);
    await venue.pass();
    expect(client.channel().map(({ text }) => text)).toEqual([
      expect.stringContaining('That game is over'),
      expect.stringContaining('1 of 1 got it'),
      expect.stringMatching(/^Game stopped\n🥇 bo 983/),
    ]);
    await client.run('challenge');
    expect((await client.run('challenge action:stop', { user: 'mo', admin: true })).text).toContain(
      'Stopped',
    );
  });

  test('a stop as the game ends gives one podium and one score', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const question = await venue.begin('rounds:1');
    await Promise.all([venue.answer(question), venue.answer(question, { user: 'bo' })]);
    await Promise.all([client.run('challenge action:stop'), venue.closeEarly()]);
    await venue.pass(TIMING.podiumDelayMs);
    expect(client.channel().filter(({ actions }) => actions.Rematch)).toHaveLength(1);
    expect((await venue.rows('tallies')).map(({ points }) => points)).toEqual(Array(6).fill(983));
    const [{ ending }] = await venue.rows('games');
    const rated = Number(ending === 'finished');
    expect((await venue.rows('records')).map(({ ratedGames }) => ratedGames)).toEqual([rated, rated]);
  });

  test('a game started right after a stop is untouched by the old deadline', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await venue.begin('seconds:5');
    await client.run('challenge action:stop');
    await venue.begin('seconds:60');
    const question = client.channel().findLast(({ actions }) => actions.Sun);
    await venue.pass(20_000);
    expect((await venue.answer(question)).text).toContain('after 21.00 s');
  });

  test('two starts at once make one game, and the second points to it', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const replies = await Promise.all(['ada', 'bo'].map((user) => client.run('challenge', { user })));
    const second = replies.find(({ text }) => text.includes('A game is about to start in this channel'));
    expect(client.channel()).toHaveLength(1);
    expect(second.actions.Join).toBe(venue.latest().actions.Join);
    expect(await venue.rows('games')).toHaveLength(1);
  });

  test('two rounds with no answer end the game', async () => {
    const venue = await openVenue(platform, store);
    await venue.begin('seconds:3');
    await venue.pass(3000 + TIMING.graceMs);
    await venue.nextRound();
    await venue.pass(3000 + TIMING.graceMs);
    expect(venue.latest().text).toMatch(/nobody answered for 2 rounds\s*$/);
  });

  test('"Show me how" gives anyone the working, privately, in their own method', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    await client.run('settings me method:wang system:first-sunday', { user: 'bo' });
    await venue.answer(await venue.begin(), { wrong: true });
    await venue.closeEarly();
    const forBo = await client.press(venue.latest(), 'Show me how', { user: 'bo' });
    expect(forBo).toMatchObject({
      text: expect.stringMatching(/by Wang.*first Sunday/s),
      isPrivate: true,
      replaced: false,
    });
    expect((await client.press(venue.latest(), 'Show me how')).text).toMatch(
      /You answered \w+day.*by Odd\+11/s,
    );
  });

  test('200 players with awkward names fit every message, and ping nobody', async () => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    const names = ['@everyone', '<!channel>', '**x**', '<@123>', '`\u202e', '😀'];
    const players = Array.from({ length: 200 }, (_, index) => ({
      user: `p${index}`,
      name: names[index % names.length].repeat(40),
      after: 1000 + 100 * index,
    }));
    const podium = await venue.play(players);
    expect(podium.text).toMatch(
      /🥇 @\u200beveryone.*🥈 <!channel>.*🥉 \*\*x\*\*.*Then came .* and 194 more/s,
    );
    expect(fake.requests.filter((request) => /channels|chat\./.test(request))).toHaveLength(3 + podiumCalls);
    expect(await venue.rows('answers')).toHaveLength(200);

    const board = await client.run('leaderboard', { user: 'p150', name: 'Me' });
    expect(board.text).toMatch(/\n151\. [^\n]* 👈\n+Page 1 of 20, 200 players/);
    expect((await client.press(board, 'Next')).text).toMatch(/^11\. .*Page 2 of 20/ms);
    expect((await client.run('leaderboard page:99')).text).toMatch(/\n200\. .*Page 20 of 20/s);
    await client.press(await client.run('leaderboard skill'), 'Show in channel');
    await eventually('the shared board', () => venue.latest().text.includes('Skill rating'));
    expect(JSON.stringify(fake.messages)).not.toMatch(/@everyone|<@\d/);
  });
});
