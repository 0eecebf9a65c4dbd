import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { profileOf } from '../../quiz/profile.ts';
import type { Skill } from '../../quiz/skills.ts';
import { loadProgress } from './queries.ts';
import { statsScreen } from './screens.ts';

export async function showStats(charted: Skill | undefined, context: Context): Promise<Reply> {
  const profile = await profileOf(context);
  const progress = await context.database.use((db) => loadProgress(db, context, profile, charted));
  return statsScreen(progress, charted);
}
