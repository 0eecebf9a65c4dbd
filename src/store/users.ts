import type { Selectable } from 'kysely';
import type { Db, Tables, UserRow } from './tables.ts';
import { selectTogether } from './together.ts';

export type StoredSettings = Omit<Selectable<UserRow>, 'id'>;

const usersById = selectTogether(['id'], (db, { id }) =>
  db.selectFrom('users').selectAll().where('id', 'in', id),
);

export async function findUser(db: Db, id: string): Promise<Selectable<UserRow> | undefined> {
  return (await usersById(db, { id }))[0];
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
