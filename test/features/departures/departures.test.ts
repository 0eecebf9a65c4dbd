import { describe, expect, test } from 'vitest';
import { GRACE_DAYS } from '../../../src/features/departures/rules.ts';
import { guildData } from '../../fakes/discord.ts';
import { SLACK_BOT_TOKEN, SLACK_OAUTH } from '../../fakes/slack.ts';
import { runBin } from '../../harness/bot-process.ts';
import { STORES } from '../../harness/databases.ts';
import { openVenue } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';

const GRACE_MS = GRACE_DAYS * 86_400_000;
const players = [{ user: 'ada' }, { user: 'bo' }];

/** Does what a browser would, less the visit to Slack's own page. */
async function install(origin: string, team: string, { withCookie = true } = {}) {
  const redirect = await fetch(`${origin}/slack/install`, { redirect: 'manual' });
  const state = new URL(redirect.headers.get('location')).searchParams.get('state');
  const headers = withCookie ? { cookie: redirect.headers.get('set-cookie').split(';')[0] } : {};
  return (await fetch(`${origin}/slack/oauth_redirect?code=${team}&state=${state}`, { headers })).status;
}

const departed = async (venue) =>
  (await venue.rows('spaces')).filter(({ deleteAt }) => deleteAt).map(({ id }) => id);
const untilDeparted = (venue, ...ids) =>
  eventually(`${ids} to leave`, async () => `${await departed(venue)}` === `${ids}`);

async function playInTwoServers(venue) {
  await venue.client.run('settings me method:wang');
  await venue.play(players);
  await venue.play(players, { guild: '2', channel: '21' });
}

async function expectFirstServerToGoAfterGrace(venue) {
  await venue.pass(GRACE_MS - 1);
  expect(await venue.rows('answers')).toHaveLength(4);
  await venue.pass(1);
  for (const table of ['members', 'games', 'tallies', 'records']) {
    expect(new Set((await venue.rows(table)).map(({ spaceId }) => spaceId.at(-1)))).toEqual(new Set(['2']));
  }
  expect([(await venue.rows('answers')).length, (await venue.rows('users')).length]).toEqual([2, 1]);
}

describe.each(STORES)('with %s', (store) => {
  test('workspaces install by OAuth, and each gets its own token, stored encrypted', async () => {
    const { client, fake, ...venue } = await openVenue('slack-http', store, { settings: SLACK_OAUTH });
    const { origin } = venue.bot;
    expect((await client.run('challenge')).text).toContain('install me again');
    expect(await install(origin, 'T3', { withCookie: false })).toBe(400);
    venue.expectFault(/state parameter/);
    expect([await install(origin, 'T1'), await install(origin, 'T2')]).toEqual([200, 200]);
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
    await expectFirstServerToGoAfterGrace(venue);
  });

  test('removal from a Discord server deletes its data later, but an outage or a return does not', async () => {
    const venue = await openVenue('discord', store);
    const { fake } = venue;
    await playInTwoServers(venue);
    await fake.dispatch('GUILD_DELETE', { id: '2' });
    await untilDeparted(venue, 'discord:2');
    await fake.dispatch('GUILD_CREATE', guildData('2'));
    await fake.dispatch('GUILD_DELETE', { id: '2', unavailable: true });
    await fake.dispatch('GUILD_DELETE', { id: '1' });
    await untilDeparted(venue, 'discord:1');
    await expectFirstServerToGoAfterGrace(venue);
  });

  test('a Discord server that left or came back while the bot was off is noticed at the start', async () => {
    const venue = await openVenue('discord', store);
    await playInTwoServers(venue);
    for (const [present, gone] of ['12', '21']) {
      venue.fake.guilds = [present];
      await venue.addBot();
      await untilDeparted(venue, `discord:${gone}`);
    }
    expect(await departed(venue)).toEqual(['discord:1']);
  });
});
