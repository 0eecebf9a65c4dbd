import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { plainText } from '../../src/chat/plain-text.ts';
import { translate } from '../../src/chat/translate.ts';
import { range } from '../../src/engine/arithmetic.ts';
import { FIRST_RUN } from '../../src/features/ranks/rules.ts';
import { createBot } from '../../src/host/bot.ts';
import { Database } from '../../src/store/database.ts';
import { ENGLISH } from '../../src/wording/language.ts';
import { courseAnswer } from './course.ts';
import { expectOnlyMessages } from './pseudo-language.ts';
import { seededRandom } from './random.ts';
import { solve } from './solve.ts';

/** Simulates one user, who calls the router of a fresh bot with seeded randomness and a manual clock. */
export function openPupil(seed = 'pupil') {
  const database = new Database({ kind: 'sqlite', path: ':memory:' });
  onTestFinished(() => database.close());
  let time = Date.parse('2026-03-04T12:00:00Z');
  const bot = createBot(database, pino({ level: 'silent' }), {
    now: () => time,
    random: seededRandom(seed),
  });
  expectOnlyMessages(bot);
  const { router } = bot;
  const request = { user: { id: 'test:1', name: 'Ada' }, spaceId: 'test:1', channelId: 'test:1', click: {} };
  const see = (reply) => {
    const shown = translate(reply, ENGLISH);
    const controls = shown.controls.flat().flatMap((control) => control.choices ?? control);
    const actions = Object.fromEntries(controls.map(({ label, action }) => [label, action]));
    pupil.seen = { reply, shown, actions, text: plainText(shown.blocks, String), data: reply.data };
    return pupil.seen;
  };
  const pupil = {
    seen: undefined,
    database,
    rows: (table) => database.use((db) => db.selectFrom(table).selectAll().execute()),
    skip(ms) {
      time += ms;
    },
    run: async (commandLine) => see(await router.run(commandLine, request)),
    async press(label, afterMs = 0) {
      if (!pupil.seen.actions[label]) throw new Error(`No "${label}" in: ${pupil.seen.text}`);
      time += afterMs;
      return see(await router.press(pupil.seen.actions[label], request));
    },
    async earnFirstRank() {
      await pupil.run('practice date');
      for (const _date of range(1, FIRST_RUN)) await pupil.press(solve(pupil.seen), 30_000);
      await pupil.run('stats');
    },
    answerLabels: () =>
      Object.keys(pupil.seen.actions).filter((label) => / (answer|card)\|/.test(pupil.seen.actions[label])),
    /** The engine's answer to the course's current question. */
    rightLabel: async () => courseAnswer((await pupil.rows('courses'))[0], new Date(time).getUTCFullYear()),
  };
  return pupil;
}
