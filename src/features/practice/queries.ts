import { recall } from '../../engine/methods/outside.ts';
import type { QuestionClock } from '../../quiz/question-clock.ts';
import { SKILLS } from '../../quiz/skills.ts';
import type { AttemptRow, CardRow, Db, DrillRow, SkillId, Tx } from '../../store/tables.ts';

/** Locks the row, so that a double tap counts as one answer. */
export function lockDrill(tx: Tx, userId: string): Promise<DrillRow | undefined> {
  return tx.selectFrom('drills').selectAll().where('userId', '=', userId).forUpdate().executeTakeFirst();
}

/** With an id, time is given back only while that question is the current one. */
export function drillClock(userId: string, id?: string): QuestionClock {
  return {
    name: 'drill',
    async giveBack(tx, ms) {
      await tx
        .updateTable('drills')
        .set((row) => ({ shownAt: row('shownAt', '+', ms) }))
        .where((row) => row.and(id ? { userId, id } : { userId }))
        .execute();
    },
  };
}

export async function insertAttempt(db: Db, attempt: AttemptRow): Promise<void> {
  await db.insertInto('attempts').values(attempt).execute();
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

/** The years that a learner has begun to learn by heart. */
export async function yearsBegun(db: Db, userId: string): Promise<number[]> {
  const rows = await db
    .selectFrom('attempts')
    .select('item')
    .distinct()
    .where((row) => row.and({ userId, skill: 'yearshare', method: recall.id }))
    .orderBy('item')
    .execute();
  return rows.flatMap(({ item }) => item ?? []);
}

/** The skill of the card that has been due for longest. Centuries beyond the usual ones are never reviewed. */
export async function skillDueFirst(
  db: Db,
  userId: string,
  system: string,
  now: number,
): Promise<SkillId | undefined> {
  const due = await db
    .selectFrom('cards')
    .select(['skill', 'item'])
    .where((row) => row.and({ userId, system }))
    .where('dueAt', '<=', now)
    .orderBy('dueAt')
    .execute();
  return due.find(({ skill, item }) => SKILLS[skill].items?.all.includes(item))?.skill;
}
