import { randomInt } from 'node:crypto';
import type { Logger } from 'pino';
import { COMMANDS } from '../commands/index.ts';
import { GameRunner } from './challenge/runner.ts';
import { Outbox } from './chat/channels.ts';
import type { Services } from './chat/context.ts';
import { Router } from './chat/router.ts';
import { DailyPoster } from './daily/post.ts';
import { Scheduler } from './scheduler.ts';
import type { Database } from './store/database.ts';

/** Everything but the platforms. */
export interface Bot {
  readonly services: Services;
  readonly router: Router;
  readonly scheduler: Scheduler;
  readonly log: Logger;
}

export function createBot(
  database: Database,
  log: Logger,
  { now, random }: Pick<Services, 'now' | 'random'> = { now: Date.now, random: randomInt },
): Bot {
  const services = { now, random, database, outbox: new Outbox() };
  const scheduler = new Scheduler([new GameRunner(services, log), new DailyPoster(services, log)], log);
  return { services, router: new Router(COMMANDS, services, log), scheduler, log };
}
