import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { profileOf } from '../../quiz/profile.ts';
import { SKILLS, type Skill } from '../../quiz/skills.ts';
import { recentAttempts } from '../practice/queries.ts';
import { streakAt } from '../practice/streak.ts';
import { bestSprint } from '../sprint/queries.ts';
import { HISTORY_LENGTH } from './rules.ts';
import { statsScreen } from './screens.ts';

export async function showStats(charted: Skill | undefined, context: Context): Promise<Reply> {
  const userId = context.user.id;
  const { timeZone } = await profileOf(context);
  const [streak, sprintBest, histories] = await context.database.use((db) =>
    Promise.all([
      streakAt(db, userId, context.now(), timeZone),
      bestSprint(db, userId),
      Promise.all(
        Object.values(SKILLS).map(async ({ id }) => [
          id,
          await recentAttempts(db, { userId, skill: id }, HISTORY_LENGTH),
        ]),
      ),
    ]),
  );
  return statsScreen({ history: Object.fromEntries(histories), streak, sprintBest }, charted);
}
