import { describe, expect, test } from 'vitest';
import { TIMING } from '../../src/features/challenge/rules.ts';
import { openVenue } from '../harness/venue.ts';
import { eventually } from '../harness/wait.ts';

const slackError = (error) => ({ status: 200, body: { ok: false, error } });
const discordError = (status, code) => ({ status, body: { code, message: 'Refused' } });
const CLOUDFLARE_PAGE = {
  status: 403,
  body: '<html>Blocked</html>',
  headers: { 'content-type': 'text/html' },
};
const EDIT = /PATCH \S*channels|chat\.update/;

const texts = ({ client }) => client.channel().map(({ text }) => text);

test.each([
  ['Cloudflare’s 40333', discordError(403, 40333)],
  ['a page of Cloudflare’s', CLOUDFLARE_PAGE],
  ['a code of next year', discordError(400, 999_999)],
])('on Discord, a game lives through %s', async (_name, answer) => {
  const venue = await openVenue('discord', 'sqlite');
  await venue.answer(await venue.begin());
  venue.fake.faults.push({ match: EDIT, answer }, { match: /POST \S*channels/, answer });
  for (const ms of [TIMING.graceMs, 1000, TIMING.pauseMs, 1000]) await venue.pass(ms);
  expect(texts(venue).slice(1)).toEqual([
    expect.stringContaining('1 of 1 got it'),
    expect.stringContaining('Round 2'),
  ]);
});

test('on Discord, a reply comes whole through a 403 of Cloudflare’s, and so does a start', async () => {
  const { client, fake, addBot } = await openVenue('discord', 'sqlite');
  fake.faults.push({ match: /callback/, answer: discordError(403, 40333) });
  expect((await client.run('dow 2024-07-04')).actions).toHaveProperty('Every step');
  fake.commands = [];
  fake.faults.push({ match: /PUT/, answer: CLOUDFLARE_PAGE });
  await addBot();
  expect(fake.commands).not.toEqual([]);
});

test.each([
  ['discord', 'its question was deleted', discordError(404, 10008), 0],
  ['discord', 'edits keep failing', { status: 502 }, 11],
  ['slack-socket', 'cant_update_message', slackError('cant_update_message'), 0],
  ['slack-socket', 'edit_window_closed', slackError('edit_window_closed'), 0],
  ['slack-socket', 'edits keep failing', slackError('update_failed'), 11],
])(
  'on %s, when %s, the reveal is posted afresh and the game goes on',
  async (platform, _why, answer, seconds) => {
    const venue = await openVenue(platform, 'sqlite');
    await venue.answer(await venue.begin());
    venue.fake.faults.push({ match: EDIT, answer, times: Infinity });
    await venue.pass(TIMING.graceMs);
    await venue.pass(seconds * 1000);
    await venue.nextRound();
    expect(texts(venue).slice(2)).toEqual([
      expect.stringContaining('1 of 1 got it'),
      expect.stringContaining('Round 2'),
    ]);
  },
);

test('on Slack, where no message may be edited, the podium still shows', async () => {
  const venue = await openVenue('slack-socket', 'sqlite');
  venue.fake.faults.push({ match: EDIT, answer: slackError('cant_update_message'), times: Infinity });
  expect((await venue.play([{ user: 'ada' }, { user: 'bo' }])).actions).toHaveProperty('Rematch');
  expect(await venue.rows('games')).toMatchObject([{ phase: 'over', ending: 'finished' }]);
});

describe.each(['discord', 'slack-socket'])(
  'on %s, an assumption that fails is logged once and counted',
  (platform) => {
    const name = platform.split('-')[0];
    const refusal = discordError(400, 50035);

    async function expectReport(assumption, provoke) {
      const venue = await openVenue(platform, 'sqlite', { settings: { PORT: '0' } });
      const count = async () => {
        const metrics = await (await fetch(`${venue.bot.origin}/metrics`)).text();
        return new RegExp(`failures_total{platform="${name}",assumption="${assumption}"} (\\d+)`).exec(
          metrics,
        )?.[1];
      };
      await venue.play([{ user: 'cy' }, { user: 'di' }], { channel: '12' });
      expect(await count(), 'on a good day').toBeUndefined();
      for (const user of ['ada', 'bo']) await provoke(venue, user, user === 'ada' ? '13' : '14');
      await eventually('both to be counted', async () => (await count()) === '2');
      expect(venue.logged.map(({ msg }) => msg).filter((msg) => msg.includes('bug report'))).toEqual([
        expect.stringMatching(
          new RegExp(`yearshare-bot \\d.* ${assumption} on ${name} failed\\. .+ \\(.+\\)\\.$`),
        ),
      ]);
    }

    test('a click’s time', () =>
      expectReport('click_time', async (venue, user, channel) => {
        const question = await venue.begin('', { channel });
        expect((await venue.answer(question, { user, after: 90_000 })).text).toContain('Locked in');
      }));

    test('a live update', () =>
      expectReport('live_update', async (venue, user, channel) => {
        await venue.client.run('challenge', { channel, user: 'cy' });
        await venue.client.press(venue.latest(channel), 'Join', { user });
        venue.fake.faults.push({
          match: /PATCH \S*webhooks|respond.*"replace_original":true/,
          answer: refusal,
        });
        await venue.pass(1000);
      }));

    test('a reply’s layout', () =>
      expectReport('layout', async ({ client, fake, expectFault }, user) => {
        const lookUp = await client.run('dow 2024-07-04 method:odd11', { user });
        fake.faults.push({ match: /callback|respond/, answer: refusal });
        await client.press(lookUp, 'Wang', { user });
        expectFault(/did not take a reply/);
      }));

    test('a picture or a chart', () =>
      expectReport('graphic', async ({ client, fake, expectFault }, user) => {
        await client.press(await client.run('practice', { user }), '3', { user });
        fake.faults.push({ match: /card\.png|respond.*⬜/s, answer: refusal });
        await client.run('stats', { user });
        expectFault(/did not take a reply/);
      }));

    test('a sprint’s sheet, which gives way to tapping', () =>
      expectReport('modal', async ({ client, fake }, user) => {
        const answer = platform === 'discord' ? refusal : slackError('invalid_arguments');
        fake.faults.push({ match: /"type":9|views\.open/, answer });
        const offer = await client.press(await client.run('sprint', { user }), 'Start typing', { user });
        expect(offer.actions).toHaveProperty('Start tapping');
      }));

    test('the server that a click names', () =>
      expectReport('shared_channel', async (venue, user, channel) => {
        await venue.answer(await venue.begin('', { channel }), { user, guild: '2' });
      }));

    test.runIf(name === 'slack')('the URL behind a sheet', () =>
      expectReport('modal_reply', async ({ client, fake }, user) => {
        const opening = client.pressRequest(await client.run('sprint', { user }), 'Start typing', { user });
        await fake.deliver(opening);
        await eventually('the sheet', () => opening.modal);
        fake.faults.push({ match: /respond/, answer: { status: 404 } });
        await fake.deliver(client.submitRequest(opening, '123', { user }));
        await eventually('the result', () => fake.messages.some(({ channel }) => channel === `U${user}`));
      }),
    );
  },
);

test.each(['discord', 'slack-socket'])('on %s, a reply keeps its buttons through a 408', async (platform) => {
  const { client, fake, logged } = await openVenue(platform, 'sqlite');
  const lookUp = await client.run('dow 2024-07-04 method:odd11');
  fake.faults.push({ match: /callback|respond/, answer: { ...CLOUDFLARE_PAGE, status: 408 } });
  expect((await client.press(lookUp, 'Wang')).actions).toHaveProperty('First Sunday');
  expect(logged.filter(({ level }) => level >= 40)).toEqual([]);
});

test('on Discord, channels that refuse the bot are no outage', async () => {
  const { client, bot } = await openVenue('discord', 'sqlite', { settings: { PORT: '0' } });
  client.closeChannel('11', 'forbidden');
  for (let tries = 0; tries < 10; tries++)
    expect((await client.run('challenge')).text).toContain('Ask an admin');
  expect((await fetch(`${bot.origin}/readyz`)).status).toBe(200);
});
