import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { rightLabel } from '../test/harness/drills.ts';
import { eventually } from '../test/harness/wait.ts';
import { countAnswers, PLATFORMS, quantile, report, STORES, withBot } from './harness.ts';

const [CROWD, COLD_CLICKS, CROWD_MS, PICTURE_MS] = [1000, 250, 2000, 100];

const SLOWEST_MS = { plain: 150, withPictures: 250 };

/** Has a learner ask for /stats ten times a second. Returns a way to stop, which checks that each got its picture. */
async function keepDrawing({ client, timed }) {
  let drill = await client.run('practice');
  for (const _question of range(1, 10)) drill = await client.press(drill, rightLabel(drill));
  const asked = [];
  const timer = setInterval(() => {
    const record = client.commandRequest('stats', {});
    asked.push(timed(record).then(() => record.responses[0].message.file));
  }, PICTURE_MS);
  await sleep(2000);
  return async () => {
    clearInterval(timer);
    if (!(await Promise.all(asked)).every(Boolean)) throw new Error('A /stats came without its picture');
  };
}

/** Times a crowd's clicks on the first round of a process that has just started, so nothing is warmed up. */
async function clickTogether(opened, withPictures: boolean) {
  const { client, timed } = opened;
  const stopDrawing = withPictures && (await keepDrawing(opened));
  await client.run('challenge');
  await client.press(client.channel()[0], 'Start now');
  const question = await eventually('the question', () => client.channel()[1]);
  const times = await Promise.all(
    range(1, CROWD).map(async (player) => {
      await sleep((player * CROWD_MS) / CROWD);
      return timed(client.pressRequest(question, 'Mon', { user: `p${player}` }));
    }),
  );
  if (stopDrawing) await stopDrawing();
  return { p99: quantile(times, 0.99), onceWarm: quantile(times.slice(COLD_CLICKS), 0.99) };
}

export async function crowd(makeDatabase) {
  for (const [name, platform] of PLATFORMS) {
    // Only Discord's /stats is a picture.
    for (const withPictures of platform === 'discord' ? [false, true] : [false]) {
      for (const store of STORES) {
        const url = await makeDatabase(store);
        const { p99, onceWarm } = await withBot(platform, { DATABASE_URL: url }, (opened) =>
          clickTogether(opened, withPictures),
        );
        const stored = await countAnswers(url);
        const measure = `1,000 clicks in 2 s${withPictures ? ' with 10 pictures a second' : ''}, ${name} on ${store}`;
        report(
          measure,
          `${stored} stored, p99 ${Math.round(p99)} ms (${Math.round(onceWarm)} ms after the first ${COLD_CLICKS})`,
          stored === CROWD && p99 < (withPictures ? SLOWEST_MS.withPictures : SLOWEST_MS.plain),
        );
      }
    }
  }
}
