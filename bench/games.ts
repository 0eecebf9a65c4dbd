import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { TIMING } from '../src/features/challenge/rules.ts';
import { guildData } from '../test/fakes/discord.ts';
import { seededRandom } from '../test/harness/random.ts';
import { eventually } from '../test/harness/wait.ts';
import { countAnswers, PLATFORMS, peakMegabytes, quantile, report, STORES, withBot } from './harness.ts';

/** Numbers of simultaneous games. Discord's rate limit allows about 500, and 1,000 shows the headroom. */
const [PROMISED_GAMES, MORE_GAMES] = [500, 1000];
const MOST_LATE_MS = 500;
const [PLAYERS, ROUNDS, STAGGER_MS] = [5, 3, 15_000];

/** Lateness runs from when a round should close, by the time of its last click, to its reveal arriving. */
async function playManyGames({ client, fake, timed, bot }, count) {
  const random = seededRandom('games');
  const closesAt = new Map();
  const lateness = [];
  let [finished, refused] = [0, 0];
  const guildOf = (channel) => `${1000 + Number(channel)}`;
  if (fake.guilds) {
    fake.guilds = range(101, 100 + count).map(guildOf);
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
      sleep(3000 + random(10_000)).then(() => {
        closesAt.set(message, performance.now() + TIMING.graceMs);
        // A click that gets no reply is ignored here, because it shows in the count of answers.
        return press(label, player).catch(() => {});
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
    range(1, count).map(async (game) => {
      await sleep((game * STAGGER_MS) / count);
      const channel = `${100 + game}`;
      const start = client.commandRequest(`challenge rounds:${ROUNDS}`, {
        channel,
        guild: guildOf(channel),
        user: `${channel}p1`,
      });
      await timed(start);
      if (client.see(start.responses.at(-1).message).text.startsWith('⚠️')) refused++;
    }),
  );
  await eventually('every game to end', () => finished + refused >= count, 300_000);
  return { p99: quantile(lateness, 0.99), refused, megabytes: peakMegabytes(bot) };
}

export async function games(makeDatabase) {
  for (const [name, platform] of PLATFORMS) {
    for (const store of STORES) {
      for (const count of [PROMISED_GAMES, MORE_GAMES]) {
        const url = await makeDatabase(store);
        const { p99, refused, megabytes } = await withBot(platform, { DATABASE_URL: url }, (opened) =>
          playManyGames(opened, count),
        );
        const stored = await countAnswers(url);
        const isOnTime = count > PROMISED_GAMES || p99 < MOST_LATE_MS;
        const isWhole = stored === count * PLAYERS * ROUNDS;
        report(
          `${count.toLocaleString('en')} games of 5, ${name} on ${store}`,
          `p99 ${Math.round(p99)} ms late, ${stored} answers stored, ${refused} starts refused, ${Math.round(megabytes)} MB at most`,
          isOnTime && isWhole,
        );
      }
    }
  }
}
