import { describe, expect, test } from 'vitest';
import { platformConfig } from '../../../src/host/settings/platforms.ts';
import { SCREEN_KEPT_MS } from '../../../src/platforms/slack/home.ts';
import { ALL_SCOPES, SLACK_BOT_TOKEN, SLACK_OAUTH } from '../../fakes/slack.ts';
import { solve } from '../../harness/solve.ts';
import { openVenue } from '../../harness/venue.ts';
import { eventually } from '../../harness/wait.ts';
import { install, installPage } from '../../harness/workspaces.ts';

async function withEveryScope(platform = 'slack-socket', options = {}) {
  const venue = await openVenue(platform, 'sqlite', options);
  venue.fake.scopes = ALL_SCOPES;
  return venue;
}

const THURSDAY = /^Thursday, 4 July 1776/;

test('a direct message is read through styles, emoji, politeness and a repeated dow', async () => {
  const { client } = await withEveryScope();
  const meanings = [
    ['`/dow 4 July 1776`', THURSDAY],
    ['```dow 4 July 1776```', THURSDAY],
    ['`dow` *4 July 1776*', THURSDAY],
    ['*_4 July 1776_*?', THURSDAY],
    ['> 4 July 1776', THURSDAY],
    ['4 July 1776 :tada:', THURSDAY],
    ['4 July 1776:flag-us::+1::skin-tone-3:', THURSDAY],
    [':100: 4 July 1776 🎉👍🏽', THURSDAY],
    ['Hi, 4 July 1776 please :pray:', THURSDAY],
    ['4 July 1776, thanks!', THURSDAY],
    ['1776-07-04 10:30:45', THURSDAY],
    ['4 July 1776 method:wang system:doomsday', /^Thursday.*Wang/s],
    ['dow practice', /tap the answer/],
    ['/dow practice', /tap the answer/],
    ['`/practice`', /tap the answer/],
    ['dow', /^Work out any date’s weekday/],
    ['methods check 5 * y / 4', /5/],
    ['hello :wave:', /What day was/],
    [':wave:', /What day was/],
    ['what about 4 July 1776 🇺🇸', THURSDAY],
    ['quel beau temps', /only know about dates/],
    ['dos cervezas', /only know about dates/],
    ['nächsten Fretag', /can’t read “Fretag”/],
    ['• 4 July 1776 :)', THURSDAY],
    ['Help!', /^Work out any date’s weekday/],
    ['help me', /^Work out any date’s weekday/],
    ['practice.', /tap the answer/],
    ['my stats?', /No practice yet/],
    [`4 July 1776 ${'and on '.repeat(5000)}`, /too long/],
    ['hlep', /Did you mean/],
    ['31 April', /April/],
    ['hi :)', /What day was/],
    ['morning', /What day was/],
    ['hey there, how are you?', /Send me a date/],
    ['bye', /Send me a date/],
    ['thank u :D', /You’re welcome/],
    ['Thanks, that helped', /You’re welcome/],
    ['thanks', /You’re welcome/],
    ['Ok, thank you so much! :pray:', /You’re welcome/],
  ];
  for (const [typed, expected] of meanings) expect((await client.say(typed)).text, typed).toMatch(expected);
  for (const command of ['dow dow practice', 'dow `practice` :muscle:'])
    expect((await client.run(command)).text, command).toContain('tap the answer');
});

test('a nod gets no reply, and a message with a file does', async () => {
  const { client, fake } = await withEveryScope();
  const withFile = { subtype: 'file_share', files: [{ id: 'F1' }] };
  const { event, text } = await client.say('4 July 1776', withFile);
  expect(text).toMatch(THURSDAY);
  for (const [index, nod] of [':+1:', 'ok :)', 'cool, got it'].entries())
    await fake.sendEvent('T1', {
      ...event,
      subtype: undefined,
      files: undefined,
      ts: `${index}.5`,
      text: nod,
    });
  expect((await client.say('', withFile)).text).toContain('can’t open files');
  expect(fake.messages).toHaveLength(2);
});

test.each([
  ['one workspace', 'slack-socket', {}, SLACK_BOT_TOKEN],
  ['many', 'slack-http', SLACK_OAUTH, `${SLACK_BOT_TOKEN}-T1`],
])(
  'with %s, a mention from another organisation is answered, and its game is ours',
  async (_how, platform, settings, token) => {
    const { client, fake, ...venue } = await withEveryScope(platform, { settings });
    if (settings === SLACK_OAUTH) await install(venue.bot.origin, 'T1');
    const outsider = { user: 'out', channel: '11', sendersTeam: 'T9' };
    expect((await client.say('4 July 1776', outsider)).text).toMatch(THURSDAY);
    expect((await client.say('challenge', outsider)).text).toContain('Started by Uout');
    await venue.pass();
    expect(await venue.rows('games')).toMatchObject([{ spaceId: 'slack:T1' }]);
    expect(await venue.rows('spaces')).toMatchObject([{ id: 'slack:T1' }]);
    expect(new Set(fake.tokensUsed)).toEqual(new Set([token]));
  },
);

describe('opening the Home tab again', () => {
  test('leaves a daily or a lesson where it was, until it is old', async () => {
    const { client, fake, ...venue } = await withEveryScope();
    let reopenings = 0;
    venue.bot.services.events.on('request', ({ command }) => command === 'help reopen' && reopenings++);
    for (const [index, labels] of [['Play the daily', 'Start', 'Mon'], ['Learn the trick']].entries()) {
      const user = `p${index}`;
      await client.home(undefined, user);
      for (const label of labels) await client.home(label, user);
      const screen = fake.homes.get(`U${user}`);
      const counted = reopenings;
      await client.openHome(user);
      await eventually('the opening to be dealt with', () => reopenings > counted);
      expect(client.see(fake.homes.get(`U${user}`)).actions).toEqual(client.see(screen).actions);
      venue.skip(SCREEN_KEPT_MS);
      expect((await client.home(undefined, user)).actions).toHaveProperty('My stats');
    }
  });

  test.each(['an earlier date', 'nothing'])(
    'shows a running daily’s date, when Slack has %s',
    async (view) => {
      const { client, fake } = await withEveryScope();
      for (const label of [undefined, 'Play the daily', 'Start']) await client.home(label);
      const first = await client.run('daily');
      const second = await client.press(first, solve(first));
      if (view === 'nothing') fake.homes.clear();
      expect((await client.home()).actions.Mon).toBe(second.actions.Mon);
      expect((await client.home('Home')).actions).toHaveProperty('My stats');
    },
  );
});

test('the page after an install says what to type, and leads to Slack', async () => {
  const { bot } = await openVenue('slack-http', 'sqlite', { settings: SLACK_OAUTH });
  expect(await (await installPage(bot.origin, 'T1')).text()).toMatch(
    /is installed.*\/dow learn.*href="https:\/\/slack\.com\/app_redirect\?app=A1&amp;team=T1"/s,
  );
});

test('token rotation is refused by name, in an install and in the settings', async () => {
  const { bot, fake, ...venue } = await openVenue('slack-http', 'sqlite', { settings: SLACK_OAUTH });
  fake.rotatesTokens = true;
  expect(await (await installPage(bot.origin, 'T1')).text()).toMatch(/did not finish.*token rotation/s);
  venue.expectFault(/Token rotation is on.*make a new app/);
  expect(await venue.rows('installations')).toEqual([]);
  expect(() => platformConfig({ ...fake.env, SLACK_BOT_TOKEN: 'xoxe.xoxb-1-a' })).toThrow(
    /SLACK_BOT_TOKEN is a rotating token.*make a new app/,
  );
});
