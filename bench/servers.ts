import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { startBot } from '../test/harness/platforms.ts';
import { openPlatform, residentMegabytes, UNLIMITED } from './harness.ts';

const [SERVERS_A_SHARD, SETTLE_MS] = [2500, 10_000];

/** The memory that Discord's servers take while nobody plays. Slack tells a bot nothing of an idle workspace. */
export async function servers(makeDatabase) {
  for (const shardCount of [1, 4]) {
    const { client, fake, timed } = await openPlatform('discord');
    fake.shardCount = shardCount;
    fake.guilds = range(1, shardCount * SERVERS_A_SHARD).map((index) => `${BigInt(index) << 22n}`);
    const bot = await startBot(fake, { ...UNLIMITED, DATABASE_URL: await makeDatabase('SQLite') });
    // A shard's events come in order, so a reply on each shows that all its servers have been read.
    for (const guild of fake.guilds.slice(0, shardCount))
      await timed(client.commandRequest('dow today', { guild }));
    await sleep(SETTLE_MS);
    console.log(
      `${fake.guilds.length.toLocaleString('en')} idle servers: ${Math.round(residentMegabytes(bot))} MB`,
    );
    await bot.stop();
    await fake.stop();
  }
}
