import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runBin } from '../harness/bot-process.ts';
import { damage, smallDisk, testFolder } from '../harness/disks.ts';
import { beginGame, playGame, winGame } from '../harness/games.ts';
import { expectDiagnosis, host } from '../harness/hosted.ts';
import { solve } from '../harness/solve.ts';

const FULL = /disk is full\. Free some space/;
const DAMAGED = /file is damaged\. Stop the bot.*yearshare-bot restore/;

test('a full disk is named, and a game carries on once there is room', async (context) => {
  const disk = smallDisk(context);
  const env = { DATABASE_URL: join(disk.folder, 'bot.sqlite') };
  const running = await host('discord', env);
  const { client, bot } = running;
  const question = await beginGame(client);
  disk.fill();
  expect((await client.press(question, solve(question))).text).toContain('can’t reach my database');
  await expectDiagnosis(running, env, FULL);
  expect((await runBin(['backup'], { env })).stderr).toMatch(/too full for a copy.*Free some space/);
  expect(bot.stdout).not.toContain('cannot rollback');
  disk.free();
  await running.untilReady();
  await bot.logged(/The database is well again/);
  expect((await winGame(client, question)).text).toContain('1 of 1 right');
});

test('a bot that starts on a full disk answers look-ups, and takes the database up when there is room', async (context) => {
  const disk = smallDisk(context);
  const env = { DATABASE_URL: join(disk.folder, 'bot.sqlite') };
  await runBin(['settings', 'wang'], { env });
  disk.fill();
  const running = await host('slack-http', env);
  await expectDiagnosis(running, env, /disk is full|it is full or failing/);
  disk.free();
  await running.untilReady();
  expect((await running.client.run('settings me method:wang')).text).toContain('Saved');
});

test('a stop on a full disk says that the -wal file is needed, and loses nothing', async (context) => {
  const disk = smallDisk(context);
  const env = { DATABASE_URL: join(disk.folder, 'bot.sqlite'), BACKUP_FOLDER: 'off' };
  const { client, bot } = await host('discord', env);
  for (let user = 0; user < 200; user++) await client.run('settings me method:wang', { user: `u${user}` });
  disk.fill();
  await bot.stop();
  expect(bot.stdout).toMatch(/still in the database’s -wal file.*disk is full/);
  disk.free();
  const again = await host('discord', env);
  expect((await again.client.run('settings me', { user: 'u199' })).text).toContain('Wang');
});

test.runIf(process.platform === 'linux')(
  'a quota is reported until a write succeeds, though nobody is playing',
  async () => {
    const env = { DATABASE_URL: join(testFolder(), 'bot.sqlite'), BACKUP_FOLDER: 'off' };
    const { client, bot, problem, untilReady } = await host('discord', env);
    await client.run('settings me method:wang');
    const limitFiles = (bytes) => execFileSync('prlimit', [`--pid=${bot.child.pid}`, `--fsize=${bytes}:`]);
    limitFiles(statSync(`${env.DATABASE_URL}-wal`).size);
    expect((await client.run('settings me method:odd11')).text).toContain('can’t reach my database');
    for (const _time of [1, 2]) expect(await problem('database')).toContain('it is full or failing');
    limitFiles('unlimited');
    await untilReady();
  },
);

test.each(['answers', 'games_space'])(
  'a damaged page of %s is named before anyone meets it, and restore mends it',
  async (name) => {
    const env = { DATABASE_URL: join(testFolder(), 'bot.sqlite') };
    const first = await host('discord', env);
    await expect
      .poll(async () => (await runBin(['restore'], { env })).stderr, { timeout: 20_000 })
      .toContain('newest first');
    await first.bot.stop();
    damage(env.DATABASE_URL, name);

    const running = await host('discord', env);
    await expectDiagnosis(running, env, DAMAGED);
    expect((await runBin(['backup'], { env })).stderr).toMatch(DAMAGED);
    await running.bot.stop();
    const [, latest] = /newest first: (\S*)/.exec((await runBin(['restore'], { env })).stderr);
    expect((await runBin(['restore', latest], { env })).code).toBe(0);
    const mended = await host('discord', env);
    await mended.untilReady();
    await playGame(mended.client);
  },
);

test('damage that stops the database opening is named too', async () => {
  const env = { DATABASE_URL: join(testFolder(), 'bot.sqlite') };
  await runBin(['settings', 'wang'], { env });
  damage(env.DATABASE_URL, 'kysely_migration');
  await expectDiagnosis(await host('slack-socket', env), env, DAMAGED);
});
