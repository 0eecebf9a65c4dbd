import type { QuestionClock } from '../../quiz/question-clock.ts';
import type { Db, Tx } from '../../store/tables.ts';
import { saveLearnerRow } from '../../store/users.ts';
import type { Trial } from './rules.ts';

/** Locks the row, so that a double tap counts as one answer. */
export async function lockTrial(tx: Tx, userId: string): Promise<Trial | undefined> {
  const row = await tx
    .selectFrom('trials')
    .selectAll()
    .where('userId', '=', userId)
    .forUpdate()
    .executeTakeFirst();
  if (!row) return undefined;
  const { id, shownAt, questions, answers } = row;
  return { id, shownAt, questions: JSON.parse(questions), answers: JSON.parse(answers) };
}

export function saveTrial(db: Db, userId: string, { id, shownAt, questions, answers }: Trial): Promise<void> {
  return saveLearnerRow(db, 'trials', {
    userId,
    id,
    shownAt,
    questions: JSON.stringify(questions),
    answers: JSON.stringify(answers),
  });
}

export function trialClock(userId: string): QuestionClock {
  return {
    name: 'trial',
    async giveBack(tx, ms) {
      await tx
        .updateTable('trials')
        .set((row) => ({ shownAt: row('shownAt', '+', ms) }))
        .where('userId', '=', userId)
        .execute();
    },
  };
}
