import type { Logger } from 'pino';
import { DeliveryError, trySending } from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import { addSpace, updateSpace } from '../../store/spaces.ts';
import type { Db, WorkspaceUserRow } from '../../store/tables.ts';
import { type Job, SLOW_POLL_MS } from '../../support/scheduler.ts';
import {
  deleteSpace,
  findSpaces,
  lockIfPastGrace,
  type Presence,
  postponeDeletion,
  spacesPastGrace,
} from './queries.ts';
import { ASK_AGAIN_MS, graceMs, isWorkspace } from './rules.ts';
import { deleteUsersOf, linkStrays, linkUsers } from './workspace-users.ts';

/** Whether a server has the bot, or undefined if the platform that made the check does not know the server. */
export type PresenceCheck = (spaceId: string) => boolean | undefined;

/**
 * Deletes the data of servers that removed the bot, after a grace period that any use cancels. Reports of a
 * server's presence wait in memory until they are saved, so a locked database loses none and slows no reply.
 */
export class Departures implements Job {
  readonly everyMs = SLOW_POLL_MS;
  readonly #services: Services;
  readonly #log: Logger;
  /** Whether each server has the bot, according to its latest unsaved report. */
  readonly #unsaved = new Map<string, boolean>();
  readonly #checks = new Set<PresenceCheck>();
  readonly #unsavedUsers = new Map<string, WorkspaceUserRow>();
  #hourly: { makeCheck(): Promise<PresenceCheck>; madeAt: number } | undefined;

  constructor(services: Services, log: Logger) {
    this.#services = services;
    this.#log = log;
    services.events.on('used', (spaceId, userId) => {
      this.present(spaceId);
      if (isWorkspace(spaceId)) this.#unsavedUsers.set(`${spaceId} ${userId}`, { spaceId, userId });
    });
  }

  present(spaceId: string): void {
    this.#unsaved.set(spaceId, true);
  }

  left(spaceId: string): void {
    this.#unsaved.set(spaceId, false);
  }

  /** Queues a check of every stored server. A report from `present` or `left` overrides the check's answer. */
  checkEveryServer(check: PresenceCheck): void {
    this.#checks.add(check);
  }

  /** Has a check made anew each hour. A late event cancels a deletion like any use, and this starts it again. */
  checkHourly(makeCheck: () => Promise<PresenceCheck>): void {
    this.#hourly = { makeCheck, madeAt: this.#services.now() };
  }

  async record(): Promise<void> {
    const [reports, checks, users] = [new Map(this.#unsaved), [...this.#checks], new Map(this.#unsavedUsers)];
    if (reports.size === 0 && checks.length === 0) return;
    await this.#services.database.use(async (db) => {
      // A workspace is stored even if it has no games, so that its removal is acted on.
      const workspaceIds = [...reports.keys()].filter(isWorkspace);
      const stored = new Set((await findSpaces(db, workspaceIds)).map(({ id }) => id));
      for (const id of workspaceIds) if (!stored.has(id)) await addSpace(db, id);
      await linkUsers(db, [...users.values()]);
      for (const space of await findSpaces(db, checks.length > 0 ? undefined : [...reports.keys()])) {
        const hasBot = checks.reduce((known, check) => known ?? check(space.id), reports.get(space.id));
        if (hasBot !== undefined) await this.#savePresence(db, space, hasBot);
      }
    });
    for (const check of checks) this.#checks.delete(check);
    for (const [key, user] of users) if (this.#unsavedUsers.get(key) === user) this.#unsavedUsers.delete(key);
    for (const [id, hasBot] of reports) if (this.#unsaved.get(id) === hasBot) this.#unsaved.delete(id);
  }

  async due(): ReturnType<Job['due']> {
    const { database, outbox, now } = this.#services;
    if (this.#hourly && Math.abs(now() - this.#hourly.madeAt) >= ASK_AGAIN_MS) {
      this.checkEveryServer(await this.#hourly.makeCheck());
      this.#hourly.madeAt = now();
    }
    await this.record();
    const ids = await database.use((db) => spacesPastGrace(db, now()));
    return { ids: ids.filter((id) => outbox.serves(id)) };
  }

  async run(id: string): Promise<void> {
    const { database, outbox, now } = this.#services;
    const answer = await trySending(async () => {
      const isInstalled = await outbox.to(id).isInstalled();
      if (!isInstalled && isWorkspace(id)) await linkStrays(id, this.#services);
      return isInstalled;
    });
    if (answer instanceof DeliveryError) {
      this.#log.warn(
        { space: id, reason: answer.message },
        'Could not ask whether a server still has the bot, so its data stays for now',
      );
      return database.use((db) =>
        postponeDeletion(db, id, now() + (answer.isRateLimit ? answer.retryAfterMs : ASK_AGAIN_MS)),
      );
    }
    if (answer || this.#unsaved.get(id))
      return database.use((db) => this.#savePresence(db, { id, deleteAt: now() }, true));
    const isDeleted = await database.transaction(async (tx) => {
      if (!(await lockIfPastGrace(tx, id, now()))) return false;
      if (isWorkspace(id)) await deleteUsersOf(tx, id);
      await deleteSpace(tx, id);
      return true;
    });
    if (isDeleted) this.#log.info({ space: id }, 'Deleted the data of a server that removed the bot');
  }

  /** Starts or cancels a server's grace period. One that has begun is not restarted. */
  async #savePresence(db: Db, { id, deleteAt }: Presence, hasBot: boolean): Promise<void> {
    if (hasBot === (deleteAt === null)) return;
    const time = hasBot ? null : this.#services.now() + graceMs(id);
    await updateSpace(db, id, { deleteAt: time });
    if (time === null) this.#log.info({ space: id }, 'A server is in use after all, so its data stays');
    else
      this.#log.warn(
        { space: id, deleteAt: new Date(time).toISOString() },
        'A server seems to have removed the bot. Its data will be deleted, unless it is used again. Keep its platform’s settings until then, so that I can check first',
      );
  }
}
