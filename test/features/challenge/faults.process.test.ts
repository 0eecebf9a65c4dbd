import { describe, expect, test } from 'vitest';
import { TIMING } from '../../../src/features/challenge/rules.ts';
import { BOT_PERMISSIONS } from '../../fakes/discord.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';
import { eventually, gate } from '../../harness/wait.ts';
import { expectToFinish, lobbyWithFault, questionsIn } from './one-round.ts';

const REVEAL_EDIT = /(PATCH \S*channels|chat\.update)/;
const RATE_LIMITED = {
  status: 429,
  headers: { 'retry-after': '1' },
  body: { message: 'Slow down', retry_after: 1 },
};

describe.each(VENUES)('on %s with %s', (platform, store) => {
  const inLobby = (fault) => lobbyWithFault(platform, store, fault);

  test('where the bot may not post, the starter is told the fix and no game is left', async () => {
    const { client, ...venue } = await openVenue(platform, store);
    client.closeChannel('11', 'forbidden');
    const fix = platform === 'discord' ? /give me View Channel and Send Messages/ : /\/invite @yearshare-bot/;
    expect(await client.run('challenge')).toMatchObject({
      text: expect.stringMatching(fix),
      isPrivate: true,
    });
    expect(await venue.rows('games')).toEqual([]);
  });

  test.runIf(platform === 'discord')(
    'permissions that Discord reports are checked before anything is tried',
    async () => {
      const { client, fake } = await openVenue(platform, store);
      const refusals = [
        [{ permissions: BOT_PERMISSIONS & ~2048n & ~(1n << 38n) }, /give me Send Messages there/],
        [{ permissions: BOT_PERMISSIONS & ~1024n }, /give me View Channel there/],
        [{ userInstalled: true, guild: '3' }, /not to this server/],
        [{ guild: '' }, /only works in a channel/],
      ];
      for (const [who, fix] of refusals) expect((await client.run('challenge', who)).text).toMatch(fix);
      expect(fake.requests.filter((request) => request.includes('channels'))).toEqual([]);
    },
  );

  test.each([
    ['the permission is lost', (client) => client.closeChannel('11', 'forbidden')],
    ['the channel is deleted', (client) => client.closeChannel('11', 'deleted')],
  ])('when %s mid-game, scores are kept and the channel is freed', async (_mishap, happen) => {
    const { client, fake, ...venue } = await openVenue(platform, store);
    await venue.answer(await venue.begin());
    happen(client);
    await venue.closeEarly();
    expect(await venue.rows('games')).toMatchObject([{ phase: 'over', ending: 'unreachable' }]);
    expect((await client.run('leaderboard')).text).toContain('🥇 983 ada');
    fake.closedChannels.clear();
    fake.absentFrom?.clear();
    expect((await client.run('challenge')).text).toContain('Your challenge is up');
  });

  test.each([
    ['a 429', { answer: RATE_LIMITED }],
    ['a run of 503s', { answer: { status: 503 }, times: 5 }],
  ])('after %s the question is posted once, and gets its full time', async (_name, fault) => {
    const venue = await inLobby(fault);
    await venue.pass(TIMING.lobbyMs);
    for (let tries = 0; tries < 9 && questionsIn(venue.client).length === 0; tries++) await venue.pass(1000);
    expect(await venue.rows('games')).toMatchObject([{ dueAt: venue.now() + 10_000 + TIMING.graceMs }]);
    await expectToFinish(venue);
  });

  test.each([
    ['a 500', 500],
    ['a dropped connection', 'drop'],
  ])('a question that arrived behind %s is not doubled, and can be answered', async (_name, afterwards) => {
    const venue = await inLobby({ afterwards });
    await venue.pass(TIMING.lobbyMs);
    await venue.pass(2000);
    await expectToFinish(venue);
  });

  test('a question that never arrived is asked in the end', async () => {
    const venue = await inLobby({ answer: { status: 500 } });
    await venue.pass(TIMING.lobbyMs);
    if (platform !== 'discord') await venue.pass(10_000 + TIMING.graceMs);
    await expectToFinish(venue);
  });

  test('while one channel’s question is held up, its clock waits and other channels play on', async () => {
    const held = gate();
    const venue = await inLobby({
      before: held.opened,
      match: /POST \S*(channels\/11\/|postMessage \S*channel=C11).*Round/,
    });
    venue.bot.scheduler.start();
    await venue.client.run('challenge', { channel: '12' });
    venue.skip(TIMING.lobbyMs);
    await eventually('the other channel’s question', () => venue.latest('12').actions.Sun);
    venue.skip(12_000);
    held.open();
    await venue.pass();
    await expectToFinish(venue);
  });

  test('a click that outruns the platform’s answer to the post still counts', async () => {
    const held = gate();
    const venue = await inLobby({ hold: held.opened });
    const asking = venue.pass(TIMING.lobbyMs);
    await eventually('the question', () => venue.latest().actions.Sun);
    expect((await venue.answer(venue.latest(), { after: 700 })).text).toContain('after 0.70 s');
    held.open();
    await asking;
    await venue.closeEarly();
    expect(venue.latest().text).toContain('🥇 ada 988');
  });

  test('when the question is deleted mid-game, its reveal is posted and the game goes on', async () => {
    const venue = await openVenue(platform, store);
    await venue.answer(await venue.begin());
    venue.latest().raw.deleted = true;
    await venue.closeEarly();
    expect(venue.latest().text).toContain('1 of 1 got it');
    await venue.nextRound();
    expect(venue.latest().text).toContain('Round 2');
  });

  test('a click still waiting to be stored at the deadline counts', async () => {
    const venue = await inLobby({ times: 0 });
    await venue.pass(TIMING.lobbyMs);
    const [{ spaceId, channelId }] = await venue.rows('games');
    const request = { user: { id: 'test:bo', name: 'Bo' }, spaceId, channelId, click: {} };
    const reply = venue.bot.router.press(venue.latest().actions.Sun, request);
    await null;
    await venue.pass(14_000);
    expect((await reply).refused).toBeUndefined();
  });

  test('a reveal that fails is tried again, and its round is scored once', async () => {
    const venue = await inLobby({ match: REVEAL_EDIT, answer: { status: 500 }, times: 4 });
    await venue.pass(TIMING.lobbyMs);
    await venue.answer(venue.latest());
    for (let tries = 0; tries < 6; tries++) await venue.closeEarly();
    expect(venue.client.channel()[1].text).toContain('1 of 1 got it');
    expect((await venue.rows('tallies')).map(({ points }) => points)).toEqual([983, 983, 983]);
  });

  test('after a long outage the game ends with the standings so far', async () => {
    const venue = await openVenue(platform, store);
    await venue.answer(await venue.begin());
    await venue.pass(3_600_000);
    expect(venue.latest().text).toMatch(/cut off for too long.*🥇 ada 983/s);
  });
});
