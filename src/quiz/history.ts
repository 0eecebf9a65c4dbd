import { sql } from 'kysely';
import { at, median, range, total } from '../engine/arithmetic.ts';
import { answersWithGames } from '../store/answers.ts';
import type { DuelistRow, DuelRow } from '../store/tables.ts';
import { type AttemptRow, type Db, flag, type SprintRow } from '../store/tables.ts';
import { DATES_IN_A_SET, dailyQuestions, outcomesOf, questionsOf, timesOf } from './date-set.ts';
import { isUnderACentury } from './question.ts';
import { sprintRulesOf } from './sprint-rules.ts';

/** The `method` of an answer from a game, which is not diagnosed. */
export const NO_METHOD = '-';

/** An answer from practice, the course or any game. */
export type Attempt = Omit<AttemptRow, 'userId' | 'skill'>;

type UserSkill = Pick<AttemptRow, 'userId' | 'skill'>;

/** Only an unaided right answer says how fast a learner is. */
export function rightTimes(attempts: readonly Pick<Attempt, 'outcome' | 'elapsedMs'>[]): number[] {
  return attempts.filter(({ outcome }) => outcome === 'right').map(({ elapsedMs }) => elapsedMs);
}

export interface Performance {
  readonly answered: number;
  readonly right: number;
  readonly medianMs: number | undefined;
}

export function performanceIn(attempts: readonly Attempt[]): Performance {
  const times = rightTimes(attempts);
  return { answered: attempts.length, right: times.length, medianMs: median(times) };
}

/** A user's answers in drills and the course, in one skill or all, newest first. */
export function practiceAnswers(
  db: Db,
  key: Partial<UserSkill> & { userId: string },
  limit: number,
): Promise<Attempt[]> {
  const attempts = db
    .selectFrom('attempts')
    .selectAll()
    .where((row) => row.and(key));
  return attempts.orderBy('answeredAt', 'desc').limit(limit).execute();
}

const UNDIAGNOSED = { method: NO_METHOD, slip: null, otherSlips: null, year: null, month: null };
/** This limit covers every kind of question, so that a search for one kind never reads a long history of another. */
const GAME_ANSWERS_READ = 100;

/** Leaves out easy games, whose questions come with a clue, and open rounds, whose result is still secret. */
async function challengeAnswers(db: Db, { userId, skill }: UserSkill): Promise<Attempt[]> {
  const latest = await answersWithGames(db)
    .select(['correct', 'hinted', 'elapsedMs', 'answeredAt', 'year', 'month', 'closedAt'])
    .select(['kind', 'level', 'firstYear', 'lastYear'])
    .where('userId', '=', userId)
    .orderBy('answeredAt', 'desc')
    .limit(GAME_ANSWERS_READ)
    .execute();
  return latest
    .filter(({ kind, level, closedAt }) => kind === skill && level !== 'easy' && closedAt !== null)
    .map(({ correct, hinted, elapsedMs, answeredAt, year, month, ...game }) => ({
      ...UNDIAGNOSED,
      outcome: correct ? (hinted ? 'hinted' : 'right') : 'wrong',
      elapsedMs,
      answeredAt,
      item: year % 100,
      ...(skill === 'date' && { year, month }),
      isNarrow: flag(isUnderACentury(game)),
    }));
}

/** A daily or a sprint, which is timed as a whole. */
interface TimedRun {
  readonly startedAt: number;
  readonly dates: number;
  /** How many were right with no hint. */
  readonly unaided: number;
  readonly totalMs: number;
  readonly isNarrow?: boolean;
}

const RUNS_READ = 20;

/** Turns a run into single answers: each date gets the mean time, and the misses are spread evenly. */
function answersIn({ startedAt, dates, unaided, totalMs, isNarrow = false }: TimedRun): Attempt[] {
  return range(1, dates).map((count) => ({
    ...UNDIAGNOSED,
    outcome:
      Math.floor((count * unaided) / dates) > Math.floor(((count - 1) * unaided) / dates) ? 'right' : 'wrong',
    elapsedMs: Math.round(totalMs / dates),
    answeredAt: startedAt + Math.round((count * totalMs) / dates),
    item: null,
    isNarrow: flag(isNarrow),
  }));
}

async function dailyAnswers(db: Db, userId: string): Promise<Attempt[]> {
  const dailies = await db
    .selectFrom('dailies')
    .innerJoin('spaces', 'spaces.id', 'dailies.spaceId')
    .selectAll('dailies')
    .select('secret')
    .where('userId', '=', userId)
    .where('totalMs', 'is not', null)
    .orderBy('startedAt', 'desc')
    .limit(RUNS_READ)
    .execute();
  return dailies.flatMap((daily) => {
    const answers = answersIn({ ...daily, dates: daily.choices.length, totalMs: daily.totalMs ?? 0 });
    if (daily.unaided === answers.length) return answers;
    // The first rank takes five in a row, so it matters which dates were missed.
    const outcomes = outcomesOf(dailyQuestions(daily.secret, daily.day), daily);
    return answers.map((answer, index) => ({ ...answer, outcome: at(outcomes, index) }));
  });
}

export function answersInDuel(player: DuelistRow & Pick<DuelRow, 'dates'>): Attempt[] {
  const times = timesOf(player);
  const questions = questionsOf(player);
  return outcomesOf(questions, player).map((outcome, index) => ({
    ...UNDIAGNOSED,
    outcome,
    elapsedMs: at(times, index),
    answeredAt: (player.startedAt ?? 0) + total(times.slice(0, index + 1)),
    item: null,
    isNarrow: 0,
    year: at(questions, index).year,
    month: at(questions, index).month,
  }));
}

/** Leaves out easy duels, whose dates come with a hint, and those that are still being played. */
async function duelAnswers(db: Db, userId: string): Promise<Attempt[]> {
  const played = await db
    .selectFrom('duelists')
    .innerJoin('duels', 'duels.id', 'duelists.duelId')
    .selectAll('duelists')
    .select('dates')
    .where('userId', '=', userId)
    .where('startedAt', 'is not', null)
    .where('level', '!=', 'easy')
    .where((row) => row(sql`length(choices)`, '=', DATES_IN_A_SET).or('openPair', 'is', null))
    .orderBy('startedAt', 'desc')
    .limit(RUNS_READ)
    .execute();
  return played.flatMap(answersInDuel);
}

/** The sprints that were answered in time to score, newest first. */
export function latestSprints(db: Db, userId: string, limit: number): Promise<SprintRow[]> {
  const scored = db
    .selectFrom('sprints')
    .selectAll()
    .where('userId', '=', userId)
    .where('score', 'is not', null);
  return scored.orderBy('startedAt', 'desc').limit(limit).execute();
}

/** The oldest stored sprints have only a score and a time. */
async function sprintAnswers(db: Db, userId: string): Promise<Attempt[]> {
  return (await latestSprints(db, userId, RUNS_READ)).flatMap((sprint) =>
    answersIn({
      startedAt: sprint.startedAt,
      dates: sprint.answers?.length ?? sprint.score ?? 0,
      unaided: Math.max(0, (sprint.correct ?? sprint.score ?? 0) - sprint.lookUps),
      totalMs: sprint.answeredMs ?? sprint.elapsedMs ?? 0,
      isNarrow: isUnderACentury(sprintRulesOf(sprint).years),
    }),
  );
}

/** A user's answers from practice, the course, challenges, dailies, duels and sprints, newest first. */
export async function allAnswers(db: Db, key: UserSkill, limit: number): Promise<Attempt[]> {
  const sources = await Promise.all([
    practiceAnswers(db, key, limit),
    ['date', 'yearshare', 'doomsday'].includes(key.skill) ? challengeAnswers(db, key) : [],
    key.skill === 'date' ? dailyAnswers(db, key.userId) : [],
    key.skill === 'date' ? duelAnswers(db, key.userId) : [],
    key.skill === 'date' ? sprintAnswers(db, key.userId) : [],
  ]);
  return sources
    .flat()
    .sort((left, right) => right.answeredAt - left.answeredAt)
    .slice(0, limit);
}

/** When the user last answered anything, anywhere, or 0. */
export async function lastPlayedAt(db: Db, userId: string): Promise<number> {
  const latest = await Promise.all([
    ...(['dailies', 'sprints', 'duelists'] as const).map((table) =>
      db
        .selectFrom(table)
        .select(sql<number | null>`max(started_at)`.as('at'))
        .where('userId', '=', userId)
        .executeTakeFirst(),
    ),
    ...(['answers', 'attempts'] as const).map((table) =>
      db
        .selectFrom(table)
        .select(sql<number | null>`max(answered_at)`.as('at'))
        .where('userId', '=', userId)
        .executeTakeFirst(),
    ),
  ]);
  return Math.max(...latest.map((row) => row?.at ?? 0));
}
