import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { eventually } from '../test/harness/wait.ts';
import { countAnswers, PLATFORMS, peakMegabytes, quantile, report, STORES, withBot } from './harness.ts';
import { MOST_LATE_MS, PLAYERS, seatPlayers } from './seats.ts';

/** How many games each database must hold at once. Both are more than Discord's rate limit allows. */
const GAMES = { SQLite: 1000, PostgreSQL: 500 };
const [ROUNDS, STAGGER_MS] = [3, 15_000];

async function playManyGames(opened, count) {
  let finished = 0;
  const { seen, start } = await seatPlayers(opened, count, () => finished++);
  await Promise.all(
    range(1, count).map((game) => sleep((game * STAGGER_MS) / count).then(() => start(game, ROUNDS))),
  );
  await eventually('every game to end', () => finished + seen.refused >= count, 300_000);
  return { p99: quantile(seen.lateness, 0.99), refused: seen.refused, megabytes: peakMegabytes(opened.bot) };
}

export async function games(makeDatabase) {
  for (const [name, platform] of PLATFORMS) {
    for (const store of STORES) {
      const count = Number(process.env.BENCH_GAMES ?? GAMES[store]);
      const url = await makeDatabase(store);
      const { p99, refused, megabytes } = await withBot(platform, { DATABASE_URL: url }, (opened) =>
        playManyGames(opened, count),
      );
      const stored = await countAnswers(url);
      const isOnTime = p99 < MOST_LATE_MS;
      const isWhole = stored === count * PLAYERS * ROUNDS;
      report(
        `${count.toLocaleString('en')} games of 5, ${name} on ${store}`,
        `p99 ${Math.round(p99)} ms late, ${stored} answers stored, ${refused} starts refused, ${Math.round(megabytes)} MB at most`,
        isOnTime && isWhole,
      );
    }
  }
}
