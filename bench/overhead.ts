import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { startBot } from '../test/harness/platforms.ts';
import {
  cpuMs,
  inParallel,
  median,
  openPlatform,
  PLATFORMS,
  report,
  residentMegabytes,
  STORES,
  UNLIMITED,
  wakeUps,
  withBot,
} from './harness.ts';

const BARE = [process.execPath, fileURLToPath(new URL('bare-framework.js', import.meta.url))];
const LOOK_UP = 'dow 2024-07-04';
const [RUNS, STARTS, WARM_UP, REQUESTS, AT_ONCE, IDLE_MS] = [3, 5, 3000, 10_000, 32, 10_000];

const LEAST_RATIO = 0.7;

const asker = (group, index) => ({ user: `${group}${index % 1000}`, guild: `${1 + (index % 2)}` });

async function measure({ client, fake, timed }, env, command?) {
  const bot = await startBot(fake, env, command);
  await sleep(IDLE_MS);
  const megabytes = residentMegabytes(bot);
  const rateOf = async (group, count) => {
    const startedAt = performance.now();
    await inParallel(count, AT_ONCE, (index) => timed(client.commandRequest(LOOK_UP, asker(group, index))));
    return (1000 * count) / (performance.now() - startedAt);
  };
  await rateOf('en', WARM_UP);
  const english = await rateOf('en', REQUESTS);
  // The bare framework's reply is the same in any language.
  const german = command ? english : await rateOf('de', REQUESTS);
  await bot.stop();
  return { megabytes, english, german };
}

async function timeStart({ fake }, env, command?) {
  const startedAt = performance.now();
  const bot = await startBot(fake, env, command);
  const startMs = performance.now() - startedAt;
  await bot.stop();
  return { startMs };
}

/** Compares the bot with its bare framework, in alternating runs. */
export async function overhead(makeDatabase) {
  for (const [name, platform] of PLATFORMS) {
    const opened = await openPlatform(platform);
    const env = { ...UNLIMITED, DATABASE_URL: await makeDatabase('SQLite') };
    const first = await startBot(opened.fake, env);
    const { content, embeds, components, flags, text, blocks } = (await opened.client.run(LOOK_UP)).raw;
    await inParallel(1000, AT_ONCE, (index) =>
      opened.client.run('settings me language:de', asker('de', index)),
    );
    await first.stop();
    const canned = { CANNED_REPLY: JSON.stringify({ content, embeds, components, flags, text, blocks }) };
    const [ours, bare] = [[], []];
    for (let run = 0; run < RUNS; run++) {
      ours.push(await measure(opened, env));
      bare.push(await measure(opened, canned, BARE));
    }
    for (let start = 0; start < STARTS; start++) {
      ours.push(await timeStart(opened, env));
      bare.push(await timeStart(opened, canned, BARE));
    }
    await opened.fake.stop();
    const compare = (label, figure, unit, least = 0) => {
      const [own, yardstick] = [ours, bare].map((runs) => median(runs.flatMap((run) => run[figure] ?? [])));
      const result = `${(own / yardstick).toFixed(2)}× (${Math.round(own)} against ${Math.round(yardstick)}${unit})`;
      report(`${label}, ${name}`, result, own / yardstick >= least);
    };
    compare('`/dow` per second in English', 'english', '', LEAST_RATIO);
    compare('`/dow` per second in German', 'german', '', LEAST_RATIO);
    compare('Idle memory', 'megabytes', ' MB');
    compare('Start-up', 'startMs', ' ms');
  }
}

const [SETTLE_MS, WATCH_MS] = [10_000, 20_000];

export async function idle(makeDatabase) {
  const watch = async ({ bot }) => {
    await sleep(SETTLE_MS);
    const [woken, used] = [wakeUps(bot), cpuMs(bot)];
    await sleep(WATCH_MS);
    return {
      perSecond: (1000 * (wakeUps(bot) - woken)) / WATCH_MS,
      percent: (100 * (cpuMs(bot) - used)) / WATCH_MS,
    };
  };
  const runs = [];
  for (const [name, platform] of PLATFORMS)
    for (const store of STORES)
      runs.push([
        `${name} on ${store}`,
        withBot(platform, { DATABASE_URL: await makeDatabase(store) }, watch),
      ]);
  for (const [name, run] of runs) {
    const { perSecond, percent } = await run;
    report(`Idle wake-ups, ${name}`, `${perSecond.toFixed(1)} a second, ${percent.toFixed(1)}% of a core`);
  }
}

const MIX = [LOOK_UP, 'yearshare 58 wang', 'leaderboard', 'practice', 'dow 31 April 2020'];

/**
 * With a capped heap, a leak crashes the process. With no cap, V8 lets garbage pile up while memory is free.
 */
const HEAPS = { '': {}, ', heap capped at 128 MB': { NODE_OPTIONS: '--max-old-space-size=128' } };

/** Every request comes from a new user, which is the worst case for anything kept by user. */
async function flood({ client, timed, bot }) {
  let sent = 0;
  const after = async (total) => {
    await inParallel(total - sent, AT_ONCE, () =>
      timed(client.commandRequest(MIX[sent % MIX.length], { user: `${sent++}` })),
    );
    return residentMegabytes(bot);
  };
  return [await after(10_000), await after(100_000)];
}

export async function growth(makeDatabase) {
  for (const [name, platform] of PLATFORMS) {
    for (const [heap, env] of Object.entries(HEAPS)) {
      const [early, late] = await withBot(
        platform,
        { ...env, DATABASE_URL: await makeDatabase('SQLite') },
        flood,
      );
      report(
        `Memory after 100,000 interactions against 10,000, ${name}${heap}`,
        `${(late / early).toFixed(2)}× (${Math.round(late)} against ${Math.round(early)} MB)`,
      );
    }
  }
}
