import type { QuestionClock } from '../../quiz/question-clock.ts';
import type { CourseRow, Db, PassRow, Tx } from '../../store/tables.ts';
import type { LessonProgress } from './rules.ts';

/** Locks the row, so that a double tap counts as one answer. */
export function lockCourse(tx: Tx, userId: string): Promise<CourseRow | undefined> {
  return tx.selectFrom('courses').selectAll().where('userId', '=', userId).forUpdate().executeTakeFirst();
}

export function passesOf(db: Db, userId: string): Promise<PassRow[]> {
  return db.selectFrom('passes').selectAll().where('userId', '=', userId).execute();
}

export async function savePass(db: Db, pass: PassRow): Promise<void> {
  await db
    .insertInto('passes')
    .values(pass)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function deletePasses(db: Db, userId: string, variants: readonly string[]): Promise<void> {
  await db.deleteFrom('passes').where('userId', '=', userId).where('variant', 'in', variants).execute();
}

export function lessonClock(userId: string): QuestionClock {
  return {
    name: 'lesson',
    async giveBack(tx, ms) {
      const course = await lockCourse(tx, userId);
      if (!course?.progress) return;
      const progress: LessonProgress = JSON.parse(course.progress);
      const delayed = JSON.stringify({ ...progress, shownAt: progress.shownAt + ms });
      await tx.updateTable('courses').set({ progress: delayed }).where('userId', '=', userId).execute();
    },
  };
}
