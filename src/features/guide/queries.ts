import type { Context } from '../../chat/context.ts';
import type { Learner } from '../../quiz/next-step.ts';
import type { Profile } from '../../quiz/profile.ts';
import { timeZoneOf } from '../../store/spaces.ts';
import type { Db, WorkoutRow } from '../../store/tables.ts';
import { localDay } from '../../support/local-time.ts';
import { passesOf } from '../course/queries.ts';
import { lessonsPassed } from '../course/rules.ts';
import { findDaily } from '../daily/queries.ts';
import { duelWaitingFor } from '../duel/queries.ts';
import { findRank } from '../ranks/queries.ts';
import { TITLES } from '../ranks/rules.ts';
import { needsCourse } from '../stats/rules.ts';

/** A workout that was begun just before midnight can be finished after it. */
const GRACE_MS = 3_600_000;

export async function todaysWorkout(
  db: Db,
  userId: string,
  now: number,
  timeZone: string,
): Promise<WorkoutRow | undefined> {
  const workout = await db.selectFrom('workouts').selectAll().where('userId', '=', userId).executeTakeFirst();
  if (!workout) return undefined;
  const isRunning = workout.stage !== 'done' && now - workout.startedAt < GRACE_MS;
  return isRunning || workout.day === localDay(now, timeZone) ? workout : undefined;
}

export async function dailyState(db: Db, { spaceId, user, now }: Context): Promise<Learner['daily']> {
  if (spaceId === undefined) return 'not here';
  const day = localDay(now(), await timeZoneOf(db, spaceId));
  return (await findDaily(db, { spaceId, userId: user.id, day }))?.totalMs ? 'played' : 'waiting';
}

async function dailiesPlayed(db: Db, userId: string): Promise<number> {
  const own = db.selectFrom('dailies').where('userId', '=', userId);
  return (await own.select(({ fn }) => fn.countAll<number>().as('count')).executeTakeFirstOrThrow()).count;
}

async function hasPlayedGame(db: Db, userId: string): Promise<boolean> {
  return Boolean(
    await db.selectFrom('answers').select('roundId').where('userId', '=', userId).limit(1).executeTakeFirst(),
  );
}

export async function loadLearner(db: Db, context: Context, profile: Profile): Promise<Learner> {
  const { user, spaceId, channelId, postingProblem, muted, now } = context;
  const passed = lessonsPassed(await passesOf(db, user.id), profile).length;
  const heldId = (await findRank(db, user.id))?.rank;
  return {
    lessonsPassed: passed,
    needsCourse: needsCourse(
      passed,
      TITLES.find(({ id }) => id === heldId),
    ),
    dailiesPlayed: await dailiesPlayed(db, user.id),
    daily: await dailyState(db, context),
    workout: (await todaysWorkout(db, user.id, now(), profile.timeZone))?.stage,
    hasPlayedGame: await hasPlayedGame(db, user.id),
    waitingDuelId: muted ? undefined : await duelWaitingFor(db, user.id, channelId, now()),
    canInvite: spaceId !== undefined && !postingProblem && !muted,
  };
}
