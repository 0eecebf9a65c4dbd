import { GuildChannel, Role } from 'discord.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openVenue } from '../../harness/venue.ts';

test('no server’s channels or roles are built, and news of them does no harm', async () => {
  const builders = [GuildChannel, Role].map(({ prototype }) => vi.spyOn(prototype, '_patch'));
  onTestFinished(() => void vi.restoreAllMocks());
  const { client, fake, ...venue } = await openVenue('discord', 'sqlite');
  const guild = fake.join('5');
  await fake.dispatch('GUILD_CREATE', guild);
  const where = { guild: '5', channel: '51' };
  await client.run('dow today', where);
  expect(builders.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);

  const [[role], [channel]] = [guild.roles, guild.channels];
  const thread = { id: '59', type: 11, parent_id: channel.id, guild_id: '5', name: 'A thread' };
  const news = {
    THREAD_CREATE: thread,
    THREAD_LIST_SYNC: { channel_ids: [channel.id], threads: [thread], members: [] },
    THREAD_DELETE: thread,
    CHANNEL_UPDATE: channel,
    CHANNEL_DELETE: channel,
    GUILD_ROLE_UPDATE: { role },
    GUILD_ROLE_DELETE: { role_id: role.id },
    GUILD_UPDATE: { id: '5', name: 'A new name', roles: guild.roles },
  };
  for (const [type, data] of Object.entries(news)) await fake.dispatch(type, { guild_id: '5', ...data });
  expect((await venue.play([{ user: 'ada' }], where)).actions).toHaveProperty('Rematch');
});
