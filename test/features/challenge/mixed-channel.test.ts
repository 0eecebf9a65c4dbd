import { describe, expect, test } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { DATE_IN_TEXT, solve, weekdayNumber } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually, gate } from '../../harness/wait.ts';

const [ada, bo, cy] = [{ user: 'ada' }, { user: 'bo' }, { user: 'cy' }];
const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const LIVE_UPDATE = /PATCH \S*@original|respond.*in_channel/;
const channelCalls = (fake) => fake.requests.filter((request) => /channels|chat\./.test(request)).length;

/** Answers as a newcomer would, by counting from the clue, which must be true and must not be the date asked. */
function countFrom(clue, question) {
  const [, day, month, weekday] = /(\d+) (\w+) is a (\w{3})/.exec(clue.text);
  const [asked, , year] = DATE_IN_TEXT.exec(question.text)[0].split(' ');
  expect(day, 'the clue’s day must not be the day asked').not.toBe(asked);
  expect(weekday, `the clue’s weekday for ${day} ${month} ${year}`).toBe(
    DAYS[weekdayNumber(`${day} ${month} ${year}`)],
  );
  return DAYS[(DAYS.indexOf(weekday) + 35 + (asked - day)) % 7];
}

describe.each(VENUES.filter(([platform, store]) => platform !== 'slack-http' || store !== 'sqlite'))(
  'on %s with %s',
  (platform, store) => {
    test('the starter makes the game easy from the lobby, and a newcomer plays it from the clue', async () => {
      const { client, ...venue } = await openVenue(platform, store);
      await client.run('challenge rounds:2');
      const lobby = venue.latest();
      expect((await client.press(lobby, 'Easy', bo)).text).toContain('Only the player who started');
      await client.press(lobby, 'Easy');
      expect(await client.press(lobby, 'How to play', bo)).toMatchObject({
        text: expect.stringMatching(/jump by weeks.*comes with its hint, and a wrong answer costs nothing/s),
        isPrivate: true,
      });
      await client.press(lobby, 'Join', bo);
      await venue.pass(TIMING.lobbyMs);
      expect(venue.latest().text).toMatch(
        /Name the weekday.*Easy: 2 rounds, 2026, 30 seconds each. Unranked.*Playing: ada and bo/s,
      );
      await venue.pass(TIMING.readingMs - TIMING.lobbyMs);
      for (const _round of [1, 2]) {
        const question = venue.latest();
        expect(question.actions.Hint).toBeUndefined();
        await client.press(question, countFrom(question, question), bo);
        await venue.answer(question, { wrong: true });
        await venue.closeEarly();
        await venue.nextRound();
        expect((await client.press(client.see(question.raw), 'Show me how')).text).toMatch(
          /\n\d+ \w+ is a \w+day\. \d+ days? (later|earlier) is \w+day\./,
        );
      }
      expect(venue.latest().text).toMatch(/bo won by.*\n🥇 bo [\d,]+ · 2 of 2 right/);
      expect(venue.latest().text).not.toContain('ada');
      expect((await venue.rows('answers')).filter(({ correct }) => !correct)).toMatchObject([
        { points: 0 },
        { points: 0 },
      ]);
      for (const table of ['tallies', 'records']) expect(await venue.rows(table), table).toEqual([]);
    });

    test('a hint is private, holds the round, halves the points and stays off the speed board, through a restart', async () => {
      const { client, ...venue } = await openVenue(platform, store);
      const question = await venue.begin('rounds:1');
      await venue.answer(question, { after: 6000 });
      const hint = await client.press(question, 'Hint', bo);
      expect(hint).toMatchObject({ isPrivate: true, replaced: false });
      await venue.pass(6000);
      await venue.addBot();
      await client.press(question, countFrom(hint, question), bo);
      expect((await client.press(question, 'Hint', bo)).text).toContain('already answered');
      await venue.closeEarly();
      expect(venue.latest().text).toMatch(/ada 900.*bo 450/s);
      const all = (await venue.rows('tallies')).filter(({ period }) => period === 'all');
      expect(all.map(({ hinted, correctMs }) => `${hinted} ${correctMs}`).sort()).toEqual(['0 6000', '1 0']);
      expect((await venue.rows('records')).map(({ bestMs }) => bestMs).sort()).toEqual([6000, null]);
    });

    test('a share’s hint goes a step at a time in the player’s method, and stops short of the answer', async () => {
      const { client, ...venue } = await openVenue(platform, store);
      let hint = await client.press(await venue.begin('kind:yearshare years:1958-1958'), 'Hint');
      expect(hint.text).not.toContain('Halve');
      while (hint.actions['Next step']) hint = await client.press(hint, 'Next step');
      expect(hint.text).toMatch(
        /58 is even.*Halve.*40 − 35 = 5\n.*Take 5 from 7\. What do you get\? \(0 stays 0\.\)\nWork from there/s,
      );
    });

    test('with a handicap, each player scores against their own pace, and nothing is ranked', async () => {
      const venue = await openVenue(platform, store);
      await venue.play(
        [
          { ...ada, after: 3000 },
          { ...bo, after: 24_000 },
        ],
        { rounds: 2 },
      );
      const boards = { tallies: await venue.rows('tallies'), records: await venue.rows('records') };
      const podium = await venue.play(
        [
          { ...ada, after: 4000 },
          { ...bo, after: 20_000 },
          { ...cy, after: 9000 },
        ],
        { options: 'handicap:on' },
      );
      expect(podium.text).toMatch(/bo won by 15\n🥇 bo 81\d .*\n🥈 cy 80\d .*\n🥉 ada 69\d /);
      expect({ tallies: await venue.rows('tallies'), records: await venue.rows('records') }).toEqual(boards);
    });

    test('a lone player’s answer leaves the round open for others, until they say not to wait', async () => {
      const { client, ...venue } = await openVenue(platform, store);
      const first = await venue.begin();
      await venue.answer(first, { after: 2000, waits: true });
      await venue.pass(25_000);
      expect((await venue.answer(first, bo)).text).toContain('Locked in');
      await venue.begin('', { channel: '12' });
      await venue.answer(venue.latest('12'));
      await venue.closeEarly();
      await venue.nextRound();
      expect((await venue.answer(venue.latest('12'), { waits: true })).actions).toEqual({});
      await venue.closeEarly();
      expect(client.channel('12').filter(({ text }) => text.includes('got it'))).toHaveLength(2);
    });

    test('a rematch keeps the players, and waits only one round for one who has left', async () => {
      const { client, ...venue } = await openVenue(platform, store);
      await client.press(await venue.play([ada, bo, cy], { rounds: 2 }), 'Rematch', bo);
      expect(venue.latest().text).toContain('Playing: ada, bo and cy');
      await venue.pass(TIMING.lobbyMs);
      for (const [players, waitMs] of [
        [3, 30_000],
        [2, 0],
      ]) {
        const question = venue.latest();
        expect(question.text).toContain(`0 of ${players} answered`);
        await Promise.all([ada, bo].map((who) => venue.answer(question, who)));
        await venue.closeEarly();
        const { text } = client.see(question.raw);
        if (waitMs === 0) expect(text).toContain('got it');
        else expect(text).not.toContain('got it');
        await venue.pass(waitMs);
        await venue.nextRound();
      }
    });

    test('a crowd’s answers make one update, through a click and at no cost in channel calls', async () => {
      const { client, fake, ...venue } = await openVenue(platform, store);
      const question = await venue.begin();
      await venue.pass(1000);
      const calls = channelCalls(fake);
      const clicks = [1, 2, 3, 4, 5, 6].map((number) =>
        client.pressRequest(question, 'Mon', { user: `p${number}` }),
      );
      for (const click of clicks) await client.send(click);
      await venue.pass(1000);
      expect(venue.latest().text).toContain('6 of 7 answered');
      expect(
        clicks.map(({ responses }) => responses.length),
        'responses to each click',
      ).toEqual([2, 1, 1, 1, 1, 1]);
      expect(channelCalls(fake), 'channel calls').toBe(calls);
    });

    test('an update that is held up delays no reveal or question, and does not stay on top of the reveal', async () => {
      const { client, fake, bot, ...venue } = await openVenue(platform, store);
      const question = await venue.begin();
      await venue.pass(1000);
      const held = gate();
      const update = { match: LIVE_UPDATE, before: held.opened, times: 1 };
      fake.faults.push(update);
      await venue.answer(question, bo);
      // venue.pass would wait for the held update, and the scheduler's own polling is slow enough to let it time out.
      const skipAndWake = (ms) => {
        venue.skip(ms);
        bot.services.events.emit('deadlineNow');
      };
      bot.scheduler.start();
      skipAndWake(1000);
      await eventually('the update to be sent', () => update.times === 0);
      skipAndWake(31_000);
      await eventually('the reveal', async () => (await venue.rows('games'))[0].phase === 'pause');
      skipAndWake(TIMING.pauseMs);
      await eventually('the next question', () => venue.latest().text.includes('Round 2'));
      held.open();
      await venue.pass();
      expect(client.see(question.raw).text).toContain('1 of 1 got it');
    });

    test('the reveal shows the votes and who moved up, and each player can see their own result', async () => {
      const { client, ...venue } = await openVenue(platform, store);
      const crowd = Array.from({ length: 8 }, (_, index) => ({
        user: `p${index}`,
        after: 1000 + 600 * index,
      }));
      const first = await venue.begin('rounds:2', crowd[0]);
      for (const who of crowd) await venue.answer(first, { ...who, waits: true });
      await venue.closeEarly();
      await venue.nextRound();
      const second = venue.latest();
      const [right, wrong] = [solve(second), solve(second, 1)];
      for (const [index, who] of crowd.entries()) await venue.answer(second, { ...who, wrong: index < 2 });
      await venue.pass(TIMING.graceMs);
      const reveal = venue.latest();
      for (const part of [`${right} ██████ 6`, `${wrong} ░░ 2`, 'p2 · +963 ▲2'])
        expect(reveal.text).toContain(part);
      expect((await client.press(reveal, 'My result', crowd[1])).text).toMatch(/❌ Not.*#8 of 8/s);
      expect((await client.press(reveal, 'My result', crowd[7])).text).toMatch(
        /✅ Right: \+913.*#6 of 8, with 1,826 points. You climbed 2 places/s,
      );

      await venue.pass(TIMING.podiumDelayMs);
      const podium = venue.latest();
      expect(podium.text).toContain('p2 won by 20');
      expect(podium.text).not.toContain('⭐');
      const secondRound = Object.keys(podium.actions).find((label) => label.startsWith('Round 2'));
      const how = await client.press(podium, secondRound, crowd[0]);
      const lesson = Object.keys(how.actions).find((label) => label.startsWith('Learn'));
      expect((await client.press(how, lesson, crowd[0])).text).toContain('Lesson');
    });

    test.each(['finishes', 'is stopped'])(
      'when a game %s, every button that is left still works',
      async (how) => {
        const { client, ...venue } = await openVenue(platform, store);
        if (how === 'finishes') await venue.play([ada, bo], { rounds: 2 });
        else {
          await venue.answer(await venue.begin());
          await client.run('challenge action:stop');
          await venue.pass();
        }
        const left = client
          .channel()
          .flatMap((seen) => Object.keys(seen.actions).map((label) => [seen, label]));
        expect(left.length).toBeGreaterThan(5);
        for (const [seen, label] of left)
          expect((await client.press(seen, label)).text, label).not.toContain('⚠️');
      },
    );
  },
);

test('a question that arrives after its game was stopped loses its buttons', async () => {
  const { client, fake, ...venue } = await openVenue('discord', 'sqlite');
  await client.run('challenge');
  const held = gate();
  const post = { match: /POST \S*channels/, before: held.opened, times: 1 };
  fake.faults.push(post);
  const asking = venue.pass(TIMING.lobbyMs);
  await eventually('the question to be sent', () => post.times === 0);
  await client.run('challenge action:stop');
  held.open();
  await asking;
  expect(client.channel()[1]).toMatchObject({ text: expect.stringContaining('withdrawn') });
  expect(client.channel()[1].actions).toEqual({});
});
