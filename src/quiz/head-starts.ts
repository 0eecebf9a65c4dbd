import { createHash } from 'node:crypto';
import { findMarks, saveMarks } from '../store/marks.ts';
import type { Db } from '../store/tables.ts';

// The bot can't tell which servers a stranger is in, and forgets whoever deletes their data. So the time of
// such a look-up or deletion is kept for a round's length, and checked if that user then answers.

const KEPT_MS = 3 * 60_000;

function markOf(userId: string): string {
  return createHash('sha256').update(`head start ${userId}`).digest('hex');
}

export function saveHeadStarts(db: Db, userIds: readonly string[], now: number): Promise<void> {
  return saveMarks(
    db,
    [...new Set(userIds)].sort().map((userId) => ({ mark: markOf(userId), expiresAt: now + KEPT_MS })),
  );
}

/** Those of these users who have had one since a question was sent. */
export async function withHeadStart(
  db: Db,
  userIds: readonly string[],
  sentAt: number,
): Promise<Set<string>> {
  const recent = (await findMarks(db, userIds.map(markOf))).filter(
    ({ expiresAt }) => expiresAt - KEPT_MS >= sentAt,
  );
  return new Set(userIds.filter((userId) => recent.some(({ mark }) => mark === markOf(userId))));
}
