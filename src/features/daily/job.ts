import { createHash } from 'node:crypto';
import type { Logger } from 'pino';
import { action } from '../../chat/action.ts';
import { attempt, DeliveryError } from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import { placeMark, seconds, shortName } from '../../chat/figures.ts';
import { button, heading, line, list, type Reply } from '../../chat/reply.ts';
import { counted } from '../../engine/notation.ts';
import { dailyBoard, readBoard } from '../../store/ranking.ts';
import { lockSpace, spacesDueAPost, updateSpace } from '../../store/spaces.ts';
import type { Db } from '../../store/tables.ts';
import { dayBefore, formatDay, localDay, nextTimeAt } from '../../support/local-time.ts';
import type { Job } from '../../support/scheduler.ts';
import { DAILY_LENGTH } from './handlers.ts';

const NAMES_SHOWN = 5;
const RETRY_MS = 60_000;

export function dailyScore({ correct, totalMs }: { correct: number; totalMs: number }): string {
  return `${correct}/${DAILY_LENGTH} in ${seconds(totalMs)}`;
}

async function dailyPost(db: Db, spaceId: string, today: string): Promise<Reply> {
  const { entries, total } = await readBoard(db, dailyBoard(spaceId, dayBefore(today)), { spaceId, page: 1 });
  const results = entries
    .slice(0, NAMES_SHOWN)
    .map((entry) => `${placeMark(entry.place)} ${shortName(entry.name)}: ${dailyScore(entry)}`);
  return {
    blocks: [
      heading(`The daily for ${formatDay(today)} is ready`),
      ...(total > 0 ? [line(`Yesterday, out of ${counted(total, 'player')}:`), list(results)] : []),
      ...(total > 0 ? [] : [line('Nobody played yesterday, so the top is there for the taking.')]),
    ],
    controls: [[button('Play', action('daily'), 'primary')]],
  };
}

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
      return { channelId: dailyChannelId, today, message: await dailyPost(db, spaceId, today) };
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
