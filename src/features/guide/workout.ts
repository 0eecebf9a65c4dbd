import type { Context } from '../../chat/context.ts';
import type { Block, Finished, Reply } from '../../chat/reply.ts';
import type { Profile } from '../../quiz/profile.ts';
import { profileOf } from '../../quiz/profile.ts';
import type { Db, WorkoutRow } from '../../store/tables.ts';
import { saveLearnerRow } from '../../store/users.ts';
import { localDay } from '../../support/local-time.ts';
import { resumeCourse } from '../course/handlers.ts';
import { showDaily } from '../daily/handlers.ts';
import { drillForWorkout } from '../practice/handlers.ts';
import { skillDueFirst } from '../practice/queries.ts';
import { loadProgress } from '../stats/queries.ts';
import { costliestStep } from '../stats/rules.ts';
import { dailyState, loadLearner, todaysWorkout } from './queries.ts';
import { improvementsSince, stageAfter } from './rules.ts';
import { workoutNews } from './screens.ts';

async function newsOf(
  db: Db,
  { startedAt }: WorkoutRow,
  context: Context,
  profile: Profile,
): Promise<Block[]> {
  const { history } = await loadProgress(db, context, profile);
  return workoutNews(improvementsSince(startedAt, history), context.spaceId !== undefined);
}

/** Moves today's workout on, and returns what improved if that ends it. */
export async function advanceWorkout(
  db: Db,
  finished: Finished | undefined,
  context: Context,
  profile: Profile,
): Promise<Block[]> {
  const workout = await todaysWorkout(db, context.user.id, context.now(), profile.timeZone);
  if (!workout) return [];
  const stage = stageAfter(workout.stage, finished, await dailyState(db, context));
  if (stage === workout.stage) return [];
  await saveLearnerRow(db, 'workouts', { ...workout, stage });
  return stage === 'done' ? newsOf(db, workout, context, profile) : [];
}

async function openWorkout(db: Db, context: Context, profile: Profile): Promise<WorkoutRow> {
  const [userId, now] = [context.user.id, context.now()];
  await advanceWorkout(db, undefined, context, profile);
  const begun = await todaysWorkout(db, userId, now, profile.timeZone);
  if (begun) return begun;
  const stage = (await skillDueFirst(db, userId, profile.system.id, now)) ? 'review' : 'drill';
  const workout = { userId, day: localDay(now, profile.timeZone), startedAt: now, stage } as const;
  await saveLearnerRow(db, 'workouts', workout);
  return workout;
}

/**
 * Starts today's workout, or goes on with it: what is due for review, the costliest step, then the daily.
 * Someone who still needs the course gets that instead.
 */
export async function doWorkout(context: Context): Promise<Reply> {
  const { database } = context;
  const profile = await profileOf(context);
  if ((await database.use((db) => loadLearner(db, context, profile))).needsCourse)
    return resumeCourse({}, context);
  const workout = await database.transaction((tx) => openWorkout(tx, context, profile));
  const { stage, startedAt } = workout;
  if (stage === 'daily') return showDaily(context);
  if (stage === 'done') {
    const blocks = await database.use((db) => newsOf(db, workout, context, profile));
    return { blocks, placement: 'in-place', moment: 'overview' };
  }
  const { history } = await database.use((db) => loadProgress(db, context, profile));
  return {
    moment: 'arrival',
    ...(await drillForWorkout({ stage, startedAt }, costliestStep(history), context)),
  };
}
