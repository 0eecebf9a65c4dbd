import { createHash } from 'node:crypto';
import type { Logger } from 'pino';
import {
  type Channels,
  type DeliveryError,
  NONCE_LIFE_MS,
  postOnce,
  trySending,
} from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import { readBoard } from '../../store/ranking.ts';
import { lockSpace, updateSpace } from '../../store/spaces.ts';
import type { Db, SpaceRow, Tx } from '../../store/tables.ts';
import { dayBefore, localDay } from '../../support/local-time.ts';
import { type Job, SLOW_POLL_MS } from '../../support/scheduler.ts';
import { championBoard, dailyBoard, daysPlayed, keepPostId, spacesDueAPost } from './queries.ts';
import { nextPostAt, owesPost, serverStreak, weekJustEnded } from './rules.ts';
import { dailyPost, type News, POST_PLACEHOLDER } from './screens.ts';

const RETRY_MS = 60_000;

interface Post {
  readonly channelId: string;
  readonly today: string;
  readonly message: Reply;
  readonly messageId: string | null;
  /** When an earlier try began, if its post may have arrived. */
  readonly triedAt: number | null;
}

async function gatherNews(db: Db, { id: spaceId, timeZone }: SpaceRow, now: number): Promise<News> {
  const [today, week] = [localDay(now, timeZone), weekJustEnded(now, timeZone)];
  return {
    yesterday: await readBoard(db, dailyBoard(db, spaceId, dayBefore(today)), { spaceId, page: 1 }),
    streak: serverStreak(await daysPlayed(db, spaceId, today), now, timeZone),
    lastWeek: week ? await readBoard(db, championBoard(db, spaceId, week), { spaceId, page: 1 }) : undefined,
  };
}

/** Posts each server's daily at its hour, once a day. A day that was missed altogether is not made up. */
export class DailyPoster implements Job {
  readonly everyMs = SLOW_POLL_MS;
  readonly #services: Services;
  readonly #log: Logger;

  constructor(services: Services, log: Logger) {
    this.#services = services;
    this.#log = log;
  }

  async due(): ReturnType<Job['due']> {
    const { database, outbox, now } = this.#services;
    return {
      ids: (await database.use((db) => spacesDueAPost(db, now()))).filter((id) => outbox.receivesClicks(id)),
    };
  }

  async run(spaceId: string): Promise<void> {
    const { database, outbox } = this.#services;
    const channels = outbox.to(spaceId);
    const post = await database.transaction((tx) => this.#begin(tx, spaceId, channels));
    if (!post) return;
    const { channelId, today, message, messageId } = post;
    const key = createHash('sha256').update(`${spaceId} ${today}`).digest('hex').slice(0, 24);
    const keep = (id: string): Promise<string | null> =>
      database.transaction((tx) => keepPostId(tx, spaceId, today, id));
    const failure = await trySending(() =>
      postOnce(channels, channelId, message, key, {
        reply: inLanguage(message.language, POST_PLACEHOLDER),
        id: messageId,
        keep,
      }),
    );
    if (failure) {
      const { fault, message: reason } = failure;
      this.#log.warn({ space: spaceId, fault, reason }, 'The daily post failed');
    }
    await database.transaction((tx) => this.#finish(tx, spaceId, post, failure || undefined));
  }

  /** Sets the time of the next try first, so that no other process joins in and a crash loses nothing. */
  async #begin(tx: Tx, spaceId: string, { repeatsSafely }: Channels): Promise<Post | undefined> {
    const now = this.#services.now();
    const space = await lockSpace(tx, spaceId);
    const { dailyChannelId: channelId, dailyDueAt, dailyTriedAt, timeZone } = space;
    if (channelId === null || dailyDueAt === null || dailyDueAt > now) return undefined;
    const today = localDay(now, timeZone);
    const triedAt = dailyTriedAt !== null && localDay(dailyTriedAt, timeZone) === today ? dailyTriedAt : null;
    // The earlier try may have arrived, and the platform's key for dropping repeats has expired.
    const mightRepeat = repeatsSafely && triedAt !== null && now - triedAt > NONCE_LIFE_MS;
    if (mightRepeat || !owesPost(space, now)) {
      await updateSpace(tx, spaceId, { dailyDueAt: nextPostAt(space, now) });
      return undefined;
    }
    const messageId = triedAt === null ? null : space.dailyMessageId;
    await updateSpace(tx, spaceId, {
      dailyDueAt: now + RETRY_MS,
      dailyTriedAt: triedAt ?? now,
      dailyMessageId: messageId,
    });
    const message = inLanguage(space.language, dailyPost(today, await gatherNews(tx, space, now)));
    return { channelId, today, triedAt, messageId, message };
  }

  async #finish(tx: Tx, spaceId: string, post: Post, failure?: DeliveryError): Promise<void> {
    const { channelId, today, triedAt } = post;
    const space = await lockSpace(tx, spaceId);
    if (failure?.fault === 'unsent' && !space.dailyMessageId)
      await updateSpace(tx, spaceId, { dailyTriedAt: triedAt });
    if (failure && failure.fault !== 'closed') return;
    // An admin may have moved the post meanwhile.
    if (failure && space.dailyChannelId !== channelId) return;
    const after = failure?.isChannelGone ? { ...space, dailyChannelId: null } : space;
    await updateSpace(tx, spaceId, {
      dailyChannelId: after.dailyChannelId,
      dailyDueAt: nextPostAt(after, this.#services.now()),
      dailyPostedDay: failure ? space.dailyPostedDay : today,
      dailyTriedAt: null,
      dailyMessageId: null,
      dailyProblem: failure ? JSON.stringify(failure.obstacle) : null,
    });
  }
}
