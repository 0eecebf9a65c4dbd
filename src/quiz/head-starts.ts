import { createHash } from 'node:crypto';
import { findMark, saveMarks } from '../store/marks.ts';
import type { Db } from '../store/tables.ts';

// The bot can't tell which servers a stranger is in, and forgets whoever deletes their data. So the time of
// such a look-up or deletion is kept for a round's length, and checked if that user then answers.

const KEPT_MS = 3 * 60_000;

function markOf(userId: string): string {
  return createHash('sha256').update(`head start ${userId}`).digest('hex');
}

export function saveHeadStart(db: Db, userId: string, now: number): Promise<void> {
  return saveMarks(db, [{ mark: markOf(userId), expiresAt: now + KEPT_MS }]);
}

/** Whether the user has had one since a question was sent. */
export async function hasHeadStart(db: Db, userId: string, sentAt: number): Promise<boolean> {
  return ((await findMark(db, markOf(userId)))?.expiresAt ?? 0) - KEPT_MS >= sentAt;
}
