import { describe, expect, test } from 'vitest';
import { graceMs } from '../../../src/features/departures/rules.ts';
import { GRACE_DAYS } from '../../../src/features/privacy/rules.ts';
import { BACKUPS_KEPT } from '../../../src/store/backups.ts';
import { rateLimit } from '../../fakes/http.ts';
import { SLACK_BOT_TOKEN, SLACK_OAUTH } from '../../fakes/slack.ts';
import { runBin } from '../../harness/bot-process.ts';
import { everyRow, STORES } from '../../harness/databases.ts';
import { expectInDoc } from '../../harness/docs.ts';
import { openVenue } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';
import { install, untilDeparted } from '../../harness/workspaces.ts';

const GRACE_MS = graceMs('slack:T1');

/** Two workspaces, in which each of these users has practised and played no game. */
async function practisedIn(store: string, homes: Record<string, string>) {
  const venue = await openVenue('slack-http', store, { settings: SLACK_OAUTH });
  for (const team of ['T1', 'T2']) await install(venue.bot.origin, team);
  for (const [user, guilds] of Object.entries(homes)) {
    if (guilds.length === 1) venue.fake.workspaceOf.set(`U${user}`, `T${guilds}`);
    for (const guild of guilds) {
      const drill = await venue.client.run('practice', { user, guild });
      await venue.client.press(drill, '3', { user, guild });
    }
  }
  await venue.pass();
  const { database } = venue.bot.services;
  return {
    ...venue,
    everything: async () => JSON.stringify(await everyRow(database)),
    learners: async () =>
      [...new Set((await venue.rows('attempts')).map(({ userId }) => userId.slice(7)))].sort(),
    /** An earlier release did not note its users' workspaces. */
    forgetWorkspaces: () =>
      database.use(async (db) => {
        await db
          .insertInto('unplacedUsers')
          .expression(db.selectFrom('workspaceUsers').select('userId').distinct())
          .execute();
        await db.deleteFrom('workspaceUsers').execute();
      }),
    remove: (team) => venue.fake.sendEvent(team, { type: 'app_uninstalled' }),
  };
}

test('the wait and the backups together are within Slack’s 14 business days, as the policy page says', () => {
  const fewestDaysIn14BusinessDays = 18;
  expect(GRACE_DAYS.slackWorkspace + BACKUPS_KEPT).toBeLessThan(fewestDaysIn14BusinessDays);
  expectInDoc('docs/privacy-policy.md', `deleted ${GRACE_DAYS.slackWorkspace} days after`);
});

describe.each(STORES)('with %s', (store) => {
  test('a removed workspace takes its users’ practice with it, but not that of anyone who uses another', async () => {
    const venue = await practisedIn(store, { ada: '1', bo: '2', cy: '12' });
    await venue.remove('T1');
    await untilDeparted(venue, 'slack:T1');
    await venue.pass(GRACE_MS - 1);
    expect(await venue.learners()).toEqual(['ada', 'bo', 'cy']);
    await venue.pass(1);
    expect(await venue.learners()).toEqual(['bo', 'cy']);
    expect(await venue.everything()).not.toMatch(/Uada|slack:T1/);
    await venue.remove('T2');
    await untilDeparted(venue, 'slack:T2');
    await venue.pass(GRACE_MS);
    expect(await venue.everything()).not.toContain('slack:');
  });

  test('a workspace that installs again in time loses nothing', async () => {
    const venue = await practisedIn(store, { ada: '1' });
    await venue.remove('T1');
    await untilDeparted(venue, 'slack:T1');
    venue.skip(GRACE_MS);
    await install(venue.bot.origin, 'T1');
    await venue.pass(GRACE_MS);
    expect(await venue.learners()).toEqual(['ada']);
  });

  test('users from an earlier release are asked after in the other workspaces, through a 429', async () => {
    const venue = await practisedIn(store, { ada: '1', bo: '2' });
    await venue.forgetWorkspaces();
    // Since the upgrade, bo has been seen only in a channel that is shared with the first workspace.
    await venue.client.run('practice', { user: 'bo', guild: '1' });
    await venue.remove('T1');
    await untilDeparted(venue, 'slack:T1');
    venue.fake.faults.push({ match: /users\.info.*Ubo/, answer: rateLimit(30) });
    await venue.pass(GRACE_MS);
    expect(await venue.learners()).toEqual(['ada', 'bo']);
    await venue.pass(30_000);
    expect(await venue.learners()).toEqual(['bo']);
  });

  test('and they are kept while a workspace that might have them cannot be asked', async () => {
    const venue = await practisedIn(store, { bo: '2' });
    await venue.forgetWorkspaces();
    await venue.remove('T1');
    await untilDeparted(venue, 'slack:T1');
    venue.skip(GRACE_MS / 2);
    await venue.remove('T2');
    await untilDeparted(venue, 'slack:T1', 'slack:T2');
    await venue.pass(GRACE_MS / 2);
    expect(await venue.learners()).toEqual(['bo']);
    await venue.pass(GRACE_MS / 2);
    expect(await venue.learners()).toEqual([]);
  });

  test('an event that comes after the removal only delays the deletion', async () => {
    const venue = await practisedIn(store, { ada: '1' });
    await venue.remove('T1');
    await untilDeparted(venue, 'slack:T1');
    await venue.client.run('dow today');
    await untilDeparted(venue);
    await venue.pass(3_600_000);
    await venue.pass(GRACE_MS);
    expect(await venue.learners()).toEqual([]);
  });

  test('one error that speaks of a dead token does not cost a workspace its live one', async () => {
    const { client, fake, ...venue } = await practisedIn(store, {});
    const checks = () => fake.requests.filter((request) => request.endsWith('auth.test')).length;
    const earlier = checks();
    fake.faults.push({
      match: /users\.info/,
      answer: { status: 200, body: { ok: false, error: 'account_inactive' } },
    });
    await client.run('dow today');
    await eventually('the token to be tried', () => checks() > earlier);
    expect((await client.run('challenge')).text).toContain('Your challenge is up');
    expect(await venue.rows('installations')).toHaveLength(2);
  });

  test('someone who only looks dates up is not stored', async () => {
    const venue = await practisedIn(store, {});
    await venue.client.run('dow today');
    await venue.pass();
    expect(await venue.everything()).not.toContain('Uada');
  });
});

test('a lone workspace’s data goes when it is due, though the dead token ends each start', async () => {
  const { client, fake, url, rows, bot } = await openVenue('slack-http', 'sqlite');
  await client.run('settings me method:wang');
  await bot.drain();
  fake.deadTokens.set(SLACK_BOT_TOKEN, 'account_inactive');
  const start = async () => (await runBin([], { env: { ...fake.env, DATABASE_URL: url } })).code;
  expect(await start()).toBe(1);
  expect(await rows('users')).toHaveLength(1);
  await bot.services.database.use((db) => db.updateTable('spaces').set({ deleteAt: Date.now() }).execute());
  expect(await start()).toBe(1);
  expect([await rows('users'), await rows('spaces')]).toEqual([[], []]);
});
