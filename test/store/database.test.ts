import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { Kysely, sql } from 'kysely';
import Libsql from 'libsql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Refusal } from '../../src/chat/refusal.ts';
import { yearsBegun } from '../../src/features/practice/queries.ts';
import { StorageError } from '../../src/store/faults.ts';
import { saveMember } from '../../src/store/members.ts';
import { postgresDialect } from '../../src/store/postgres.ts';
import { lockSpace, updateSpace } from '../../src/store/spaces.ts';
import { sqliteDialect } from '../../src/store/sqlite.ts';
import { saveUser } from '../../src/store/users.ts';
import { runBin } from '../harness/bot-process.ts';
import { connectTo, freshDatabaseUrl, rowsOf, STORES } from '../harness/databases.ts';

describe.each(STORES)('%s', (store) => {
  test('keeps text as text and numbers as numbers, and opens again unchanged', async () => {
    const url = await freshDatabaseUrl(store);
    const member = {
      spaceId: 'test:9007199254740993',
      userId: 'test:007',
      name: `'); drop table members; -- 😀 \\ ? $1`,
    };
    await connectTo(url).transaction(async (db) => {
      await lockSpace(db, member.spaceId);
      await updateSpace(db, member.spaceId, { dailyDueAt: 1_800_000_000_123 });
      await saveMember(db, member.spaceId, { id: member.userId, name: member.name });
    });
    const reopened = connectTo(url);
    expect(await rowsOf(reopened, 'members')).toEqual([{ ...member, handle: null }]);
    expect(await rowsOf(reopened, 'spaces')).toMatchObject([{ dailyDueAt: 1_800_000_000_123 }]);
  });

  test('keeps DISTINCT in a query, with or without a row lock inside it', async () => {
    const database = connectTo(await freshDatabaseUrl(store));
    const answer = {
      userId: 'test:ada',
      skill: 'yearshare',
      method: 'recall',
      outcome: 'right',
      elapsedMs: 1,
    };
    const answers = [5, 3, 5, 5, 3].map((item, answeredAt) => ({ ...answer, item, answeredAt }));
    await database.transaction(async (tx) => {
      await tx.insertInto('attempts').values(answers).execute();
      expect(await yearsBegun(tx, 'test:ada')).toEqual([3, 5]);
      const locked = tx.selectFrom('attempts').select('item').forUpdate().skipLocked().as('locked');
      expect(await tx.selectFrom(locked).select('item').distinct().execute()).toHaveLength(2);
    });
  });

  test('undoes a transaction that is refused or fails, and carries on', async () => {
    const database = connectTo(await freshDatabaseUrl(store));
    const writeThen = (mishap) =>
      database.transaction((db) => lockSpace(db, 'test:1').then(() => mishap(db)));
    await expect(writeThen(() => Promise.reject(new Refusal('No')))).rejects.toBeInstanceOf(Refusal);
    const addAdaTo = (spaceId) => (db) => saveMember(db, spaceId, { id: 'test:ada', name: 'Ada' });
    await expect(writeThen(addAdaTo('test:nowhere'))).rejects.toThrow(/foreign key/i);
    expect(await rowsOf(database, 'spaces')).toEqual([]);
    await writeThen(addAdaTo('test:1'));
    expect(await rowsOf(database, 'members')).toHaveLength(1);
  });

  test.each([
    ['code that throws', () => undefined.missing],
    ['a misspelt column', (db) => sql`select nmae from members`.execute(db)],
    ['a broken constraint', (db) => saveMember(db, 'test:nowhere', { id: 'test:ada', name: 'Ada' })],
    ['a row that is not there', (db) => db.selectFrom('games').selectAll().executeTakeFirstOrThrow()],
  ])('%s is a bug, and not a fault of the database', async (_bug, work) => {
    const database = connectTo(await freshDatabaseUrl(store));
    for (const way of ['use', 'transaction']) {
      const error = await database[way](work).catch((thrown) => thrown);
      expect(error, way).toBeInstanceOf(Error);
      expect(error, way).not.toBeInstanceOf(StorageError);
    }
  });

  test('a database that cannot be written is its own fault', async () => {
    const readOnly = store === 'sqlite' ? sql`pragma query_only = on` : sql`set transaction read only`;
    const database = connectTo(await freshDatabaseUrl(store));
    const writing = database.transaction((db) => readOnly.execute(db).then(() => lockSpace(db, 'test:1')));
    await expect(writing).rejects.toBeInstanceOf(StorageError);
  });

  test('several processes can make the first start at once', async () => {
    const env = { DATABASE_URL: await freshDatabaseUrl(store) };
    const runs = await Promise.all([1, 2, 3].map(() => runBin(['settings', 'wang'], { env })));
    expect(runs.map(({ stdout, stderr }) => stdout.slice(2, 7) || stderr)).toEqual([
      'Saved',
      'Saved',
      'Saved',
    ]);
  });

  test('another program’s database is left alone', async () => {
    const url = await freshDatabaseUrl(store);
    const db = new Kysely({ dialect: store === 'sqlite' ? sqliteDialect(url) : postgresDialect(url) });
    onTestFinished(() => db.destroy());
    await sql`create table invoices (id text)`.execute(db);
    const { stdout, stderr } = await runBin(['dow', '2024-07-04'], { env: { DATABASE_URL: url } });
    expect(stdout).toMatch(/^Thursday/);
    expect(stderr).toContain('such as invoices');
    expect(await db.introspection.getTables({ withInternalKyselyTables: true })).toMatchObject([
      { name: 'invoices' },
    ]);
  });

  test.runIf(store === 'postgres')('two bots can each have a schema of one database', async () => {
    const url = await freshDatabaseUrl(store);
    await connectTo(url).use((db) =>
      sql`create schema other`.execute(db).then(() => lockSpace(db, 'test:1')),
    );
    expect(await rowsOf(connectTo(`${url}?options=-c%20search_path%3Dother`), 'spaces')).toEqual([]);
  });

  test('a database from a newer release is refused untouched', async () => {
    const url = await freshDatabaseUrl(store);
    const database = connectTo(url);
    await database.use(async (db) => {
      await sql`insert into kysely_migration values ('999-future', '2099-01-01')`.execute(db);
      if (store === 'sqlite') await sql`pragma journal_mode = delete`.execute(db);
    });
    const contents = () =>
      store === 'sqlite' ? readFileSync(url).toString('hex') : rowsOf(database, 'users');
    const before = await contents();
    const { code, stderr } = await runBin(['settings', 'wang'], { env: { DATABASE_URL: url } });
    expect(stderr).toMatch(/^yearshare-bot: The database is from a newer.*\n$/);
    expect(code, 'the exit code').toBe(1);
    expect(await contents()).toEqual(before);
  });
});

test('SQLite runs in WAL with full sync, in a file that only its owner can read', async () => {
  const url = await freshDatabaseUrl('sqlite');
  const { rows } = await connectTo(url).use((db) =>
    sql`select * from pragma_journal_mode, pragma_synchronous`.execute(db),
  );
  expect(rows).toEqual([{ journalMode: 'wal', synchronous: 2 }]);
  expect(statSync(url).mode & 0o077, 'the permission bits of group and others').toBe(0);
});

test('a file that is not a database is left alone: look-ups answer, and a host is told', async () => {
  const url = await freshDatabaseUrl('sqlite');
  const content = 'These are somebody’s notes. '.repeat(50);
  writeFileSync(url, content);
  expect((await runBin(['dow', '2024-07-04'], { env: { DATABASE_URL: url } })).stdout).toMatch(/^Thursday/);
  const { code, stderr } = await runBin([], { env: { DATABASE_URL: url, DISCORD_TOKEN: 'a.b.c' } });
  expect(stderr).toMatch(/not a database.*Set DATABASE_URL/);
  expect(code, 'the exit code').toBe(1);
  expect(readFileSync(url, 'utf8')).toBe(content);
});

test.each(['use', 'transaction'])(
  'after a write by %s has met a lock, later writes are committed and the lock is let go',
  async (way) => {
    const url = await freshDatabaseUrl('sqlite');
    const database = connectTo(url);
    await database.open();
    const other = new Libsql(url);
    onTestFinished(() => other.close());
    other.exec('begin immediate');
    // The mocked clock jumps, so that the wait for the lock times out on its first try.
    const clock = vi.spyOn(performance, 'now');
    clock.mockImplementation(() => 1e6 * clock.mock.calls.length);
    await expect(database[way]((db) => saveUser(db, 'test:lost', { method: 'wang' }))).rejects.toBeInstanceOf(
      StorageError,
    );
    clock.mockRestore();
    other.exec('commit');
    await database.use((db) => lockSpace(db, 'test:1'));
    other.exec('begin immediate; commit');
    await database.transaction((db) => lockSpace(db, 'test:2'));
    expect(other.prepare('select id from spaces order by id').all()).toEqual([
      { id: 'test:1' },
      { id: 'test:2' },
    ]);
  },
);

test('when SQLite runs out of room, the error says so, and no later write of that transaction is kept', async () => {
  const database = connectTo(await freshDatabaseUrl('sqlite'));
  await database.use((db) => sql`pragma max_page_count = 1`.execute(db));
  const tooBig = (db) => saveUser(db, 'test:'.padEnd(100_000), { method: 'wang' });
  await expect(database.use(tooBig)).rejects.toThrow(/disk is full/);
  const sideBySide = [
    database.answers.add('a', tooBig),
    database.answers.add('b', (tx) => lockSpace(tx, 'test:1').then(() => lockSpace(tx, 'test:2'))),
  ];
  for (const { reason } of await Promise.allSettled(sideBySide))
    expect(reason.message).toMatch(/disk is full/);
  expect(await rowsOf(database, 'spaces')).toEqual([]);
});
