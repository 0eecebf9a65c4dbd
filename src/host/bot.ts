import { randomInt } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Logger } from 'pino';
import { COMMANDS } from '../../commands/index.ts';
import { Outbox } from '../chat/channels.ts';
import type { Services } from '../chat/context.ts';
import { Router } from '../chat/router.ts';
import { createThrottle, type RateLimits } from '../chat/throttle.ts';
import { GameRunner } from '../features/challenge/job.ts';
import { DailyPoster } from '../features/daily/job.ts';
import { Departures } from '../features/departures/job.ts';
import { duelSweeper } from '../features/duel/settling.ts';
import { guideLearner } from '../features/guide/handlers.ts';
import { expiredHashSweeper } from '../features/privacy/job.ts';
import { ReminderSender } from '../features/reminders/job.ts';
import { RoleKeeper } from '../features/roles/job.ts';
import type { Bot } from '../platforms/platform.ts';
import { dailyBackups } from '../store/backup-job.ts';
import type { Database } from '../store/database.ts';
import { Renames } from '../store/renames.ts';
import { DatabaseWatch } from '../store/watch.ts';
import { DeferredWork } from '../support/deferred-work.ts';
import { Scheduler } from '../support/scheduler.ts';
import { withTimeout as withRealTimeout } from '../support/with-timeout.ts';

interface BotOptions extends Partial<Pick<Services, 'now' | 'random' | 'withTimeout' | 'supportContact'>> {
  readonly rateLimits?: RateLimits | undefined;
}

export function createBot(
  database: Database,
  log: Logger,
  {
    now = Date.now,
    random = randomInt,
    withTimeout = withRealTimeout,
    rateLimits,
    supportContact,
  }: BotOptions,
): Bot {
  const services: Services = {
    now,
    random,
    withTimeout,
    database,
    deferredWork: new DeferredWork(now, () => scheduler.wake(services.deferredWork)),
    renames: new Renames(database),
    outbox: new Outbox(),
    events: new EventEmitter(),
    supportContact,
  };
  const departures = new Departures(services, log);
  const games = new GameRunner(services, log);
  const databaseWatch = new DatabaseWatch(database, log, withTimeout);
  const jobs = [
    games,
    new DailyPoster(services, log),
    expiredHashSweeper(services),
    duelSweeper(services),
    new ReminderSender(services, log),
    new RoleKeeper(services, log),
    departures,
    services.deferredWork,
    services.renames,
    databaseWatch,
    ...dailyBackups(database, now, log),
  ];
  const router = new Router(COMMANDS, services, log, {
    throttle: rateLimits && createThrottle(rateLimits),
    onMoment: guideLearner,
  });
  const scheduler = new Scheduler(jobs, log);
  services.events.on('deadlineNow', () => scheduler.wake(games));
  return { services, router, departures, databaseWatch, scheduler, log };
}
