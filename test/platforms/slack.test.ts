import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { FakeSlack, SLACK_APP_TOKEN, SLACK_BOT_TOKEN, SLACK_SIGNING_SECRET } from '../fakes/slack.ts';
import { runBin } from '../harness/bot-process.ts';
import { startBot, startClient, startPlatform } from '../harness/platforms.ts';
import { eventually } from '../harness/wait.ts';

describe('over HTTP', () => {
  let running;
  let client;

  beforeAll(async () => {
    running = await startPlatform('slack-http', { LOG_LEVEL: 'debug' });
    client = running.client;
  });
  afterEach(() => expect(running.violations).toEqual([]));
  afterAll(() => running.stop());

  test.each([
    ['dow', /^Work out any date’s weekday/],
    ['dow yearshare 58', /^The year share of 58 is 2/],
    ['dow hlep', /Did you mean \/dow help\?/],
    ['yearshare help', /^Work out a year’s share/],
    ['dow methods derive 99', /For example: \/dow methods derive 23/],
    ['dow today', /Going by today’s date/],
  ])('routes /%s', async (commandLine, expected) => {
    expect((await client.run(commandLine)).text).toMatch(expected);
  });

  test('refuses a request that is wrongly signed or stale', async () => {
    const { payload } = client.commandRequest('dow today', {});
    expect((await client.fake.post(payload, { secret: 'another' })).status).toBe(401);
    expect((await client.fake.post(payload, { ageSeconds: 600 })).status).toBe(401);
    expect((await client.fake.post(payload)).status).toBe(200);
  });

  test('tries a failed reply again, apologises for a refused one, and logs no secret', async () => {
    const seen = await client.run('dow today');
    client.fake.faults.push({ match: /respond/, answer: { status: 500 } });
    expect((await client.press(seen, 'Wang')).text).toContain('by Wang');
    client.fake.faults.push({ match: /respond/, answer: { status: 400 } });
    expect((await client.press(seen, 'Wang')).text).toMatch(/Something went wrong/);
    await running.bot.logged(/did not take a reply/);
    for (const secret of [SLACK_BOT_TOKEN, SLACK_SIGNING_SECRET])
      expect(running.bot.stdout).not.toContain(secret);
  });

  test('says so when its port is taken', async () => {
    const { code, stderr } = await runBin([], {
      env: { ...client.fake.env, PORT: new URL(client.fake.botUrl).port },
    });
    expect(code).toBe(1);
    expect(stderr).toMatch(/^yearshare-bot: .*EADDRINUSE.*Set another HOST or PORT\.\n$/);
  });
});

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
  await bot.stop();
  await Promise.all([discord.fake.stop(), slack.fake.stop()]);
});

describe('the manifest', () => {
  const manifest = async (...args) => JSON.parse((await runBin(['manifest', ...args])).stdout);

  test('claims few names, within Slack’s limits, for Socket Mode', async () => {
    const { display_information: about, features, settings } = await manifest();
    expect(features.slash_commands.map(({ command }) => command)).toEqual([
      '/dow',
      '/yearshare',
      '/challenge',
      '/leaderboard',
    ]);
    expect(features.slash_commands[0].usage_hint).toMatch(
      /^<date> \[method\] \[system\] \[calendar\] \| methods/,
    );
    expect(about.description.length).toBeLessThanOrEqual(140);
    expect(settings).toMatchObject({ socket_mode_enabled: true, interactivity: { is_enabled: true } });
  });

  test.each(['https://bot.example.com', 'https://bot.example.com/slack/events'])(
    'points at %s for HTTP',
    async (url) => {
      const { features, settings } = await manifest('--url', url);
      const urls = [
        settings.interactivity.request_url,
        ...features.slash_commands.map((command) => command.url),
      ];
      expect(new Set(urls)).toEqual(new Set(['https://bot.example.com/slack/events']));
      expect(settings.socket_mode_enabled).toBe(false);
    },
  );
});
