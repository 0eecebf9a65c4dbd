import { describe, expect, test } from 'vitest';
import { openVenue, VENUES } from '../harness/venue.ts';
import { eventually } from '../harness/wait.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a result is shared once, however often it is pressed or opened', async () => {
    const { client } = await openVenue(platform, store);
    const lookUp = await client.run('dow 2024-07-04');
    const replies = await Promise.all([1, 2, 3].map(() => client.press(lookUp, 'Show in channel')));
    expect(replies.filter(({ text }) => text.includes('already'))).toHaveLength(2);
    const inFull = await client.press(lookUp, 'Every step');
    await client.press(await client.press(inFull, 'Wang'), 'Show in channel');

    let daily = await client.press(await client.run('daily'), 'Start');
    while (daily.actions.Mon) daily = await client.press(daily, 'Mon');
    await client.press(daily, 'Share result');
    expect((await client.press(await client.run('daily'), 'Share result')).text).toContain('already');
    expect(client.channel()).toHaveLength(3);
  });

  test('a share comes through a 503, and one that never arrives can be made again', async () => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    const outage = { match: /callback|respond/, answer: { status: 503, headers: { 'retry-after': '0' } } };
    const [first, second] = [await client.run('dow 2024-07-04'), await client.run('yearshare 58')];
    fake.faults = [{ ...outage }];
    await client.press(first, 'Show in channel');
    fake.faults = [{ ...outage, times: 8 }];
    await fake.deliver(client.pressRequest(second, 'Show in channel', {}));
    await eventually(
      'it to be given up',
      async () => fake.faults[0].times <= 4 && (await venue.rows('shares')).length === 1,
    );
    fake.faults = [];
    await client.press(second, 'Show in channel');
    expect(client.channel()).toHaveLength(2);
    venue.expectFault(platform === 'discord' ? /went unanswered/ : /did not take a reply/);
  });

  test('a share that met a 500 can be made again, and is not repeated unasked', async () => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    const lookUp = await client.run('dow 2024-07-04');
    fake.faults = [{ match: /(callback|respond).*Shared by/s, answer: { status: 500 }, times: 4 }];
    const press = client.pressRequest(lookUp, 'Show in channel', {});
    await fake.deliver(press);
    if (platform === 'discord') {
      await eventually('it to be given up', () =>
        venue.logged.some(({ msg }) => /went unanswered/.test(msg)),
      );
      venue.expectFault(/went unanswered/);
    } else {
      const { message, isPrivate } = await eventually('a word on it', () => press.responses[0]);
      expect([client.see(message).text, isPrivate]).toEqual([
        expect.stringMatching(/may not have posted.*again/s),
        true,
      ]);
      expect(fake.faults.pop().times, 'the 500s that were not met').toBe(3);
    }
    await client.press(lookUp, 'Show in channel');
    expect(client.channel()).toHaveLength(1);
  });

  test.runIf(platform === 'discord')('a share whose interaction has expired can be made again', async () => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    const lookUp = await client.run('dow 2024-07-04');
    const answer = { status: 404, body: { code: 10062, message: 'Unknown interaction' } };
    fake.faults = [{ match: /callback/, answer, times: 1 }];
    await fake.deliver(client.pressRequest(lookUp, 'Show in channel', {}));
    await eventually(
      'it to be undone',
      async () => fake.faults[0].times === 0 && (await venue.rows('shares')).length === 0,
    );
    await client.press(lookUp, 'Show in channel');
    expect(client.channel()).toHaveLength(1);
  });

  test('a name that is an address is never a link or an invite', async () => {
    const { fake, ...venue } = await openVenue(platform, store);
    const names = ['discord.gg/abc', 'DISCORD.com/invite/abc', 'https://a.example/b', 'www.example.org'];
    const podium = await venue.play(names.map((name, index) => ({ user: `p${index}`, name })));
    for (const name of names) {
      expect(podium.text.replaceAll('\u200b', '')).toContain(name);
      expect(JSON.stringify(fake.messages)).not.toContain(name.replace('https://', ''));
    }
  });
});
