import { describe, expect, test } from 'vitest';
import { ALL_SCOPES } from '../../fakes/slack.ts';
import { STORES } from '../../harness/databases.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

describe.each(STORES)('on Discord with %s', (store) => {
  test('the bot says hello once when it is added, and never on a restart or to its old servers', async () => {
    const { client, fake, ...venue } = await openVenue('discord', store);
    const guild = fake.join('3');
    await fake.dispatch('GUILD_CREATE', guild);
    const hello = await eventually('the hello', () => client.channel('30')[0]);
    expect((await client.press(hello, 'Learn the trick', { guild: '3' })).text).toContain('Lesson 1');
    venue.skip(600_000);
    await fake.dispatch('GUILD_CREATE', guild);
    await client.press(hello, 'Start a game', { guild: '3' });
    await (await venue.addBot()).drain();
    expect(client.channel('30').map(({ actions }) => Object.keys(actions)[0])).toEqual([
      'Learn the trick',
      'Join',
    ]);
    for (const channel of ['10', '20']) expect(client.channel(channel), `channel ${channel}`).toEqual([]);
  });
});

test('on Discord, it says hello if it was added while off, and nothing where it may not', async () => {
  const { client, fake, addBot } = await openVenue('discord', 'sqlite');
  await fake.dispatch('GUILD_CREATE', { ...fake.join('5'), system_channel_id: null });
  for (const id of ['3', '4']) fake.join(id);
  fake.guilds = ['3', '4'];
  client.closeChannel('40', 'forbidden');
  const { drain } = await addBot();
  // Discord lists the servers after READY, so they can arrive after the bot has started.
  for (const channel of ['30', '40'])
    await eventually(`a post to channel ${channel}`, () =>
      fake.requests.some((request) => request.endsWith(`/channels/${channel}/messages`)),
    );
  await drain();
  expect(fake.messages.map(({ channel_id: channel }) => channel)).toEqual(['30']);
});

describe.each(['slack-socket', 'slack-http'])('on %s', (platform) => {
  async function reinstalled() {
    const venue = await openVenue(platform, 'sqlite');
    venue.fake.scopes = ALL_SCOPES;
    return venue;
  }

  test('the Home tab shows the streak, the progress and the next step, and its buttons work in it', async () => {
    const { client, fake } = await openVenue(platform, 'sqlite');
    expect((await client.home()).text).toMatch(/👉 Learn the trick.*0 of 6 lessons.*no streak yet/s);
    expect((await client.home('Learn the trick')).text).toContain('Lesson 1');
    let lesson = await client.home('Skip to the test');
    while (lesson.actions.Mon) lesson = await client.home(solve(lesson));
    await client.home('Home');
    let daily = await client.home('Play the daily').then(() => client.home('Start'));
    while (daily.actions.Mon) daily = await client.home('Mon');
    expect(daily.actions['Share result']).toBeUndefined();
    await client.press(await client.run('practice'), '3');
    expect((await client.home()).text).toMatch(
      /streak: 1 day.*👉 Go on with the course.*1 of 6 lessons.*Practice: 1 day.*done for today/s,
    );
    expect((await client.home('My stats')).text).toContain('Your year shares');
    expect(fake.messages.filter(({ isPrivate }) => !isPrivate)).toEqual([]);
  });

  test('a direct message is answered: a greeting, a bare date, or any command', async () => {
    const { client } = await reinstalled();
    expect(Object.keys((await client.say('Hi!')).actions)).toEqual(['Learn the trick']);
    const lookUp = await client.say('4 July 1776');
    expect(lookUp.text).toMatch(/^Thursday/);
    expect(lookUp.actions).not.toHaveProperty('Show in channel');
    const redone = await client.press(await client.press(lookUp, 'Every step'), 'Wang');
    expect(await client.press(redone, 'First Sunday')).toMatchObject({ replaced: true });
    expect((await client.say('practice')).text).toContain('tap the answer');
    expect((await client.say('challenge')).text).toContain('needs a channel');
  });

  test('a released Glossary button opens the glossary over the Home tab, which keeps its question', async () => {
    const { client, fake } = await openVenue(platform, 'sqlite');
    await client.home();
    await client.home('Learn the trick');
    const [lesson, press] = [fake.homes.get('Uada'), client.homePressRequest('Why it works')];
    press.payload.actions[0].value = 'help terms';
    await fake.deliver(press);
    expect(JSON.stringify(await eventually('the glossary', () => press.modal))).toContain('Negative share');
    expect(fake.homes.get('Uada')).toBe(lesson);
  });

  test('no button in a direct message starts a game or spends a share', async () => {
    const { client } = await reinstalled();
    expect((await client.press(await client.say('help'), 'Start a game')).text).toContain('needs a channel');
    const redone = await client.press(await client.say('4 July 1776'), 'Every step');
    expect(redone.actions['Show in channel']).toBeUndefined();
    let daily = await client.press(await client.say('daily'), 'Start');
    while (daily.actions.Mon) daily = await client.press(daily, 'Mon');
    expect(daily.text).toContain('/5');
    expect(daily.actions).not.toHaveProperty('Share result');
    expect((await client.press(await client.run('daily'), 'Share result')).text).toContain(
      'played the daily',
    );
  });

  test('a direct message whose blocks Slack refuses is answered in words', async () => {
    const { client, fake } = await reinstalled();
    fake.faults.push({
      match: /chat\.postMessage.*action_id/s,
      times: 2,
      answer: { status: 200, body: { ok: false, error: 'invalid_blocks' } },
    });
    expect((await client.say('4 July 1776')).text).toMatch(/^Thursday.*couldn’t show/s);
  });

  test('a greeting beside the mention is no part of the date, and thanks need no answer', async () => {
    const { client, fake } = await reinstalled();
    const { event, text } = await client.say('hi there', { channel: '11' });
    expect(text).toContain('What day was');
    await fake.sendEvent('T1', { ...event, ts: '2.5', text: '<@UBOT> thanks!' });
    await fake.sendEvent('T1', { ...event, ts: '3.5', text: 'hey <@UBOT> 4 July 1776' });
    expect((await eventually('the answer', () => fake.messages[1])).text).toMatch(/^Thursday/);
  });

  test('a mention is answered in its thread: a look-up for everyone, and anything else in private', async () => {
    const { client } = await reinstalled();
    const where = { channel: '11', thread: '1.5' };
    const lookUp = await client.say('2024-07-04', where);
    expect(lookUp).toMatchObject({
      text: expect.stringMatching(/^Thursday/),
      isPrivate: false,
      raw: { thread_ts: '1.5' },
    });
    expect(await client.press(lookUp, 'Every step')).toMatchObject({
      isPrivate: true,
      replaced: false,
      raw: { thread_ts: '1.5' },
    });
    for (const text of ['stats', '31 April 2020'])
      expect(await client.say(text, where)).toMatchObject({ isPrivate: true, raw: { thread_ts: '1.5' } });
    const { raw, event } = await client.say('tomorrow', { channel: '11' });
    expect(raw.thread_ts).toBe(event.ts);
  });

  test('an event that comes twice is answered once, and the bot’s own messages not at all', async () => {
    const { client, fake } = await reinstalled();
    const { event } = await client.say('today');
    for (const changes of [{}, { ts: '2.5', bot_id: 'BBOT' }, { ts: '3.5', subtype: 'message_changed' }])
      await fake.sendEvent('T1', { ...event, ...changes });
    await client.say('tomorrow');
    expect(fake.messages).toHaveLength(2);
  });

  test('a public channel needs no invitation, and a private one says that it does', async () => {
    const { client, fake } = await reinstalled();
    fake.absentFrom.set('C11', 'public').set('C12', 'private');
    expect((await client.run('challenge')).text).toContain('Your challenge is up');
    expect((await client.run('challenge', { channel: '12' })).text).toContain('/invite');
  });
});
