import { createHash } from 'node:crypto';
import type { Logger } from 'pino';
import { attempt, DeliveryError } from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import { readBoard } from '../../store/ranking.ts';
import { lockSpace, updateSpace } from '../../store/spaces.ts';
import { dayBefore, localDay, nextTimeAt } from '../../support/local-time.ts';
import type { Job } from '../../support/scheduler.ts';
import { dailyBoard, spacesDueAPost } from './queries.ts';
import { dailyPost } from './screens.ts';

const RETRY_MS = 60_000;

/** Posts each server's daily at its hour. A day that was missed altogether is not made up. */
export class DailyPoster implements Job {
  readonly #services: Services;
  readonly #log: Logger;

  constructor(services: Services, log: Logger) {
    this.#services = services;
    this.#log = log;
  }

  async due(): Promise<string[]> {
    const { database, outbox, now } = this.#services;
    return (await database.use((db) => spacesDueAPost(db, now()))).filter((id) => outbox.reaches(id));
  }

  async run(spaceId: string): Promise<void> {
    const { database, outbox, now } = this.#services;
    // The next time is stored before the post is sent, so that no crash can make it twice.
    const post = await database.transaction(async (db) => {
      const { dailyChannelId, dailyHour, dailyDueAt, timeZone } = await lockSpace(db, spaceId);
      if (dailyChannelId === null || dailyHour === null || dailyDueAt === null || dailyDueAt > now())
        return undefined;
      const nextAt = nextTimeAt(dailyHour, now(), timeZone);
      await updateSpace(db, spaceId, { dailyDueAt: nextAt });
      const today = localDay(now(), timeZone);
      if (localDay(nextAt, timeZone) === today) return undefined;
      const yesterday = await readBoard(db, dailyBoard(spaceId, dayBefore(today)), { spaceId, page: 1 });
      return { channelId: dailyChannelId, today, message: dailyPost(today, yesterday) };
    });
    if (!post) return;
    const key = createHash('sha256').update(`${spaceId} ${post.today}`).digest('hex').slice(0, 24);
    const sent = await attempt(() => outbox.to(spaceId).post(post.channelId, post.message, key));
    if (!(sent instanceof DeliveryError)) return;
    this.#log.warn({ space: spaceId, fault: sent.fault, reason: sent.message }, 'The daily post failed');
    if (sent.fault === 'unsent') {
      await database.transaction(async (db) => {
        // An admin may have turned the post off meanwhile.
        const { dailyChannelId } = await lockSpace(db, spaceId);
        if (dailyChannelId !== null) await updateSpace(db, spaceId, { dailyDueAt: now() + RETRY_MS });
      });
    }
  }
}
