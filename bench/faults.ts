import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { BotProcess } from '../test/harness/bot-process.ts';
import { startClient } from '../test/harness/platforms.ts';
import { seededRandom } from '../test/harness/random.ts';
import { eventually } from '../test/harness/wait.ts';
import { audit } from './audit.ts';
import { UNLIMITED, withDatabase } from './harness.ts';
import { addRacers, addSoloists, GUILDS } from './players.ts';
import { sabotagedBot } from './sabotage.ts';

const SEED = process.env.FAULT_SEED ?? '1582';
const KILLS_EACH = Number(process.env.FAULT_KILLS ?? 50);
const KILLS_PER_DATABASE_RESTART = 10;

const API_FAULTS = [
  {
    answer: { status: 429, headers: { 'retry-after': '1' }, body: { message: 'Slow down', retry_after: 1 } },
  },
  { answer: { status: 503 } },
  { answer: { status: 500 } },
  { afterwards: 500 },
  { afterwards: 'drop' },
];

async function run(url: string, processCount: number, postgres?) {
  const [chaos, play] = [seededRandom(`${SEED} chaos`), seededRandom(`${SEED} play`)];
  const clients = await Promise.all(['discord', 'slack-socket'].map(startClient));
  const fakes = clients.map(({ fake }) => fake);
  Object.assign(fakes[0], { guilds: GUILDS, shardCount: processCount });
  const seen = {
    rounds: [],
    confirmations: new Set(),
    soloists: [],
    duels: [],
    duelResults: [],
    duelResultsAskedFor: 0,
    doubled: 0,
    datesShownAgain: 0,
    liveUpdates: 0,
  };
  const command = process.env.FAULT_SABOTAGE ? sabotagedBot() : undefined;
  const done = { kills: 0, databaseRestarts: 0, socketDrops: 0 };
  const start = (index) => {
    const shard = { DISCORD_SHARDS: `${index}`, DISCORD_SHARD_COUNT: `${processCount}` };
    return new BotProcess(
      [],
      {
        ...fakes[0].env,
        ...fakes[1].env,
        ...UNLIMITED,
        ...shard,
        DATABASE_URL: url,
      },
      command,
    );
  };
  const ready = (bot) => Promise.all([bot.logged(/Discord is ready/), bot.logged(/Slack is ready/)]);
  const bots = range(0, processCount - 1).map(start);
  let starting;
  try {
    await Promise.all(bots.map(ready));
    const starters = clients.map((client) => addRacers(client, play, seen));
    const soloists = clients.map((client) => addSoloists(client, play, seen, () => done.kills < KILLS_EACH));
    starting = setInterval(() => starters.map((startGames) => startGames()), 4000);

    while (done.kills < KILLS_EACH) {
      for (const fake of fakes) {
        for (const match of [/channels|chat\./, /channels|chat\./, /callback|respond/]) {
          fake.faults.push({ match, times: 1, ...API_FAULTS[chaos(API_FAULTS.length)] });
        }
      }
      if (chaos(4) === 0) {
        fakes[chaos(2)].dropSockets();
        done.socketDrops++;
      }
      await sleep(1000 + chaos(4000));
      const victim = chaos(processCount);
      if (bots[victim].child.exitCode !== null)
        throw new Error(`A bot ended by itself: ${bots[victim].stderr}`);
      await bots[victim].stop('SIGKILL');
      bots[victim] = start(victim);
      if (++done.kills % KILLS_PER_DATABASE_RESTART === 5 && postgres) {
        await postgres.crashAndRestart();
        done.databaseRestarts++;
      }
      await ready(bots[victim]);
    }

    clearInterval(starting);
    const apiFaults = fakes
      .flatMap((fake) => fake.faults.splice(0))
      .filter(({ times }) => times === 0).length;
    const isQuiet = (db) =>
      db
        .selectFrom('games')
        .select('id')
        .where('phase', '!=', 'over')
        .execute()
        .then(({ length }) => length === 0);
    await Promise.all([sleep(5000), ...soloists]);
    // The timeout is ignored, because the audit reports any game that never ended.
    await withDatabase(url, (db) =>
      eventually('the games to end', () => sleep(500).then(() => isQuiet(db)), 180_000).catch(() => {}),
    );
    const { counts, faults: found } = await withDatabase(url, (db) => audit(db, seen));
    const violations = fakes.flatMap((fake) => fake.violations);
    for (const violation of new Set(violations)) console.error(violation);
    return {
      counts: {
        ...done,
        apiFaults,
        eventsDoubled: seen.doubled,
        liveUpdates: seen.liveUpdates,
        datesShownAgain: seen.datesShownAgain,
        duelResultsAskedFor: seen.duelResultsAskedFor,
        ...counts,
      },
      found: { ...found, limitsBroken: violations.length },
    };
  } finally {
    clearInterval(starting);
    await Promise.all(bots.map((bot) => bot.stop('SIGKILL')));
    await Promise.all(fakes.map((fake) => fake.stop()));
  }
}

export async function faults(makeDatabase, postgres) {
  const results = {
    'PostgreSQL, two processes': await run(await makeDatabase('PostgreSQL'), 2, postgres),
    'SQLite, one process': await run(await makeDatabase('SQLite'), 1),
  };
  const rows = Object.entries(results).map(([name, { counts, found }]) => [name, { ...counts, ...found }]);
  console.log(Object.fromEntries(rows));
  const isSound = Object.values(results).every(
    ({ counts, found }) =>
      ['confirmed', 'hinted', 'liveUpdates', 'dailiesAndSprints', 'duels'].every(
        (name) => counts[name] > 0,
      ) && Object.values(found).every((count) => count === 0),
  );
  console.log(isSound ? 'Passed' : 'FAILED');
  if (!isSound) process.exitCode = 1;
}
