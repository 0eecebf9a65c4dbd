import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { DEFAULT_ROUNDS } from '../src/features/challenge/rules.ts';
import { quantile, report, STORES, withBot } from './harness.ts';
import { MOST_LATE_MS, seatPlayers } from './seats.ts';

const GAMES = Number(process.env.BENCH_GAMES ?? 350);
const REQUESTS_PER_SECOND = 50;
const SLOWEST_CONFIRMATION_MS = 150;
/** About how long one game lasts. The starts are spread over this, and then as long again is measured. */
const GAME_MS = 105_000;

/** Each channel starts another game at its podium, so that all of them are playing for the whole measure. */
async function playWithoutEnd(opened) {
  const { fake } = opened;
  let isOver = false;
  fake.requestsPerSecond = REQUESTS_PER_SECOND;
  const play = (game) => isOver || start(game, DEFAULT_ROUNDS).catch(() => seen.refused++);
  const { seen, start } = await seatPlayers(opened, GAMES, play);
  await Promise.all(range(1, GAMES).map((game) => sleep((game * GAME_MS) / GAMES).then(() => play(game))));
  Object.assign(seen, { lateness: [], confirmations: [] });
  Object.assign(fake.limited, { counted: 0, refused: 0 });
  await sleep(GAME_MS);
  isOver = true;
  const { counted, refused } = fake.limited;
  return {
    lateMs: quantile(seen.lateness, 0.99),
    confirmedMs: quantile(seen.confirmations, 0.99),
    rounds: seen.lateness.length,
    startsRefused: seen.refused,
    calls: `${((1000 * counted) / GAME_MS).toFixed(1)} counted calls a second, ${refused} answered 429`,
  };
}

/** Games at once against a stand-in that enforces Discord's global limit. */
export async function limit(makeDatabase) {
  for (const store of STORES) {
    const env = {
      DATABASE_URL: await makeDatabase(store),
      DISCORD_REQUESTS_PER_SECOND: `${REQUESTS_PER_SECOND}`,
    };
    const { lateMs, confirmedMs, rounds, startsRefused, calls } = await withBot(
      'discord',
      env,
      playWithoutEnd,
    );
    report(
      `${GAMES} games under Discord’s limit, on ${store}`,
      `p99 ${Math.round(lateMs)} ms late over ${rounds} rounds, p99 ${Math.round(confirmedMs)} ms to confirm, ${startsRefused} starts refused, ${calls}`,
      lateMs < MOST_LATE_MS && confirmedMs < SLOWEST_CONFIRMATION_MS && startsRefused === 0,
    );
  }
}
