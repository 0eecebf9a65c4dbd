import { pino } from 'pino';
import { expect, onTestFinished } from 'vitest';
import { TIMING } from '../../src/features/challenge/rules.ts';
import { createBot } from '../../src/host/bot.ts';
import { serve } from '../../src/host/serve.ts';
import { platformConfig } from '../../src/host/settings/platforms.ts';
import { withTimeout as withRealTimeout } from '../../src/support/with-timeout.ts';
import { connectTo, freshDatabaseUrl, rowsOf, STORES } from './databases.ts';
import { startClient } from './platforms.ts';
import { expectOnlyMessages } from './pseudo-language.ts';
import { seededRandom } from './random.ts';
import { solve } from './solve.ts';

/** Each platform and each store, without running every pairing. The contract tests cover Slack's HTTP on SQLite. */
export const VENUES = [
  ['discord', 'sqlite'],
  ['slack-socket', 'sqlite'],
  ...(STORES.includes('postgres')
    ? [
        ['discord', 'postgres'],
        ['slack-http', 'postgres'],
      ]
    : []),
];

/** The real adapter, router and store for one test, on a clock that moves only when it is told to. */
export async function openVenue(
  platform: string,
  store: string,
  {
    startTime = '2026-03-04T12:00:00Z',
    settings = {},
    hasTimeLimits = expect.getState().testPath.endsWith('.process.test.ts'),
    prepare = async (_url) => {},
  } = {},
) {
  const client = await startClient(platform);
  const { fake } = client;
  const url = await freshDatabaseUrl(store);
  await prepare(url);
  const database = connectTo(url);
  let time = Date.parse(startTime);
  let hostClockError = 0;
  const now = () => time + hostClockError;
  fake.now = () => time;
  // In a quick test the bot's short waits never run out, however busy the machine is, unless the test is about them.
  const withTimeout = (ms, work) => (hasTimeLimits ? withRealTimeout(ms, work) : work);
  const logged = [];
  const log = pino({}, { write: (entry) => logged.push(JSON.parse(entry)) });
  onTestFinished(async () => {
    await fake.stop();
    expect(fake.violations).toEqual([]);
  });

  /** Connects one more copy of the bot, as another process on the same database would. */
  async function addBot(settings = {}) {
    const added = createBot(connectTo(url, withTimeout), log, {
      now,
      withTimeout,
      random: seededRandom(platform),
    });
    expectOnlyMessages(added);
    const service = await serve(platformConfig({ ...fake.env, ...settings }), added, (err) =>
      log.fatal({ err }),
    );
    await service.ready;
    fake.botUrl = `${service.origin}/slack/events`;
    onTestFinished(async () => {
      const faults = logged.filter(({ level }) => level >= 50);
      await service.drain();
      expect(faults.map(({ msg, err }) => `${msg}: ${err?.message}`)).toEqual([]);
    });
    return { ...added, ...service };
  }
  const bot = await addBot(settings);

  const venue = {
    client,
    fake,
    bot,
    addBot,
    url,
    now,
    /** Checks that an expected error was logged, and removes it. Any error left in the log fails the test. */
    expectFault(pattern: RegExp) {
      const index = logged.findLastIndex(({ msg }) => pattern.test(msg));
      expect(index, `${pattern} in the log`).not.toBe(-1);
      logged.splice(index, 1);
    },
    logged,
    rows: (table) => rowsOf(database, table),
    latest: (channel = '11') => client.channel(channel).at(-1),
    /** Moves the clock without running the scheduler. */
    skip(ms: number) {
      time += ms;
    },
    /** Moves the bot's clock, but not the platform's. */
    stepHostClock(ms: number) {
      hostClockError += ms;
    },
    /** Moves the clock, and waits for the scheduler to run everything that is due. */
    async pass(ms = 0) {
      time += ms;
      await bot.scheduler.settle();
    },
    goTo: (isoTime: string) => venue.pass(Date.parse(isoTime) - time),
    /** Starts a game, and returns its first question. */
    async begin(options = '', who = {}) {
      await client.run(`challenge ${options}`.trim(), who);
      await client.press(venue.latest(who.channel), 'Start now', who);
      await venue.pass();
      return venue.latest(who.channel);
    },
    /**
     * Answers with a click stamped `after` ms from now. A lone player then presses Reveal now, unless `waits`
     * is set.
     */
    async answer(question, { wrong = false, after = 1000, waits = false, ...who } = {}) {
      const reply = await client.press(question, solve(question, wrong ? 1 : 0), {
        at: time + after,
        ...who,
      });
      if (reply.actions['Reveal now'] && !waits) await client.press(reply, 'Reveal now', who);
      return reply;
    },
    /** Closes a round that everyone has answered. After the last round, it also waits for the podium. */
    async closeEarly() {
      await venue.pass(TIMING.graceMs);
      if ((await venue.rows('games')).some(({ phase }) => phase === 'podium'))
        await venue.pass(TIMING.podiumDelayMs);
    },
    nextRound: () => venue.pass(TIMING.pauseMs),
    /** Plays a whole game in which each player answers every round in the same way. */
    async play(players, { rounds = 1, options = '', ...where } = {}) {
      let question = await venue.begin(`rounds:${rounds} ${options}`, { ...where, user: players[0].user });
      for (let round = 1; round <= rounds; round++) {
        await Promise.all(players.map((player) => venue.answer(question, { ...where, ...player })));
        await venue.closeEarly();
        if (round < rounds) await venue.nextRound();
        question = venue.latest(where.channel);
      }
      return question;
    },
  };
  return venue;
}
