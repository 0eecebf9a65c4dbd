import { describe, expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { readHour } from '../../../src/features/reminders/rules.ts';
import { playDaily } from '../../harness/daily.ts';
import { invite, playDuel } from '../../harness/duels.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually, gate } from '../../harness/wait.ts';

test.each([
  ['19', 19],
  ['0', 0],
  ['19:00', 19],
  ['7pm', 19],
  ['12 am', 0],
  ['12pm', 12],
  ['24', undefined],
  ['19:30', undefined],
  ['13pm', undefined],
  ['soon', undefined],
])('the hour %s is %s', (text, hour) => {
  expect(readHour(text)).toBe(hour);
});

describe.each(VENUES)('on %s with %s', (platform, store) => {
  /** A venue at noon on 4 March, where ada has asked for a reminder at 19:00 UTC. */
  async function withReminder(options = 'reminder:19') {
    const venue = await openVenue(platform, store);
    await venue.client.run(`settings me ${options}`);
    const sentBy = async (time: string) => {
      await venue.goTo(`2026-03-${time}:00Z`);
      return venue.client.directMessages().length;
    };
    return { ...venue, sentBy };
  }

  test('one comes at the hour in the user’s zone, across a change of clocks, and its button stops them', async () => {
    const { client, sentBy } = await withReminder('timezone:America/New_York reminder:7pm');
    expect([await sentBy('04T23:59'), await sentBy('05T00:00'), await sentBy('05T00:30')]).toEqual([0, 1, 1]);
    await client.press(await client.run('practice'), '3');
    // The clocks go forward on the 8th. The reminders of the days between are too late to send.
    expect([await sentBy('08T22:59'), await sentBy('08T23:00')]).toEqual([1, 2]);
    expect((await client.pressDirect(client.directMessages()[1], 'Stop reminders')).text).toContain(
      'No more',
    );
    expect((await client.run('settings me')).text).toContain('Reminder: off');
    const before = client.directMessages().length;
    expect(await sentBy('09T23:00')).toBe(before);
  });

  test('none comes unasked, or on a day with any kind of play', async () => {
    const venue = await withReminder();
    const { client, sentBy } = venue;
    const plays = [
      () => playDaily(venue),
      () => venue.play([{ user: 'ada' }, { user: 'bo' }]),
      async () => client.press(await client.run('practice'), '3'),
      async () => client.press(await client.run('learn'), 'Mon'),
      async () => playDuel(venue, await invite(venue, 'bo')),
      async () => client.press(await client.press(await client.run('sprint'), 'Start tapping'), 'Mon'),
    ];
    for (const [index, play] of plays.entries()) {
      await sentBy(`0${4 + index}T12:00`);
      await play();
      expect(await sentBy(`0${4 + index}T19:00`), `${play}`).toBe(0);
    }
    expect(await sentBy('10T19:00')).toBe(1);
    expect(client.directMessages('bo')).toEqual([]);
  });

  test('they stop after three are ignored, and playing starts that count again', async () => {
    const { client, sentBy } = await withReminder();
    for (const day of ['04', '05']) await sentBy(`${day}T19:00`);
    await client.press(await client.run('practice'), '3');
    for (const day of ['06', '07', '08', '09', '10']) await sentBy(`${day}T19:00`);
    const isLast = client.directMessages().map(({ text }) => text.includes('I’ll stop reminding you'));
    expect(isLast).toEqual([false, false, false, false, true]);
    expect(client.directMessages()[2].text).toContain('streak of 1 day');
    expect((await client.run('settings me')).text).toContain('Reminder: off');
  });

  test('they stop when direct messages are closed', async () => {
    const { client, sentBy, rows } = await withReminder();
    client.closeDirectMessages();
    expect(await sentBy('04T19:00')).toBe(0);
    expect(await rows('reminders')).toEqual([]);
  });

  test('a second process, a restart or a later hour never doubles one', async () => {
    const { client, sentBy, addBot, bot, skip } = await withReminder();
    const other = await addBot();
    skip(7 * 3_600_000);
    await Promise.all([bot, other].map(({ scheduler }) => scheduler.settle()));
    await (await addBot()).scheduler.settle();
    await client.run('settings me reminder:20');
    expect([await sentBy('04T20:00'), await sentBy('05T19:00'), await sentBy('05T20:00')]).toEqual([1, 1, 2]);
  });

  test('one that surely failed is tried again, and one that may have arrived is not', async () => {
    const { fake, sentBy } = await withReminder();
    const failAll = (match, how) => fake.faults.splice(0, Infinity, { match, times: Infinity, ...how });
    failAll(/@me\/channels|conversations\.open/, { answer: { status: 500 } });
    expect(await sentBy('04T19:00')).toBe(0);
    failAll(/Three minutes/, { afterwards: 500 });
    expect(await sentBy('04T19:02')).toBe(1);
    fake.faults.length = 0;
    expect(await sentBy('04T19:10')).toBe(1);
  });

  test('a game goes on while reminders wait, and only two are sent at a time', async () => {
    const venue = await withReminder();
    const { client, fake, bot } = venue;
    for (const number of range(1, 9)) await client.run('settings me reminder:19', { user: `p${number}` });
    const slow = gate();
    const held = { match: /@me\/channels|conversations\.open/, times: 99, before: slow.opened };
    fake.faults.push(held);
    venue.skip(7 * 3_600_000);
    const sending = bot.scheduler.settle();
    await eventually('the first reminder', () => held.times < 99);
    expect((await venue.rows('reminders')).filter(({ sentAt }) => sentAt).length).toBeLessThanOrEqual(2);
    bot.scheduler.start();
    await client.run('challenge rounds:1', { user: 'bo' });
    await client.press(venue.latest(), 'Start now', { user: 'bo' });
    await eventually('the question', () => venue.latest().actions.Mon);
    slow.open();
    await sending;
  });
});

test('a bad hour is refused by name, and a new zone moves the reminder', async () => {
  const { client, goTo } = await openVenue('discord', 'sqlite');
  expect((await client.run('settings me reminder:25')).text).toMatch(/0 to 23.*“25”/);
  await client.run('settings me reminder:19');
  expect((await client.run('settings me timezone:Berlin')).text).toContain('at 19:00 (Europe/Berlin)');
  await goTo('2026-03-04T18:00:00Z');
  expect(client.directMessages()).toHaveLength(1);
});
