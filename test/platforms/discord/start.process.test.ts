import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { FakeDiscord } from '../../fakes/discord.ts';
import { BotProcess, runBin } from '../../harness/bot-process.ts';
import { startBot, startClient } from '../../harness/platforms.ts';
import { eventually } from '../../harness/wait.ts';

describe('starting and stopping', () => {
  let fake;

  beforeEach(async () => {
    fake = await new FakeDiscord().start();
  });
  afterEach(() => fake.stop());

  test('registers its commands only when they have changed', async () => {
    const registrations = async () => {
      expect(await (await startBot(fake)).stop()).toBe(0);
      return fake.requests.filter((request) => request.startsWith('PUT')).length;
    };
    expect(await registrations()).toBe(1);
    expect(await registrations()).toBe(1);
    fake.commands.find(({ name }) => name === 'dow').options[1].description = 'From an older release';
    expect(await registrations()).toBe(2);
    const dow = fake.commands.find(({ name }) => name === 'dow');
    expect(Object.keys(dow.description_localizations)).toEqual([
      'de',
      'es-ES',
      'es-419',
      'fr',
      'ja',
      'pt-BR',
    ]);
    dow.options[1].description_localizations.ja = 'Only a translation has changed';
    expect([await registrations(), await registrations()]).toEqual([3, 3]);
  });

  test.each([
    ['a rejected token', { DISCORD_TOKEN: 'not.the.token' }, undefined, /rejected DISCORD_TOKEN\. Reset/],
    ['a token rejected by the gateway', {}, 4004, /rejected DISCORD_TOKEN\. Reset/],
    ['a refused intent', {}, 4014, /4014, DisallowedIntents.*Developer Portal/],
    [
      'an address where nothing listens',
      { DISCORD_API_URL: 'http://127.0.0.1:1/api' },
      undefined,
      /DISCORD_API_URL/,
    ],
  ])('ends on %s, with one line', async (_cause, env, closeCode, fix) => {
    fake.closeOnIdentify = closeCode;
    const { code, stderr } = await runBin([], { env: { ...fake.env, ...env } });
    expect(code).toBe(1);
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(fix)]);
  });

  test('ends on a fatal close after it has started', async () => {
    const bot = await startBot(fake);
    fake.closeGateway(4004);
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toMatch(/rejected DISCORD_TOKEN/);
  });
});

describe('on a bad day', () => {
  async function start(prepare) {
    const client = await startClient('discord');
    prepare(client.fake);
    const bot = new BotProcess([], { ...client.fake.env, PORT: '0' });
    onTestFinished(() => bot.stop().then(() => client.fake.stop()));
    return { client, fake: client.fake, bot };
  }

  test('a server or a shard that is held back delays no other’s commands or games', async () => {
    const { client, fake, bot } = await start((discord) => {
      discord.shardCount = 3;
      discord.heldShards.add(2);
      discord.heldGuilds.add('2');
    });
    await eventually('the commands', () => fake.commands.length > 0 && fake.identified.length > 0);
    expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
    await client.run('challenge');
    await client.press(client.channel()[0], 'Start now');
    expect((await eventually('the question', () => client.channel()[1])).text).toContain('Round 1');
    const [, origin] = await bot.logged(/Listening at ([^"]+)/);
    expect((await fetch(`${origin}/readyz`)).status).toBe(503);
  });

  test('a 503 while registering is tried again, on the one connection', async () => {
    const outage = { match: /PUT/, answer: { status: 503 }, times: Infinity };
    const { client, fake, bot } = await start((discord) => discord.faults.push(outage));
    await bot.logged(/Could not register the commands with Discord yet.*Discord is ready/s);
    outage.times = 0;
    await bot.logged(/Registered the commands/);
    expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
    expect(fake.identified).toHaveLength(1);
  });

  test('commands that Discord refuses end the start before it spends a connection', async () => {
    const answer = { status: 400, body: { code: 50035, message: 'Invalid Form Body' } };
    const { fake, bot } = await start((discord) => discord.faults.push({ match: /PUT/, answer }));
    expect(await bot.exited, 'the exit code').toBe(1);
    expect(fake.identified).toEqual([]);
    expect(bot.stderr).toContain('allow both User Install and Guild Install');
  });
});
