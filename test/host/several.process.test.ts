import { describe, expect, onTestFinished, test } from 'vitest';
import { TIMING } from '../../src/features/challenge/rules.ts';
import { freshDatabaseUrl, STORES } from '../harness/databases.ts';
import { startBot, startClient } from '../harness/platforms.ts';
import { solve } from '../harness/solve.ts';
import { openVenue } from '../harness/venue.ts';
import { eventually } from '../harness/wait.ts';

/** A server's shard is its id, shifted right by 22 bits, mod the count. */
const ON_SHARD_1 = `${1n << 22n}`;

describe.each(STORES)('two bots on one %s database', (store) => {
  test('either takes any click, and exactly one advances each round', async () => {
    const { client, fake, ...venue } = await openVenue('slack-socket', store);
    const bots = [venue.bot, await venue.addBot()];
    const answered = bots.map(() => 0);
    bots.forEach(({ services }, index) => {
      services.events.on('request', () => answered[index]++);
    });
    const bothPass = (ms) => {
      venue.skip(ms);
      return Promise.all(bots.map(({ scheduler }) => scheduler.settle()));
    };
    await client.run('challenge rounds:4');
    await bothPass(TIMING.lobbyMs);
    for (let round = 1; round <= 4; round++) {
      const question = venue.latest();
      await Promise.all(
        ['ada', 'bo', 'cy', 'ada', 'bo', 'cy'].map((user) => venue.answer(question, { user })),
      );
      await bothPass(5000);
      await bothPass(TIMING.pauseMs);
    }
    expect(Math.min(...answered)).toBeGreaterThan(0);
    expect(fake.requests.filter((request) => request.includes('chat.'))).toHaveLength(1 + 2 * 4 + 3);
    expect((await venue.rows('tallies')).map((tally) => tally.answered)).toEqual(Array(9).fill(4));
  });

  test('when one is killed, the other finishes its game', async () => {
    const env = { DATABASE_URL: await freshDatabaseUrl(store) };
    const client = await startClient('slack-socket');
    const first = await startBot(client.fake, env);
    await client.run('challenge rounds:1 seconds:120');
    await client.press(client.channel()[0], 'Start now');
    const question = await eventually('the question', () => client.channel()[1]);
    const second = await startBot(client.fake, env);
    onTestFinished(() => second.stop().then(() => client.fake.stop()));
    await first.stop('SIGKILL');
    await eventually('its socket to close', () => client.fake.sockets.clients.size === 1);
    await client.press(await client.press(question, solve(question)), 'Reveal now');
    expect(
      (await eventually('the podium', () => client.channel().find(({ actions }) => actions.Rematch))).text,
    ).toContain('· 1 of 1 right');
  });
});

test('Discord shards as it is asked to, or as each process is told', async () => {
  const client = await startClient('discord');
  const { fake } = client;
  onTestFinished(() => fake.stop());
  fake.shardCount = 2;
  const shardsOf = async (...settings) => {
    fake.identified = [];
    const bots = await Promise.all(settings.map((env) => startBot(fake, env)));
    for (const guild of ['1', ON_SHARD_1])
      expect((await client.run('dow 2024-07-04', { guild })).text).toMatch(/^Thursday/);
    await Promise.all(bots.map((bot) => bot.stop()));
    return fake.identified.map(({ shard }) => shard.join('/')).sort();
  };
  expect(await shardsOf({})).toEqual(['0/2', '1/2']);
  expect(
    await shardsOf(...['0', '1'].map((shard) => ({ DISCORD_SHARDS: shard, DISCORD_SHARD_COUNT: '2' }))),
  ).toEqual(['0/2', '1/2']);
});
