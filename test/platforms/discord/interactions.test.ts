import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { DISCORD_TOKEN } from '../../fakes/discord.ts';
import { specProblems } from '../../fakes/discord-rules.ts';
import { startPlatform } from '../../harness/platforms.ts';
import { eventually } from '../../harness/wait.ts';

describe('while running', () => {
  let running;
  let client;
  let fake;

  beforeAll(async () => {
    running = await startPlatform('discord', { LOG_LEVEL: 'debug' });
    client = running.client;
    fake = client.fake;
    fake.firstResponseMs = Infinity;
  });
  afterEach(() => expect(fake.violations).toEqual([]));
  afterAll(() => running.stop());

  test('asks for no privileged intent, and logs the invite link', () => {
    expect(fake.identified.map(({ intents }) => intents)).toEqual([1]);
    expect(running.bot.stdout).toContain(
      'https://discord.com/oauth2/authorize?client_id=1000&scope=bot+applications.commands&permissions=274877959168',
    );
  });

  test.each([
    ['a thread', { channelType: 11 }],
    ['a DM', { guild: '' }],
    ['a group DM, as a user-installed app', { guild: '', channelType: 3, userInstalled: true }],
    ['a server that has not added it', { userInstalled: true, permissions: 0n }],
  ])('answers in %s', async (_place, who) => {
    const command = fake.commands.find(({ name }) => name === 'dow');
    expect(command).toMatchObject({ contexts: [0, 1, 2], integration_types: [0, 1] });
    expect((await client.run('dow 2024-07-04', who)).text).toMatch(/^Thursday/);
  });

  test.each([
    ['yearshare method:doz', ['div12']],
    ['dow method:conwya', ['div12']],
    [
      'dow system:',
      ['doomsday', 'first-sunday', 'additive', 'additive-carroll', 'additive-benjamin', 'additive-keys'],
    ],
    ['methods show method:wa', ['wang', 'odd11', 'div12']],
    ['dow date:to', ['to', 'today', 'tomorrow']],
    [`dow date:${'x'.repeat(150)}`, []],
  ])('completes %s', async (commandLine, expected) => {
    const data = client.commandData(commandLine);
    (data.options[0].options ?? data.options)[0].focused = true;
    const record = fake.interaction(4, data);
    await fake.deliver(record);
    const callback = await eventually('suggestions', () => record.callback);
    expect(callback.data.choices.map(({ value }) => value)).toEqual(expected);
  });

  test('escapes a name that is made of markup', async () => {
    const name = '[x](https://a.b) <@1> _y_';
    const { raw } = await client.press(await client.run('dow today'), 'Show in channel', { name });
    expect(raw.embeds[0].description).toContain('Shared by \\[x\\](https\\://a.b) \\<@\u200b1\\> \\_y\\_');
  });

  test('sends the bare words when Discord refuses a reply, and logs no token', async () => {
    fake.faults.push({
      match: /callback/,
      answer: { status: 400, body: { code: 50035, message: 'Invalid Form Body' } },
    });
    expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday.*couldn’t show/s);
    await running.bot.logged(/Invalid Form Body/);
    for (const secret of [DISCORD_TOKEN, ...fake.interactions.keys()])
      expect(running.bot.stdout).not.toContain(secret);
  });

  test('lives through an expired interaction, a malformed one and a dropped gateway', async () => {
    fake.faults.push({
      match: /callback/,
      answer: { status: 404, body: { code: 10062, message: 'Unknown' } },
    });
    await fake.deliver(client.commandRequest('help', {}));
    await running.bot.logged(/went unanswered/);
    const malformed = client.commandRequest('help', {});
    malformed.payload.entitlements = undefined;
    await fake.deliver(malformed);
    fake.closeGateway(4000);
    expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
  });
});

test.runIf(process.env.DISCORD_OPENAPI)('the spec check can fail', () => {
  expect(specProblems('POST', '/channels/1/messages', { content: 'x' })).toEqual([]);
  expect(specProblems('POST', '/channels/1/messages', { content: 'x', nonce: 'n'.repeat(26) })).toHaveLength(
    1,
  );
  expect(specProblems('POST', '/nowhere', {})).toHaveLength(1);
});
