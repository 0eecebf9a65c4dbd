import { basename } from 'node:path';
import { pino } from 'pino';
import { expect } from 'vitest';
import { withoutGraphics } from '../../src/chat/graphics.ts';
import { createBot } from '../../src/host/bot.ts';
import { discordSpeller } from '../../src/platforms/discord/markdown.ts';
import { renderDiscord } from '../../src/platforms/discord/render.ts';
import { renderSlack } from '../../src/platforms/slack/render.ts';
import { renderTerminal } from '../../src/platforms/terminal/render.ts';
import { Database } from '../../src/store/database.ts';
import { messageProblems as discordProblems } from '../fakes/discord-rules.ts';
import { messageProblems as slackProblems } from '../fakes/slack-rules.ts';
import { limitsBrokenBy } from './limits.ts';
import { bypassesIn } from './pseudo-language.ts';

export const NOW = Date.parse('2026-12-31T23:30:00Z');
/** Test files in one worker share the bot below, so each file gets its own user and server id. */
const ownId = () => `test:${basename(expect.getState().testPath)}`;
export const REQUEST = {
  get user() {
    return { id: ownId(), name: 'Ada' };
  },
  get spaceId() {
    return ownId();
  },
  get channelId() {
    return ownId();
  },
  role: async () => 'member',
};

const database = new Database({ kind: 'sqlite', path: ':memory:' });
export const { router } = createBot(database, pino({ level: 'silent' }), { now: () => NOW, random: () => 0 });

/** A command's reply, as `--json` prints it. */
export async function ask(commandLine: string) {
  const reply = await router.run(commandLine, REQUEST);
  expect(bypassesIn(reply), 'text that is not a message').toEqual([]);
  expect(limitsBrokenBy(reply)).toEqual([]);
  return JSON.parse(inTerminal(reply, { json: true }));
}

export function inTerminal(reply, { json = false, colour = false } = {}, language = undefined) {
  return renderTerminal(reply, { json, colour, interactive: true, catalogue: router.catalogue }, language);
}

export const spell = discordSpeller(
  router.catalogue,
  new Map(router.catalogue.commands.map(({ name }) => [name, '1'.repeat(19)])),
);

/** Checks that a reply is no apology for a fault, and is within both platforms' limits. */
export function expectToFit(reply) {
  expect(JSON.stringify(reply.blocks)).not.toMatch(/went wrong|reach my database/);
  expect(discordProblems(renderDiscord(withoutGraphics(reply), spell))).toEqual([]);
  expect(slackProblems(renderSlack(reply))).toEqual([]);
}
