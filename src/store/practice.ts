import type { AttemptRow, CardRow, CourseRow, Db, DrillRow, StreakRow } from './tables.ts';

export function findCourse(db: Db, userId: string): Promise<CourseRow | undefined> {
  return db.selectFrom('courses').selectAll().where('userId', '=', userId).executeTakeFirst();
}

export function findStreak(db: Db, userId: string): Promise<StreakRow | undefined> {
  return db.selectFrom('streaks').selectAll().where('userId', '=', userId).executeTakeFirst();
}

/** Locked, so that a double tap is one answer. */
export function lockDrill(db: Db, userId: string): Promise<DrillRow | undefined> {
  return db.selectFrom('drills').selectAll().where('userId', '=', userId).forUpdate().executeTakeFirst();
}

/** Replaces the one row that a learner has in the table. */
export async function saveLearnerRow(
  db: Db,
  ...[table, row]: ['courses', CourseRow] | ['streaks', StreakRow] | ['drills', DrillRow]
): Promise<void> {
  await db
    .insertInto(table)
    .values(row)
    .onConflict((conflict) => conflict.column('userId').doUpdateSet(row))
    .execute();
}

export async function insertAttempt(db: Db, attempt: AttemptRow): Promise<void> {
  await db.insertInto('attempts').values(attempt).execute();
}

/** Newest first. */
export function recentAttempts(
  db: Db,
  key: Pick<AttemptRow, 'userId' | 'skill'>,
  limit: number,
): Promise<AttemptRow[]> {
  return db
    .selectFrom('attempts')
    .selectAll()
    .where((row) => row.and(key))
    .orderBy('answeredAt', 'desc')
    .limit(limit)
    .execute();
}

export type Deck = Pick<CardRow, 'userId' | 'skill' | 'system'>;

export function cardsIn(db: Db, deck: Deck): Promise<CardRow[]> {
  return db
    .selectFrom('cards')
    .selectAll()
    .where((row) => row.and(deck))
    .orderBy('item')
    .execute();
}

export async function saveCard(db: Db, card: CardRow): Promise<void> {
  await db
    .insertInto('cards')
    .values(card)
    .onConflict((conflict) => conflict.columns(['userId', 'skill', 'system', 'item']).doUpdateSet(card))
    .execute();
}
