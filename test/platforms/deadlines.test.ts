import Libsql from 'libsql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { weekdayNumber } from '../harness/solve.ts';
import { openVenue } from '../harness/venue.ts';
import { eventually, gate } from '../harness/wait.ts';

const answersTo = (text) =>
  text
    .match(/\d+ \w{3} \d{4}/g)
    .map(weekdayNumber)
    .join('');

/** Takes SQLite's write lock, as another program would. Returns a function that releases it. */
function lock(url) {
  const other = new Libsql(url);
  onTestFinished(() => other.close());
  other.exec('begin immediate');
  return () => other.exec('commit');
}

describe('on Discord', () => {
  test('an interaction that has expired changes nothing', async () => {
    const { client, fake, bot, ...venue } = await openVenue('discord', 'sqlite');
    await client.run('settings me method:wang');
    const requests = [
      client.commandRequest('challenge', {}),
      client.commandRequest('settings me method:dozens', {}),
      client.commandRequest('learn', {}),
      client.pressRequest(await client.run('daily'), 'Start', {}),
      client.pressRequest(await client.run('privacy delete'), 'Delete it all', {}),
    ];
    venue.skip(3001);
    let handled = 0;
    bot.services.events.on('request', ({ outcome }) => outcome === 'undelivered' && handled++);
    for (const request of requests) await fake.deliver(request);
    await eventually('them to be handled', () => handled === requests.length);
    for (const table of ['games', 'dailies', 'courses']) expect(await venue.rows(table), table).toEqual([]);
    expect(await venue.rows('users')).toMatchObject([{ method: 'wang' }]);
  });

  test('a game or a daily is not started on the word of the host’s clock alone', async () => {
    const { client, fake, bot, ...venue } = await openVenue('discord', 'sqlite');
    const start = client.pressRequest(await client.run('daily'), 'Start', {});
    fake.now = () => venue.now() + 3001;
    for (const request of [start, client.commandRequest('challenge', { at: venue.now() })]) {
      const handled = new Promise((resolve) =>
        bot.services.events.on('request', ({ outcome }) => outcome === 'undelivered' && resolve(outcome)),
      );
      await fake.deliver(request);
      await handled;
    }
    for (const table of ['games', 'dailies']) expect(await venue.rows(table), table).toEqual([]);
  });

  test.each([-60_000, 60_000])('everything works with the host’s clock %i ms out', async (skew) => {
    const { client, fake, now } = await openVenue('discord', 'sqlite');
    fake.now = () => now() + skew;
    expect((await client.press(await client.run('daily'), 'Start')).text).toContain('date 1 of 5');
    const sheet = await client.openModal(await client.run('sprint'), 'Start typing');
    expect((await sheet.submit(answersTo(sheet.text))).text).toContain('60 points');
  });

  test('a sprint sheet handed in in time counts, though its interaction has expired', async () => {
    const { client, fake, bot, ...venue } = await openVenue('discord', 'sqlite');
    const opening = client.pressRequest(await client.run('sprint'), 'Start typing', {});
    await fake.deliver(opening);
    const modal = await eventually('the sheet', () => opening.modal);
    venue.skip(59_000);
    const submission = client.submitRequest(opening, answersTo(client.modalText(modal)), {});
    venue.skip(21_000);
    const handled = new Promise((resolve) => bot.services.events.once('request', resolve));
    await fake.deliver(submission);
    await handled;
    await eventually('the refusal', () => submission.expired);
    expect(await venue.rows('sprints')).toMatchObject([{ score: 60, elapsedMs: 59_000 }]);
  });

  test('a slow upload still arrives', async () => {
    const { client, fake, skip } = await openVenue('discord', 'sqlite');
    const held = gate();
    const upload = { match: /export\.json/, before: held.opened, times: 1 };
    fake.faults.push(upload);
    const reply = client.run('privacy export');
    await eventually('the upload', () => upload.times === 0);
    skip(10_000);
    held.open();
    expect(client.fileSentWith(await reply)).toContain('userId');
  });
});

test('on Slack, a command that was acknowledged too late still tells its user what it did', async () => {
  const { client, skip } = await openVenue('slack-socket', 'sqlite');
  const request = client.commandRequest('challenge', {});
  skip(3001);
  expect((await client.send(request)).text).toContain('Your challenge is up');
});

describe.each(['discord', 'slack-socket'])('on %s', (platform) => {
  test('Start pressed twice leaves both sheets good', async () => {
    const { client } = await openVenue(platform, 'sqlite');
    const invitation = await client.run('sprint');
    const sheets = [
      await client.openModal(invitation, 'Start typing'),
      await client.openModal(invitation, 'Start typing'),
    ];
    for (const sheet of sheets)
      expect((await sheet.submit(answersTo(sheet.text))).text).toContain('60 points');
  });

  test('while another writer holds SQLite, reads go on, writes wait, and a slow Start is offered again', async () => {
    const { client, fake, url, skip } = await openVenue(platform, 'sqlite', { hasTimeLimits: true });
    await client.run('settings me method:wang');
    const start = client.pressRequest(await client.run('sprint'), 'Start typing', {});
    // The lock is held until the look-up is answered and Start is acknowledged, which a blocked process could
    // not do.
    const release = lock(url);
    const saving = client.run('settings me method:dozens', { user: 'bo' });
    skip(1400);
    const starting = client.send(start);
    expect((await client.run('dow 2024-07-04')).text).toContain('How Wang gets');
    await eventually('Start to be acknowledged', () => start.callback ?? start.acknowledged);
    if (platform !== 'discord') skip(2000);
    release();
    expect((await saving).text).toContain('Saved');
    const offer = await starting;
    expect(offer.text).toContain('hasn’t started');
    expect(answersTo((await client.openModal(offer, 'Start typing')).text)).toHaveLength(60);
    expect(fake.violations).toEqual([]);
  });
});
