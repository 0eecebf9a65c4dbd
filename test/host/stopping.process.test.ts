import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, runBin } from '../harness/bot-process.ts';
import { connectTo, freshDatabaseUrl, rowsOf, STORES } from '../harness/databases.ts';
import { testFolder } from '../harness/disks.ts';
import { playGame } from '../harness/games.ts';
import { host } from '../harness/hosted.ts';
import { startBot, startClient } from '../harness/platforms.ts';
import { eventually, gate } from '../harness/wait.ts';

function scratchDatabase() {
  const folder = testFolder();
  return { folder, env: { DATABASE_URL: join(folder, 'bot.sqlite'), BACKUP_FOLDER: 'off' } };
}

/** The rows of a table, as a host who copied only the database's own file would find them. */
function inCopy({ DATABASE_URL: path }, table) {
  const copy = join(testFolder(), 'copy.sqlite');
  copyFileSync(path, copy);
  return rowsOf(connectTo(copy), table);
}

test('after a stop, the last game is in the database’s one file', async () => {
  const { folder, env } = scratchDatabase();
  const { client, bot } = await host('discord', env);
  await playGame(client);
  expect(await bot.stop()).toBe(0);
  expect(readdirSync(folder)).toEqual(['bot.sqlite']);
  expect(await inCopy(env, 'answers')).toHaveLength(1);
});

test.each([
  ['discord', 'Ctrl-C', ({ bot }) => bot.stop('SIGINT')],
  ['slack-socket', 'its terminal closing', ({ bot }) => bot.stop('SIGHUP')],
  ['discord', 'a fatal error', ({ fake }) => fake.closeGateway(4004)],
  ['terminal', 'SIGTERM', ({ bot }) => bot.stop()],
  ['terminal', 'the end of its input', ({ bot }) => bot.child.stdin.end()],
  [
    'discord',
    'a stop that runs out of time',
    async ({ bot, client, fake }) => {
      const stuck = { match: /channels/, before: gate().opened, times: 1 };
      fake.faults.push(stuck);
      await fake.deliver(client.commandRequest('challenge', {}));
      await eventually('the lobby to be sent', () => stuck.times === 0);
      await bot.stop();
    },
  ],
])('on %s, the file is whole after %s', async (platform, _how, end) => {
  const { folder, env } = scratchDatabase();
  const running = await host(platform, env);
  await running.client.run('settings me method:wang');
  await end(running);
  await running.bot.exited;
  expect(readdirSync(folder)).toEqual(['bot.sqlite']);
  expect(await inCopy(env, 'users')).toMatchObject([{ method: 'wang' }]);
});

test('a command that is run beside the bot leaves it working, and a backup can be copied over the stopped file', async () => {
  const { folder, env } = scratchDatabase();
  const { client, bot } = await host('discord', env);
  const backup = join(testFolder(), 'backup.sqlite');
  expect((await runBin(['settings', 'wang'], { env })).code).toBe(0);
  expect((await runBin(['backup', backup], { env })).code).toBe(0);
  expect((await client.run('settings me method:wang')).text).toContain('Saved');
  await bot.stop();
  expect(await inCopy(env, 'users')).toHaveLength(2);
  copyFileSync(backup, env.DATABASE_URL);
  expect((await runBin(['doctor'], { env })).code).toBe(0);
  expect(readdirSync(folder)).toEqual(['bot.sqlite']);
  expect(await inCopy(env, 'users')).toHaveLength(1);
});

test.each(STORES.flatMap((store) => ['discord', 'terminal'].map((platform) => [platform, store])))(
  'on %s with %s, a process whose database a newer release has migrated says so and exits',
  async (platform, store) => {
    const url = await freshDatabaseUrl(store);
    const { bot, client } = await host(platform, { DATABASE_URL: url });
    await client.run('settings me method:wang');
    await connectTo(url).transaction((tx) =>
      sql`insert into kysely_migration values ('999-future', '2099-01-01')`.execute(tx),
    );
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toMatch(
      /^yearshare-bot: I am stopping.*newer yearshare-bot.*999-future.*Upgrade.*\n$/,
    );
  },
);

test('a file that is deleted and restored under a running bot is rescued, and the restored one is left alone', async () => {
  const { folder, env } = scratchDatabase();
  const backup = join(testFolder(), 'backup.sqlite');
  const { client, bot, untilReady } = await host('discord', env);
  await untilReady();
  await runBin(['backup', backup], { env });
  await client.run('settings me method:wang');
  for (const name of readdirSync(folder)) rmSync(join(folder, name));
  copyFileSync(backup, env.DATABASE_URL);
  expect(await bot.exited).toBe(1);
  const [, rescued] = /deleted, moved or replaced.* saved as (.*), which/.exec(bot.stderr);
  expect(await inCopy({ DATABASE_URL: rescued }, 'users')).toMatchObject([{ method: 'wang' }]);
  expect(readFileSync(env.DATABASE_URL).equals(readFileSync(backup))).toBe(true);
});

test.runIf(process.platform === 'linux')(
  'the file is whole after the bot’s real terminal is closed',
  async () => {
    const { folder, env } = scratchDatabase();
    const client = await startClient('discord');
    onTestFinished(() => client.fake.stop());
    const inTerminal = ['/usr/bin/script', '-qec', `exec ${process.execPath} ${BIN}`, '/dev/null'];
    const terminal = await startBot(client.fake, env, inTerminal);
    await client.run('settings me method:wang');
    await terminal.stop('SIGKILL');
    await eventually('the -wal file to go', () => `${readdirSync(folder)}` === 'bot.sqlite', 10_000);
    expect(await inCopy(env, 'users')).toMatchObject([{ method: 'wang' }]);
  },
);
