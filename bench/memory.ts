import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { LANGUAGE_CODES } from '../src/wording/languages.ts';
import { BotProcess } from '../test/harness/bot-process.ts';
import { rightLabel } from '../test/harness/drills.ts';
import { playGame } from '../test/harness/games.ts';
import { startClient } from '../test/harness/platforms.ts';
import { peakMegabytes, report, STORES, UNLIMITED } from './harness.ts';

const TARGET_MB = 200;
const [PICTURES, LOOK_UPS, PAUSE_MS] = [20, 200, 200];

/** The image and the systemd unit both set this, so it is what a host runs with. */
const AS_DEPLOYED = { MALLOC_ARENA_MAX: '2' };

async function useLightly(client) {
  await playGame(client);
  for (const day of range(1, LOOK_UPS)) await client.run(`dow ${1 + (day % 28)} July ${1800 + day}`);
  let drill = await client.run('practice');
  for (const _question of range(1, 10)) drill = await client.press(drill, rightLabel(drill));
  let pictures = 0;
  for (const picture of range(1, PICTURES)) {
    await client.run(`settings me language:${LANGUAGE_CODES[picture % LANGUAGE_CODES.length]}`);
    await client.run('dow 4. Juli 1776');
    if ((await client.run('stats')).raw.file) pictures++;
    await sleep(PAUSE_MS);
  }
  return pictures;
}

/** The peak of one process that serves both platforms, as a small machine would have to hold it. */
export async function memory(makeDatabase) {
  for (const [store, pictures] of [...STORES.map((each) => [each, 'on']), ['SQLite', 'off']]) {
    const clients = await Promise.all(['discord', 'slack-socket'].map(startClient));
    const settings = {
      ...UNLIMITED,
      ...AS_DEPLOYED,
      PORT: '0',
      PICTURES: pictures,
      DATABASE_URL: await makeDatabase(store),
    };
    const bot = new BotProcess([], Object.assign(settings, ...clients.map(({ fake }) => fake.env)));
    await Promise.all([bot.logged(/Discord is ready/), bot.logged(/Slack is ready/)]);
    const [drawn] = await Promise.all(clients.map(useLightly));
    if (drawn !== (pictures === 'on' ? PICTURES : 0)) throw new Error(`${drawn} pictures were drawn`);
    const peak = peakMegabytes(bot);
    report(
      `Peak memory in light use on ${store}, with ${drawn} pictures`,
      `${Math.round(peak)} MB`,
      peak < TARGET_MB,
    );
    await bot.stop();
    await Promise.all(clients.map(({ fake }) => fake.stop()));
  }
}
