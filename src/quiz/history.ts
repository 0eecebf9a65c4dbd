import { type RawBuilder, sql } from 'kysely';
import { median, range } from '../engine/arithmetic.ts';
import type { AttemptRow, Db } from '../store/tables.ts';

/** For an answer from a game, which is not diagnosed. */
export const NO_METHOD = '-';

/** An answer from anywhere. */
export type Attempt = Omit<AttemptRow, 'userId' | 'skill'>;

type Whose = Pick<AttemptRow, 'userId' | 'skill'>;

/** Only an unaided right answer says how fast a learner is. */
export function rightTimes(attempts: readonly Pick<Attempt, 'outcome' | 'elapsedMs'>[]): number[] {
  return attempts.filter(({ outcome }) => outcome === 'right').map(({ elapsedMs }) => elapsedMs);
}

export interface Tally {
  readonly answered: number;
  readonly right: number;
  readonly medianMs: number | undefined;
}

export function formIn(attempts: readonly Attempt[]): Tally {
  const times = rightTimes(attempts);
  return { answered: attempts.length, right: times.length, medianMs: median(times) };
}

/** They come packed in one value, because handing over rows costs far more than finding them. */
async function readPacked(db: Db, rows: RawBuilder<unknown>, limit: number): Promise<Attempt[]> {
  const found = await sql<{ packed: string | null }>`
    select string_agg(concat_ws(' ', outcome, method, elapsed_ms, answered_at, is_narrow, coalesce(slip, '-'), replace(coalesce(other_slips, '-'), ' ', '+'), item), ',' order by answered_at desc) as packed
    from (${rows} order by answered_at desc limit ${limit}) as recent`.execute(db);
  return (found.rows[0]?.packed?.split(',') ?? []).map((packed) => {
    const [outcome, method, elapsedMs, answeredAt, isNarrow, slip, otherSlips, item] = packed.split(' ');
    return {
      outcome,
      method,
      elapsedMs: Number(elapsedMs),
      answeredAt: Number(answeredAt),
      isNarrow: Number(isNarrow),
      slip: slip === '-' ? null : slip,
      otherSlips: otherSlips === '-' ? null : otherSlips?.replaceAll('+', ' '),
      item: item ? Number(item) : null,
    } as Attempt;
  });
}

/** Newest first. */
export function practiceAnswers(db: Db, { userId, skill }: Whose, limit: number): Promise<Attempt[]> {
  return readPacked(db, sql`select * from attempts where user_id = ${userId} and skill = ${skill}`, limit);
}

/** Of every kind together, so that looking for one kind never reads a long history of another. */
const GAME_ANSWERS_READ = 100;

/** An easy game's come with a clue, and an open round's verdict is still secret. */
function challengeAnswers(db: Db, { userId, skill }: Whose, limit: number): Promise<Attempt[]> {
  const rows = sql`
    select case when correct = 0 then 'wrong' when hinted = 1 then 'hinted' else 'right' end as outcome, ${sql.lit(NO_METHOD)} as method, elapsed_ms,
      answered_at, case when last_year - first_year < 99 then 1 else 0 end as is_narrow, cast(null as text) as slip, cast(null as text) as other_slips, year % 100 as item
    from (select * from answers where user_id = ${userId} order by answered_at desc limit ${GAME_ANSWERS_READ}) as answers
    cross join rounds cross join games
    where rounds.id = answers.round_id and games.id = game_id and kind = ${skill} and level <> 'easy' and closed_at is not null`;
  return readPacked(db, rows, limit);
}

/** A daily or a sprint, which is timed as a whole. */
interface Run {
  readonly startedAt: number;
  readonly dates: number;
  /** How many were right with no hint. */
  readonly unaided: number;
  readonly totalMs: number;
}

const RUNS_READ = 20;

/** Each date gets the mean time, and the misses are spread evenly. */
function answersIn({ startedAt, dates, unaided, totalMs }: Run): Attempt[] {
  return range(1, dates).map((count) => ({
    outcome:
      Math.floor((count * unaided) / dates) > Math.floor(((count - 1) * unaided) / dates) ? 'right' : 'wrong',
    elapsedMs: Math.round(totalMs / dates),
    answeredAt: startedAt + Math.round((count * totalMs) / dates),
    method: NO_METHOD,
    item: null,
    slip: null,
    otherSlips: null,
    isNarrow: 0,
  }));
}

async function runAnswers(db: Db, userId: string): Promise<Attempt[]> {
  const { rows } = await sql<Run>`
    select * from (
      select started_at, length(choices) as dates, unaided, total_ms from dailies
      where user_id = ${userId} and total_ms is not null order by started_at desc limit ${RUNS_READ}) as daily
    union all select * from (
      select started_at, coalesce(length(answers), score), 
        case when look_ups > correct then 0 else coalesce(correct, score) - look_ups end, coalesce(answered_ms, elapsed_ms) from sprints
      where user_id = ${userId} and score is not null order by started_at desc limit ${RUNS_READ}) as sprint`.execute(
    db,
  );
  return rows.flatMap(answersIn);
}

/** From practice, the course, challenges, dailies and sprints, newest first. */
export async function allAnswers(db: Db, whose: Whose, limit: number): Promise<Attempt[]> {
  const sources = await Promise.all([
    practiceAnswers(db, whose, limit),
    whose.skill === 'date' || whose.skill === 'yearshare' ? challengeAnswers(db, whose, limit) : [],
    whose.skill === 'date' ? runAnswers(db, whose.userId) : [],
  ]);
  return sources
    .flat()
    .sort((left, right) => right.answeredAt - left.answeredAt)
    .slice(0, limit);
}
