import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { SLACK_BOT_TOKEN, SLACK_SIGNING_SECRET } from '../../fakes/slack.ts';
import { runBin } from '../../harness/bot-process.ts';
import { startPlatform } from '../../harness/platforms.ts';

describe('over HTTP', () => {
  let running;
  let client;

  beforeAll(async () => {
    running = await startPlatform('slack-http', { LOG_LEVEL: 'debug' });
    client = running.client;
    client.fake.firstResponseMs = Infinity;
  });
  afterEach(() => expect(running.violations).toEqual([]));
  afterAll(() => running.stop());

  test.each([
    ['dow', /^Work out any date’s weekday/],
    ['dow yearshare 58', /^The year share of 58 is 2/],
    ['dow hlep', /Did you mean \/dow help\?/],
    ['yearshare help', /^Work out how far a year moves the weekday/],
    ['dow methods derive 99', /For example: \/dow methods derive divisor:10/],
    ['dow today', /Going by UTC\. Set yours: \/dow settings me/],
  ])('routes /%s', async (commandLine, expected) => {
    expect((await client.run(commandLine)).text).toMatch(expected);
  });

  test('refuses a request that is wrongly signed or stale', async () => {
    const { payload } = client.commandRequest('dow today', {});
    expect((await client.fake.post(payload, { secret: 'another' })).status).toBe(401);
    expect((await client.fake.post(payload, { ageSeconds: 600 })).status).toBe(401);
    expect((await client.fake.post(payload)).status).toBe(200);
  });

  test('tries a failed reply again, sends a refused one as plain text, and logs no secret', async () => {
    const seen = await client.run('dow today method:odd11');
    client.fake.faults.push({ match: /respond/, answer: { status: 500 } });
    expect((await client.press(seen, 'Wang')).text).toContain('by Wang');
    client.fake.faults.push({ match: /respond/, answer: { status: 400 } });
    expect((await client.press(seen, 'Wang')).text).toMatch(/by Wang.*couldn’t show/s);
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
