import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { KINDS } from '../src/quiz/question.ts';
import { BotProcess } from '../test/harness/bot-process.ts';
import { startClient } from '../test/harness/platforms.ts';
import { seededRandom } from '../test/harness/random.ts';
import { solve } from '../test/harness/solve.ts';
import { eventually } from '../test/harness/wait.ts';
import { audit } from './audit.ts';
import { UNLIMITED, withDatabase } from './harness.ts';

const SEED = process.env.FAULT_SEED ?? '1582';
const KILLS_EACH = Number(process.env.FAULT_KILLS ?? 50);
const KILLS_PER_DATABASE_RESTART = 10;
const PLAYERS = ['ada', 'bo', 'cy', 'di'];
/** On each platform. A server has one channel for each kind of question. */
const GUILDS = range(1, 4).map((number) => `${BigInt(number) << 22n}`);
const CHANNELS = GUILDS.flatMap((guild, index) =>
  KINDS.map((kind, at) => ({ guild, kind, channel: `${index + 1}${at}` })),
);

const API_FAULTS = [
  {
    answer: { status: 429, headers: { 'retry-after': '1' }, body: { message: 'Slow down', retry_after: 1 } },
  },
  { answer: { status: 503 } },
  { answer: { status: 500 } },
  { afterwards: 500 },
  { afterwards: 'drop' },
];

/** Players who answer whatever is posted, over a network that doubles and reorders their clicks. */
function addPlayers(client, random, seen) {
  const { fake } = client;
  const clicks = new Map();
  const send = async (record) => {
    const copies = random(100) < 15 ? 2 : 1;
    seen.doubled += copies - 1;
    // While the bot is down a click goes nowhere, as it would for real.
    await Promise.all(range(1, copies).map(() => sleep(random(400)).then(() => fake.deliver(record)))).catch(
      () => {},
    );
  };
  fake.on('posted', (message) => {
    const posted = client.see(message);
    const { guild } = CHANNELS.find(
      ({ channel }) => channel === (message.channel_id ?? message.channel.slice(1)),
    );
    // A copy, since the message itself will be edited into the reveal.
    const asPosted = { ...posted, raw: { ...message } };
    const press = (label, user) => client.pressRequest(asPosted, label, { user, guild });
    if (posted.actions['Start now']) void send(press('Start now', PLAYERS[1]));
    if (!posted.actions.Sun && !posted.actions[0]) return;
    const [, roundId] = Object.values(posted.actions)[0].split('|');
    seen.rounds.push(roundId);
    // Each player clicks twice, often on different buttons.
    for (const user of [...PLAYERS, ...PLAYERS]) {
      const label = solve(posted, random(4) === 0 ? 1 : 0);
      sleep(200 + random(3000)).then(() => {
        const record = press(label, user);
        const id = record.payload.member?.user.id;
        const userId = id ? `discord:${id}` : `slack:U${user}`;
        clicks.set(record, { roundId, userId, choice: posted.actions[label].at(-1) });
        return send(record);
      });
    }
  });
  fake.on('responded', (record) => {
    if (client.see(record.responses.at(-1).message).text.startsWith('Locked in'))
      seen.confirmations.add(clicks.get(record));
  });
  /** A start in a channel that has a game is simply refused. */
  return () => {
    for (const { kind, ...where } of CHANNELS)
      void send(client.commandRequest(`challenge kind:${kind} rounds:3 seconds:6`, where));
  };
}

async function run(url: string, processCount: number, postgres?) {
  const [chaos, play] = [seededRandom(`${SEED} chaos`), seededRandom(`${SEED} play`)];
  const clients = await Promise.all(['discord', 'slack-socket'].map(startClient));
  const fakes = clients.map(({ fake }) => fake);
  Object.assign(fakes[0], { guilds: GUILDS, shardCount: processCount });
  const seen = { rounds: [], confirmations: new Set(), doubled: 0 };
  const done = { kills: 0, databaseRestarts: 0, socketDrops: 0 };
  const start = (index) => {
    const shard = { DISCORD_SHARDS: `${index}`, DISCORD_SHARD_COUNT: `${processCount}` };
    return new BotProcess([], {
      ...fakes[0].env,
      ...fakes[1].env,
      ...UNLIMITED,
      ...shard,
      DATABASE_URL: url,
    });
  };
  const ready = (bot) => Promise.all([bot.logged(/Discord is ready/), bot.logged(/Slack is ready/)]);
  const bots = range(0, processCount - 1).map(start);
  let starting;
  try {
    await Promise.all(bots.map(ready));
    const starters = clients.map((client) => addPlayers(client, play, seen));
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
    await sleep(5000);
    // If they never end, the audit says so.
    await withDatabase(url, (db) =>
      eventually('the games to end', () => sleep(500).then(() => isQuiet(db)), 180_000).catch(() => {}),
    );
    const { counts, faults: found } = await withDatabase(url, (db) =>
      audit(db, [...seen.confirmations], seen.rounds),
    );
    const limitsBroken = fakes.flatMap(({ violations }) => violations).length;
    return {
      counts: { ...done, apiFaults, eventsDoubled: seen.doubled, ...counts },
      found: { ...found, limitsBroken },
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
    ({ counts, found }) => counts.confirmed > 0 && Object.values(found).every((count) => count === 0),
  );
  console.log(isSound ? 'Passed' : 'FAILED');
  if (!isSound) process.exitCode = 1;
}
