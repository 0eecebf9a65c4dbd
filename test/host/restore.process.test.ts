import { chownSync, existsSync, readdirSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Libsql from 'libsql';
import { expect, test } from 'vitest';
import { runBin } from '../harness/bot-process.ts';
import { connectTo, rowsOf } from '../harness/databases.ts';
import { damage, fingerprint, overwrite, testFolder } from '../harness/disks.ts';
import { host } from '../harness/hosted.ts';
import { restoreDatabase } from '../release/recorded.ts';

/** A database with one user, and a dated backup of it. */
async function backedUp() {
  const folder = testFolder();
  const env = {
    DATABASE_URL: join(folder, 'ada’s bot.sqlite'),
    BACKUP_FOLDER: join(testFolder(), "it's#1?"),
  };
  await runBin(['settings', 'wang'], { env });
  const [, backup] = /^Backed up to (.*)\n$/.exec((await runBin(['backup'], { env })).stdout);
  return { folder, env, backup, path: env.DATABASE_URL };
}

const keptBy = ({ stdout }) => /is kept, until you delete it, as (.*)\n$/.exec(stdout)[1];
const usersIn = (path) => rowsOf(connectTo(path), 'users');
const execute = (statement) => (path) => new Libsql(path).exec(statement);

test('backup with no name chooses a dated one, which only its owner can read', async () => {
  const { backup, env } = await backedUp();
  expect(backup.replace(`${env.BACKUP_FOLDER}/`, '')).toMatch(/^ada’s bot-20\d\d-\d\d-\d\d-\d{6}\.sqlite$/);
  expect(statSync(backup).mode & 0o077, 'the permission bits of group and others').toBe(0);
  expect(await usersIn(backup)).toHaveLength(1);
});

test('restore refuses while a bot runs, and after a kill keeps all that it replaces', async () => {
  const { env, backup, path, folder } = await backedUp();
  const { client, bot } = await host('discord', env);
  await client.run('settings me method:wang');
  expect(await runBin(['restore', backup], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/has .* open\. Stop it first/),
  });
  await client.run('settings me method:wang', { user: 'bo' });
  await bot.stop('SIGKILL');
  expect(statSync(`${path}-wal`).size).toBeGreaterThan(0);

  const restored = await runBin(['restore', backup], { env });
  expect(restored).toMatchObject({ code: 0, stderr: '' });
  expect(readdirSync(folder)).toHaveLength(2);
  expect(statSync(path).mode & 0o077, 'the permission bits of group and others').toBe(0);
  expect(await usersIn(path)).toHaveLength(1);
  expect(await usersIn(keptBy(restored))).toHaveLength(3);
  expect(existsSync(backup)).toBe(true);
});

test.each([
  ['a damaged page', (path) => damage(path, 'users')],
  ['a damaged header', (path) => overwrite(path, 0, 4096)],
])('restore replaces a database with %s, and keeps it as it was', async (_harm, harm) => {
  const { env, backup, path, folder } = await backedUp();
  harm(path);
  const [before] = Object.values(fingerprint(folder));
  const kept = keptBy(await runBin(['restore', backup], { env }));
  expect(fingerprint(folder)[kept.replace(`${folder}/`, '')]).toBe(before);
  expect(await usersIn(path)).toHaveLength(1);
});

test('restore works on a new machine, from a backup of an earlier release', async () => {
  const [backup, path] = [join(testFolder(), 'old.sqlite'), join(testFolder(), 'new/folder/bot.sqlite')];
  await restoreDatabase('ce15ee0', backup);
  const { stdout } = await runBin(['restore', backup], { env: { DATABASE_URL: path } });
  expect(stdout).toBe(`Restored ${backup}. You can start the bot.\n`);
  expect((await rowsOf(connectTo(path), 'answers')).length).toBeGreaterThan(0);
});

test.each([
  ['a damaged table', (file) => damage(file, 'answers'), /is damaged/],
  ['a damaged index', (file) => damage(file, 'games_space'), /is damaged/],
  ['its end cut off', (file) => truncateSync(file, 20_000), /is damaged/],
  ['nothing', (file) => truncateSync(file, 0), /is not a yearshare-bot database/],
  ['text', (file) => writeFileSync(file, 'Some notes. '.repeat(99)), /is not a yearshare-bot database/],
  ['other tables', execute('drop table kysely_migration'), /is not a yearshare-bot database/],
  ['a newer format', execute(`insert into kysely_migration values ('999-future', '')`), /is from a newer/],
])('restore refuses a backup with %s, and changes nothing', async (_fault, spoil, reason) => {
  const { env, backup, folder } = await backedUp();
  spoil(backup);
  const before = [fingerprint(folder), fingerprint(env.BACKUP_FOLDER)];
  expect(await runBin(['restore', backup], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(reason),
  });
  expect([fingerprint(folder), fingerprint(env.BACKUP_FOLDER)]).toEqual(before);
});

test('restore refuses the database itself', async () => {
  const { env, path } = await backedUp();
  expect((await runBin(['restore', path], { env })).stderr).toContain('is the database itself');
});

test('restore with no file lists every dated backup, newest first', async () => {
  const { env, backup } = await backedUp();
  const older = 'ada’s bot-2020-01-01-000000-before-upgrade-abcdef.sqlite';
  writeFileSync(join(env.BACKUP_FOLDER, older), '');
  expect((await runBin(['restore'], { env })).stderr).toContain(
    `In ${env.BACKUP_FOLDER}, newest first: ${basename(backup)} ${older}\n`,
  );
});

test('a folder or a path that cannot be is named in one line', async () => {
  const { env, backup, path, folder } = await backedUp();
  const slips = [
    [['restore', folder], env, /is a folder/],
    [['restore', backup], { DATABASE_URL: folder }, /is a folder/],
    [['backup', `${folder}/new/`], env, /There is no folder/],
    [['backup', `${path}/x`], env, /not a directory/],
  ];
  for (const [args, settings, reason] of slips)
    expect((await runBin(args, { env: settings })).stderr.trim().split('\n')).toEqual([
      expect.stringMatching(reason),
    ]);
});

test.runIf(process.getuid() === 0)(
  'what root backs up or restores belongs to the bot’s own user',
  async () => {
    const { backup } = await backedUp();
    const home = testFolder();
    chownSync(home, 1234, 1234);
    const env = { DATABASE_URL: join(home, 'data/bot.sqlite') };
    for (const args of [['restore', backup], ['backup'], ['restore', backup]])
      expect((await runBin(args, { env })).code).toBe(0);
    const owners = readdirSync(home, { recursive: true }).map((name) => statSync(join(home, name)).uid);
    expect(owners).toEqual(Array(5).fill(1234));
  },
);
