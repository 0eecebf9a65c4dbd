import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { TIMING } from '../src/features/challenge/rules.ts';
import { guildData } from '../test/fakes/discord.ts';
import { seededRandom } from '../test/harness/random.ts';
import { eventually } from '../test/harness/wait.ts';
import { PLATFORMS, quantile, report, withBot, withDatabase } from './harness.ts';

const STORES = ['SQLite', 'PostgreSQL'] as const;
const [CROWD, CROWD_MS] = [1000, 2000];
const GAMES = Number(process.env.BENCH_GAMES ?? 1000);
const [PLAYERS, ROUNDS, STAGGER_MS] = [5, 3, 15_000];

const countAnswers = (url) =>
  withDatabase(url, async (db) => (await db.selectFrom('answers').select('userId').execute()).length);

/** The first round of a process that has only just started, so nothing is warm. */
export async function crowd(makeDatabase) {
  for (const [name, platform] of PLATFORMS) {
    for (const store of STORES) {
      const url = await makeDatabase(store);
      await withBot(platform, { DATABASE_URL: url }, async ({ client, timed }) => {
        await client.run('challenge');
        await client.press(client.channel()[0], 'Start now');
        const question = await eventually('the question', () => client.channel()[1]);
        const times = await Promise.all(
          range(1, CROWD).map(async (player) => {
            await sleep((player * CROWD_MS) / CROWD);
            return timed(client.pressRequest(question, 'Mon', { user: `p${player}` }));
          }),
        );
        const [stored, p99] = [await countAnswers(url), quantile(times, 0.99)];
        const measure = `1,000 clicks in 2 s, ${name} on ${store}`;
        report(
          measure,
          `${stored} stored, p99 ${Math.round(p99)} ms`,
          'all, < 250 ms',
          stored === CROWD && p99 < 250,
        );
      });
    }
  }
}

/** Lateness runs from when a round should close, by the time of its last click, to its reveal arriving. */
export async function playManyGames({ client, fake, timed }, GAMES) {
  const random = seededRandom('games');
  const closesAt = new Map();
  const lateness = [];
  let finished = 0;
  const guildOf = (channel) => `${1000 + Number(channel)}`;
  if (fake.guilds) {
    fake.guilds = range(101, 100 + GAMES).map(guildOf);
    for (const id of fake.guilds) await fake.dispatch('GUILD_CREATE', guildData(id));
  }
  fake.on('posted', async (message) => {
    const seen = client.see(message);
    const channel = message.channel_id ?? message.channel.slice(1);
    const press = (label, player) =>
      timed(client.pressRequest(seen, label, { user: `${channel}p${player}`, guild: guildOf(channel) }));
    if (seen.actions.Rematch) finished++;
    const label = ['Join', 'Mon'].find((candidate) => seen.actions[candidate]);
    if (!label) return;
    for (const player of range(1, PLAYERS)) {
      // Each player takes from 3 to 13 seconds.
      sleep(3000 + random(10_000)).then(() => {
        closesAt.set(message, performance.now() + TIMING.graceMs);
        return press(label, player);
      });
    }
  });
  fake.on('edited', (message) => {
    const { actions } = client.see(message);
    if (actions['Show me how'] && closesAt.has(message))
      lateness.push(performance.now() - closesAt.get(message));
    if (actions['Show me how']) closesAt.delete(message);
    // On Slack, the podium is an edit.
    if (actions.Rematch) finished++;
  });
  await Promise.all(
    range(1, GAMES).map(async (game) => {
      await sleep((game * STAGGER_MS) / GAMES);
      const channel = `${100 + game}`;
      await timed(
        client.commandRequest(`challenge rounds:${ROUNDS}`, {
          channel,
          guild: guildOf(channel),
          user: `${channel}p1`,
        }),
      );
    }),
  );
  await eventually('every game to end', () => finished === GAMES, 300_000);
  return lateness;
}

export async function games(makeDatabase) {
  for (const [name, platform] of PLATFORMS) {
    for (const store of STORES) {
      const url = await makeDatabase(store);
      const p99 = quantile(await withBot(platform, { DATABASE_URL: url }, playManyGames), 0.99);
      const stored = await countAnswers(url);
      const result = `p99 ${Math.round(p99)} ms late, ${stored} answers stored`;
      report(
        `${GAMES.toLocaleString('en')} games of 5, ${name} on ${store}`,
        result,
        '< 500 ms',
        p99 < 500 && stored === GAMES * PLAYERS * ROUNDS,
      );
    }
  }
}
