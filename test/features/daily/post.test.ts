import { describe, expect, test } from 'vitest';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually, gate } from '../../harness/wait.ts';

const admin = { user: 'mo', admin: true };

describe.each(VENUES)('on %s with %s', (platform, store) => {
  async function postingAtNine() {
    const venue = await openVenue(platform, store, { startTime: '2026-03-04T08:00:00Z' });
    const settings = async (changes = '') =>
      (await venue.client.run(`settings server ${changes}`.trim(), admin)).text;
    await settings('hour:9');
    const days = () =>
      venue.client
        .channel()
        .flatMap(({ text, actions }) =>
          actions['Play the daily'] ? Number(/(\d+) March/.exec(text)[1]) : [],
        );
    return { ...venue, settings, days };
  }

  test('moving the hour or the zone, or turning it off and on, never posts a day twice', async () => {
    const { settings, days, goTo } = await postingAtNine();
    await goTo('2026-03-04T09:00:00Z');
    await settings('hour:11');
    await goTo('2026-03-04T11:00:00Z');
    await settings('timezone:America/New_York');
    await goTo('2026-03-04T16:00:00Z');
    await settings('daily:off');
    await settings('hour:20');
    await goTo('2026-03-05T01:00:00Z');
    expect(days()).toEqual([4]);
    await goTo('2026-03-06T01:00:00Z');
    expect(days()).toEqual([4, 5]);
  });

  test('a deleted channel turns the post off, and the settings say why until it is set again', async () => {
    const { client, fake, settings, goTo, rows } = await postingAtNine();
    client.closeChannel('11', 'deleted');
    await goTo('2026-03-04T09:00:00Z');
    expect(await rows('spaces')).toMatchObject([{ dailyChannelId: null, dailyDueAt: null }]);
    expect(await settings()).toMatch(/off.*deleted/s);
    fake.closedChannels.clear();
    expect(await settings('hour:10')).not.toContain('deleted');
  });

  test('a lost permission leaves it on, and the settings name the fix until a post gets through', async () => {
    const { client, fake, settings, goTo, days } = await postingAtNine();
    client.closeChannel('11', 'forbidden');
    await goTo('2026-03-04T09:00:00Z');
    expect(await settings()).toMatch(/at 09:00.*last post failed.*(Send Messages|\/invite)/s);
    fake.closedChannels.clear();
    fake.absentFrom?.clear();
    await goTo('2026-03-05T09:00:00Z');
    expect(days()).toEqual([5]);
    expect(await settings()).not.toContain('failed');
  });

  test.each([
    ['502s', { answer: { status: 502 } }],
    ['lost answers', { afterwards: 500 }],
  ])('it comes once through %s', async (_name, fault) => {
    const { fake, goTo, pass, days } = await postingAtNine();
    fake.faults.push({ match: /POST \S*(channels|postMessage)/, times: 4, ...fault });
    await goTo('2026-03-04T09:00:00Z');
    for (let tries = 0; tries < 6; tries++) await pass(60_000);
    expect(days()).toEqual([4]);
  });

  test('it comes once through a long outage, whether or not its first try arrived', async () => {
    const { fake, goTo, pass, days } = await postingAtNine();
    const match = /POST \S*(channels|postMessage)/;
    for (const [day, first] of [
      [4, [{ match, afterwards: 500, times: 4 }]],
      [5, []],
    ]) {
      fake.faults = [...first, { match, answer: { status: 503 }, times: Infinity }];
      await goTo(`2026-03-0${day}T09:00:00Z`);
      for (let tries = 0; tries < 5; tries++) await pass(60_000);
      fake.faults = [];
      await pass(60_000);
    }
    expect(days()).toEqual([4, 5]);
  });

  test.each(['timezone:Europe/Paris', 'hour:9', 'hour:7', 'channel:here'])(
    'a post that is owed after a 503 still comes once when an admin saves %s',
    async (change) => {
      const { fake, settings, goTo, pass, days } = await postingAtNine();
      fake.faults.push({ match: /POST \S*(channels|postMessage)/, answer: { status: 503 }, times: Infinity });
      await goTo('2026-03-04T09:00:00Z');
      fake.faults = [];
      await pass(10_000);
      await settings(change.replace('here', platform === 'discord' ? '11' : 'here'));
      for (let tries = 0; tries < 3; tries++) await pass(60_000);
      expect(days()).toEqual([4]);
    },
  );

  test('moving the hour to one that has passed does not lose today’s post', async () => {
    const { settings, goTo, days } = await postingAtNine();
    await settings('hour:7');
    await goTo('2026-03-04T09:00:00Z');
    await goTo('2026-03-05T07:00:00Z');
    expect(days()).toEqual([4, 5]);
  });

  test('a post left unfinished one day does not cost the next day’s', async () => {
    const { fake, goTo, days } = await postingAtNine();
    fake.faults.push({ match: /POST \S*(channels|postMessage)/, answer: { status: 502 }, times: 4 });
    await goTo('2026-03-04T09:00:00Z');
    fake.faults = [];
    await goTo('2026-03-05T10:00:00Z');
    expect(days()).toEqual([5]);
  });

  test.each([60_000, 600_000])(
    'it comes once when a process takes over %i ms after one died in mid-post',
    async (ms) => {
      const { client, fake, days, ...venue } = await postingAtNine();
      const held = gate();
      fake.faults.push({ match: /POST \S*(channels|postMessage)/, hold: held.opened });
      const dying = venue.goTo('2026-03-04T09:00:00Z');
      await eventually('the post', () => client.channel().length === 2);
      const { scheduler } = await venue.addBot();
      venue.skip(ms);
      await scheduler.settle();
      expect(days()).toEqual([4]);
      held.open();
      await dying;
      expect(days()).toEqual([4]);
    },
  );
});

test('on Slack, a post that got only as far as its placeholder goes whole to a new channel', async () => {
  const { client, fake, goTo, pass } = await openVenue('slack-socket', 'sqlite', {
    startTime: '2026-03-04T08:00:00Z',
  });
  await client.run('settings server hour:9', admin);
  fake.faults.push({ match: /chat\.update/, answer: { status: 503 } });
  await goTo('2026-03-04T09:00:00Z');
  await client.run('settings server channel:here', { ...admin, channel: '12' });
  await pass(60_000);
  expect(client.channel('12').at(-1).text).toContain('The daily for 4 March');
});
