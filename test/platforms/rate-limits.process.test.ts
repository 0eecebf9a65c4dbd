import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { rateLimit } from '../fakes/http.ts';
import { ALL_SCOPES } from '../fakes/slack.ts';
import { runBin } from '../harness/bot-process.ts';
import { STORES } from '../harness/databases.ts';
import { rightLabel } from '../harness/drills.ts';
import { fixesIn } from '../harness/hosted.ts';
import { solve } from '../harness/solve.ts';
import { openVenue } from '../harness/venue.ts';
import { eventually, gate } from '../harness/wait.ts';

const REPLY = /(callback|webhooks|respond).*(custom_id|action_id)/s;
const get = async ({ bot }, path) => (await fetch(bot.origin + path)).text();
const logCount = ({ logged }, pattern) => logged.filter(({ msg }) => pattern.test(msg)).length;

describe.each(['discord', 'slack-socket'])('on %s', (platform) => {
  const name = platform.split('-')[0];

  test.each([
    ['for an hour', rateLimit(3600), /refusing calls \(429\), and asks for a wait of 60 min/],
    ['again and again', rateLimit(0), /refusing calls \(429\)/],
    ['with a 503', { status: 503 }, /Every call to \w+ is failing \(503\)/],
    ['by Cloudflare', { status: 403, body: { code: 40333, message: 'Blocked' } }, /is failing \(.*403/],
  ])('when every call is refused %s, the log, /readyz and /metrics say so', async (_how, answer, problem) => {
    const venue = await openVenue(platform, 'sqlite', { settings: { PORT: '0' } });
    const { client, fake } = venue;
    const lookUp = await client.run('dow 2024-07-04 method:odd11');
    fake.faults.push({ match: /./, answer, times: Infinity });
    for (const _press of [1, 2, 3, 4]) await fake.deliver(client.pressRequest(lookUp, 'Wang', {}));
    await eventually('the replies to be given up', async () =>
      /outcome="undelivered"} 4/.test(await get(venue, '/metrics')),
    );
    expect(await get(venue, '/metrics')).toMatch(/outcome="answered"} 1$/m);
    expect(JSON.parse(await get(venue, '/readyz')).problems).toEqual({
      [name]: expect.stringMatching(problem),
    });
    expect(logCount(venue, problem)).toBe(1);
    for (const _press of [1, 2, 3, 4]) venue.expectFault(/went unanswered|did not take a reply/);

    fake.faults = [];
    await client.press(lookUp, 'Wang');
    await eventually('it to be over', () => logCount(venue, /is taking calls again/) === 1);
    expect(JSON.parse(await get(venue, '/readyz'))[name]).toBe(true);
  });

  test('doctor names a ban, and does not wait it out', async () => {
    const { fake } = await openVenue(platform, 'sqlite');
    fake.faults.push({ match: /./, answer: rateLimit(3600), times: Infinity });
    expect(fixesIn(await runBin(['doctor'], { env: fake.env }))[0]).toMatch(/refusing calls.*60 min/);
  });

  test('a game’s message is not sent again before a long Retry-After has passed', async () => {
    const venue = await openVenue(platform, 'sqlite');
    await venue.answer(await venue.begin());
    venue.fake.faults.push({ match: /channels|chat\./, answer: rateLimit(30) });
    await venue.closeEarly();
    const calls = venue.fake.requests.length;
    await venue.pass(29_000);
    expect(venue.fake.requests).toHaveLength(calls);
    await venue.pass(2000);
    expect(venue.latest().text).toContain('1 of 1 got it');
  });

  /** Presses while the reply meets a 429 of a second, by which the platform's clock also moves. */
  async function pressThroughLimit(venue, screen, label) {
    const limit = { match: REPLY, answer: rateLimit(1), times: 1 };
    venue.fake.faults.push(limit);
    const pressedAt = performance.now();
    const next = await venue.client.press(screen, label);
    const heldMs = Math.round(performance.now() - pressedAt);
    expect(heldMs, 'the wait that was asked for').toBeGreaterThanOrEqual(1000);
    venue.skip(heldMs);
    return next;
  }

  /** What is charged is the hold, less the part that was given back, which is at least the second asked for. */
  const expectGivenBack = (chargedMs, spentMs) => expect(chargedMs).toBeLessThanOrEqual(spentMs - 1000);

  test('a daily’s clock does not run while its next date is held back', async () => {
    const venue = await openVenue(platform, 'sqlite');
    let date = await venue.client.press(await venue.client.run('daily'), 'Start');
    const startedAt = venue.now();
    date = await pressThroughLimit(venue, date, solve(date));
    while (date.actions.Mon) {
      venue.skip(2000);
      date = await venue.client.press(date, solve(date));
    }
    const [{ totalMs }] = await venue.rows('dailies');
    expectGivenBack(totalMs, venue.now() - startedAt);
    expect(totalMs).toBeGreaterThanOrEqual(8000);
  });

  test('nor for more than a second of a slow reply', async () => {
    const { client, fake, ...venue } = await openVenue(platform, 'sqlite');
    const [date, slow] = [await client.press(await client.run('daily'), 'Start'), gate()];
    const fault = { match: REPLY, before: slow.opened, times: 1 };
    fake.faults.push(fault);
    const pressing = client.press(date, solve(date));
    await eventually('the reply to be sent', () => fault.times === 0);
    await sleep(2000);
    slow.open();
    await pressing;
    const givenBack = async ([{ startStamp, startedAt }]) => startStamp - startedAt;
    await expect.poll(() => venue.rows('dailies').then(givenBack), { timeout: 10_000 }).toBeGreaterThan(0);
  });

  test.each([rateLimit(3600), { status: 500 }])(
    'nor once it is lost to a $status, until the player taps again',
    async (answer) => {
      const venue = await openVenue(platform, 'sqlite', { settings: { PORT: '0' } });
      const { client, fake } = venue;
      let date = await client.press(await client.run('daily'), 'Start');
      fake.faults.push({ match: /callback|respond/, answer, times: Infinity });
      await fake.deliver(client.pressRequest(date, solve(date), {}));
      await eventually('it to be given up', async () =>
        (await get(venue, '/metrics')).includes('undelivered'),
      );
      venue.expectFault(/went unanswered|did not take a reply/);
      fake.faults = [];
      venue.skip(20 * 60_000);
      date = await client.press(date, solve(date));
      while (date.actions.Mon) {
        venue.skip(2000);
        date = await client.press(date, solve(date));
      }
      const [{ totalMs, ...daily }] = await venue.rows('dailies');
      expect(daily).toMatchObject({ correct: 5, ranked: 1 });
      expect(totalMs).toBeLessThanOrEqual(8000);
    },
  );

  const OTHER_CLOCKS = [
    ['a sprint', 'sprint', 'Start tapping', 'sprints', (row) => row.startedAt],
    ['a drill', 'practice', rightLabel, 'drills', (row) => row.shownAt],
    ['a lesson', 'learn', 'Skip to the test', 'courses', (row) => JSON.parse(row.progress).shownAt],
    [
      'a trial of methods',
      'methods find',
      ({ actions }) => Object.keys(actions)[0],
      'trials',
      (row) => row.shownAt,
    ],
  ];

  test.each(OTHER_CLOCKS)('nor does the clock of %s', async (_what, command, label, table, clockOf) => {
    const venue = await openVenue(platform, 'sqlite');
    const [screen, askedAt] = [await venue.client.run(command), venue.now()];
    await pressThroughLimit(venue, screen, typeof label === 'string' ? label : label(screen));
    const clock = clockOf((await venue.rows(table))[0]);
    expectGivenBack(venue.now() - clock, venue.now() - askedAt);
    expect(clock).toBeLessThanOrEqual(venue.now());
  });

  /** For each clock: the presses that lead to a timed question, of which the last one's reply is lost. */
  const LOST_QUESTIONS = [
    ['a daily', 'daily', ['Start', solve], 'dailies', (row) => row.startStamp],
    ['a sprint', 'sprint', ['Start tapping', solve], 'sprints', (row) => row.startStamp],
    ['a drill', 'practice', [rightLabel], 'drills', (row) => row.shownAt],
    ['a lesson', 'learn', ['Skip to the test', solve], 'courses', (row) => JSON.parse(row.progress).shownAt],
    ['a trial of methods', 'methods find', ['Go on'], 'trials', (row) => row.shownAt],
  ];

  test.each(LOST_QUESTIONS.flatMap(([what, ...rest]) => STORES.map((store) => [what, store, ...rest])))(
    'the clock of %s stays stopped through a restart, on %s',
    async (_what, store, command, labels, table, clockOf) => {
      const AWAY_MS = 20_000;
      const venue = await openVenue(platform, store);
      const { client, fake } = venue;
      const labelOn = (screen, label) => (typeof label === 'string' ? label : label(screen));
      const clock = async () => clockOf((await venue.rows(table))[0]);
      let screen = await client.run(command);
      for (const label of labels.slice(0, -1)) screen = await client.press(screen, labelOn(screen, label));
      const lastLabel = labelOn(screen, labels.at(-1));

      fake.faults.push({ match: /callback|respond/, answer: rateLimit(3600), times: Infinity });
      await fake.deliver(client.pressRequest(screen, lastLabel, {}));
      await expect.poll(() => venue.rows('stoppedClocks'), { timeout: 20_000 }).toHaveLength(1);
      await venue.bot.drain();
      venue.expectFault(/went unanswered|did not take a reply/);
      fake.faults = [];
      const stoppedAt = await clock();
      expect(stoppedAt, 'the lost question’s clock').toBeGreaterThan(0);

      venue.skip(AWAY_MS);
      await venue.addBot();
      const question = await client.press(screen, lastLabel);
      expect(Object.keys(question.actions)[0] ?? question.text, 'the first answer').toMatch(/^(Sun|0)$/);
      // A busy machine's slow reply is given back too, so this is not exact.
      const givenBack = (await clock()) - stoppedAt;
      expect(givenBack).toBeGreaterThanOrEqual(AWAY_MS);
      expect(givenBack).toBeLessThan(AWAY_MS + 5000);
      expect(await venue.rows('stoppedClocks')).toEqual([]);
    },
  );
});

test('on Slack, calls that all fail with a 200 show in /readyz too', async () => {
  const { client, fake, ...venue } = await openVenue('slack-socket', 'sqlite', { settings: { PORT: '0' } });
  fake.faults.push({
    match: /./,
    answer: { status: 200, body: { ok: false, error: 'service_unavailable' } },
    times: Infinity,
  });
  for (const user of ['ada', 'bo', 'cy']) await client.openHome(user);
  await eventually('all to be given up', () => logCount(venue, /went unanswered/) === 3);
  expect(await get(venue, '/readyz')).toContain('is failing (service_unavailable)');
  for (const _user of [1, 2, 3]) venue.expectFault(/went unanswered/);
});

test('on Slack, the Home tab, a direct message, a mention and a file all come through a 429', async () => {
  const { client, fake, ...venue } = await openVenue('slack-socket', 'sqlite');
  fake.scopes = ALL_SCOPES;
  const limit = (match) => fake.faults.push({ match, answer: rateLimit(1), times: 1 });
  await client.home();
  await client.home('Play the daily');
  limit(/views\.publish/);
  expect((await client.home('Start')).actions).toHaveProperty('Mon');
  const [{ startedAt, startStamp }] = await venue.rows('dailies');
  expect(startStamp - startedAt, 'the time given back').toBeGreaterThanOrEqual(1000);
  limit(/postMessage/);
  expect((await client.say('4 July 1776', { user: 'bo' })).text).toMatch(/^Thursday/);
  limit(/postEphemeral/);
  expect((await client.say('practice', { user: 'bo', channel: '11' })).text).toContain('tap the answer');
  limit(/getUploadURL/);
  expect(client.fileSentWith(await client.run('privacy export'))).toContain('userId');
  expect(fake.faults.map(({ times }) => times)).toEqual([0, 0, 0, 0]);
});

test('on Discord, replies and live updates spend none of the bot’s own rate limit', async () => {
  const { client, fake, ...venue } = await openVenue('discord', 'sqlite');
  await client.run('challenge');
  const [lobby] = client.channel();
  // A global 429 shuts the bot's limiter for an hour, so nothing that passes through it can be sent.
  const answer = rateLimit(3600);
  fake.faults.push({
    match: /channels/,
    answer: { ...answer, headers: { ...answer.headers, 'x-ratelimit-global': 'true' } },
  });
  expect((await client.run('challenge', { channel: '12' })).text).toContain('couldn’t post');
  expect((await client.press(lobby, 'Join', { user: 'bo' })).isPrivate).toBe(true);
  await venue.pass(1000);
  expect(client.channel()[0].text).toContain('bo');
  expect(venue.logged.map(({ msg }) => msg).join()).toContain('asks for a wait of 60 min');
});
