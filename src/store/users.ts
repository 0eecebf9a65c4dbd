import type { Selectable } from 'kysely';
import type { Db, Tables, UserRow } from './tables.ts';

export type StoredSettings = Omit<Selectable<UserRow>, 'id'>;

export function findUser(db: Db, id: string): Promise<Selectable<UserRow> | undefined> {
  return db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function saveUser(db: Db, id: string, changes: Partial<StoredSettings>): Promise<void> {
  await db
    .insertInto('users')
    .values({ id, ...changes })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(changes))
    .execute();
}

type LearnerTable = 'courses' | 'drills' | 'ranks' | 'reminders' | 'streaks' | 'trials' | 'workouts';

/** Replaces the one row that a learner has in the table. */
export async function saveLearnerRow(
  db: Db,
  ...[table, row]: { [Name in LearnerTable]: [Name, Tables[Name]] }[LearnerTable]
): Promise<void> {
  await db
    .insertInto(table)
    .values(row)
    .onConflict((conflict) => conflict.column('userId').doUpdateSet(row))
    .execute();
}
