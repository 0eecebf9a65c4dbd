import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { NETWORK_PLATFORMS, startPlatform } from '../harness/platforms.ts';

describe.each([...NETWORK_PLATFORMS, 'terminal'])('%s', (platform) => {
  const hasAudience = platform !== 'terminal';
  let running;
  let client;

  beforeAll(async () => {
    running = await startPlatform(platform);
    client = running.client;
    if (hasAudience) client.fake.firstResponseMs = Infinity;
  });
  afterEach(() => expect(running.violations).toEqual([]));
  afterAll(() => running.stop());

  function expectSeen(seen, text, how) {
    expect(seen.text).toMatch(text);
    if (hasAudience) expect(seen).toMatchObject(how);
  }

  test.each([
    ['dow 2024-07-04', /^Thursday, 4 July 2024\n[\s\S]*How Odd\+11 gets 2: 24 → 12 → 5 → 2/],
    ['dow 2024-07-04 method:odd11', /^Thursday, 4 July 2024\n[\s\S]*Halve: 24 ÷ 2 = 12/],
    [
      'dow date:4 July 1776 method:parity3 system:first-sunday',
      /^Thursday[\s\S]*Parity Minus 3[\s\S]*Code for July/,
    ],
    ['dow 14 October 1066 julian', /^Saturday, 14 October 1066 \(Julian\)/],
    ['dow <tel:2024-07-04|2024-07-04>', /^Thursday, 4 July 2024/],
    ['yearshare 58 odd11', /^The year share of 58 is 2/],
    ['yearshare 58 method:all', /Harringer +30/],
    ['methods list', /^Which method suits you\?[\s\S]*Odd\+11: Start here/],
    ['methods show wang', /Xiang-Sheng Wang/],
    ['methods derive 17', /r \+ ⌊\(q \+ r\)\/4⌋/],
    ['methods check 2*q - r divisor:4', /negative share for all 100 years[\s\S]*Formula: 2\*q - r/],
    ['dow 31 April 2020', /^(⚠️ )?April has 30 days/],
    [`dow ${'9'.repeat(201)}`, /200 characters at most/],
  ])('answers /%s in private', async (commandLine, expected) => {
    expectSeen(await client.run(commandLine), expected, { isPrivate: true });
  });

  test('redoes a look-up in place, by menu and by button', async () => {
    const inFull = await client.press(await client.run('dow 2024-07-04'), 'Every step');
    expectSeen(inFull, /Halve: 24 ÷ 2 = 12/, { isPrivate: true, replaced: true });
    const byWang = await client.press(inFull, 'Wang');
    expectSeen(byWang, /by Wang[\s\S]*doomsday/, { isPrivate: true, replaced: true });
    const bySunday = await client.press(byWang, 'First Sunday');
    expectSeen(bySunday, /by Wang[\s\S]*first Sunday/, { isPrivate: true, replaced: true });
  });

  test('compares every method one tap from the recommendations', async () => {
    const compared = await client.press(await client.run('methods list'), 'Compare all');
    expectSeen(compared, /Sakharovski: 3 steps, up to 12/, { isPrivate: true });
  });

  test('shows a look-up to the channel', async () => {
    const shared = await client.press(await client.run('yearshare 58 dozens'), 'Show in channel');
    expectSeen(shared, /share of 58 is 2[\s\S]*Division by 12[\s\S]*Shared by/, {
      isPrivate: false,
      replaced: false,
    });
    expect(Object.keys(shared.actions)).toEqual(['Learn the trick']);
  });

  test('names commands as the platform spells them', async () => {
    const spelt =
      { discord: '/methods derive divisor:23', terminal: '/methods derive 23' }[platform] ??
      '/dow methods derive 23';
    expect((await client.run('help methods')).text).toContain(spelt);
  });

  test('echoes text as text', async () => {
    const { text } = await client.run('yearshare 58 method:@everyone<!here>**x**\u001b[2J');
    const zeroWidthSpace = hasAudience ? '\u200b' : '';
    expect(text).toContain(`“@${zeroWidthSpace}everyone<!here>**x**\ufffd[2J”`);
  });

  test.runIf(hasAudience)('refuses a button that it does not know, in a new private message', async () => {
    const seen = { ...(await client.run('help')), actions: { Forged: 'dow|2024-07-04|nonsense' } };
    expectSeen(await client.press(seen, 'Forged'), /no longer works/, { isPrivate: true, replaced: false });
  });
});

test.each(['discord', 'slack-socket', 'terminal'])(
  'on %s, help shows the host’s support contact as text',
  async (platform) => {
    const { client, stop, violations } = await startPlatform(platform, {
      SUPPORT_CONTACT: 'ada_l@example.test or <!here> *',
    });
    const { text } = await client.run('help');
    await stop();
    expect(text).toContain('Contact ada_l@example.test or <!here> *');
    expect(violations).toEqual([]);
  },
);

test.each(['discord', 'slack-socket'])(
  'on %s, a support contact that is a web address is a link',
  async (platform) => {
    const { client, stop } = await startPlatform(platform, { SUPPORT_CONTACT: 'https://example.test/help' });
    const { raw } = await client.run('help');
    await stop();
    expect(JSON.stringify(raw)).toMatch(/(\]\(<|"url":")https:\/\/example\.test\/help/);
  },
);
