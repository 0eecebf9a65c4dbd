import { expect, test } from 'vitest';
import { BOT_PERMISSIONS, CHANNEL_TYPES, PERMISSIONS } from '../../fakes/discord.ts';
import { openVenue } from '../../harness/venue.ts';

const INVITE = 'oauth2/authorize?client_id=1000&scope=bot';

test.each([
  ['a private thread', { channelType: CHANNEL_TYPES.privateThread }, /private thread\.\sMention me here/],
  ['a voice channel’s chat', { channelType: CHANNEL_TYPES.voice }, /give me Connect there/],
  [
    'a thread',
    { channelType: CHANNEL_TYPES.thread, permissions: BOT_PERMISSIONS & ~PERMISSIONS.sendInThreads },
    /give me Send Messages in Threads there/,
  ],
  ['a server with commands but no bot user', { guild: '3' }, /has my commands, but I am not a member/],
  ['a user-only install', { guild: '3', userInstalled: true }, /your account, but not to this server/],
])('the advice fits %s', async (_place, where, advice) => {
  const { client, ...venue } = await openVenue('discord', 'sqlite');
  for (const line of ['challenge', 'settings server hour:9']) {
    const { text, raw } = await client.run(line, { ...where, admin: true });
    expect(text).toMatch(advice);
    if (where.guild === '3') expect(JSON.stringify(raw)).toContain(INVITE);
    else expect(JSON.stringify(raw)).not.toContain(INVITE);
  }
  expect(await venue.rows('games')).toEqual([]);
});

test('once the advice is taken, the game starts', async () => {
  const { client, fake } = await openVenue('discord', 'sqlite');
  fake.joinedThreads.add('11');
  const places = [
    { channelType: CHANNEL_TYPES.privateThread },
    { channel: '12', channelType: CHANNEL_TYPES.voice, permissions: BOT_PERMISSIONS | PERMISSIONS.connect },
  ];
  for (const where of places)
    expect((await client.run('challenge', where)).text).toContain('Your challenge is up');
});

test.each([
  ['has no Send Messages', { memberPermissions: PERMISSIONS.view }],
  [
    'may not send in threads',
    { channelType: CHANNEL_TYPES.thread, memberPermissions: PERMISSIONS.view | PERMISSIONS.send },
  ],
  ['is timed out', { timedOutUntil: '2026-03-05T00:00:00Z' }],
])('nothing is posted for a member who %s', async (_why, who) => {
  const { client, ...venue } = await openVenue('discord', 'sqlite');
  const podium = await venue.play([{ user: 'ada' }]);
  let daily = await client.press(await client.run('daily'), 'Start');
  while (daily.actions.Mon) daily = await client.press(daily, 'Mon');
  const presses = [
    [await client.run('dow today'), 'Show in channel'],
    [daily, 'Share result'],
    [podium, 'Rematch'],
  ];
  for (const [seen, label] of presses)
    expect((await client.press(seen, label, who)).text).toContain('You can’t write in this channel');
  expect(client.channel()).toHaveLength(3);
  expect(await client.press(daily, 'Share result')).toMatchObject({ isPrivate: false });
});
