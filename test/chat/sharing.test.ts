import { describe, expect, test } from 'vitest';
import { openVenue, VENUES } from '../harness/venue.ts';

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('a result is shared once, however often it is pressed or opened', async () => {
    const { client } = await openVenue(platform, store);
    const lookUp = await client.run('dow 2024-07-04');
    const replies = await Promise.all([1, 2, 3].map(() => client.press(lookUp, 'Show in channel')));
    expect(replies.filter(({ text }) => text.includes('already'))).toHaveLength(2);
    await client.press(await client.press(lookUp, 'Wang'), 'Show in channel');

    let daily = await client.press(await client.run('daily'), 'Start');
    while (daily.actions.Mon) daily = await client.press(daily, 'Mon');
    await client.press(daily, 'Share result');
    expect((await client.press(await client.run('daily'), 'Share result')).text).toContain('already');
    expect(client.channel()).toHaveLength(3);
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
