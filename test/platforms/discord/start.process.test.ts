import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { FakeDiscord } from '../../fakes/discord.ts';
import { runBin } from '../../harness/bot-process.ts';
import { startBot } from '../../harness/platforms.ts';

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
