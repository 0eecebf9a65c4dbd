import { sql } from 'kysely';
import type { Board } from '../../store/ranking.ts';
import type { Db, SprintRow } from '../../store/tables.ts';
import { ABANDONED_MS } from './rules.ts';

/** Sheets that were never handed in are dropped, but not one that may still be open on another screen. */
export async function beginSprint(db: Db, sprint: SprintRow): Promise<void> {
  await db
    .deleteFrom('sprints')
    .where('userId', '=', sprint.userId)
    .where('elapsedMs', 'is', null)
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

export async function finishSprint(
  db: Db,
  id: string,
  result: Pick<SprintRow, 'elapsedMs' | 'score'>,
): Promise<void> {
  await db.updateTable('sprints').set(result).where('id', '=', id).execute();
}

export async function bestSprint(db: Db, userId: string): Promise<number> {
  const { best } = await db
    .selectFrom('sprints')
    .select(({ fn }) => fn.max('score').as('best'))
    .where('userId', '=', userId)
    .executeTakeFirstOrThrow();
  return best ?? 0;
}

export function sprintBoard(spaceId: string): Board<object> {
  return sql`select user_id, max(score) as score from sprints where space_id = ${spaceId} and score > 0 group by user_id`;
}

/** Sprints leave the board but stay, so that personal bests last. */
export async function unrankSprints(db: Db, spaceId: string): Promise<void> {
  await db.updateTable('sprints').set({ spaceId: null }).where('spaceId', '=', spaceId).execute();
}
