import { SKILLS } from '../../quiz/skills.ts';
import type { Db } from '../../store/tables.ts';
import { recentAttempts } from '../practice/queries.ts';
import { streakAt } from '../practice/streak.ts';
import { bestSprint } from '../sprint/queries.ts';
import { HISTORY_LENGTH, type Progress } from './rules.ts';

export async function loadProgress(db: Db, userId: string, now: number, timeZone: string): Promise<Progress> {
  const [streak, sprintBest, histories] = await Promise.all([
    streakAt(db, userId, now, timeZone),
    bestSprint(db, userId),
    Promise.all(
      Object.values(SKILLS).map(async ({ id }) => [
        id,
        await recentAttempts(db, { userId, skill: id }, HISTORY_LENGTH),
      ]),
    ),
  ]);
  return { history: Object.fromEntries(histories), streak, sprintBest };
}
