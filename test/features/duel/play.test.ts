import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Delivery } from '../../../src/chat/delivery.ts';
import { drawDuelDates } from '../../../src/features/duel/rules.ts';
import { duelResult, invite, playDuel } from '../../harness/duels.ts';
import { TerminalClient } from '../../harness/platforms.ts';
import { DATE_IN_TEXT, solve } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

const HOUR_MS = 3_600_000;
const bo = { user: 'bo' };
const datesIn = ({ screens }) => screens.map((text) => DATE_IN_TEXT.exec(text)[0]);
const results = ({ client }) => client.channel().filter(({ actions }) => actions['My answers']);

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('two people play the same dates a day apart, and the last answer posts the result', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const invitation = await invite(venue, 'bo');
    const first = await playDuel(venue, invitation, { wrongAt: [1] });
    expect(first.last).toMatchObject({
      isPrivate: true,
      text: expect.stringMatching(/^4\/5 in 10.00 s\nNow it is your opp/),
    });
    expect(first.screens.join()).not.toContain('Date 1:');

    await venue.pass(24 * HOUR_MS);
    const second = await playDuel(venue, invitation, { ...bo, ms: 3000 });
    expect(datesIn(second)).toEqual(datesIn(first));
    expect(second.screens[0]).not.toContain('ada');
    expect(second.screens[2]).toContain('Date 2: bo ✅ 3.0 s, ada ❌ 2.0 s');
    expect(second.last).toMatchObject({ isPrivate: true, replaced: true });
    expect(second.last.text).toMatch(/bo won the duel.*Date 5: bo ✅ 3.0 s, ada ✅ 2.0 s/s);

    const result = await duelResult(venue);
    expect(result.text).toMatch(
      /bo won the duel\n✅{5} bo · 15.00 s\n✅❌✅✅✅ ada · 10.00 s\n.*1–0 to bo/u,
    );
    expect(client.notified(result)).toEqual([client.mention('ada')]);
    const own = await client.press(result, 'My answers');
    expect((await client.press(own, datesIn(first)[1])).text).toMatch(/You answered.*by Odd\+11/s);

    const rematch = await client.press(result, 'Rematch');
    expect(rematch.text).toContain(`1–0 to ${client.mention('bo')}`);
    expect(datesIn(await playDuel(venue, rematch, { ms: 1000 }))).not.toEqual(datesIn(first));
    await playDuel(venue, rematch, bo);
    expect((await duelResult(venue)).text).toMatch(/ada won.*level at 1–1/s);
    expect(results(venue)).toHaveLength(2);
  });

  test('someone who starts in the last second has time to finish, and a bystander sees no answers', async () => {
    const venue = await openVenue(platform, store);
    const invitation = await invite(venue, 'bo');
    await playDuel(venue, invitation);
    venue.skip(48 * HOUR_MS - 11_000);
    expect((await playDuel(venue, invitation, { ...bo, ms: 1000 })).last.text).toContain('bo won the duel');
    const peek = await venue.client.press(await duelResult(venue), 'My answers', { user: 'cy' });
    expect(peek.text).toContain('between two other people');
  });

  test('it counts toward the rank and the streak, and toward no board', async () => {
    const venue = await openVenue(platform, store);
    const invitation = await invite(venue, 'bo');
    for (const who of [{}, bo])
      expect((await playDuel(venue, invitation, who)).last.text).toContain('New rank: First Date');
    expect((await duelResult(venue)).text).toContain('a draw');
    expect((await venue.client.run('stats', bo)).text).toMatch(/streak: 1 day.*Whole dates +5 +100%/s);
    for (const table of ['tallies', 'records', 'dailies', 'members'])
      expect(await venue.rows(table), table).toEqual([]);
  });

  test('a hint or a look-up costs the date its full mark, as in the daily', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const invitation = await invite(venue, 'bo');
    expect((await client.press(invitation, 'Play')).text).toContain('Most right without a hint wins');
    let seen = await client.press((await playDuel(venue, invitation, { dates: 0 })).last, 'Hint');
    expect(seen.text).toContain('Count from there');
    expect(
      (
        await client.press(
          { ...seen, actions: { How: `${invitation.actions.Play.replace('play', 'how')}|4` } },
          'How',
        )
      ).text,
    ).toContain('Finish your five');
    await client.press(seen, solve(seen));
    const lookUp = await client.run('dow 2024-07-04');
    expect(lookUp.text).toContain('a hint on date 2 of your duel');
    seen = await client.press(lookUp, 'Back to the duel');
    while (seen.actions.Mon) seen = await client.press(seen, solve(seen));
    await playDuel(venue, invitation, { ...bo, ms: 60_000, wrongAt: [0] });
    expect((await duelResult(venue)).text).toMatch(/bo won.*💡💡✅✅✅ ada/s);
  });

  test('a duel that is dropped is lost, and one that the opponent never starts leaves no trace', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const [dropped, ignored] = [await invite(venue, 'bo'), await invite(venue, 'cy')];
    await playDuel(venue, dropped, { wrongAt: [0, 1, 2] });
    const { last: unanswered } = await playDuel(venue, dropped, { ...bo, dates: 4 });
    await client.press(ignored, 'Play', { user: 'cy' });
    await venue.pass(48 * HOUR_MS);
    expect(await venue.rows('duels')).toHaveLength(1);
    expect((await client.press(ignored, 'Play', { user: 'cy' })).text).toContain('That duel is over');
    expect((await invite(venue, 'bo')).text).toContain('1–0 to ada');
    expect((await client.press(unanswered, solve(unanswered), bo)).text).toMatch(
      /ada won.*bo did not finish/s,
    );
    expect((await duelResult(venue)).text).toContain('ada won');
  });

  test('two last answers at once, each tapped twice and on two processes, post one result', async () => {
    const venue = await openVenue(platform, store);
    if (platform === 'slack-socket') await venue.addBot();
    const invitation = await invite(venue, 'bo');
    const sides = [];
    for (const who of [{}, bo])
      sides.push([who, (await playDuel(venue, invitation, { ...who, dates: 4 })).last]);
    const taps = [...sides, ...sides].map(([who, seen]) => venue.client.pressRequest(seen, solve(seen), who));
    await Promise.all(taps.map((tap) => venue.fake.deliver(tap)));
    await eventually('the replies', () => taps.flatMap(({ responses }) => responses).length >= 5);
    await venue.client.press(invitation, 'Play');
    expect(results(venue)).toHaveLength(1);
    expect((await venue.rows('duelists')).map(({ correct }) => correct)).toEqual([5, 5]);
  });

  test('a result that the platform refused is posted at the next press', async () => {
    const venue = await openVenue(platform, store);
    const invitation = await invite(venue, 'bo');
    await playDuel(venue, invitation);
    const answer = { status: 404, body: { code: 10015, message: 'Gone' } };
    venue.fake.faults.push({ match: /your duel is over/, times: platform === 'discord' ? 2 : 1, answer });
    await playDuel(venue, invitation, { ...bo, ms: 3000 });
    await eventually(
      'the loss',
      async () => venue.fake.faults[0].times === 0 && !(await venue.rows('duels'))[0].resultSentAt,
    );
    expect(results(venue)).toEqual([]);
    await venue.client.press(invitation, 'Play');
    expect((await duelResult(venue)).text).toContain('ada won');
    if (platform === 'discord') for (const fault of [/did not take/, /unanswered/]) venue.expectFault(fault);
  });

  /** Plays a duel whose bot never learns what became of the result, as if it had been killed. */
  async function playUntilKilled(venue) {
    const invitation = await invite(venue, 'bo');
    await playDuel(venue, invitation);
    const neverTold = vi.spyOn(Delivery.prototype, 'whenOver').mockImplementation(() => {});
    onTestFinished(() => neverTold.mockRestore());
    await playDuel(venue, invitation, { ...bo, ms: 3000 });
    const result = await duelResult(venue);
    neverTold.mockRestore();
    venue.skip(3001);
    return { invitation, result };
  }

  test('a result that is not known to have arrived is sent at the next press, and then no more', async () => {
    const venue = await openVenue(platform, store);
    const { invitation } = await playUntilKilled(venue);
    await venue.client.press(invitation, 'Play');
    await eventually('the record of it', async () => (await venue.rows('duels'))[0].isResultPosted);
    expect(results(venue)).toHaveLength(2);
    venue.skip(HOUR_MS);
    await venue.client.press(invitation, 'Play', bo);
    await venue.client.run('help');
    expect(results(venue)).toHaveLength(2);
  });

  test('a press on the result itself never posts it again', async () => {
    const venue = await openVenue(platform, store);
    const { result } = await playUntilKilled(venue);
    const [before] = await venue.rows('duels');
    await venue.client.press(result, 'My answers');
    expect(await venue.rows('duels')).toEqual([{ ...before, isResultPosted: 1 }]);
  });
});

describe('a duel takes a level and a handicap', () => {
  test('an easy one has this year’s dates with their hints, and earns no rank', async () => {
    const venue = await openVenue('discord', 'sqlite');
    const { screens, last } = await playDuel(venue, await invite(venue, 'bo', { options: 'level:easy' }));
    for (const text of screens) expect(text).toMatch(/2026\n.*\n💡 .*Count from there/);
    expect(last.text).not.toContain('rank');
  });

  test('an expert one takes no answer after ten seconds', async () => {
    const venue = await openVenue('discord', 'sqlite');
    const invitation = await invite(venue, 'bo', { options: 'level:expert' });
    expect((await playDuel(venue, invitation, { ms: 10_000 })).last.text).toMatch(/^5\/5/);
    expect((await playDuel(venue, invitation, { ...bo, ms: 10_001 })).last.text).toMatch(
      /❌{5} bo.*but time was up/su,
    );
    expect((await duelResult(venue)).text, 'a score of nothing stays private').not.toContain('bo');
  });

  test('with a handicap, the slower player wins by beating their own pace', async () => {
    const venue = await openVenue('discord', 'sqlite');
    const usual = await invite(venue, 'bo');
    await playDuel(venue, usual, { ms: 2000 });
    await playDuel(venue, usual, { ...bo, ms: 30_000 });
    const invitation = await invite(venue, 'bo', { options: 'handicap:on' });
    await playDuel(venue, invitation, { ms: 2000 });
    await playDuel(venue, invitation, { ...bo, ms: 20_000 });
    const result = await duelResult(venue);
    expect(result.text).toMatch(/bo won.*points/s);
    expect((await venue.client.press(result, 'Rematch')).text).toContain('Handicap');
  });
});

test('on Discord it works between two friends, with no call but the replies', async () => {
  const venue = await openVenue('discord', 'sqlite');
  const where = { guild: '', channel: '77', withFriend: true, userInstalled: true };
  const invitation = await invite(venue, 'bo', where);
  await playDuel(venue, invitation, where);
  await playDuel(venue, invitation, { ...where, ...bo, ms: 3000 });
  expect((await duelResult(venue, '77')).text).toContain('ada won');
  expect(venue.fake.requests.filter((request) => request.includes('/channels/'))).toEqual([]);
});

test('in the terminal, /as plays both sides', async () => {
  const terminal = new TerminalClient();
  onTestFinished(() => terminal.bot.stop());
  const play = async (offset) => {
    await terminal.type('play');
    let seen = await terminal.type('start');
    while (seen.actions.Mon) seen = await terminal.type(solve(seen, offset));
    return seen;
  };
  expect((await terminal.run('duel @You')).error).toContain('can’t duel yourself');
  expect((await terminal.run('duel @Sam')).text).toContain('@sam');
  await play(1);
  await terminal.run('as Sam');
  expect((await play(0)).text).toMatch(/Date 5: Sam ✅ .*, You ❌/);
  expect((await terminal.next()).text).toMatch(/Sam won the duel.*1–0 to Sam/s);
});

test.each([() => 0, (below) => below - 1])(
  'no date comes twice in a duel, though every draw is alike',
  (random) => {
    const dates = drawDuelDates({ level: 'easy', handicap: 0 }, 2026, random).split(' ');
    expect(new Set(dates).size).toBe(5);
    expect(dates.filter((date) => !date.startsWith('2026-'))).toEqual([]);
  },
);
