import { type SelectQueryBuilder, sql, type UpdateQueryBuilder, type UpdateResult } from 'kysely';
import type { QuestionClock } from '../../quiz/question-clock.ts';
import { saveExpiringHash } from '../../store/expiring-hashes.ts';
import type { Board, Users } from '../../store/ranking.ts';
import { lockSpace, updateSpace } from '../../store/spaces.ts';
import type { DailyRow, Db, Tables, Tx } from '../../store/tables.ts';
import { selectTogether } from '../../store/together.ts';
import { dayBefore, endOfDay, localDay } from '../../support/local-time.ts';
import { DAILY_LIMIT_MS, type DayPlayed, playedHash } from './rules.ts';

export type DailyKey = Pick<DailyRow, 'spaceId' | 'day' | 'userId'>;

type DailyUpdate = UpdateQueryBuilder<Tables, 'dailies', 'dailies', UpdateResult>;

function updateWhere(db: Db, filter: Partial<DailyKey> & { spaceId: string }): DailyUpdate {
  return db.updateTable('dailies').where((row) => row.and(filter));
}

export function findDaily(db: Db, key: DailyKey): Promise<DailyRow | undefined> {
  return db
    .selectFrom('dailies')
    .selectAll()
    .where((row) => row.and(key))
    .executeTakeFirst();
}

/** Does nothing if the attempt has begun already. */
export async function beginDaily(db: Db, attempt: DailyRow): Promise<void> {
  await db
    .insertInto('dailies')
    .values(attempt)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function updateDaily(db: Db, key: DailyKey, changes: Partial<DailyRow>): Promise<void> {
  await updateWhere(db, key).set(changes).execute();
}

/** Moves only the platform's stamp, which times the attempt. `startedAt` also decides its day in a streak. */
export function dailyClock({ spaceId, day, userId, startedAt }: DailyRow): QuestionClock {
  return {
    name: `daily ${startedAt}`,
    async giveBack(tx, ms) {
      const running = updateWhere(tx, { spaceId, day, userId }).where('totalMs', 'is', null);
      await running.set((row) => ({ startStamp: row('startStamp', '+', ms) })).execute();
    },
  };
}

const unfinishedDailies = selectTogether(['userId'], (db, { userId }) =>
  db
    .selectFrom('dailies')
    .selectAll()
    .where('userId', 'in', userId)
    .where('ranked', '=', 1)
    .where('totalMs', 'is', null)
    .orderBy('startedAt', 'desc'),
);

/** A user's attempts, in any server, that could still get on the board. The latest is first. */
export async function runningDailies(db: Db, userId: string, now: number): Promise<DailyRow[]> {
  return (await unfinishedDailies(db, { userId })).filter(
    ({ startedAt }) => startedAt >= now - DAILY_LIMIT_MS,
  );
}

/** Does nothing unless the date at this position is the one that is being asked. */
export async function addDailyHint(db: Db, key: DailyKey, position: number): Promise<void> {
  const hints = sql<number>`hints | ${1 << position}`;
  await updateWhere(db, key).set({ hints }).where(sql`length(choices)`, '=', position).execute();
}

export interface DailyResult {
  readonly correct: number;
  readonly totalMs: number;
  readonly streak: number;
  readonly unaided: number;
}

function rankedAttempts(
  db: Db,
  spaceId: string,
  day: string,
): SelectQueryBuilder<Tables, 'dailies', { userId: string }> {
  const finished = db.selectFrom('dailies').select('userId').where('totalMs', 'is not', null);
  return finished.where((row) => row.and({ spaceId, day, ranked: 1 }));
}

/** Ranks by right answers with no hint, then all right answers, then time. Each outweighs any amount of the next. */
export function dailyBoard(db: Db, spaceId: string, day: string): Board<DailyResult> {
  return rankedAttempts(db, spaceId, day)
    .select(sql<number>`(10 * unaided + correct) * 1000000000 - total_ms`.as('score'))
    .select(['correct', 'totalMs', 'streak', 'unaided'])
    .where('correct', '>', 0)
    .$narrowType<{ totalMs: number }>();
}

export function unplacedInDaily(db: Db, spaceId: string, day: string): Users {
  return rankedAttempts(db, spaceId, day).where('correct', '=', 0);
}

/** The unbroken streaks. A streak last extended in another time zone gets one extra day of grace. */
export function streakBoard(db: Db, spaceId: string, today: string, timeZone: string): Board<object> {
  const yesterday = dayBefore(today);
  return db
    .selectFrom('dailies')
    .select(({ fn }) => ['userId', fn.max('streak').as('score')])
    .where('spaceId', '=', spaceId)
    .where('streak', '>', 0)
    .where('day', '>=', dayBefore(yesterday))
    .where((row) => row('day', '>=', yesterday).or('timeZone', '!=', timeZone))
    .groupBy('userId');
}

/** The last few finished attempts begun by `startedAt`. Sorted by start, since a zone change can reorder days. */
export function lastFinishedBefore(db: Db, key: DailyKey, startedAt: number): Promise<DailyRow[]> {
  const { spaceId, day, userId } = key;
  return db
    .selectFrom('dailies')
    .selectAll()
    .where((row) => row.and({ spaceId, userId }))
    .where('day', '!=', day)
    .where('startedAt', '<=', startedAt)
    .where('totalMs', 'is not', null)
    .orderBy('startedAt', 'desc')
    .orderBy('streak', 'desc')
    .limit(3)
    .execute();
}

/** Each day before this one on which anyone here finished, newest first. */
export function daysPlayed(db: Db, spaceId: string, before: string): Promise<DayPlayed[]> {
  return db
    .selectFrom('dailies')
    .select(({ fn }) => ['day', fn.min('startedAt').as('startedAt'), fn.min('timeZone').as('timeZone')])
    .where('spaceId', '=', spaceId)
    .where('day', '<', before)
    .where('totalMs', 'is not', null)
    .groupBy('day')
    .orderBy('day', 'desc')
    .execute();
}

/** A week's points at dates, or at whatever else was played if nobody scored at those. */
export function championBoard(db: Db, spaceId: string, period: string): Board<object> {
  const scored = db
    .selectFrom('tallies')
    .where((row) => row.and({ spaceId, period }))
    .where('points', '>', 0);
  const firstKind = scored.select(({ fn }) => fn.min('kind').as('kind'));
  return scored.select(['userId', 'points as score']).where('kind', '=', firstKind);
}

/** The last zone in which a day ends. After that, no change of zone can bring the day back. */
const LAST_ZONE = 'UTC-14';

/** Stores an expiring hash for each attempt whose day is not over, so deleting data gives no second ranked try. */
export async function rememberDailiesPlayed(db: Db, userId: string, now: number): Promise<void> {
  const attempts = await db
    .selectFrom('dailies')
    .innerJoin('spaces', 'spaces.id', 'dailies.spaceId')
    .select(['day', 'secret'])
    .where('userId', '=', userId)
    .where('day', '>=', localDay(now, LAST_ZONE))
    .execute();
  for (const { day, secret } of attempts) {
    const mark = playedHash(secret, day, userId);
    await saveExpiringHash(db, { mark, expiresAt: endOfDay(day, LAST_ZONE) });
  }
}

export async function spacesDueAPost(db: Db, now: number): Promise<string[]> {
  const rows = await db.selectFrom('spaces').select('id').where('dailyDueAt', '<=', now).execute();
  return rows.map(({ id }) => id);
}

/** Finished attempts leave the board but stay, so streaks last and nobody gets a second attempt. */
export async function unrankDailies(db: Db, whose: { spaceId: string; userId?: string }): Promise<void> {
  await updateWhere(db, whose).set({ ranked: 0 }).where('totalMs', 'is not', null).execute();
}

export async function endStreak(db: Db, player: Omit<DailyKey, 'day'>): Promise<void> {
  await updateWhere(db, player).set({ streak: 0 }).execute();
}

/** Stores the placeholder's id unless one is stored already. Returns the stored id, or null if the day is posted. */
export async function keepPostId(tx: Tx, spaceId: string, day: string, id: string): Promise<string | null> {
  const { dailyMessageId: earlier, dailyPostedDay } = await lockSpace(tx, spaceId);
  if (dailyPostedDay === day) return null;
  if (!earlier) await updateSpace(tx, spaceId, { dailyMessageId: id });
  return earlier ?? id;
}

export async function bestDailyStreak(db: Db, { spaceId, userId }: DailyKey): Promise<number> {
  const own = db.selectFrom('dailies').where((row) => row.and({ spaceId, userId }));
  const { best } = await own
    .select(({ fn }) => fn.max<number | null>('streak').as('best'))
    .executeTakeFirstOrThrow();
  return best ?? 0;
}

export interface WeekOfDailies {
  readonly right: number;
  readonly hinted: number;
  readonly days: number;
}

/** Adds up the dailies from a Monday on, and ranks them as one day's are. */
export function weekOfDailiesBoard(db: Db, spaceId: string, monday: string): Board<WeekOfDailies> {
  return db
    .selectFrom('dailies')
    .select(({ fn }) => [
      'userId',
      sql<number>`sum((100 * unaided + correct) * 1000000000 - total_ms)`.as('score'),
      fn.sum<number>('correct').as('right'),
      sql<number>`sum(correct - unaided)`.as('hinted'),
      fn.countAll<number>().as('days'),
    ])
    .where((row) => row.and({ spaceId, ranked: 1 }))
    .where('day', '>=', monday)
    .where('correct', '>', 0)
    .where('totalMs', 'is not', null)
    .groupBy('userId');
}
