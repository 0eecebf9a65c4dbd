import { pino } from 'pino';
import { createBot } from '../../src/bot.ts';
import { renderTerminal } from '../../src/platforms/terminal/render.ts';
import { Database } from '../../src/store/database.ts';

export const NOW = Date.parse('2026-12-31T23:30:00Z');
export const REQUEST = {
  user: { id: 'test:ada', name: 'Ada' },
  spaceId: 'test:1',
  channelId: 'test:11',
  role: async () => 'member',
};

const database = new Database({ kind: 'sqlite', path: ':memory:' });
export const { router } = createBot(database, pino({ level: 'silent' }), { now: () => NOW, random: () => 0 });

/** A command's reply, as `--json` prints it. */
export async function ask(commandLine: string) {
  const reply = await router.run(commandLine, REQUEST);
  return JSON.parse(renderTerminal(reply, { json: true, colour: false, interactive: true }));
}
