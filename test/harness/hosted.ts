import { expect, onTestFinished } from 'vitest';
import { runBin } from './bot-process.ts';
import { startPlatform } from './platforms.ts';
import { solve } from './solve.ts';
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

/** Starts a game of one round on the real clock, and returns its question. */
export async function beginGame(client, who = {}) {
  const earlier = client.channel(who.channel).length;
  await client.run('challenge rounds:1', who);
  await client.press(client.channel(who.channel)[earlier], 'Start now', who);
  return eventually('the question', () => client.channel(who.channel)[earlier + 1]);
}

/** Answers a lone player's question rightly, and returns the podium. */
export async function winGame(client, question, who = {}) {
  const confirmation = await client.press(question, solve(question), who);
  await client.press(confirmation, 'Reveal now', who);
  return eventually('the podium', () => {
    const latest = client.channel(who.channel).at(-1);
    return latest.actions.Rematch && latest;
  });
}

export const playGame = async (client, who = {}) => winGame(client, await beginGame(client, who), who);
