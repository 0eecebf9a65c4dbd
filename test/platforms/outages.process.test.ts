import { describe, expect, onTestFinished, test } from 'vitest';
import { rateLimit } from '../fakes/http.ts';
import { BotProcess, runBin } from '../harness/bot-process.ts';
import { playGame } from '../harness/games.ts';
import { fixesIn } from '../harness/hosted.ts';
import { startClient } from '../harness/platforms.ts';

const NAMES = { discord: 'Discord', slack: 'Slack' };

/** Starts one process on these platforms, after `prepare` has spoilt one. */
async function start(platforms: string[], prepare, env = {}) {
  const started = await Promise.all(
    platforms.map((name) => startClient(name === 'slack' ? 'slack-socket' : name)),
  );
  const clients = Object.fromEntries(platforms.map((name, index) => [name, started[index]]));
  prepare(clients);
  const settings = Object.assign({ PORT: '0' }, ...started.map(({ fake }) => fake.env), env);
  const bot = new BotProcess([], settings);
  onTestFinished(async () => {
    await bot.stop();
    await Promise.all(started.map(({ fake }) => fake.stop()));
  });
  const [, origin] = await bot.logged(/Listening at ([^"]+)/);
  const problems = async () => (await (await fetch(`${origin}/readyz`)).json()).problems;
  return { bot, clients, settings, problems };
}

const failEverything = ({ fake }, answer = { status: 503 }) =>
  fake.faults.push({ match: /./, answer, times: Infinity });

describe.each([
  ['slack', 'discord'],
  ['discord', 'slack'],
])('with %s in trouble', (down, up) => {
  test(`at the start, ${up} plays on, and the other joins when it is back`, async () => {
    const { bot, clients, problems } = await start([down, up], (all) => failEverything(all[down]));
    const outage = new RegExp(`Could not reach ${NAMES[down]}`);
    await Promise.all([bot.logged(outage), bot.logged(new RegExp(`${NAMES[up]} is ready`))]);
    await playGame(clients[up]);
    expect(await problems()).toEqual({ [down]: expect.stringMatching(outage) });
    clients[down].fake.faults = [];
    await bot.logged(new RegExp(`${NAMES[down]} is ready`));
    expect((await clients[down].run('dow 2024-07-04')).text).toMatch(/^Thursday/);
    expect(await problems()).toBeUndefined();
    expect(clients.discord.fake.identified).toHaveLength(1);
    expect(bot.stdout.split('\n').filter((line) => outage.test(line))).toHaveLength(1);
  });

  test(`a token that is revoked turns off only that one, and the process ends when ${up}’s is too`, async () => {
    const { bot, clients, problems } = await start([down, up], () => {});
    await Promise.all([bot.logged(/Discord is ready/), bot.logged(/Slack is ready/)]);
    const revoke = {
      discord: () => clients.discord.fake.closeGateway(4004),
      slack: () => Object.assign(clients.slack.fake, { appTokenError: 'token_revoked' }).requestRefresh(),
    };
    revoke[down]();
    await bot.logged(new RegExp(`${NAMES[down]} is off until the bot is restarted. ${NAMES[down]} rejected`));
    expect((await clients[up].run('dow 2024-07-04')).text).toMatch(/^Thursday/);
    expect(Object.keys(await problems())).toEqual([down]);
    revoke[up]();
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toMatch(/^yearshare-bot: Discord rejected.*Slack rejected.*\n$/);
  });

  test('a ban at the start is waited out, even with no other platform', async () => {
    const { bot, clients, problems } = await start([down], (all) =>
      failEverything(all[down], rateLimit(3600)),
    );
    await bot.logged(/refusing calls.*60 min/);
    expect((await problems())[down]).toContain('60 min');
    expect(await bot.stop(), 'the exit code').toBe(0);
    expect(clients[down].fake.requests).toHaveLength(1);
  });

  test('a socket that answers 503 is named in the log, /readyz and doctor, and tried until it opens', async () => {
    const { bot, clients, settings, problems } = await start([down], (all) => {
      all[down].fake.socketFault = { path: '/', how: 503 };
    });
    const reason = /Cannot (open|connect).*503.*WebSockets/;
    await bot.logged(reason);
    expect((await problems())[down]).toMatch(reason);
    expect(fixesIn(await runBin(['doctor'], { env: settings }))).toEqual([expect.stringMatching(reason)]);
    clients[down].fake.socketFault = undefined;
    await bot.logged(/is ready/);
    expect(bot.stdout).not.toContain('"level":"error"');
  });
});

test('with both down at the start, the process ends having spent no connection', async () => {
  const { bot, clients } = await start(['discord', 'slack'], (all) =>
    Object.values(all).map((one) => failEverything(one)),
  );
  expect(await bot.exited).toBe(1);
  expect(bot.stderr).toMatch(/Could not reach Discord.*Could not reach Slack/);
  expect(clients.discord.fake.identified).toEqual([]);
});

test.each([
  ['hang', /did not answer/],
  ['silent', /said no hello/],
])('a Slack socket that is %s is given up and named, and another is opened', async (how, reason) => {
  const { bot, clients } = await start(['slack'], (all) => {
    all.slack.fake.socketFault = { path: '/', how };
  });
  await bot.logged(reason);
  clients.slack.fake.socketFault = undefined;
  await bot.logged(/Slack is ready/);
});

test('Slack giving no socket at the start is named', async () => {
  const outage = { match: /connections\.open/, answer: { status: 500 }, times: Infinity };
  const { bot, problems } = await start(['slack'], (all) => all.slack.fake.faults.push(outage));
  await bot.logged(/will not give a socket \(500\)/);
  expect((await problems()).slack).toContain('will not give a socket');
  outage.times = 0;
  await bot.logged(/Slack is ready/);
});

test.each([
  [/gateway/, 200],
  [/commands/, 200],
  [/commands/, 408],
  [/auth\.test/, 200],
])('a web page in answer to %s, with a %i, only delays the start', async (match, status) => {
  const answer = { status, body: '<html>Oops</html>', headers: { 'content-type': 'text/html' } };
  const { bot, clients, problems } = await start(['discord', 'slack'], (all) => {
    for (const { fake } of Object.values(all)) fake.faults.push({ match, answer });
  });
  await Promise.all([
    bot.logged(/Registered the commands/),
    bot.logged(/Discord is ready/),
    bot.logged(/Slack is ready/),
  ]);
  expect((await clients.discord.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
  expect(await problems()).toBeUndefined();
});
