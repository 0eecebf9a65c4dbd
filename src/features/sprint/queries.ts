import { sql } from 'kysely';
import { at } from '../../engine/arithmetic.ts';
import type { Board } from '../../store/ranking.ts';
import type { Db, SprintRow } from '../../store/tables.ts';
import { ABANDONED_MS, hasTimeLeft, isScoreFinal, SPRINT_LIMIT_MS } from './rules.ts';

/** Sheets that were never handed in are dropped, but not one that may still be open on another screen. */
export async function beginSprint(db: Db, sprint: SprintRow): Promise<void> {
  await db
    .deleteFrom('sprints')
    .where('userId', '=', sprint.userId)
    .where('elapsedMs', 'is', null)
    .where('score', 'is', null)
    .where('startedAt', '<', sprint.startedAt - ABANDONED_MS)
    .execute();
  await db.insertInto('sprints').values(sprint).execute();
}

export function lockSprint(db: Db, id: string, userId: string): Promise<SprintRow | undefined> {
  return db
    .selectFrom('sprints')
    .selectAll()
    .where((row) => row.and({ id, userId }))
    .forUpdate()
    .executeTakeFirst();
}

export async function saveSprint(
  db: Db,
  { id, elapsedMs, score, answers, correct, answeredMs }: SprintRow,
): Promise<void> {
  await db
    .updateTable('sprints')
    .set({ elapsedMs, score, answers, correct, answeredMs })
    .where('id', '=', id)
    .execute();
}

/** The user's sprints in which another answer could still score. The latest is first. */
export async function runningSprints(db: Db, userId: string, now: number): Promise<SprintRow[]> {
  const recent = await db
    .selectFrom('sprints')
    .selectAll()
    .where('userId', '=', userId)
    .where((row) => row.between('startedAt', now - SPRINT_LIMIT_MS, now))
    .orderBy('startedAt', 'desc')
    .execute();
  return recent.filter((sprint) => hasTimeLeft(sprint, now) && !isScoreFinal(sprint));
}

/** Takes the sprint off its board, unless it has ended meanwhile. */
export async function addLookUp(db: Db, id: string): Promise<void> {
  await db
    .updateTable('sprints')
    .set((row) => ({ lookUps: row('lookUps', '+', 1), spaceId: null }))
    .where('id', '=', id)
    .where('elapsedMs', 'is', null)
    .execute();
}

export interface SprintRecord {
  readonly best: number;
  readonly mostRight: number;
  readonly count: number;
}

export async function sprintRecord(db: Db, userId: string, exceptId = ''): Promise<SprintRecord> {
  const { rows } = await sql<SprintRecord>`
    select coalesce(max(case when look_ups = 0 then score end), 0) as best,
      coalesce(max(coalesce(correct, score)), 0) as most_right,
      count(coalesce(answered_ms, elapsed_ms)) as count
    from sprints where user_id = ${userId} and id <> ${exceptId}`.execute(db);
  return at(rows, 0);
}

/** Those that counted, newest first. */
export function latestSprints(db: Db, userId: string, limit: number): Promise<SprintRow[]> {
  return db
    .selectFrom('sprints')
    .selectAll()
    .where('userId', '=', userId)
    .where('score', 'is not', null)
    .orderBy('startedAt', 'desc')
    .limit(limit)
    .execute();
}

export function sprintBoard(spaceId: string): Board<object> {
  return sql`select user_id, max(score) as score from sprints where space_id = ${spaceId} and score > 0 group by user_id`;
}

/** Sprints leave the board but stay, so that personal bests last. */
export async function unrankSprints(db: Db, whose: { spaceId: string; userId?: string }): Promise<void> {
  await db
    .updateTable('sprints')
    .set({ spaceId: null })
    .where((row) => row.and(whose))
    .execute();
}
