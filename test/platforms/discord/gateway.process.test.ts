import { describe, expect, onTestFinished, test } from 'vitest';
import { RESUME_WITHIN_MS } from '../../../src/platforms/discord/shard.ts';
import { BotProcess, runBin } from '../../harness/bot-process.ts';
import { fixesIn } from '../../harness/hosted.ts';
import { startClient } from '../../harness/platforms.ts';
import { openVenue } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

const readiness = async ({ bot }) => (await fetch(`${bot.origin}/readyz`)).json();

test('a session is resumed after a short outage of its address', async () => {
  const venue = await openVenue('discord', 'sqlite');
  const { fake, client } = venue;
  fake.socketFault = { path: '/resume', how: 503 };
  fake.dropSockets();
  await eventually('two tries', () => fake.socketsAsked.length === 3);
  fake.socketFault = undefined;
  expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
  expect(fake.identified).toHaveLength(1);
});

test.each([
  [503, /503/],
  ['hang', /timed out/],
])(
  'a session whose address answers with %s is given up, and the host is told meanwhile',
  async (how, reason) => {
    const venue = await openVenue('discord', 'sqlite', { settings: { PORT: '0' } });
    const { fake, client } = venue;
    fake.socketFault = { path: '/resume', how };
    fake.dropSockets();
    await eventually('the first try', () => fake.socketsAsked.includes('/resume'));
    venue.skip(RESUME_WITHIN_MS + 1);
    const { msg } = await eventually('the log', () =>
      venue.logged.find((entry) => /Cannot connect to Discord’s gateway/.test(entry.msg)),
    );
    expect(msg).toMatch(reason);
    await eventually(
      'a new session',
      async () => fake.identified.length === 2 && (await readiness(venue)).discord,
    );
    expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
    expect(fake.socketsAsked.length).toBeLessThanOrEqual(4);
  },
);

test('a session whose resume is never answered is given up', async () => {
  const { fake } = await openVenue('discord', 'sqlite');
  fake.ignoresResumes = true;
  fake.dropSockets();
  await eventually('a new session', () => fake.identified.length === 2, 60_000);
});

test('a stop ends, and closes the socket, while a new session is still awaited', async () => {
  const { fake, bot } = await openVenue('discord', 'sqlite');
  fake.heldShards.add(0);
  fake.closeGateway(4007);
  await eventually('a second identify', () => fake.identified.length === 2);
  await bot.drain();
  await expect.poll(() => fake.sockets.clients.size, { timeout: 10_000 }).toBe(0);
});

describe('the day’s connections', () => {
  async function startWith(remaining) {
    const client = await startClient('discord');
    const { fake } = client;
    Object.assign(fake.sessionLimit, { remaining, reset_after: remaining > 10 ? 86_400_000 : 1000 });
    const bot = new BotProcess([], { ...fake.env, PORT: '0' });
    onTestFinished(() => bot.stop().then(() => fake.stop()));
    const [, origin] = await bot.logged(/Listening at ([^"]+)/);
    return { client, fake, bot: Object.assign(bot, { origin }) };
  }

  test.each([0, 10, 100])(
    'with %i left, a start waits and says why, and doctor agrees',
    async (remaining) => {
      const running = await startWith(remaining);
      const advice = new RegExp(`only ${remaining} more connections.*keeps restarting`);
      await running.bot.logged(advice);
      expect((await readiness(running)).problems.discord).toMatch(advice);
      expect(fixesIn(await runBin(['doctor'], { env: running.fake.env }))).toEqual([
        expect.stringMatching(advice),
      ]);
      expect(running.fake.identified).toEqual([]);
      expect(await running.bot.stop(), 'the exit code').toBe(0);
    },
  );

  test('it connects when the allowance is renewed', async () => {
    const { bot, fake } = await startWith(3);
    await bot.logged(/waiting to connect/);
    fake.sessionLimit.remaining = 1000;
    await bot.logged(/Discord is ready/);
  });

  test('a running bot whose sessions keep ending stops before the reserve, even if Discord cannot be asked', async () => {
    const { bot, fake } = await startWith(101);
    await bot.logged(/Discord is ready/);
    fake.faults.push({ match: /gateway/, answer: { status: 500 }, times: Infinity });
    fake.closeGateway(4007);
    await bot.logged(/waiting to connect.*only 100 more/);
    expect(fake.identified).toHaveLength(1);
  });
});
