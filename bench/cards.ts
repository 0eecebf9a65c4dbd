import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../src/engine/arithmetic.ts';
import { LANGUAGE_CODES } from '../src/wording/languages.ts';
import { quantile, report, STORES, withBot } from './harness.ts';

const [CARDS, COLD_CARDS, EVERY_MS, SLOWEST_MS] = [200, 10, 100, 100];

/** Newcomers open the first cards of the lessons that draw a month, in each language, in a fresh process. */
function openCards({ client, timed }) {
  return Promise.all(
    range(1, CARDS).map(async (index) => {
      await sleep(index * EVERY_MS);
      const locale = LANGUAGE_CODES[index % LANGUAGE_CODES.length];
      const record = client.commandRequest(`learn lesson:${index % 5 ? 1 : 2}`, {
        user: `u${index}`,
        locale,
      });
      const ms = await timed(record);
      if (!record.responses[0].message.file) throw new Error('A card came without its picture');
      return ms;
    }),
  );
}

export async function cards(makeDatabase) {
  for (const store of STORES) {
    const times = await withBot('discord', { DATABASE_URL: await makeDatabase(store) }, openCards);
    const p99 = quantile(times, 0.99);
    const result = `p99 ${Math.round(p99)} ms (${Math.round(quantile(times.slice(COLD_CARDS), 0.99))} ms after the first ${COLD_CARDS})`;
    report(`A lesson’s card with its picture, 10 a second, on ${store}`, result, p99 < SLOWEST_MS);
  }
}
