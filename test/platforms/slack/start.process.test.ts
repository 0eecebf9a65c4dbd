import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { FakeSlack, SLACK_APP_TOKEN, SLACK_BOT_TOKEN } from '../../fakes/slack.ts';
import { runBin } from '../../harness/bot-process.ts';
import { startBot, startClient } from '../../harness/platforms.ts';
import { openVenue } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

describe('in Socket Mode', () => {
  let fake: FakeSlack;

  beforeEach(async () => {
    fake = await new FakeSlack('socket').start();
  });
  afterEach(() => fake.stop());

  test.each([
    [
      'a rejected bot token',
      { SLACK_BOT_TOKEN: 'xoxb-wrong' },
      undefined,
      /rejected SLACK_BOT_TOKEN \(invalid_auth\)/,
    ],
    [
      'a rejected app token',
      { SLACK_APP_TOKEN: 'xapp-wrong' },
      undefined,
      /rejected SLACK_APP_TOKEN \(invalid_auth\)/,
    ],
    ['an app token with no scope', {}, 'missing_scope', /connections:write/],
    [
      'an address where nothing listens',
      { SLACK_API_URL: 'http://127.0.0.1:1/api/' },
      undefined,
      /SLACK_API_URL/,
    ],
  ])('ends on %s, with one line', async (_cause, env, appTokenError, fix) => {
    fake.appTokenError = appTokenError;
    const { code, stderr } = await runBin([], { env: { ...fake.env, ...env } });
    expect(code).toBe(1);
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(fix)]);
  });

  test('reconnects through a 503, and ends when the app token is revoked', async () => {
    const bot = await startBot(fake, { LOG_LEVEL: 'debug' });
    fake.faults.push({ match: /connections.open/, answer: { status: 503 } });
    fake.requestRefresh();
    await eventually('a second socket', () => fake.sockets.clients.size === 2);
    fake.appTokenError = 'token_revoked';
    fake.requestRefresh();
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toMatch(/rejected SLACK_APP_TOKEN \(token_revoked\)/);
    expect(bot.stdout).not.toContain(SLACK_APP_TOKEN);
  });
});

test('one process serves Discord and Slack together', async () => {
  const [discord, slack] = await Promise.all([startClient('discord'), startClient('slack-socket')]);
  const bot = await startBot(discord.fake, slack.fake.env);
  await bot.logged(/Discord is ready/);
  for (const client of [discord, slack])
    expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
  // Each SDK brings its own undici, and an upload must work whichever loaded first.
  for (const client of [discord, slack])
    expect(client.fileSentWith(await client.run('privacy export'))).toContain('userId');
  await bot.stop();
  await Promise.all([discord.fake.stop(), slack.fake.stop()]);
});

test('a workspace that removed the app while the bot was off is marked, though the start fails', async () => {
  const { client, fake, url, rows } = await openVenue('slack-http', 'sqlite');
  await client.run('daily');
  fake.deadTokens.set(SLACK_BOT_TOKEN, 'account_inactive');
  expect((await runBin([], { env: { ...fake.env, DATABASE_URL: url } })).code).toBe(1);
  expect(await rows('spaces')).toMatchObject([{ deleteAt: expect.any(Number) }]);
});
