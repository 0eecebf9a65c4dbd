import { describe, expect, onTestFinished, test } from 'vitest';
import { ALL_SCOPES } from '../../fakes/slack.ts';
import { TerminalClient } from '../../harness/platforms.ts';
import { DATE_IN_TEXT, solve, weekdayNumber } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

const [ada, bo, cy] = [{ user: 'ada' }, { user: 'bo' }, { user: 'cy' }];
const otherChannel = { channel: '12' };
const otherServer = { guild: '2', channel: '21' };

const yearIn = ({ text }) => Number(DATE_IN_TEXT.exec(text)[0].slice(-4));
const sheetAnswers = ({ text }) =>
  text
    .match(/\d+ \w{3} \d{4}/g)
    .map(weekdayNumber)
    .join('');
const noticeIn = ({ text }) => /^💡 (This|Any look-up) counts.*/m.exec(text)?.[0];

describe.each(VENUES)('on %s with %s', (platform, store) => {
  async function open() {
    const venue = await openVenue(platform, store);
    const { client, fake } = venue;
    /** On Slack a direct message is a channel of the workspace, whose id starts with D. */
    function runInDirectMessage(commandLine, who) {
      if (platform === 'discord') return client.run(commandLine, { ...who, guild: '', channel: '99' });
      const request = client.commandRequest(commandLine, who);
      request.payload.channel_id = 'D99';
      return client.send(request);
    }
    async function hintedPlayers() {
      const names = new Map((await venue.rows('members')).map(({ userId, name }) => [userId, name]));
      return (await venue.rows('answers'))
        .flatMap(({ userId, hinted }) => (hinted ? names.get(userId) : []))
        .sort();
    }
    return { ...venue, fake, runInDirectMessage, hintedPlayers };
  }

  test('look-ups, the table, drills and side games answer everyone, whatever is open', async () => {
    const { client, ...venue } = await open();
    const year = yearIn(await venue.begin());
    await client.press(await client.run('daily'), 'Start');
    await client.press(await client.run('sprint'), 'Start tapping');
    const answers = {
      'dow 2024-07-04': 'Thursday, 4 July 2024',
      'yearshare 58 method:odd11': 'The year share of 58 is 2',
      [`yearshare ${year}`]: `The year share of ${`${year}`.slice(2)} is`,
      'practice table': 'of 100 shares by heart',
      'methods show recall': 'Why it works',
      'methods check y + t': 'first fails',
      'learn recall': 'Lesson 4 of 6',
      [`practice date years:${year}`]: 'tap the answer',
    };
    for (const who of [ada, { ...bo, ...otherChannel }, { ...ada, ...otherServer }]) {
      for (const [line, answer] of Object.entries(answers))
        expect((await client.run(line, who)).text, line).toContain(answer);
    }
    expect((await client.run(`challenge years:${year}`, otherChannel)).text).toContain('is up');
  });

  test('a player’s look-up is a hint on that round alone, and its button brings the question back', async () => {
    const { client, hintedPlayers, ...venue } = await open();
    const question = await venue.begin('rounds:2');
    venue.skip(6000);
    const lookUp = await client.run(`yearshare ${yearIn(question) + 1}`, otherChannel);
    expect(noticeIn(lookUp)).toBe(
      '💡 Any look-up counts as a hint on round 1, so a right answer scores half.',
    );
    const copy = await client.press(lookUp, 'Back to round 1');
    expect(copy).toMatchObject({ isPrivate: true, replaced: false });
    expect(copy.text).toContain(DATE_IN_TEXT.exec(question.text)[0]);
    expect(copy.text).toMatch(/💡 \d+ \w+ is a \w+day/);
    const [label, stale] = [solve(copy), { ...copy, raw: { ...copy.raw } }];
    expect((await client.press(stale, label, bo)).text).toContain('another channel’s game');
    expect((await client.press(stale, label, otherServer)).text).toContain('another channel’s game');
    expect((await client.press(lookUp, 'Back to round 1', otherServer)).text).toContain('is over');
    const receipt = await client.press(copy, label, { at: venue.now() + 100 });
    expect(receipt.text).toMatch(/Locked in: \w+, after 6.00 s.*scores half/s);
    expect((await client.press(lookUp, 'Back to round 1')).text).toContain('already answered');
    expect(noticeIn(await client.run('dow 2024-07-04'))).toBeUndefined();

    await client.press(receipt, 'Reveal now');
    await venue.closeEarly();
    expect(venue.latest().text).toContain('450 ada');
    expect((await client.press(lookUp, 'Back to round 1')).text).toContain('That round is over');
    expect(noticeIn(await client.run('dow 2024-07-04'))).toBeUndefined();
    await venue.nextRound();
    await venue.answer(venue.latest());
    expect(await hintedPlayers()).toEqual(['ada']);
  });

  test('a player’s answer on the copy counts even if their hint could not be stored', async () => {
    const { client, ...venue } = await open();
    await venue.begin('rounds:2');
    const lookUp = await client.run('dow 2024-07-04');
    await venue.bot.services.database.use((db) => db.deleteFrom('hints').execute());
    const copy = await client.press(lookUp, 'Back to round 1');
    expect((await client.press(copy, solve(copy))).text).toContain('Locked in');
  });

  test('a bystander is told nothing, and loses only by looking up the question’s year and then answering', async () => {
    const { client, hintedPlayers, ...venue } = await open();
    const question = await venue.begin('rounds:1');
    const year = yearIn(question);
    for (const [who, line] of [
      [bo, `dow ${year + 1}-07-04`],
      [cy, `dow ${year + 100}-07-04`],
      [{ user: 'di' }, `yearshare ${year}`],
    ]) {
      const lookUp = await client.run(line, { ...who, ...otherChannel });
      expect(`${lookUp.text} ${Object.keys(lookUp.actions)}`).not.toMatch(/hint|round/);
    }
    expect((await venue.answer(question, bo)).text).not.toContain('half');
    expect((await venue.answer(question, cy)).text).toContain('a right answer scores half');
    await venue.answer(question);
    await venue.closeEarly();
    expect(await hintedPlayers()).toEqual(['cy']);
    expect(await venue.rows('hints'), 'nothing is kept of di, who never played').toHaveLength(1);
  });

  test('a player in two games is led back to this channel’s, and told that both count', async () => {
    const { client, ...venue } = await open();
    const questions = { 11: await venue.begin(), 12: await venue.begin('', otherChannel) };
    for (const [channel, question] of Object.entries(questions)) {
      const lookUp = await client.run('dow 2024-07-04', { channel });
      expect(noticeIn(lookUp)).toContain('It counts in your other games too.');
      expect(yearIn(await client.press(lookUp, 'Back to round 1'))).toBe(yearIn(question));
    }
  });

  test('someone whom a rematch carries over is a bystander until they answer', async () => {
    const { client, ...venue } = await open();
    await client.press(await venue.play([ada, bo], { rounds: 2 }), 'Rematch');
    await client.press(venue.latest(), 'Start now');
    await venue.pass();
    const lookUp = () => client.run(`yearshare ${yearIn(venue.latest()) + 1}`, bo);
    expect(noticeIn(await lookUp())).toBeUndefined();
    for (const who of [ada, bo]) await venue.answer(venue.latest(), who);
    await venue.closeEarly();
    await venue.nextRound();
    expect(noticeIn(await lookUp())).toContain('round 2');
  });

  test('a channel’s game ignores look-ups in another server or a direct message', async () => {
    const { client, hintedPlayers, runInDirectMessage, ...venue } = await open();
    const question = await venue.begin();
    const line = `dow ${DATE_IN_TEXT.exec(question.text)}`;
    for (const who of [ada, bo]) {
      expect(noticeIn(await client.run(line, { ...who, ...otherServer }))).toBeUndefined();
      expect(noticeIn(await runInDirectMessage(line, who))).toBeUndefined();
      expect((await venue.answer(question, { ...who, waits: true })).text).toContain('Locked in');
    }
    expect(await hintedPlayers()).toEqual([]);
  });

  test.each(['level:easy', 'handicap:on', 'years:1958'])(
    'a game with %s has no rule at all',
    async (options) => {
      const { client, hintedPlayers, ...venue } = await open();
      const question = await venue.begin(options);
      const lookUp = await client.run(`dow ${DATE_IN_TEXT.exec(question.text)}`);
      expect(noticeIn(lookUp)).toBeUndefined();
      expect(await client.press(lookUp, 'Show in channel')).toMatchObject({ isPrivate: false });
      await venue.answer(question);
      expect(await hintedPlayers()).toEqual([]);
    },
  );

  test('a round whose time is up, or that was left open, costs a look-up nothing', async () => {
    const { client, ...venue } = await open();
    await venue.begin();
    const earlier = await client.run('dow 2024-07-04');
    venue.skip(30_001);
    expect((await client.press(earlier, 'Back to round 1')).text).toContain('is over');
    expect(noticeIn(await client.run('dow 2024-07-04'))).toBeUndefined();
  });

  test('Show in channel waits only while it would give the question away, and is no second look-up', async () => {
    const { client, hintedPlayers, ...venue } = await open();
    const earlier = await client.run('dow 2024-07-04');
    const question = await venue.begin();
    const year = yearIn(question);
    const lines = [`dow ${year}-01-01`, `yearshare ${year - 100}`, 'methods show recall'];
    const spoilers = await Promise.all(lines.map((line) => client.run(line, bo)));
    for (const spoiler of spoilers)
      expect((await client.press(spoiler, 'Show in channel', bo)).text).toContain('would give away');
    const elsewhere = await client.run(lines[0], { ...bo, ...otherServer });
    expect(await client.press(elsewhere, 'Show in channel', { ...bo, ...otherServer })).toMatchObject({
      isPrivate: false,
    });
    const shared = await client.press(earlier, 'Show in channel');
    expect(shared).toMatchObject({ isPrivate: false, text: expect.not.stringContaining('hint') });

    await venue.answer(question);
    await venue.closeEarly();
    expect(await hintedPlayers()).toEqual([]);
    for (const spoiler of spoilers)
      expect(await client.press(spoiler, 'Show in channel', bo)).toMatchObject({ isPrivate: false });
  });

  test.each([
    ['its own server', {}],
    ['another server', otherServer],
  ])(
    'a look-up in %s is a hint on the daily’s current date, which can be played on from there',
    async (_place, where) => {
      const { client, ...venue } = await open();
      const first = await client.press(await client.run('daily'), 'Start');
      const second = await client.press(first, solve(first));
      expect((await client.run('dow 31 April 2020', where)).text).not.toContain('hint');
      expect(await venue.rows('dailies')).toMatchObject([{ hints: 0 }]);
      const lookUp = await client.run('dow 2024-07-04', where);
      expect(noticeIn(lookUp)).toBe('💡 This counts as a hint on date 2 of your daily.');
      if (where.guild)
        expect((await client.press(lookUp, 'Back to the daily', { ...bo, ...where })).text).toContain(
          'is over',
        );

      let daily = await client.press(lookUp, 'Back to the daily', where);
      expect(daily).toMatchObject({ replaced: false });
      expect(daily.text).toContain(DATE_IN_TEXT.exec(second.text)[0]);
      while (daily.actions.Mon) daily = await client.press(daily, solve(daily), where);
      expect(daily.text.match(/^(✅|💡)/gmu).join('')).toBe('✅💡✅✅✅');
      if (where.guild) expect(daily.actions).not.toHaveProperty('Share result');
      else expect(daily.actions).toHaveProperty('Share result');
      expect((await client.run('leaderboard daily')).text).toContain('🥇 5/5 ada');
      expect(noticeIn(await client.run('dow 2024-07-04')), 'once it is finished').toBeUndefined();
    },
  );

  test('a daily that can no longer rank has no rule', async () => {
    const { client, skip } = await open();
    await client.press(await client.run('daily'), 'Start');
    skip(10 * 60_000 + 1);
    expect(noticeIn(await client.run('dow 2024-07-04'))).toBeUndefined();
  });

  test('nor has a second attempt, after a deletion', async () => {
    const { client } = await open();
    await client.press(await client.run('daily'), 'Start');
    await client.press(await client.run('privacy delete'), 'Delete it all');
    await client.press(await client.run('daily'), 'Start');
    expect(noticeIn(await client.run('dow 2024-07-04'))).toBeUndefined();
  });

  test('a look-up takes a sprint off the board, though it can be finished', async () => {
    const { client } = await open();
    const first = await client.press(await client.run('sprint'), 'Start tapping');
    await client.press(first, solve(first));
    const lookUp = await client.run('yearshare 72', otherServer);
    expect(noticeIn(lookUp)).toContain('takes it off the board');
    const second = await client.press(lookUp, 'Back to the sprint', otherServer);
    const third = await client.press(second, solve(second), otherServer);
    expect((await client.press(third, 'Finish', otherServer)).text).toMatch(/2 points.*sets no best/s);
    expect((await client.press(lookUp, 'Back to the sprint', otherServer)).text).toContain('is over');
    expect(noticeIn(await client.run('dow 2024-07-04')), 'once it is finished').toBeUndefined();

    const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
    const again = await client.openModal(await client.run('dow today'), 'Back to the sprint');
    expect(sheetAnswers(again)).toBe(sheetAnswers(sheet));
    expect((await again.submit(sheetAnswers(again))).text).toContain('sets no best');
    expect((await client.run('leaderboard sprint')).text).toContain('Nobody');
    expect((await client.run('sprint')).text).not.toContain('Your best is');
    expect((await client.run('stats')).text, 'each look-up is one hinted answer').toMatch(
      /Whole dates +22 +91%/,
    );
  });

  test.each([
    ['its minute is over', [0], 60_001],
    ['two mistakes have ended its scoring', [0, 1, 1], 0],
  ])('a sprint stays on the board through a look-up once %s', async (_when, offsets, waitMs) => {
    const { client, skip } = await open();
    let date = await client.press(await client.run('sprint'), 'Start tapping');
    for (const offset of offsets) date = await client.press(date, solve(date, offset));
    skip(waitMs);
    expect(noticeIn(await client.run('dow 2024-07-04'))).toBeUndefined();
    expect((await client.run('leaderboard sprint')).text).toContain('🥇 1 ada');
  });
});

test('on Slack, a mention is answered in private if it would give a question away or counts as a hint', async () => {
  const { client, fake, ...venue } = await openVenue('slack-socket', 'sqlite');
  fake.scopes = ALL_SCOPES;
  const year = yearIn(await venue.begin());
  const mention = (user, asked) => client.say(`4 July ${asked}`, { user, channel: '12' });
  expect(await mention('bo', year + 1)).toMatchObject({ isPrivate: false });
  expect(await mention('bo', year)).toMatchObject({
    isPrivate: true,
    text: expect.stringContaining(`July ${year}`),
  });
  expect(await mention('ada', year + 1)).toMatchObject({
    isPrivate: true,
    text: expect.stringContaining('a hint'),
  });
});

test('on Discord, a look-up that came too late to be answered is no hint', async () => {
  const { client, fake, ...venue } = await openVenue('discord', 'sqlite');
  await client.press(await client.run('daily'), 'Start');
  const late = client.commandRequest('dow 2024-07-04', {});
  venue.skip(4000);
  await fake.deliver(late);
  await eventually('the expiry to be logged', () => venue.logged.some(({ msg }) => /had expired/.test(msg)));
  await client.run('daily');
  expect(await venue.rows('dailies')).toMatchObject([{ hints: 0 }]);
});

test('in the terminal, look-ups answer during a game, a daily and a sheet, and the way back is typed', async () => {
  const terminal = new TerminalClient();
  onTestFinished(() => terminal.bot.stop());
  // The round runs on the real clock, and must stay open until the end of the test.
  await terminal.run('challenge seconds:120');
  await terminal.next();
  await terminal.type('start now');
  await terminal.next();
  await terminal.run('daily');
  await terminal.type('start');
  await terminal.run('sprint');
  await terminal.type('start');
  expect((await terminal.run('yearshare 58 odd11')).data.share).toBe(2);
  const lookUp = await terminal.run('dow 2024-07-04');
  expect(lookUp.data.readings[0].weekday).toBe('Thursday');
  expect(noticeIn(lookUp)).toMatch(/round 1.*date 1 of your daily.*your sprint/);
  expect((await terminal.type(solve(await terminal.type('back to round 1')))).text).toContain('scores half');
});
