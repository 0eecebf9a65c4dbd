import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { profileOf } from '../../quiz/profile.ts';
import type { Skill } from '../../quiz/skills.ts';
import { drillSpots } from '../practice/handlers.ts';
import { loadProgress } from './queries.ts';
import { statsScreen } from './screens.ts';
import { slowSpots } from './slow-spots.ts';

export async function showStats(charted: Skill | undefined, context: Context): Promise<Reply> {
  const profile = await profileOf(context);
  const progress = await context.database.use((db) => loadProgress(db, context, profile, charted));
  return statsScreen(progress, charted);
}

export async function drillSlowSpots(context: Context): Promise<Reply> {
  const profile = await profileOf(context);
  const { history } = await context.database.use((db) => loadProgress(db, context, profile));
  return drillSpots(slowSpots(history), context);
}
