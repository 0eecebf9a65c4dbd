import { describe, expect, test } from 'vitest';
import { range } from '../../../src/engine/arithmetic.ts';
import { ALL_SCOPES } from '../../fakes/slack.ts';
import { everyRow } from '../../harness/databases.ts';
import { invite, playDuel } from '../../harness/duels.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

const DAY_MS = 86_400_000;
const [bo, cy] = [{ user: 'bo' }, { user: 'cy' }];

describe.each(VENUES)('on %s with %s', (platform, store) => {
  test('an invitation notifies one person, and is for nobody else', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const invitation = await invite(venue, 'bo', { name: `@everyone ${client.mention('cy')}` });
    expect(invitation.isPrivate).toBe(false);
    expect(client.notified(invitation)).toEqual([client.mention('bo')]);
    expect((await client.press(invitation, 'Play', cy)).text).toContain('between two other people');
    expect(await client.press(invitation, 'Play', bo)).toMatchObject({
      text: expect.stringContaining('duels:off'),
      isPrivate: true,
      replaced: false,
    });
  });

  test('with no opponent, the first other person to press takes it', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const invitation = await invite(venue, undefined);
    expect(client.notified(invitation)).toEqual([]);
    await playDuel(venue, invitation);
    expect((await invite(venue, undefined)).text).toContain('still open');
    const replies = await Promise.all([bo, cy].map((who) => client.press(invitation, 'Play', who)));
    expect(replies.map(({ actions }) => 'Start' in actions).sort()).toEqual([false, true]);
    const taker = replies[0].actions.Start ? 'bo' : 'cy';
    expect((await invite(venue, taker)).text).toContain('open already');
    expect((await invite(venue, undefined)).isPrivate).toBe(false);
  });

  test('yourself, a bot and someone who has turned invitations off each get a clear answer', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const settings = await client.run('settings me duels:off', bo);
    const refusals = {
      ada: 'can’t duel yourself',
      bot: 'A bot can’t play',
      bo: 'turned duel invitations off',
    };
    for (const [opponent, text] of Object.entries(refusals))
      expect(await invite(venue, opponent)).toMatchObject({
        text: expect.stringContaining(text),
        isPrivate: true,
      });
    expect(await venue.rows('duels')).toEqual([]);
    await client.press(settings, 'Turn duels on', bo);
    expect((await invite(venue, 'bo')).isPrivate).toBe(false);
  });

  test('a pair has one open invitation, from either side and in any channel', async () => {
    const venue = await openVenue(platform, store);
    const atOnce = await Promise.all([invite(venue, 'bo'), invite(venue, 'bo'), invite(venue, 'ada', bo)]);
    expect(atOnce.filter(({ isPrivate }) => !isPrivate)).toHaveLength(1);
    await eventually('the record of it', async () => (await venue.rows('duels'))[0].isInvitationUp);
    venue.skip(DAY_MS);
    for (const [opponent, who] of [
      ['bo', {}],
      ['ada', bo],
    ]) {
      const refusal = await invite(venue, opponent, who);
      expect(refusal).toMatchObject({ text: expect.stringContaining('open already'), isPrivate: true });
      expect((await venue.client.press(refusal, 'Play', who)).actions).toHaveProperty('Start');
    }
    const elsewhere = await invite(venue, 'bo', { channel: '12' });
    expect(elsewhere.text).toMatch(/open already.*where it began/s);
    expect(elsewhere.actions).not.toHaveProperty('Play');
    venue.skip(DAY_MS);
    expect((await invite(venue, 'bo')).isPrivate).toBe(false);
  });

  test('nobody sends or gets more than ten invitations in a day', async () => {
    const venue = await openVenue(platform, store);
    for (const number of range(1, 10)) {
      await invite(venue, `p${number}`);
      await invite(venue, 'bo', { user: `q${number}` });
    }
    expect(venue.client.channel()).toHaveLength(20);
    expect((await invite(venue, 'cy')).text).toContain('You have sent 10 invitations');
    expect((await invite(venue, 'bo', cy)).text).toContain('enough invitations');
    venue.skip(DAY_MS);
    expect((await invite(venue, 'bo')).isPrivate).toBe(false);
  });

  test('an invitation that never went up is posted when its challenger asks again', async () => {
    const venue = await openVenue(platform, store);
    const { client, fake } = venue;
    fake.faults.push({ match: /A duel with/, times: 1, answer: { status: 404, body: { code: 10062 } } });
    await fake.deliver(client.commandRequest(`duel opponent:${client.mention('bo')}`, {}));
    await eventually('the refusal', () => fake.faults[0].times === 0);
    venue.skip(6000);
    expect(client.notified(await invite(venue, 'bo'))).toEqual([client.mention('bo')]);
    expect(await venue.rows('duels')).toHaveLength(1);
  });

  test('deleting your data ends your duels, and keeps only what others played', async () => {
    const venue = await openVenue(platform, store);
    const { client } = venue;
    const [played, waiting] = [await invite(venue, 'bo'), await invite(venue, 'cy')];
    await playDuel(venue, played, bo);
    const { userId } = (await venue.rows('duelists')).find(({ name }) => name === 'ada');
    await client.press(await client.run('privacy delete'), 'Delete it all');
    expect(JSON.stringify(await everyRow(venue.bot.services.database))).not.toContain(userId);
    expect(await venue.rows('duelists')).toMatchObject([{ name: 'bo', correct: 5 }]);
    expect((await client.press(waiting, 'Play', cy)).text).toContain('That duel is over');
    expect((await client.press(played, 'Play', bo)).text).toContain('without a result');
  });

  test('a conversation with the bot is no place for one', async () => {
    const venue = await openVenue(platform, store);
    const request = venue.client.commandRequest('duel', { guild: platform === 'discord' ? '' : '1' });
    request.payload.channel_id = 'DUada';
    expect((await venue.client.send(request)).text).toContain('Nobody else can see');
  });
});

test('on Discord, it is in a member’s menu', async () => {
  const { client } = await openVenue('discord', 'sqlite');
  const invitation = await client.runOnMember('Challenge to a duel', 'bo');
  expect(client.notified(invitation)).toEqual([client.mention('bo')]);
  expect((await client.runOnMember('Challenge to a duel', 'bot')).text).toContain('A bot can’t play');
});

test('on Discord, an invitation that had to be deferred is still public', async () => {
  const { client, fake, now } = await openVenue('discord', 'sqlite');
  await fake.deliver(client.commandRequest(`duel opponent:${client.mention('bo')}`, { at: now() - 1900 }));
  expect(client.notified(await eventually('the invitation', () => client.channel()[0]))).toEqual([
    client.mention('bo'),
  ]);
  expect([...fake.interactions.values()][0].callback.type).toBe(5);
});

test('on Slack, the opponent can be a bare mention, in a command or a message', async () => {
  const { client, fake } = await openVenue('slack-socket', 'sqlite');
  fake.scopes = ALL_SCOPES;
  expect(client.notified(await client.run('duel <@Ubo|bo van_der_berg> easy'))).toEqual(['<@Ubo>']);
  expect(await client.say('duel <@Ucy>', { channel: '11' })).toMatchObject({
    text: expect.stringContaining('<@Ucy>'),
    isPrivate: false,
  });
  expect((await client.run('duel @sam')).text).toMatch(/can’t tell who “@sam” is.*pick them/s);
});

test('in French, an invitation in the way says that it is the duel that ends', async () => {
  const venue = await openVenue(...VENUES[0]);
  await venue.client.run('settings me language:fr');
  await invite(venue, undefined);
  expect((await invite(venue, undefined)).text).toMatch(/toujours ouverte\.\s+Le duel se termine/);
});
