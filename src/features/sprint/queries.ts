import { sql } from 'kysely';
import type { QuestionClock } from '../../quiz/question-clock.ts';
import { sprintRules, storedRules } from '../../quiz/sprint-rules.ts';
import type { Board } from '../../store/ranking.ts';
import type { Db, SprintRow, Tx } from '../../store/tables.ts';
import { selectTogether } from '../../store/together.ts';
import { ABANDONED_MS, hasTimeLeft, isScoreFinal, TWENTY } from './rules.ts';

/** Also deletes the user's abandoned sheets. A recent one stays, as it may be open on another screen. */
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

export function lockSprint(tx: Tx, id: string, userId: string): Promise<SprintRow | undefined> {
  return tx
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

export function sprintClock(id: string): QuestionClock {
  return {
    name: `sprint ${id}`,
    async giveBack(tx, ms) {
      await tx
        .updateTable('sprints')
        .set((row) => ({ startedAt: row('startedAt', '+', ms), startStamp: row('startStamp', '+', ms) }))
        .where('id', '=', id)
        .where('elapsedMs', 'is', null)
        .execute();
    },
  };
}

const unfinishedSprints = selectTogether(['userId'], (db, { userId }) =>
  db
    .selectFrom('sprints')
    .selectAll()
    .where('userId', 'in', userId)
    .where('elapsedMs', 'is', null)
    .orderBy('startedAt', 'desc'),
);

/** The user's sprints in which another answer could still score. The latest is first. */
export async function runningSprints(db: Db, userId: string, now: number): Promise<SprintRow[]> {
  const unfinished = await unfinishedSprints(db, { userId });
  return unfinished.filter(
    (sprint) => sprint.startedAt <= now && hasTimeLeft(sprint, now) && !isScoreFinal(sprint),
  );
}

/** Counts a look-up and takes the sprint off its board, unless the sprint has ended meanwhile. */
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
  /** The fastest twenty dates with no mistake. */
  readonly bestTwentyMs: number | null;
  readonly mostRight: number;
  readonly count: number;
}

export function sprintRecord(db: Db, userId: string, exceptId = ''): Promise<SprintRecord> {
  const twenty = storedRules(sprintRules({ format: 'twenty' }));
  const isCleanTwenty = sql`look_ups = 0 and rules = ${twenty} and score = ${TWENTY.dates}`;
  return db
    .selectFrom('sprints')
    .select([
      sql<number>`coalesce(max(case when look_ups = 0 and rules is null then score end), 0)`.as('best'),
      sql<number | null>`min(case when ${isCleanTwenty} then answered_ms end)`.as('bestTwentyMs'),
      sql<number>`coalesce(max(coalesce(correct, score)), 0)`.as('mostRight'),
      sql<number>`count(coalesce(answered_ms, elapsed_ms))`.as('count'),
    ])
    .where('userId', '=', userId)
    .where('id', '!=', exceptId)
    .executeTakeFirstOrThrow();
}

export function sprintBoard(db: Db, spaceId: string): Board<object> {
  const scored = db.selectFrom('sprints').where('spaceId', '=', spaceId).where('score', '>', 0);
  return scored.select(({ fn }) => ['userId', fn.max<number>('score').as('score')]).groupBy('userId');
}

/** Takes sprints off the server's board. The rows stay, so that personal bests last. */
export async function unrankSprints(db: Db, whose: { spaceId: string; userId?: string }): Promise<void> {
  await db
    .updateTable('sprints')
    .set({ spaceId: null })
    .where((row) => row.and(whose))
    .execute();
}
