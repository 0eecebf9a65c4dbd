import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { saveInstallation } from '../../src/platforms/slack/queries.ts';
import { saveStop } from '../../src/store/stopped-clocks.ts';
import { FakeDiscord } from '../fakes/discord.ts';
import { ALL_SCOPES, FakeSlack } from '../fakes/slack.ts';
import { runBin } from '../harness/bot-process.ts';
import { connectTo, everyRow, freshDatabaseUrl, STORES } from '../harness/databases.ts';
import { fixesIn } from '../harness/hosted.ts';
import { startPlatform } from '../harness/platforms.ts';
import { solve } from '../harness/solve.ts';
import { openVenue } from '../harness/venue.ts';

async function bothFakes() {
  const fakes = await Promise.all([new FakeDiscord().start(), new FakeSlack('socket').start()]);
  onTestFinished(() => Promise.all(fakes.map((fake) => fake.stop())));
  return { discord: fakes[0], slack: fakes[1], env: { ...fakes[0].env, ...fakes[1].env } };
}

test('doctor passes a sound set-up', async () => {
  const result = await runBin(['doctor'], await bothFakes());
  expect(fixesIn(result)).toEqual([]);
  expect(result.code, 'the exit code').toBe(0);
  expect(result.stdout).toMatch(/Database.*Discord token.*Slack scopes.*Slack app token/s);
});

test('doctor names the fix for every fault, and prints no secret', async () => {
  const { discord, slack, env } = await bothFakes();
  Object.assign(discord.application, {
    interactions_endpoint_url: 'https://example.com',
    integration_types_config: { 0: {} },
  });
  discord.shardCount = 3;
  slack.scopes = 'commands,chat:write,im:write';
  const faulty = {
    DISCORD_SHARD_COUNT: '2',
    SLACK_APP_TOKEN: 'xapp-wrong',
    DATABASE_URL: 'postgres://bot:hunter22@127.0.0.1:1/x',
  };
  const result = await runBin(['doctor'], { env: { ...env, ...faulty } });
  expect(result.code).toBe(1);
  expect(fixesIn(result)).toEqual(
    [
      /Start it, or correct DATABASE_URL/,
      /Clear the Interactions/,
      /Tick both/,
      /Default Install Settings for Guild Install, add the scope bot, View Channel/,
      /asks for 3/,
      /Add users:read, files:write/,
      /rejected SLACK_APP_TOKEN/,
    ].map((fix) => expect.stringMatching(fix)),
  );
  expect(result.stdout + result.stderr).not.toMatch(/hunter22|xapp-wrong|test-only/);

  const rejected = await runBin(['doctor'], {
    env: { ...env, DISCORD_TOKEN: 'not.it', SLACK_BOT_TOKEN: 'xoxb-wrong', LOG_LEVEL: 'loud' },
  });
  expect(fixesIn(rejected).join()).toMatch(
    /LOG_LEVEL must be.*rejected DISCORD_TOKEN.*rejected SLACK_BOT_TOKEN/,
  );
});

test('a backup taken while the bot writes holds everything confirmed before it', async () => {
  const env = { DATABASE_URL: await freshDatabaseUrl('sqlite') };
  const { client, stop } = await startPlatform('discord', env);
  onTestFinished(stop);
  let saved = 0;
  const save = async () =>
    expect((await client.run('settings me method:wang', { user: `u${saved++}` })).text).toContain('Saved');
  for (let count = 0; count < 20; count++) await save();
  const copy = `${env.DATABASE_URL}.copy`;
  let result;
  const backingUp = runBin(['backup', copy], { env }).then((finished) => {
    result = finished;
  });
  while (!result && saved < 2000) await save();
  await backingUp;
  expect(result).toMatchObject({ code: 0, stderr: '' });
  expect((await everyRow(connectTo(copy))).users.length).toBeGreaterThanOrEqual(20);
  expect((await runBin(['backup', copy], { env })).stderr).toContain('won’t overwrite');
  expect(readdirSync(dirname(copy)).join()).not.toContain('partial');
});

test.each([
  [['backup', 'a', 'b'], {}, /Name one file/],
  [['backup', 'copy.sqlite'], {}, /There is no database at/],
  [['backup', 'copy.sqlite'], { DATABASE_URL: 'postgres://127.0.0.1:1/x' }, /pg_dump/],
  [['restore'], {}, /Name a backup/],
  [['restore', 'copy.sqlite'], {}, /There is no file copy.sqlite/],
  [['restore', 'copy.sqlite'], { DATABASE_URL: 'postgres://127.0.0.1:1/x' }, /pg_restore/],
  [['import', 'old.sqlite'], {}, /Set DATABASE_URL to the postgres/],
  [['import', 'old.sqlite'], { DATABASE_URL: 'postgres://127.0.0.1:1/x' }, /There is no file old.sqlite/],
])('%j with %j is refused', async (args, env, fix) => {
  expect(await runBin(args, { env })).toMatchObject({ code: 1, stderr: expect.stringMatching(fix) });
});

test.runIf(STORES.includes('postgres'))(
  'import moves every row of every table to PostgreSQL, and only into an empty one',
  async () => {
    const { client, ...venue } = await openVenue('discord', 'sqlite');
    await venue.play([{ user: 'ada', name: '😀 \\ "x"' }, { user: 'bo' }]);
    await client.run('learn wang');
    await client.press(await client.run('dow today'), 'Show in channel');
    await client.press(await venue.begin(), 'Hint');
    for (const user of ['ada', 'cy'])
      await client.press(await client.run('daily', { user }), 'Start', { user });
    await client.press(await client.run('privacy delete', { user: 'cy' }), 'Delete it all', { user: 'cy' });
    await client.press(await client.run('practice'), '3');
    let lesson = await client.press(await client.run('learn lesson:1'), 'Skip to the test');
    while (lesson.actions.Mon) lesson = await client.press(lesson, solve(lesson));
    await client.run('methods find');
    // Five right in a row earn the first rank.
    let date = await client.run('practice skill:date');
    for (let right = 0; right < 5; right++) date = await client.press(date, solve(date));
    await client.run('stats');
    await client.run('duel');
    await client.run('settings me reminder:19');
    await client.openModal(await client.run('sprint'), 'Start typing');
    const source = connectTo(venue.url);
    await source.use(async (db) => {
      await saveInstallation(db, { spaceId: 'slack:T1', sealedToken: 'sealed', installedAt: 1 });
      await db.insertInto('workspaceUsers').values({ spaceId: 'discord:1', userId: 'test:1' }).execute();
      await db.insertInto('unplacedUsers').values({ userId: 'test:1' }).execute();
      const spaceId = 'discord:1';
      await db.insertInto('roleSettings').values({ spaceId, isOn: 0, retryAt: 0 }).execute();
      await db.insertInto('rankRoles').values({ spaceId, rank: 'conway', roleId: '5' }).execute();
      await db.insertInto('roleHolders').values({ spaceId, userId: 'test:1', rank: 'conway' }).execute();
      await db.insertInto('reminderOffers').values({ userId: 'test:1' }).execute();
      await db
        .insertInto('workouts')
        .values({ userId: 'test:1', day: '2026-03-04', startedAt: 1, stage: 'drill' })
        .execute();
      await saveStop(db, { userId: 'test:1', clock: 'drill', stoppedAt: 1 });
      await sql`with recursive n(i) as (select 1 union all select i + 1 from n where i < 1200)
      insert into users (id) select 'test:' || i from n`.execute(db);
    });
    const before = await everyRow(source);
    expect(Object.keys(before).filter((table) => before[table].length === 0)).toEqual([]);

    const env = { DATABASE_URL: await freshDatabaseUrl('postgres') };
    expect((await runBin(['import', venue.url], { env })).stdout).toContain(
      `Copied ${Object.values(before).flat().length} rows`,
    );
    const target = connectTo(env.DATABASE_URL);
    expect(await everyRow(target)).toEqual(before);
    expect(await runBin(['import', venue.url], { env })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('already holds'),
    });
    expect(await everyRow(target)).toEqual(before);
  },
);

test('--version prints the package’s', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await runBin(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test.each([
  [{ '.env.txt': 'DISCORD_TOKEN=a.b.c' }, /Rename it \.env/],
  [{ env: 'DISCORD_TOKEN=a.b.c' }, /Rename it \.env/],
  [{ '.env': 'TOKEN=a.b.c' }, /Rename it DISCORD_TOKEN/],
])('with %j, a start and doctor name the fix, and a look-up still works', async (files, fix) => {
  expect(await runBin([], { files })).toMatchObject({ code: 1, stderr: expect.stringMatching(fix) });
  expect(fixesIn(await runBin(['doctor'], { files }))).toEqual([expect.stringMatching(fix)]);
  expect((await runBin(['dow', '2024-07-04'], { files })).stdout).toMatch(/^Thursday/);
});

test.each([
  [['doctor'], '"postgres://bot:pw@127.0.0.1:1/x"', /FIX {2}Database \(PostgreSQL\)/],
  [['doctor'], '<postgres://bot:pw@127.0.0.1:1/x>', /DATABASE_URL must be/],
  [['import', 'postgres://bot:pw@127.0.0.1:1/x'], 'postgres://127.0.0.1:1/x', /There is no file/],
])('%j with DATABASE_URL=%s prints no password', async (args, DATABASE_URL, expected) => {
  const { code, stdout, stderr } = await runBin(args, { env: { DATABASE_URL } });
  expect(stdout + stderr).toMatch(expected);
  expect(code, 'the exit code').toBe(1);
  expect(stdout + stderr).not.toContain('pw@');
});

test('doctor says what a reinstall of Slack would add, and has Slack check the screens', async () => {
  const { slack } = await bothFakes();
  const released = await runBin(['doctor'], { env: slack.env });
  expect(released.stdout).toMatch(/^ok .*reinstall would add.*im:history/m);
  expect(released.code, 'the exit code').toBe(0);
  expect(released.stdout).toContain(`ok   Slack screens (${slack.validated.length} checked`);
  expect(slack.validated.length, 'screens checked').toBeGreaterThan(30);
  expect(slack.messages).toEqual([]);
  expect(slack.violations).toEqual([]);

  slack.scopes = ALL_SCOPES;
  const errors = [{ pointer: '/9', message: 'unsupported type' }];
  slack.faults.push({
    match: /validate.*data_visualization/,
    answer: { status: 200, body: { ok: false, error: 'invalid_blocks', errors } },
  });
  const current = await runBin(['doctor'], { env: slack.env });
  expect(current.stdout).not.toContain('reinstall');
  expect(fixesIn(current)).toEqual([
    expect.stringMatching(/Slack refused these.*stats.*\/9 unsupported type/),
  ]);
});
