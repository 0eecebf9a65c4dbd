import type { CourseRow, Db } from '../../store/tables.ts';

export function findCourse(db: Db, userId: string): Promise<CourseRow | undefined> {
  return db.selectFrom('courses').selectAll().where('userId', '=', userId).executeTakeFirst();
}

export async function saveCourse(db: Db, course: CourseRow): Promise<void> {
  await db
    .insertInto('courses')
    .values(course)
    .onConflict((conflict) => conflict.column('userId').doUpdateSet(course))
    .execute();
}
