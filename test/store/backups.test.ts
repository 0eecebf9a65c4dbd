import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Libsql from 'libsql';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { createBot } from '../../src/host/bot.ts';
import { commonConfig } from '../../src/host/settings/common.ts';
import { BACKUPS_KEPT, LOST_DATABASE } from '../../src/store/backups.ts';
import { Database } from '../../src/store/database.ts';
import { databaseId, FORMAT } from '../../src/store/migrations/index.ts';
import { saveUser } from '../../src/store/users.ts';
import { runBin } from '../harness/bot-process.ts';
import { damage, testFolder } from '../harness/disks.ts';
import { expectInDoc } from '../harness/docs.ts';
import { fixesIn } from '../harness/hosted.ts';
import { restoreDatabase } from '../release/recorded.ts';

const DAY_MS = 86_400_000;

function scratchBot(settings = {}, folder = testFolder()) {
  const path = join(folder, 'bot.sqlite');
  const database = new Database(commonConfig({ DATABASE_URL: path, ...settings }).database);
  onTestFinished(() => database.close());
  const errors = [];
  const log = pino({ level: 'warn' }, { write: (entry) => errors.push(JSON.parse(entry).msg) });
  let time = Date.parse('2026-03-04T12:00:00Z');
  const { scheduler } = createBot(database, log, { now: () => time });
  const backups = settings.BACKUP_FOLDER ?? join(folder, 'backups');
  const pass = (ms) => {
    time += ms;
    return scheduler.settle();
  };
  return { folder, path, database, errors, backups, pass, names: () => readdirSync(backups).sort() };
}

const firstValue = (path, query) => Object.values(new Libsql(path).prepare(query).all()[0])[0];
const formatOf = (path) => firstValue(path, 'select max(name) from kysely_migration');

test('the bot backs up once a day, keeps the last seven, and deletes no file but its own', async () => {
  const { database, backups, names, pass, errors } = scratchBot();
  const id = await database.use(databaseId);
  const others = [
    'bot-2020-01-01-000000.sqlite',
    'bot-2020-01-01-000000-daily-abcdef.sqlite',
    `bot-b-2020-01-01-000000-daily-${id}.sqlite`,
    'notes.txt',
  ];
  mkdirSync(backups);
  for (const name of [...others, `bot-2026-03-01-000000-daily-${id}.sqlite.77.partial`])
    writeFileSync(join(backups, name), '');
  for (let day = 0; day < 10; day++) {
    await database.use((db) => saveUser(db, `test:${day}`, { method: 'wang' }));
    await pass(day === 0 ? 0 : 0.75 * DAY_MS);
    await pass(0.25 * DAY_MS);
  }
  const kept = ['07', '08', '09', '10', '11', '12', '13'].map(
    (day) => `bot-2026-03-${day}-120000-daily-${id}.sqlite`,
  );
  expect(names()).toEqual([...kept, ...others].sort());
  expect(firstValue(join(backups, kept.at(-1)), 'select count(*) from users')).toBe(10);
  expect(errors).toEqual([LOST_DATABASE]);
  expect(kept).toHaveLength(BACKUPS_KEPT);
  expectInDoc('docs/privacy-policy.md', 'keeps its last seven backups');
});

test('a backup that is made with the clock set far back is kept', async () => {
  const { pass, names } = scratchBot();
  for (let day = 0; day < 8; day++) await pass(DAY_MS);
  await pass(-9999 * DAY_MS);
  expect(names()).toHaveLength(7);
  expect(names()[0]).toMatch(/^bot-1998/);
});

test('a damaged database is never backed up, so the good backups stay', async () => {
  const first = scratchBot();
  for (let day = 0; day < 7; day++) await first.pass(DAY_MS);
  await first.database.close();
  const good = first.names();
  damage(first.path, 'cards');
  const { pass, errors, names } = scratchBot({}, first.folder);
  await pass(30 * DAY_MS);
  expect(errors.join()).toMatch(/backup was not made.*is damaged.*restore/);
  expect(names()).toEqual(good);
});

test('a database that was emptied is reported, and its backups never push the good ones out', async () => {
  const first = scratchBot();
  for (let day = 0; day < 7; day++) await first.pass(DAY_MS);
  await first.database.close();
  const good = first.names();
  expect(first.errors).toEqual([]);
  // A new file, since libsql may keep its lock on the old one for as long as this process lives.
  for (const ending of ['', '-wal', '-shm']) rmSync(first.path + ending, { force: true });
  writeFileSync(first.path, '');
  expect(fixesIn(await runBin(['doctor'], { env: { DATABASE_URL: first.path } }))).toEqual([
    expect.stringContaining(LOST_DATABASE),
  ]);
  const { pass, errors, names } = scratchBot({}, first.folder);
  for (let day = 0; day < 20; day++) await pass(DAY_MS);
  expect(errors).toEqual([LOST_DATABASE]);
  expect(names()).toEqual(expect.arrayContaining(good));
  expect(names()).toHaveLength(14);
});

test.each(['ce15ee0', '2ca4c0c'])(
  'the data of %s is backed up as it was, before it is migrated',
  async (release) => {
    const { path, database, backups, names } = scratchBot({ BACKUP_FOLDER: join(testFolder(), 'elsewhere') });
    await restoreDatabase(release, path);
    const format = formatOf(path);
    await database.open();
    expect(names()).toEqual([expect.stringMatching(/^bot-.*-before-upgrade-\w{6}\.sqlite$/)]);
    expect(formatOf(join(backups, names()[0]))).toBe(format);
    expect(formatOf(path)).toBe(FORMAT);
  },
);

test('with nowhere to put that backup, nothing is migrated', async () => {
  const { path, database, backups } = scratchBot();
  await restoreDatabase('2ca4c0c', path);
  writeFileSync(backups, 'A file in the folder’s place');
  await expect(database.open()).rejects.toThrow(
    /Cannot write a copy .* set BACKUP_FOLDER to another folder or to off/,
  );
  expect(formatOf(path)).toBe('006-teaching');
});

test('a migration that fails leaves no backup behind, however often it is tried', async () => {
  const { path, database, names } = scratchBot();
  await restoreDatabase('2ca4c0c', path);
  new Libsql(path).exec('alter table members add column handle text');
  await expect(database.open()).rejects.toThrow(/duplicate column/);
  expect(names()).toEqual([]);
});

test.each(['off', 'OFF', 'false', '0'])('BACKUP_FOLDER=%s turns both kinds off', async (BACKUP_FOLDER) => {
  const { path, pass, folder } = scratchBot({ BACKUP_FOLDER });
  await restoreDatabase('2ca4c0c', path);
  await pass(DAY_MS);
  expect(formatOf(path)).toBe(FORMAT);
  expect(readdirSync(folder).filter((name) => !name.startsWith(basename(path)))).toEqual([]);
  expect(existsSync(BACKUP_FOLDER)).toBe(false);
});
