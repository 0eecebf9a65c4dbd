import { roughSeconds } from '../../chat/figures.ts';
import type { Heat, Trend } from '../../chat/reply.ts';
import { at, median, range } from '../../engine/arithmetic.ts';
import { type Attempt, type Performance, performanceIn, rightTimes } from '../../quiz/history.ts';
import { SKILLS, type Skill } from '../../quiz/skills.ts';
import type { StreakState } from '../../quiz/streak.ts';
import type { SkillId } from '../../store/tables.ts';
import type { Message } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';
import { LESSONS, type Lesson } from '../course/lessons.ts';
import type { Title } from '../ranks/rules.ts';
import { DATES_JUDGED, FIRST_DATE, type RankStanding, TITLES } from '../ranks/rules.ts';

/** Each skill's latest answers, newest first. */
export type History = Readonly<Record<SkillId, readonly Attempt[]>>;

export interface Progress {
  readonly history: History;
  readonly streak: StreakState;
  readonly sprintBest: number;
  readonly passed: readonly Lesson[];
  /** Whether they have passed a lesson, practised, played or sprinted. */
  readonly hasBegun: boolean;
  readonly rank: RankStanding;
}

const LONG_HISTORY = 1000;
/** Accuracy and speed are those of the latest answers, so that early fumbles fade. */
export const RECENT_ANSWERS = 100;
const ANSWERS_PER_CELL = 3;
const MAX_TREND_POINTS = 20;
const MIN_TREND_BATCH = 5;
const ENOUGH_TO_JUDGE = 10;
const GOOD_ACCURACY = 0.85;

/** How many answers to load. Only the heat map and a requested chart need more than the recent ones. */
export function historyLength(skill: SkillId, charted: Skill | undefined): number {
  return skill === 'yearshare' || skill === charted?.id ? LONG_HISTORY : RECENT_ANSWERS;
}

export function recentPerformance(attempts: readonly Attempt[]): Performance {
  return performanceIn(attempts.slice(0, RECENT_ANSWERS));
}

/** The heat map's time limits, set either side of the learner's own pace. From `fair` up, an answer is slow. */
export function heatBands(attempts: readonly Attempt[]): { fast: number; fair: number } {
  const pace = recentPerformance(attempts).medianMs ?? 0;
  const unit = pace < 10_000 ? 100 : 1000;
  return { fast: unit * Math.floor((0.85 * pace) / unit), fair: unit * Math.ceil((1.25 * pace) / unit) };
}

/** The heat map's cells: how the latest answers went for each of the hundred years. */
export function heatOf(attempts: readonly Attempt[]): Heat[] {
  const latest = range(0, 99).map((): Attempt[] => []);
  for (const attempt of attempts) {
    const own = latest[attempt.item ?? -1];
    if (own && own.length < ANSWERS_PER_CELL) own.push(attempt);
  }
  const { fast, fair } = heatBands(attempts);
  return latest.map((own) => {
    if (own.length === 0) return 'unseen';
    const time = own[0]?.outcome === 'right' ? median(rightTimes(own)) : undefined;
    if (time === undefined) return 'missed';
    return time < fast ? 'fast' : time < fair ? 'fair' : 'slow';
  });
}

/** Right answers in equal batches, oldest first, so that even a first session has a trend. */
export function trendOf(attempts: readonly Attempt[]): Trend['points'] | undefined {
  const times = rightTimes(attempts).reverse();
  const size = Math.max(MIN_TREND_BATCH, Math.ceil(times.length / MAX_TREND_POINTS));
  const batches = Math.floor(times.length / size);
  if (batches < 2) return undefined;
  const skipped = times.length - batches * size;
  return range(1, batches).map((batch) => {
    const end = skipped + batch * size;
    return { label: `${end}`, value: Math.round((median(times.slice(end - size, end)) ?? 0) / 100) / 10 };
  });
}

/** What a tap's round trip takes, which no practice shortens. */
const TAP_MS = 1000;
/** Someone this quick at whole dates has no need to try each part. */
const FLUENT_MS = 10_000;

/** The time to aim for at a skill. `targetMs` suits five seconds a date, so it is scaled to the next rank's pace. */
function targetFor({ targetMs }: Skill, { next }: RankStanding): number {
  const goal = Math.min(next?.ms ?? at(TITLES, TITLES.length - 1).ms, at(TITLES, 1).ms);
  const stretched = TAP_MS + ((targetMs - TAP_MS) * (goal - TAP_MS)) / (SKILLS.date.targetMs - TAP_MS);
  return 100 * Math.round(stretched / 100);
}

/** The skill to practise: an inaccurate one, else a little-tried one, else a slow one. Undefined if all are up to pace. */
export function nextSkill({ history, rank, passed }: Progress): { skill: Skill; why: Message } | undefined {
  const skills = Object.values(SKILLS)
    .filter(({ system }) => !system)
    .map((skill) => {
      const { answered, right, medianMs = Infinity } = recentPerformance(history[skill.id]);
      return { skill, answered, accuracy: right / answered, lag: medianMs / targetFor(skill, rank) };
    });
  const judged = skills.filter(({ answered }) => answered >= ENOUGH_TO_JUDGE);
  const [leastAccurate] = judged.toSorted((left, right) => left.accuracy - right.accuracy);
  if (leastAccurate && leastAccurate.accuracy < GOOD_ACCURACY)
    return { skill: leastAccurate.skill, why: say('It is where you miss most.') };
  const canDoDates = passed.length === LESSONS.length || rank.held !== undefined;
  if (canDoDates && rank.form.answered < DATES_JUDGED)
    return {
      skill: SKILLS.date,
      why: say('Do {left} more, and I can rank your speed.', { left: DATES_JUDGED - rank.form.answered }),
    };
  const untried = skills.find(({ answered }) => answered < ENOUGH_TO_JUDGE);
  if (untried && (rank.held?.ms ?? Infinity) > FLUENT_MS)
    return { skill: untried.skill, why: say('You have hardly tried it yet.') };
  const [slowest] = judged.toSorted((left, right) => right.lag - left.lag);
  if (slowest && slowest.lag > 1)
    return {
      skill: slowest.skill,
      why: say('It slows you down most. Aim for {target}.', {
        target: roughSeconds(targetFor(slowest.skill, rank)),
      }),
    };
  return undefined;
}

/** The step of a date that takes longest against its target, counting misses. One that is hardly tried comes first. */
export function costliestStep(history: History): Skill {
  const costOf = ({ id, targetMs }: Skill): number => {
    const { answered, right, medianMs } = recentPerformance(history[id]);
    return answered < ENOUGH_TO_JUDGE || !medianMs ? Infinity : (medianMs * answered) / right / targetMs;
  };
  const steps = Object.values(SKILLS).filter(({ stages }) => stages.length === 1);
  return steps.reduce((costliest, other) => (costOf(other) > costOf(costliest) ? other : costliest));
}

/** The course comes first, unless someone has a rank for speed, or earned the first rank with no lesson. */
export function needsCourse(lessonsPassed: number, held: Title | undefined): boolean {
  return lessonsPassed < LESSONS.length && (!held || (held === FIRST_DATE && lessonsPassed > 0));
}

export function hasPractised(history: History): boolean {
  return Object.values(history).some((attempts) => attempts.length > 0);
}
