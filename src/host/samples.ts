import { pino } from 'pino';
import { readAction } from '../chat/action.ts';
import { exampleLines } from '../chat/command.ts';
import type { Request } from '../chat/context.ts';
import type { Reply } from '../chat/reply.ts';
import { range } from '../engine/arithmetic.ts';
import { TIMING } from '../features/challenge/rules.ts';
import { insertAttempt } from '../features/practice/queries.ts';
import { HOME_ACTION, helloScreen } from '../features/welcome/screens.ts';
import { Database } from '../store/database.ts';
import { newId } from '../support/random.ts';
import { createBot } from './bot.ts';

const REQUEST: Request = {
  user: { id: 'sample:1', name: 'Ada' },
  spaceId: 'sample:1',
  channelId: 'sample:1',
  click: {},
  findUser: async () => ({ id: 'sample:2', isBot: false }),
  role: async () => 'admin',
};
/** Enough to reach the end of a daily. */
const MOST_PRESSES = 8;
const PRESS_MS = 1000;
/** Presses that would end or erase what the other screens show. */
const UNWANTED = /-yes$|^challenge( stop| rematch| easy)?$/;

/** A separate in-memory bot with a manual clock, which records the screens that it makes. */
class Sampler {
  readonly screens = new Map<string, Reply>();
  readonly database = new Database({ kind: 'sqlite', path: ':memory:' });
  #time = Date.parse('2026-03-04T12:00:00Z');
  readonly bot = createBot(this.database, pino({ level: 'silent' }), {
    now: () => this.#time,
    random: () => 0,
  });
  readonly #waiting: { action: string; entered?: string }[] = [];
  readonly #shapes = new Set<string>();
  readonly #presses = new Map<string, number>();
  readonly #pressed = new Set<string>();

  constructor() {
    const post = async (_channelId: string, reply: Reply): Promise<string> => {
      this.keep('a channel post', reply);
      return newId();
    };
    this.bot.services.outbox.add('sample', () => ({
      repeatsSafely: true,
      listeningSince: 0,
      isInstalled: async () => true,
      post,
      sendDirect: async (userId, reply) => void (await post(userId, reply)),
      edit: async (channelId, _messageId, reply) => void (await post(channelId, reply)),
    }));
  }

  /** Screens count as one if they have the same kinds of part, and buttons that do the same things. */
  keep(source: string, reply: Reply): void {
    const buttons = (reply.controls ?? []).flat().filter((control) => control.kind === 'button');
    const byPath = new Map(buttons.map((button) => [readAction(button.action).path, button]));
    const shape = [...new Set(reply.blocks.map(({ kind }) => kind)), ...byPath.keys()].join();
    if (!this.#shapes.has(shape)) this.screens.set(`${source} (sample ${this.screens.size + 1})`, reply);
    this.#shapes.add(shape);
    this.#waiting.push(...byPath.values());
    if (reply.prompt) this.#waiting.push({ action: reply.prompt.action, entered: '012' });
  }

  /** Lets time pass, then presses what the screens so far have offered, and what those offer in turn. */
  async playOn(ms = 0): Promise<void> {
    this.#time += ms;
    await this.bot.scheduler.settle();
    for (let next = this.#waiting.shift(); next; next = this.#waiting.shift()) {
      if (this.#pressed.has(next.action)) continue;
      this.#pressed.add(next.action);
      const { path } = readAction(next.action);
      this.#presses.set(path, (this.#presses.get(path) ?? 0) + 1);
      if (UNWANTED.test(path) || (this.#presses.get(path) ?? 0) > MOST_PRESSES) continue;
      this.#time += PRESS_MS;
      this.keep(`a press of ${path}`, await this.bot.router.press(next.action, REQUEST, next.entered));
    }
  }
}

/** A sample of each screen, keyed by its source. They come from the commands' examples, so a new command needs no line here. */
export async function sampleScreens(): Promise<ReadonlyMap<string, Reply>> {
  const sampler = new Sampler();
  const { router } = sampler.bot;
  const run = async (commandLine: string): Promise<void> =>
    sampler.keep(`/${commandLine}`, await router.run(commandLine, REQUEST));
  await run('stats');
  await run('challenge rounds:1');
  for (const ms of [0, 0, TIMING.graceMs, TIMING.podiumDelayMs]) await sampler.playOn(ms);
  const question = { userId: REQUEST.user.id, skill: 'yearshare', method: 'odd11', isNarrow: 0 } as const;
  const marking = { outcome: 'right', slip: null, otherSlips: null, year: null, month: null } as const;
  for (const item of range(1, 10)) {
    const attempt = { ...question, ...marking, item, answeredAt: item, elapsedMs: 1000 * item };
    await sampler.database.use((db) => insertAttempt(db, attempt));
  }
  for (const form of router.catalogue.commands.flatMap(({ forms }) => forms)) {
    if (form.path === 'challenge') continue;
    for (const commandLine of exampleLines(form).slice(0, 2)) await run(commandLine);
    await sampler.playOn();
  }
  await sampler.playOn(86_400_000);
  sampler.keep('a greeting', helloScreen(true));
  sampler.keep(HOME_ACTION, await router.press(HOME_ACTION, REQUEST));
  await sampler.database.close();
  return sampler.screens;
}
