import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { commonConfig } from '../src/host/settings/common.ts';
import { Database } from '../src/store/database.ts';
import { withTimeout } from '../src/support/with-timeout.ts';
import { startBot, startClient } from '../test/harness/platforms.ts';

const REPLY_TIMEOUT_MS = 30_000;
const CLOCK_TICK_MS = 10;

/** Rate limits so high that the limiters still count every request, but never refuse one. */
export const UNLIMITED = {
  USER_RATE_LIMIT: '1000000',
  SERVER_RATE_LIMIT: '1000000',
  DISCORD_REQUESTS_PER_SECOND: '1000000',
};

export const PLATFORMS = [
  ['discord.js', 'discord'],
  ['Bolt', 'slack-socket'],
];

export const STORES = ['SQLite', 'PostgreSQL'] as const;

/** Makes empty databases in one scratch folder and one PostgreSQL. */
export function databaseMaker(folder: string, postgresUrl: string) {
  return async (store: 'SQLite' | 'PostgreSQL') => {
    const name = `bench_${randomUUID().replaceAll('-', '')}`;
    if (store === 'SQLite') return join(folder, `${name}.sqlite`);
    const client = new pg.Client(postgresUrl);
    await client.connect();
    await client.query(`create database ${name}`).finally(() => client.end());
    return new URL(`/${name}`, postgresUrl).href;
  };
}

export function withDatabase(url: string, work) {
  const database = new Database(commonConfig({ DATABASE_URL: url }).database);
  return database.use(work).finally(() => database.close());
}

export const countAnswers = (url) =>
  withDatabase(url, async (db) => (await db.selectFrom('answers').select('userId').execute()).length);

/** Starts a fake platform. `timed` waits on an event, since the tests' polling would distort the times. */
export async function openPlatform(platform: string) {
  const client = await startClient(platform);
  const waiting = new Map();
  client.fake.on('responded', (record) => waiting.get(record)?.());
  /** Returns the milliseconds until the reply. */
  async function timed(record) {
    const sentAt = performance.now();
    const answered = new Promise((resolve) => waiting.set(record, () => resolve(true)));
    await client.fake.deliver(record);
    if (!(await withTimeout(REPLY_TIMEOUT_MS, answered))) throw new Error('A request went unanswered');
    waiting.delete(record);
    return performance.now() - sentAt;
  }
  return { client, fake: client.fake, timed };
}

/** Runs `work` against the real bot process, and cleans up whatever happens. */
export async function withBot(platform: string, env, work) {
  const opened = await openPlatform(platform);
  const bot = await startBot(opened.fake, { ...UNLIMITED, ...env });
  try {
    const result = await work({ ...opened, bot });
    if (opened.fake.violations.length > 0) throw new Error(opened.fake.violations[0]);
    return result;
  } finally {
    await bot.stop();
    await opened.fake.stop();
  }
}

export async function inParallel(count: number, atOnce: number, work: (index: number) => Promise<unknown>) {
  let next = 0;
  const worker = async () => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: atOnce }, worker));
}

export function quantile(values: number[], fraction: number) {
  return values.toSorted((left, right) => left - right)[Math.ceil(fraction * values.length) - 1];
}

export const median = (values: number[]) => quantile(values, 0.5);

// The process statistics below come from Linux's /proc.
function status({ child }, field: string) {
  return Number(
    new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1],
  );
}

export const residentMegabytes = (bot) => status(bot, 'VmRSS') / 1024;
export const peakMegabytes = (bot) => status(bot, 'VmHWM') / 1024;

/** How often the main thread has gone to sleep, and so has had to be woken. */
export const wakeUps = (bot) => status(bot, 'voluntary_ctxt_switches');

export function cpuMs({ child }) {
  const fields = readFileSync(`/proc/${child.pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * CLOCK_TICK_MS;
}

/** Prints a result. One that has a target and misses it makes the run exit with 1. */
export function report(measure: string, result: string, isMet = true) {
  console.log(`${measure}: ${result}${isMet ? '' : ', MISSED'}`);
  if (!isMet) process.exitCode = 1;
}
