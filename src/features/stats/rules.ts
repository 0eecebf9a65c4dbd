import type { Heat, Trend } from '../../chat/reply.ts';
import { median, range } from '../../engine/arithmetic.ts';
import type { SlipKind } from '../../engine/slip.ts';
import { SKILLS, type Skill } from '../../quiz/skills.ts';
import type { SkillId } from '../../store/tables.ts';
import type { Attempt } from '../practice/queries.ts';
import { rightTimes } from '../practice/rules.ts';

/** Each skill's latest answers, newest first. */
export type History = Readonly<Record<SkillId, readonly Attempt[]>>;

export interface Progress {
  readonly history: History;
  readonly streak: number;
  readonly sprintBest: number;
}

/** How much of each skill's history is read. */
export const HISTORY_LENGTH = 1000;
/** Accuracy and speed are those of the latest answers, so that early fumbles fade. */
export const FORM_WINDOW = 100;
const ANSWERS_PER_CELL = 3;
const MAX_TREND_POINTS = 20;
const MIN_TREND_BATCH = 5;
const ENOUGH_TO_JUDGE = 10;
const GOOD_ACCURACY = 0.85;

export interface Form {
  readonly answered: number;
  readonly right: number;
  readonly medianMs: number | undefined;
}

export function formOf(attempts: readonly Attempt[]): Form {
  const latest = attempts.slice(0, FORM_WINDOW);
  const times = rightTimes(latest);
  return { answered: latest.length, right: times.length, medianMs: median(times) };
}

/** A right answer is fast under the first of these, and slow from the second on. */
export const HEAT_MS = { fast: 4000, fair: 8000 };

/** How each of the hundred years last went. */
export function heatOf(attempts: readonly Attempt[]): Heat[] {
  const latest = range(0, 99).map((): Attempt[] => []);
  for (const attempt of attempts) {
    const own = latest[attempt.item ?? -1];
    if (own && own.length < ANSWERS_PER_CELL) own.push(attempt);
  }
  return latest.map((own) => {
    if (own.length === 0) return 'unseen';
    const time = own[0]?.outcome === 'right' ? median(rightTimes(own)) : undefined;
    if (time === undefined) return 'missed';
    return time < HEAT_MS.fast ? 'fast' : time < HEAT_MS.fair ? 'fair' : 'slow';
  });
}

/** Right answers in equal batches, oldest first, so that even a first sitting has a trend. */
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

export function commonestSlip(
  history: History,
): { kind: SlipKind; count: number; mistakes: number } | undefined {
  const mistakes = Object.values(history)
    .flat()
    .filter(({ outcome }) => outcome === 'wrong');
  const kinds = new Set(mistakes.flatMap(({ slip }) => slip ?? []));
  return [...kinds]
    .map((kind) => ({
      kind,
      count: mistakes.filter(({ slip }) => slip === kind).length,
      mistakes: mistakes.length,
    }))
    .sort((left, right) => right.count - left.count)[0];
}

/** Accuracy comes before anything new, and speed after both. Nothing, once every skill is up to pace. */
export function nextSkill(history: History): { skill: Skill; why: string } | undefined {
  const skills = Object.values(SKILLS).map((skill) => {
    const { answered, right, medianMs = Infinity } = formOf(history[skill.id]);
    return { skill, answered, accuracy: right / answered, lag: medianMs / skill.targetMs };
  });
  const judged = skills.filter(({ answered }) => answered >= ENOUGH_TO_JUDGE);
  const [shakiest] = judged.toSorted((left, right) => left.accuracy - right.accuracy);
  if (shakiest && shakiest.accuracy < GOOD_ACCURACY)
    return { skill: shakiest.skill, why: 'your least accurate skill' };
  const untried = skills.find(({ answered }) => answered < ENOUGH_TO_JUDGE);
  if (untried) return { skill: untried.skill, why: 'little tried so far' };
  const [slowest] = judged.toSorted((left, right) => right.lag - left.lag);
  if (!slowest || slowest.lag <= 1) return undefined;
  return { skill: slowest.skill, why: `the furthest from its target, ${slowest.skill.targetMs / 1000} s` };
}

export function hasPractised(history: History): boolean {
  return Object.values(history).some((attempts) => attempts.length > 0);
}
