import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { ASK_AGAIN_MS, graceMs } from '../../../src/features/departures/rules.ts';
import { guildData } from '../../fakes/discord.ts';
import { SLACK_BOT_TOKEN, SLACK_OAUTH } from '../../fakes/slack.ts';
import { runBin } from '../../harness/bot-process.ts';
import { STORES } from '../../harness/databases.ts';
import { openVenue } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';
import { departed, install, untilDeparted } from '../../harness/workspaces.ts';

const [GRACE_MS, SLACK_GRACE_MS] = ['discord:1', 'slack:T1'].map(graceMs);
const players = [{ user: 'ada' }, { user: 'bo' }];

async function playInTwoServers(venue) {
  await venue.client.run('settings me method:wang');
  await venue.play(players);
  await venue.play(players, { guild: '2', channel: '21' });
}

async function expectFirstServerToGoAfterGrace(venue, ms = GRACE_MS) {
  await venue.pass(ms - 1);
  expect(await venue.rows('answers')).toHaveLength(4);
  await venue.pass(1);
  for (const table of ['members', 'games', 'tallies', 'records']) {
    expect(new Set((await venue.rows(table)).map(({ spaceId }) => spaceId.at(-1)))).toEqual(new Set(['2']));
  }
  expect(await venue.rows('answers')).toHaveLength(2);
  expect(await venue.rows('users')).toHaveLength(1);
}

describe.each(STORES)('with %s', (store) => {
  test('workspaces install by OAuth, and each gets its own token, stored encrypted', async () => {
    const { client, fake, ...venue } = await openVenue('slack-http', store, { settings: SLACK_OAUTH });
    const { origin } = venue.bot;
    expect((await client.run('challenge')).text).toContain('install me again');
    expect(await install(origin, 'T3', { withCookie: false })).toBe(400);
    venue.expectFault(/state parameter/);
    for (const team of ['T1', 'T2'])
      expect(await install(origin, team), `the status of ${team}’s install`).toBe(200);
    for (const guild of ['1', '2']) {
      await client.run('challenge', { guild, channel: `${guild}1` });
      expect(fake.tokensUsed.at(-1)).toBe(`${SLACK_BOT_TOKEN}-T${guild}`);
    }
    expect(JSON.stringify(await venue.rows('installations'))).not.toContain('xoxb');

    const doctorWith = (key) =>
      runBin(['doctor'], { env: { ...fake.env, ...SLACK_OAUTH, DATABASE_URL: venue.url, ...key } });
    expect((await doctorWith({})).stdout).toContain('ok   Slack installations (2)');
    expect((await doctorWith({ TOKEN_ENCRYPTION_KEY: 'x'.repeat(32) })).stdout).toMatch(
      /FIX .* does not open 2 of them/,
    );
  });

  test('an uninstall drops the token at once and the data later, unless it is stale or undone', async () => {
    const venue = await openVenue('slack-http', store, { settings: SLACK_OAUTH });
    const { fake, bot } = venue;
    await Promise.all(['T1', 'T2'].map((team) => install(bot.origin, team)));
    await playInTwoServers(venue);
    const uninstalledAt = venue.now();
    await fake.sendEvent('T2', { type: 'tokens_revoked', tokens: { bot: ['UBOT'] } });
    await untilDeparted(venue, 'slack:T2');
    venue.skip(5000);
    await install(bot.origin, 'T2');
    await fake.sendEvent('T2', { type: 'app_uninstalled' }, uninstalledAt);
    await fake.sendEvent('T2', { type: 'tokens_revoked', tokens: { oauth: ['Uada'] } });
    await fake.sendEvent('T1', { type: 'app_uninstalled' });
    await untilDeparted(venue, 'slack:T1');
    expect(await venue.rows('installations')).toMatchObject([{ spaceId: 'slack:T2' }]);
    await expectFirstServerToGoAfterGrace(venue, SLACK_GRACE_MS);
  });

  test('removal from a Discord server deletes its data later, but an outage or a return does not', async () => {
    const venue = await openVenue('discord', store);
    const { fake } = venue;
    await playInTwoServers(venue);
    await fake.dispatch('GUILD_DELETE', { id: '2' });
    await untilDeparted(venue, 'discord:2');
    await fake.dispatch('GUILD_CREATE', guildData('2'));
    await fake.dispatch('GUILD_DELETE', { id: '2', unavailable: true });
    fake.guilds = ['2'];
    await fake.dispatch('GUILD_DELETE', { id: '1' });
    await untilDeparted(venue, 'discord:1');
    await expectFirstServerToGoAfterGrace(venue);
  });

  test('a Discord server that left or came back while the bot was off is noticed at the start', async () => {
    const venue = await openVenue('discord', store);
    await playInTwoServers(venue);
    for (const [present, gone] of ['12', '21']) {
      venue.fake.guilds = [present];
      await (await venue.addBot()).scheduler.settle();
      expect(await departed(venue)).toEqual([`discord:${gone}`]);
    }
  });

  test('a deletion is logged when it is scheduled, and any use of the server cancels it', async () => {
    const venue = await openVenue('discord', store);
    await playInTwoServers(venue);
    venue.fake.guilds = ['2'];
    await venue.fake.dispatch('GUILD_DELETE', { id: '1' });
    await untilDeparted(venue, 'discord:1');
    const deleteAt = new Date(venue.now() + GRACE_MS).toISOString();
    expect(venue.logged).toContainEqual(expect.objectContaining({ space: 'discord:1', deleteAt, level: 40 }));
    await venue.client.run('dow today');
    await venue.pass(GRACE_MS);
    expect(await departed(venue)).toEqual([]);
    expect(await venue.rows('answers')).toHaveLength(4);
  });

  test('Discord is asked before a deletion: commands with no bot user count, and so does no answer', async () => {
    const venue = await openVenue('discord', store);
    await playInTwoServers(venue);
    Object.assign(venue.fake, { guilds: [], guildsWithCommandsOnly: ['1'] });
    await (await venue.addBot()).scheduler.settle();
    venue.fake.faults.push({ match: /guilds\/2/, answer: { status: 503 }, times: 4 });
    await venue.pass(GRACE_MS);
    expect(await departed(venue)).toEqual(['discord:2']);
    expect(await venue.rows('answers')).toHaveLength(4);
    await venue.pass(3_600_000);
    expect(await venue.rows('spaces')).toMatchObject([{ id: 'discord:1', deleteAt: null }]);
  });

  test('with one workspace, word of a revoked token counts only if the token is dead', async () => {
    const venue = await openVenue('slack-http', store);
    const { fake } = venue;
    await venue.play(players);
    const checks = () => fake.requests.filter((request) => request.endsWith('auth.test')).length;
    await fake.sendEvent('T1', { type: 'tokens_revoked', tokens: { bot: ['UBOT'] } });
    await eventually('Slack to be asked', () => checks() === 2);
    await venue.pass(GRACE_MS);
    expect(await departed(venue)).toEqual([]);
    expect(await venue.rows('answers')).toHaveLength(2);
    fake.deadTokens.set(SLACK_BOT_TOKEN, 'token_revoked');
    await fake.sendEvent('T1', { type: 'app_uninstalled' });
    await untilDeparted(venue, 'slack:T1');
    venue.expectFault(/rejected SLACK_BOT_TOKEN/);
    await venue.pass(GRACE_MS);
    expect(await venue.rows('spaces')).toEqual([]);
  });

  test('a dead token is an uninstall, whether a post or a start meets it', async () => {
    const venue = await openVenue('slack-http', store, { settings: SLACK_OAUTH });
    const { fake, bot } = venue;
    await Promise.all(['T1', 'T2'].map((team) => install(bot.origin, team)));
    await playInTwoServers(venue);
    await venue.begin();
    for (const team of ['T1', 'T2']) fake.deadTokens.set(`${SLACK_BOT_TOKEN}-${team}`, 'account_inactive');
    await venue.pass(33_000);
    await untilDeparted(venue, 'slack:T1');
    const { scheduler } = await venue.addBot(SLACK_OAUTH);
    await eventually('the other', () =>
      scheduler.settle().then(async () => (await departed(venue)).length === 2),
    );
    expect(await venue.rows('installations')).toEqual([]);
  });
});

test('a Discord server that adds the bot again between two gateway sessions is kept', async () => {
  const venue = await openVenue('discord', 'sqlite');
  await venue.play(players);
  await venue.fake.dispatch('GUILD_DELETE', { id: '1' });
  await untilDeparted(venue, 'discord:1');
  await venue.fake.dispatch('READY', venue.fake.readyData(0));
  await untilDeparted(venue);
  expect(await venue.rows('spaces')).toMatchObject([{ deleteAt: null }]);
});

test.each(['discord', 'slack-http'])(
  'on %s, an uninstall that meets a failing database is not lost',
  async (platform) => {
    const venue = await openVenue(platform, 'sqlite', {
      settings: platform === 'discord' ? {} : SLACK_OAUTH,
    });
    const { fake, bot } = venue;
    if (platform !== 'discord') await install(bot.origin, 'T1');
    await venue.play(players);
    const refuseWrites = (state) =>
      bot.services.database.use((db) => sql.raw(`pragma query_only = ${state}`).execute(db));
    await refuseWrites('on');
    await (platform === 'discord'
      ? fake.dispatch('GUILD_DELETE', { id: '1' })
      : fake.sendEvent('T1', { type: 'app_uninstalled' }));
    const failure = /on hold|Could not act on an uninstall/;
    await eventually('it to fail', () =>
      venue.pass().then(() => venue.logged.some(({ msg }) => failure.test(msg))),
    );
    venue.expectFault(failure);
    await venue.pass();
    venue.expectFault(/database file or its folder cannot be written/);
    await refuseWrites('off');
    await untilDeparted(venue, platform === 'discord' ? 'discord:1' : 'slack:T1');
    expect(await venue.rows('installations')).toEqual([]);
  },
);

test('someone who cancels an install is told that nothing changed, and how to try again', async () => {
  const { bot } = await openVenue('slack-http', 'sqlite', { settings: SLACK_OAUTH });
  const page = await fetch(`${bot.origin}/slack/oauth_redirect?error=access_denied&state=x`);
  expect(page.status).toBe(200);
  expect(await page.text()).toMatch(/Nothing was installed.*href="install"/s);
});

test('a workspace with no installation is marked at the next start, though a late command cleared its mark', async () => {
  const venue = await openVenue('slack-http', 'sqlite', { settings: SLACK_OAUTH });
  await install(venue.bot.origin, 'T1');
  await venue.play(players);
  await venue.fake.sendEvent('T1', { type: 'app_uninstalled' });
  await untilDeparted(venue, 'slack:T1');
  await venue.client.run('dow today');
  await untilDeparted(venue);
  const { scheduler } = await venue.addBot(SLACK_OAUTH);
  await eventually('the census', () =>
    scheduler.settle().then(async () => (await departed(venue)).length === 1),
  );
  expect(await departed(venue)).toEqual(['slack:T1']);
});

test('with one workspace, a removal that a late command cancelled is marked again within the hour', async () => {
  const venue = await openVenue('slack-http', 'sqlite');
  await venue.play(players);
  venue.fake.deadTokens.set(SLACK_BOT_TOKEN, 'token_revoked');
  await venue.fake.sendEvent('T1', { type: 'app_uninstalled' });
  await untilDeparted(venue, 'slack:T1');
  venue.expectFault(/rejected SLACK_BOT_TOKEN/);
  await venue.client.run('dow today');
  await untilDeparted(venue);
  await venue.pass(ASK_AGAIN_MS);
  expect(await departed(venue)).toEqual(['slack:T1']);
});

test('a dead lone token gets its own workspace deleted, but not one that installed by OAuth', async () => {
  const venue = await openVenue('slack-http', 'sqlite', { settings: SLACK_OAUTH });
  await Promise.all(['T1', 'T2'].map((team) => install(venue.bot.origin, team)));
  await playInTwoServers(venue);
  await venue.bot.services.database.use((db) =>
    db.deleteFrom('installations').where('spaceId', '=', 'slack:T1').execute(),
  );
  await venue.bot.drain();
  venue.fake.deadTokens.set(SLACK_BOT_TOKEN, 'account_inactive');
  for (const waitMs of [0, SLACK_GRACE_MS]) {
    venue.skip(waitMs);
    await venue.addBot();
    venue.expectFault(/rejected SLACK_BOT_TOKEN/);
    venue.logged.length = 0;
  }
  expect(await venue.rows('spaces')).toMatchObject([{ id: 'slack:T2' }]);
  expect(await venue.rows('answers')).toHaveLength(2);
});
