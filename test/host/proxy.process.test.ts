import { expect, onTestFinished, test } from 'vitest';
import { FakeDiscord } from '../fakes/discord.ts';
import { startProxy } from '../fakes/proxy.ts';
import { FakeSlack } from '../fakes/slack.ts';
import { BotProcess, runBin } from '../harness/bot-process.ts';
import { makeCertificate } from '../harness/certificate.ts';
import { DiscordClient, SlackClient } from '../harness/clients.ts';
import { playGame } from '../harness/games.ts';
import { fixesIn } from '../harness/hosted.ts';
import { eventually } from '../harness/wait.ts';

/** Both fakes, over TLS as the real platforms are. */
async function bothPlatforms() {
  const { file, ...tls } = makeCertificate();
  const fakes = await Promise.all([new FakeDiscord().start(tls), new FakeSlack('socket').start(tls)]);
  onTestFinished(() => Promise.all(fakes.map((fake) => fake.stop())));
  const clients = [new DiscordClient(fakes[0]), new SlackClient(fakes[1])];
  return { fakes, clients, env: { ...fakes[0].env, ...fakes[1].env, NODE_EXTRA_CA_CERTS: file } };
}

async function startOnBoth(env) {
  const bot = new BotProcess([], env);
  onTestFinished(() => bot.stop());
  await Promise.all([bot.logged(/Discord is ready/), bot.logged(/Slack is ready/)]);
  return bot;
}

test('every call, upload and socket goes through HTTPS_PROXY, and so does a reconnection', async () => {
  const [{ fakes, clients, env }, proxy] = await Promise.all([bothPlatforms(), startProxy()]);
  const proxied = { ...env, HTTPS_PROXY: proxy.url };
  expect(fixesIn(await runBin(['doctor'], { env: proxied }))).toEqual([]);
  const bot = await startOnBoth(proxied);
  const sockets = fakes.map((fake) => [...fake.sockets.clients].at(-1));
  proxy.cut();
  await eventually('new sockets', () =>
    fakes.every((fake, index) => fake.sockets.clients.size > 0 && !fake.sockets.clients.has(sockets[index])),
  );
  const playAndExport = async (client) => {
    await playGame(client);
    expect(client.fileSentWith(await client.run('privacy export'))).toContain('"answers"');
  };
  await Promise.all(clients.map(playAndExport));
  expect(fakes[0].identified, 'Discord’s sessions').toHaveLength(1);
  for (const { callers, violations } of fakes) {
    expect(callers.filter((port) => !proxy.outgoingPorts.includes(port))).toEqual([]);
    expect(violations).toEqual([]);
  }
  expect(await bot.stop()).toBe(0);
  expect(bot.stderr).toBe('');
  expect(bot.stdout).not.toContain('hunter');
});

test('NO_PROXY takes one platform round the proxy, and both are read in lower case', async () => {
  const [{ fakes, clients, env }, proxy] = await Promise.all([bothPlatforms(), startProxy()]);
  await startOnBoth({
    ...env,
    https_proxy: proxy.url,
    no_proxy: `example.test, ${new URL(fakes[0].origin).host}`,
  });
  for (const client of clients) expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
  const byProxy = fakes.map(
    ({ callers }) => new Set(callers.map((port) => proxy.outgoingPorts.includes(port))),
  );
  expect(byProxy).toEqual([new Set([false]), new Set([true])]);
});

test('doctor names a proxy that refuses, and prints none of its password', async () => {
  const [{ env }, proxy] = await Promise.all([bothPlatforms(), startProxy()]);
  const doctor = await runBin(['doctor'], { env: { ...env, HTTPS_PROXY: proxy.url.replace('22@', '23@') } });
  expect(fixesIn(doctor)).toEqual(Array(3).fill(expect.stringMatching(/407.*HTTPS_PROXY/)));
  expect(doctor.stdout).not.toContain('hunter');
});
