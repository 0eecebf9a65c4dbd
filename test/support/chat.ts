import { pino } from 'pino';
import { COMMANDS } from '../../commands/index.ts';
import { Router } from '../../src/chat/router.ts';
import { renderTerminal } from '../../src/platforms/terminal/render.ts';

export const NOW = Date.parse('2026-12-31T23:30:00Z');
export const REQUEST = { user: { id: 'test:ada', name: 'Ada' } };

export const router = new Router(COMMANDS, { now: () => NOW }, pino({ level: 'silent' }));

/** A command's reply, as `--json` prints it. */
export async function ask(commandLine: string) {
  const reply = await router.run(commandLine, REQUEST);
  return JSON.parse(renderTerminal(reply, { json: true, colour: false, interactive: true }));
}
