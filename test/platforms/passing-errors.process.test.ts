import { describe, expect, test } from 'vitest';
import { TIMING } from '../../src/features/challenge/rules.ts';
import { SLACK_BOT_TOKEN } from '../fakes/slack.ts';
import { openVenue } from '../harness/venue.ts';
import { eventually, gate } from '../harness/wait.ts';

const slackError = (error) => ({ status: 200, body: { ok: false, error } });
const podiums = (client) => client.channel().filter(({ actions }) => actions.Rematch);
const readiness = async ({ bot }) => (await fetch(`${bot.origin}/readyz`)).status;

describe.each(['discord', 'slack-socket'])('on %s', (platform) => {
  async function lastRoundAnswered(fault) {
    const venue = await openVenue(platform, 'sqlite');
    await venue.answer(await venue.begin('rounds:1'));
    const onPodium = { match: /POST \S*(channels|postMessage)/, times: 1, ...fault };
    venue.fake.faults.push(onPodium);
    return { ...venue, onPodium };
  }

  test.each([
    ['a run of 502s', { answer: { status: 502 }, times: 5 }],
    ['an answer that is lost', { afterwards: 500, times: 5 }],
  ])('the podium shows once after %s', async (_name, fault) => {
    const venue = await lastRoundAnswered(fault);
    for (let tries = 0; tries < 12; tries++) await venue.pass(5000);
    expect(podiums(venue.client)).toHaveLength(1);
    expect(await venue.rows('games')).toMatchObject([{ phase: 'over' }]);
  });

  test('and after ten minutes of 503s', async () => {
    const venue = await lastRoundAnswered({ answer: { status: 503 }, times: Infinity });
    await venue.closeEarly();
    for (let tries = 0; tries < 10; tries++) await venue.pass(60_000);
    venue.fake.faults = [];
    await venue.pass(5000);
    expect(podiums(venue.client)).toHaveLength(1);
  });

  test.each([10_000, 600_000])(
    'and once when another process takes over %i ms after the first died in mid-post',
    async (ms) => {
      const held = gate();
      const venue = await lastRoundAnswered({ hold: held.opened });
      const dying = venue.closeEarly();
      await eventually('the post', () => venue.client.channel().length === 3);
      const { scheduler } = await venue.addBot();
      venue.skip(ms);
      await scheduler.settle();
      expect(podiums(venue.client)).toHaveLength(1);
      held.open();
      await dying;
      expect(podiums(venue.client)).toHaveLength(1);
    },
  );

  test('an answer that counted is confirmed through a 429', async () => {
    const venue = await openVenue(platform, 'sqlite');
    const question = await venue.begin();
    const answer = { status: 429, headers: { 'retry-after': '0' }, body: { retry_after: 0 } };
    venue.fake.faults.push({ match: /callback|respond/, answer, times: 2 });
    expect((await venue.answer(question)).text).toContain('Locked in');
  });

  test('a reply whose layout is refused ends as plain text', async () => {
    const { client, fake, ...venue } = await openVenue(platform, 'sqlite');
    const lookUp = await client.run('dow 2024-07-04 method:odd11');
    const answer = { status: 400, body: { code: 50035, message: 'Invalid Form Body' } };
    fake.faults.push({ match: /(callback|respond).*("blocks"|custom_id)/, answer, times: 9 });
    expect(await client.press(lookUp, 'Wang')).toMatchObject({
      text: expect.stringMatching(/Thursday.*by Wang.*buttons/s),
      isPrivate: true,
    });
    venue.expectFault(/did not take a reply/);
  });

  test('a dead token shows in /readyz and the log, and games go on once it works again', async () => {
    const { fake, ...venue } = await openVenue(platform, 'sqlite', { settings: { PORT: '0' } });
    await venue.answer(await venue.begin());
    const { token } = fake;
    if (platform === 'discord') fake.token = 'reset';
    else fake.deadTokens.set(SLACK_BOT_TOKEN, 'invalid_auth');
    await venue.closeEarly();
    expect(await readiness(venue)).toBe(503);
    venue.expectFault(/rejected (DISCORD|SLACK_BOT)_TOKEN/);
    fake.token = token;
    fake.deadTokens?.clear();
    await eventually('the token to be tried again', async () => (await readiness(venue)) === 200);
    await venue.pass(15_000);
    await venue.nextRound();
    expect(venue.latest().text).toContain('Round 2');
  });
});

test.each(['update_failed', 'external_channel_migrating', 'an_error_of_next_year'])(
  'on Slack, a game lives through %s',
  async (error) => {
    const venue = await openVenue('slack-socket', 'sqlite');
    await venue.answer(await venue.begin());
    venue.fake.faults.push(
      ...[/chat\.update/, /postMessage/].map((match) => ({ match, answer: slackError(error) })),
    );
    for (const ms of [TIMING.graceMs, 1000, TIMING.pauseMs, 1000]) await venue.pass(ms);
    expect(
      venue.client
        .channel()
        .map(({ text }) => text)
        .slice(1),
    ).toEqual([expect.stringContaining('1 of 1 got it'), expect.stringContaining('Round 2')]);
  },
);

test('on Slack, a reveal full of emoji and long characters is within chat.update’s bytes', async () => {
  const venue = await openVenue('slack-socket', 'sqlite');
  const players = [1, 2, 3, 4, 5].map((number) => ({ user: `p${number}`, name: '😀'.repeat(32) }));
  await venue.play(players);
  expect(venue.client.channel()[1].text).toContain('5 of 5 got it');
});
