import type { Logger } from 'pino';
import { trySending } from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import { platformOf } from '../../chat/ids.ts';
import type { Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { lastPlayedAt } from '../../quiz/history.ts';
import { findStreak, streakAt } from '../../quiz/streak.ts';
import type { ReminderRow, Tx } from '../../store/tables.ts';
import { findUser, saveLearnerRow } from '../../store/users.ts';
import { localDay, nextTimeAt } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import type { Job } from '../../support/scheduler.ts';
import { SLOW_POLL_MS } from '../../support/scheduler.ts';
import { deleteReminder, lockIfDue, remindersDue, restoreReminder } from './queries.ts';
import { isOwed, MOST_UNANSWERED, unansweredBy } from './rules.ts';
import { reminderMessage } from './screens.ts';

/** Each reminder takes two calls, so this many a second leave nearly all of Discord's limit to the games. */
const SENT_A_SECOND = 2;
const RETRY_MS = 60_000;

interface Claim {
  readonly before: ReminderRow;
  readonly claimed: ReminderRow;
  readonly message: Reply;
}

/** Sends the reminders that users have asked for. Each is marked as sent first, so a crash can lose one but never double it. */
export class ReminderSender implements Job {
  readonly everyMs = SLOW_POLL_MS;
  readonly #services: Services;
  readonly #log: Logger;

  constructor(services: Services, log: Logger) {
    this.#services = services;
    this.#log = log;
  }

  async due(): ReturnType<Job['due']> {
    const { database, outbox, now } = this.#services;
    const ids = await database.use((db) => remindersDue(db, outbox.platforms, now(), SENT_A_SECOND));
    return { ids, nextInMs: ids.length > 0 ? 1000 : undefined };
  }

  async run(userId: string): Promise<void> {
    const { database, outbox, now } = this.#services;
    const claim = await database.transaction((tx) => this.#claim(tx, userId));
    if (!claim) return;
    const { before, claimed, message } = claim;
    // Only on Slack does a direct message belong to a workspace. Elsewhere any server's id will do.
    const channels = outbox.to(before.spaceId ?? `${platformOf(userId)}:0`);
    const failure = await trySending(() => channels.sendDirect(userId, message, newId()));
    if (!failure) return;
    this.#log.warn({ fault: failure.fault, reason: failure.message }, 'A reminder failed');
    if (failure.fault === 'closed') await database.use((db) => deleteReminder(db, userId));
    const dueAt = now() + Math.max(RETRY_MS, failure.retryAfterMs);
    if (failure.fault === 'unsent')
      await database.use((db) => restoreReminder(db, claimed, { ...before, dueAt }));
  }

  async #claim(tx: Tx, userId: string): Promise<Claim | undefined> {
    const now = this.#services.now();
    const before = await lockIfDue(tx, userId, now);
    if (!before) return undefined;
    const { hour, timeZone } = before;
    const days = [
      localDay(await lastPlayedAt(tx, userId), timeZone),
      (await findStreak(tx, userId))?.lastDay ?? '',
    ];
    const lastPlayedDay = at(days.sort(), 1);
    const unanswered = unansweredBy(before, lastPlayedDay);
    if (unanswered >= MOST_UNANSWERED) return void (await deleteReminder(tx, userId));
    const next = { ...before, unanswered, dueAt: nextTimeAt(hour, now, timeZone) };
    if (!isOwed(before, lastPlayedDay, now)) return void (await saveLearnerRow(tx, 'reminders', next));
    const claimed = { ...next, sentAt: now, unanswered: unanswered + 1 };
    await saveLearnerRow(tx, 'reminders', claimed);
    const streak = await streakAt(tx, userId, now, timeZone);
    const language = (await findUser(tx, userId))?.language ?? before.language;
    const message = reminderMessage(streak, claimed.unanswered === MOST_UNANSWERED);
    return { before, claimed, message: inLanguage(language, message) };
  }
}
