import { describe, expect, onTestFinished, test } from 'vitest';
import { scoreOf } from '../../../src/features/sprint/rules.ts';
import { placeAnswers, readGroups } from '../../../src/features/sprint/typed-answers.ts';
import { TerminalClient } from '../../harness/platforms.ts';
import { solve, weekdayNumber } from '../../harness/solve.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

const answersTo = ({ text }) =>
  text
    .match(/\d+ \w{3} \d{4}/g)
    .map(weekdayNumber)
    .join('');

test.each([
  ['012345', 6],
  ['012', 3],
  ['0123456666', 6],
  ['7 1, 2;3. 45', 6],
  ['su mon Tuesday w th f', 6],
  ['０１２', 3],
  ['016345', 5],
  ['01-345', 5],
  ['01x345', 5],
  ['0 1 t 3 4 5', 5],
  ['019345', 5],
  ['612365', 3],
  ['01—45', 2],
  ['66', 0],
])('by the competition’s rules, %s scores %i', (typed, score) => {
  const weekdays = [0, 1, 2, 3, 4, 5];
  expect(scoreOf(placeAnswers(readGroups(typed), weekdays), weekdays)).toBe(score);
});

test.each([
  ['a digit left out', '0134 56012 34560', '01-345601234560'],
  ['a digit typed twice', '01234 566012 34560', '0123456-1234560'],
  ['a missed space', '0123456012 3560', '01234560123-560'],
  ['a short group', '01234 56 34560', '0123456---34560'],
  ['an unfinished group', '01234 5601', '012345601'],
  ['a stray space', '01234 56 012 34560', '012345601234560'],
  ['a dash with spaces', '01234 56 - 12 34560', '0123456-1234560'],
  ['a space too early', '01234 5601 234560', '012345601234560'],
  ['a doubled digit with no groups', '0123345601234560', '0123-5601234560'],
  ['being wrong throughout', '10260153461025', '10260153461025'],
  ['groups of four', '0123 4560 1234', '012345601234'],
])('typed answers keep their places after %s', (_what, typed, placed) => {
  const weekdays = [...'012345601234560'].map(Number);
  expect(
    placeAnswers(readGroups(typed), weekdays)
      .map((answer) => answer ?? '-')
      .join(''),
  ).toBe(placed);
});

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a sheet is answered in a modal, for a best and a place on its own board', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
    const right = answersTo(sheet);
    expect(right).toHaveLength(60);
    expect((await sheet.submit('hello')).text).toContain('no weekday in “hello”');
    expect((await sheet.submit(right, { user: 'bo' })).text).toContain('no longer open');
    venue.skip(64_000);
    const result = await sheet.submit(`${right.slice(0, 3)}-${right.slice(4, 13)}`);
    expect(result).toMatchObject({
      text: expect.stringMatching(
        /11 points in 64.00 s\n.*personal best.*12 is scaled down to 11.*12 of 13 right, at 4.92 s a date.*✓✓✓-✓ ✓✓✓✓✓\n 11 ✓✓✓\n+❌ Date 4/s,
      ),
      isPrivate: true,
    });
    expect((await sheet.submit(right)).text).toContain('no longer open');

    const longer = await client.openModal(result, 'Go again');
    venue.skip(65_001);
    expect((await longer.submit(answersTo(longer))).text).toMatch(/24 points.*doesn’t count/s);
    expect((await client.run('leaderboard sprint')).text).toContain('🥇 11 ada');
    expect((await client.run('leaderboard sprint', { guild: '2' })).text).toContain('Nobody');
    for (const table of ['cards', 'attempts', 'tallies']) expect(await venue.rows(table), table).toEqual([]);

    const admin = { admin: true };
    await client.press(await client.run('settings reset', admin), 'Reset the boards', admin);
    expect((await client.run('leaderboard sprint')).text).toContain('Nobody');
    expect((await client.run('sprint')).text).toContain('Your best is 11');
  });

  test('one left-out digit costs one point, with or without groups', async () => {
    const { client } = await openVenue(platform, store);
    for (const space of [' ', '']) {
      const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
      const [first, ...rest] = answersTo(sheet)
        .slice(0, 44)
        .match(/.{1,5}/g);
      expect((await sheet.submit([first.slice(0, 4), ...rest].join(space))).text).toMatch(
        /43 points.*43 of 44 right/s,
      );
    }
    expect((await client.run('stats')).text).toContain('Best sprint: 43');
  });

  test('a sprint is tapped a date at a time, counts even if it is walked away from, and is kept in a history', async () => {
    const { client, skip } = await openVenue(platform, store);
    let seen = await client.press(await client.run('sprint'), 'Start tapping');
    const notes = [];
    for (const offset of [0, 1, 0, 0, 1, 0, 1]) {
      skip(8000);
      const [tapped, label] = [seen, solve(seen, offset)];
      seen = await client.press(tapped, label);
      notes.push(seen.text.split('\n')[0]);
      expect((await client.press(tapped, label)).text.split('\n')[1]).toBe(seen.text.split('\n')[1]);
    }
    seen = await client.press(seen, 'Finish');
    expect(notes.slice(3, 5)).toEqual(['Sprint, date 5', 'Two misses: your score stays at 3']);
    expect(seen.text).toMatch(
      /3 points in 56.00 s.*4 of 7 right, at 8.00 s a date.*✓✗✓✓✗ ✓✗.*Date 2.*Date 5.*other misses.*7\./s,
    );
    seen = await client.press(seen, 'Go again');
    for (const _date of [1, 2, 3, 4]) {
      skip(2000);
      seen = await client.press(seen, solve(seen));
    }
    skip(3_600_000);
    await client.press(await client.run('sprint'), 'Start tapping');
    expect((await client.run('leaderboard sprint')).text).toContain('🥇 4 ada');
    expect((await client.press(seen, solve(seen))).text).toContain('4 points in 8.00 s');
    expect((await client.press(await client.run('sprint'), 'History')).text).toMatch(/4 +2.0s\n.* 3 +8.0s/);
  });

  test('at one pace, a sheet that is sent late scores the same as tapping', async () => {
    const { client, skip } = await openVenue(platform, store);
    const [paceMs, dates] = [4200, 15];
    const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
    skip(dates * paceMs);
    await sheet.submit(answersTo(sheet).slice(0, dates).padEnd(60, '-'));
    const bo = { user: 'bo' };
    let seen = await client.press(await client.run('sprint', bo), 'Start tapping', bo);
    for (let date = 0; date < dates; date++) {
      skip(paceMs);
      seen = await client.press(seen, solve(seen), bo);
    }
    expect(seen.text).toContain('14 points in 58.80 s');
    expect((await client.run('leaderboard sprint')).text.match(/🥇 14 \w+/gu).sort()).toEqual([
      '🥇 14 ada',
      '🥇 14 bo',
    ]);
  });

  test('the longest sheet fits', async () => {
    const { client } = await openVenue(platform, store);
    const sheet = await client.openModal(await client.run('sprint dates:150'), 'Start typing');
    if (platform !== 'discord') expect(sheet.raw.blocks[0].element).toMatchObject({ focus_on_load: true });
    const result = await sheet.submit(answersTo(sheet));
    expect(result.text).toContain('150 points');
    const again = await client.openModal(result, 'Go again');
    expect((await again.submit('0'.repeat(150))).text).toMatch(/other misses.*more/s);
  });
});

test('on Discord, a sprint is timed by the stamps, and not by when it arrives', async () => {
  const { client, ...venue } = await openVenue('discord', 'sqlite');
  const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
  const at = venue.now() + 59_000;
  venue.skip(61_900);
  expect((await sheet.submit(answersTo(sheet), { at })).text).toMatch(
    /60 points in 59.00 s\n.*personal best/,
  );
});

test('on Slack, a sheet that outlives its response URL is answered by direct message', async () => {
  const { client, fake, skip } = await openVenue('slack-http', 'sqlite');
  const opening = client.pressRequest(await client.run('sprint'), 'Start typing', {});
  await fake.deliver(opening);
  await eventually('the modal', () => opening.modal);
  skip(31 * 60_000);
  await fake.deliver(client.submitRequest(opening, '0', {}));
  expect(
    (await eventually('the result', () => fake.messages.find(({ channel }) => channel === 'Uada'))).text,
  ).toContain('points in');
});

test('in the terminal, the next line is the answers, even if an old button has that label', async () => {
  const terminal = new TerminalClient();
  onTestFinished(() => terminal.bot.stop());
  await terminal.run('practice');
  await terminal.run('sprint');
  const sheet = await terminal.type('start typing');
  expect((await terminal.type('what?')).error).toContain('no weekday');
  expect((await terminal.type(answersTo(sheet)[0])).data).toMatchObject({ score: 1, counted: true });
  const another = await terminal.type('go again');
  expect((await terminal.run('help')).text).toContain('is still open');
  expect((await terminal.type(answersTo(another).slice(0, 3))).data).toMatchObject({ score: 3 });
  await terminal.type('go again');
  await terminal.run('learn');
  expect((await terminal.type('skip to the test')).text).toContain('You have left');
  expect((await terminal.type('40')).error).toContain('no command');
});

test('a sheet is typed in the learner’s own numbering', async () => {
  const { client } = await openVenue('discord', 'sqlite');
  await client.run('settings me system:additive-keys');
  const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
  expect(sheet.text).toContain('1 for Sunday, up to 7 for Saturday');
  expect((await sheet.submit(answersTo(sheet).replace(/./g, (day) => `${Number(day) + 1}`))).text).toContain(
    '60 points',
  );
});
