import { expect, onTestFinished } from 'vitest';
import { runBin } from './bot-process.ts';
import { startPlatform } from './platforms.ts';
import { eventually } from './wait.ts';

/** The real process for one test, with its HTTP endpoints. */
export async function host(platform: string, env = {}) {
  const running = await startPlatform(platform, { PORT: '0', ...env });
  onTestFinished(running.stop);
  const get = async (path) => {
    const response = await fetch(running.bot.origin + path);
    return { status: response.status, body: await response.text() };
  };
  /** What /readyz says is wrong with a part, or an empty string. */
  const problem = async (part) => JSON.parse((await get('/readyz')).body).problems?.[part] ?? '';
  const untilReady = () => eventually('/readyz to be 200', async () => (await get('/readyz')).status === 200);
  return { ...running, fake: running.client.fake, get, problem, untilReady };
}

export const fixesIn = ({ stdout }) => stdout.split('\n').filter((line) => line.startsWith('FIX'));

/** Checks that a fault of the database is named in the log, /readyz and doctor, and that look-ups still work. */
export async function expectDiagnosis({ bot, client, get, problem }, env, advice: RegExp) {
  await bot.logged(advice);
  await expect.poll(() => problem('database'), { timeout: 10_000 }).toMatch(advice);
  expect((await get('/readyz')).status).toBe(503);
  expect((await client.run('dow 2024-07-04')).text).toMatch(/^Thursday/);
  const doctor = await runBin(['doctor'], { env });
  expect(fixesIn(doctor)[0]).toMatch(advice);
  expect(doctor.code, 'doctor’s exit code').toBe(1);
  expect(bot.stderr + doctor.stderr, 'what is not JSON').toBe('');
}
