import { describe, expect, onTestFinished, test } from 'vitest';
import { mark, readEntries } from '../../../src/features/sprint/rules.ts';
import { TerminalClient } from '../../harness/platforms.ts';
import { weekdayNumber } from '../../harness/solve.ts';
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
  expect(mark(readEntries(typed), [0, 1, 2, 3, 4, 5]).score).toBe(score);
});

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a sheet is answered in a modal, for a best and a place on its own board', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    const sheet = await client.openModal(await client.run('sprint'), 'Start');
    const right = answersTo(sheet);
    expect(right).toHaveLength(20);
    expect((await sheet.submit('hello')).text).toContain('no weekday in “hello”');
    expect((await sheet.submit(right, { user: 'bo' })).text).toContain('no longer open');
    venue.skip(64_000);
    const result = await sheet.submit(`${right.slice(0, 3)}-${right.slice(4, 13)}`);
    expect(result).toMatchObject({
      text: expect.stringMatching(/12 points in 64.00 s\n.*personal best.*\n❌ Date 4/),
      isPrivate: true,
    });
    expect((await sheet.submit(right)).text).toContain('no longer open');

    const longer = await client.openModal(result, 'Go again');
    venue.skip(65_001);
    expect((await longer.submit(answersTo(longer))).text).toMatch(/24 points.*doesn’t count/s);
    expect((await client.run('leaderboard sprint')).text).toContain('🥇 12 ada');
    expect((await client.run('leaderboard sprint', { guild: '2' })).text).toContain('Nobody');
    expect([await venue.rows('cards'), await venue.rows('attempts'), await venue.rows('tallies')]).toEqual([
      [],
      [],
      [],
    ]);

    const admin = { admin: true };
    await client.press(await client.run('settings reset', admin), 'Reset the boards', admin);
    expect((await client.run('leaderboard sprint')).text).toContain('Nobody');
    expect((await client.run('sprint')).text).toContain('Your best is 12');
  });

  test('the longest sheet fits', async () => {
    const { client } = await openVenue(platform, store);
    const sheet = await client.openModal(await client.run('sprint dates:150'), 'Start');
    expect((await sheet.submit(answersTo(sheet))).text).toContain('150 points');
  });
});

test('on Discord, a sprint is timed by the stamps, and not by when it arrives', async () => {
  const { client, ...venue } = await openVenue('discord', 'sqlite');
  const sheet = await client.openModal(await client.run('sprint'), 'Start');
  const at = venue.now() + 59_000;
  venue.skip(61_900);
  expect((await sheet.submit(answersTo(sheet), { at })).text).toMatch(
    /20 points in 59.00 s\n.*personal best/,
  );
});

test('on Slack, a sheet that outlives its response URL is answered by direct message', async () => {
  const { client, fake, skip } = await openVenue('slack-http', 'sqlite');
  const opening = client.pressRequest(await client.run('sprint'), 'Start', {});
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
  const sheet = await terminal.type('start');
  expect((await terminal.type('what?')).error).toContain('no weekday');
  expect((await terminal.type(answersTo(sheet)[0])).data).toMatchObject({ score: 1, counted: true });
});
