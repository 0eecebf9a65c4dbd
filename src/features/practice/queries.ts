import { sql } from 'kysely';
import type { AttemptRow, CardRow, Db, DrillRow, StreakRow } from '../../store/tables.ts';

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
  ...[table, row]: ['streaks', StreakRow] | ['drills', DrillRow]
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

export type Attempt = Pick<AttemptRow, 'item' | 'method' | 'outcome' | 'elapsedMs' | 'slip'>;

/** Newest first. They come packed in one value, because handing over rows costs far more than finding them. */
export async function recentAttempts(
  db: Db,
  { userId, skill }: Pick<AttemptRow, 'userId' | 'skill'>,
  limit: number,
): Promise<Attempt[]> {
  const { rows } = await sql<{ packed: string | null }>`
    select string_agg(concat_ws(' ', outcome, method, elapsed_ms, coalesce(slip, '-'), item), ',' order by answered_at desc) as packed
    from (select * from attempts where user_id = ${userId} and skill = ${skill} order by answered_at desc limit ${limit}) as recent`.execute(
    db,
  );
  return (rows[0]?.packed?.split(',') ?? []).map((packed) => {
    const [outcome, method, elapsedMs, slip, item] = packed.split(' ');
    return {
      outcome,
      method,
      elapsedMs: Number(elapsedMs),
      slip: slip === '-' ? null : slip,
      item: item ? Number(item) : null,
    } as Attempt;
  });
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
