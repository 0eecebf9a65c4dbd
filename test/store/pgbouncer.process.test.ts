import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runBin } from '../harness/bot-process.ts';
import { administer, connectTo, freshDatabaseUrl, rowsOf, STORES } from '../harness/databases.ts';
import { playGame } from '../harness/games.ts';
import { host } from '../harness/hosted.ts';
import { HAS_PGBOUNCER, throughPgBouncer } from '../harness/pgbouncer.ts';
import { startBot } from '../harness/platforms.ts';
import { restoreDatabase } from '../release/recorded.ts';

describe.runIf(STORES.includes('postgres') && HAS_PGBOUNCER)('behind PgBouncer in transaction mode', () => {
  test('two processes play games side by side, and store each answer once', async () => {
    const url = await freshDatabaseUrl('postgres');
    const env = { DATABASE_URL: await throughPgBouncer(url) };
    expect((await runBin(['doctor'], { env })).code).toBe(0);
    const { client, fake, bot, untilReady } = await host('slack-socket', env);
    const second = await startBot(fake, env);
    onTestFinished(() => second.stop());
    await untilReady();
    const players = ['1', '2', '3', '4', '5', '6'].map((id) => ({ user: `p${id}`, channel: `2${id}` }));
    const podiums = await Promise.all(players.map((who) => playGame(client, who)));
    for (const [index, { text }] of podiums.entries()) expect(text).toContain(`p${index + 1} scored`);
    expect(await rowsOf(connectTo(url), 'answers')).toHaveLength(players.length);
    expect(bot.stdout + second.stdout).not.toContain('"level":"error"');
  });

  test('several processes can migrate at once, and leave no lock behind', async () => {
    const url = await freshDatabaseUrl('postgres');
    await restoreDatabase('ce15ee0', url);
    const env = { DATABASE_URL: await throughPgBouncer(url) };
    // With several connections open, each of a client's transactions gets a different one.
    await Promise.all([1, 2, 3].map(() => administer('select pg_sleep(0.2)', env.DATABASE_URL)));
    const runs = await Promise.all([1, 2, 3].map(() => runBin(['settings', 'wang'], { env })));
    for (const { stdout, stderr } of runs) expect(stdout + stderr).toContain('Saved');
    const locks = `select from pg_locks join pg_database on oid = database where locktype = 'advisory' and datname = current_database()`;
    expect(await administer(locks, url)).toEqual([]);
  });

  test('every transaction has its time limit, and leaves none behind for the pool’s other clients', async () => {
    const database = connectTo(await throughPgBouncer(await freshDatabaseUrl('postgres')));
    const limit = async (db) =>
      (
        await sql`select current_setting('idle_in_transaction_session_timeout') as value, pg_sleep(0.01)`.execute(
          db,
        )
      ).rows[0].value;
    const often = (way) => Promise.all(Array.from({ length: 20 }, () => database[way](limit)));
    expect(new Set(await often('transaction'))).toEqual(new Set(['4s']));
    expect(new Set(await often('use'))).toEqual(new Set(['0']));
  });
});
