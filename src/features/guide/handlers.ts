import type { Context } from '../../chat/context.ts';
import type { Finished, Moment, Reply } from '../../chat/reply.ts';
import { withLines } from '../../chat/reply.ts';
import { stepFor, withNextStep } from '../../quiz/next-step.ts';
import { loadProfile } from '../../quiz/profile.ts';
import { streakAt } from '../../quiz/streak.ts';
import type { Db } from '../../store/tables.ts';
import { localHour } from '../../support/local-time.ts';
import { claimReminderOffer } from '../reminders/queries.ts';
import { loadLearner } from './queries.ts';
import { streakNews, withReminderOffer } from './screens.ts';
import { advanceWorkout } from './workout.ts';

async function afterFinishing(db: Db, reply: Reply, finished: Finished, context: Context): Promise<Reply> {
  const { user, now } = context;
  const profile = await loadProfile(db, context);
  const news = await advanceWorkout(db, finished, context, profile);
  const step = stepFor(await loadLearner(db, context, profile), finished);
  const guided = withNextStep(withLines(reply, news), step);
  const isRegular = finished === 'daily' || (await streakAt(db, user.id, now(), profile.timeZone)).days > 1;
  const offers = isRegular && (await claimReminderOffer(db, user.id));
  return offers ? withReminderOffer(guided, localHour(now(), profile.timeZone)) : guided;
}

async function onArriving(db: Db, reply: Reply, context: Context): Promise<Reply> {
  const profile = await loadProfile(db, context);
  const streak = await streakAt(db, context.user.id, context.now(), profile.timeZone);
  const welcomed = { ...reply, blocks: [...streakNews(streak), ...reply.blocks] };
  if (reply.moment === 'arrival') return welcomed;
  await advanceWorkout(db, undefined, context, profile);
  return withNextStep(welcomed, stepFor(await loadLearner(db, context, profile)));
}

/** Welcomes back a learner who arrives, and gives one who has finished something their next step. */
export function guideLearner(reply: Reply, moment: Moment, context: Context): Promise<Reply> {
  return context.database.use((db) =>
    moment === 'arrival' || moment === 'overview'
      ? onArriving(db, reply, context)
      : afterFinishing(db, reply, moment, context),
  );
}
