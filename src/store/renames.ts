import { type Job, SLOW_POLL_MS } from '../support/scheduler.ts';
import type { Database } from './database.ts';
import { type Member, memberKey, memberRow, renameMembers } from './members.ts';
import type { MemberRow } from './tables.ts';

/** Keeps stored names up to date with those on requests. It saves them every few seconds, so that no reply waits. */
export class Renames implements Job {
  readonly everyMs = SLOW_POLL_MS;
  readonly #database: Database;
  readonly #unsaved = new Map<string, MemberRow>();

  constructor(database: Database) {
    this.#database = database;
  }

  note(spaceId: string, user: Member): void {
    const row = memberRow(spaceId, user);
    if (!user.isStandIn) this.#unsaved.set(memberKey(row), row);
  }

  async due(): ReturnType<Job['due']> {
    return { ids: this.#unsaved.size > 0 ? ['renames'] : [] };
  }

  /** Saves the names that have been noted so far. */
  async run(): Promise<void> {
    const rows = [...this.#unsaved.values()];
    await this.#database.useIfAvailable(async (db) => {
      await renameMembers(db, rows);
      for (const row of rows)
        if (this.#unsaved.get(memberKey(row)) === row) this.#unsaved.delete(memberKey(row));
    });
  }
}
