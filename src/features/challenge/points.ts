import { median } from '../../engine/arithmetic.ts';
import type { AnswerRow } from '../../store/tables.ts';
import { DEFAULT_SECONDS, type Rules } from './rules.ts';

export const POINTS = { slowest: 500, fastest: 1000, wrong: -250, hintedPart: 0.5 };

interface Attempt {
  readonly isCorrect: boolean;
  readonly isHinted: boolean;
  readonly elapsedMs: number;
}

/** Speed is measured against the kind's usual time, or with a handicap the player's own, and never the timer. */
export function pointsFor(
  { isCorrect, isHinted, elapsedMs }: Attempt,
  { kind, level }: Pick<Rules, 'kind' | 'level'>,
  usualPlay?: UsualPlay,
): number {
  const weight = usualPlay ? weightFor(usualPlay) : 1;
  if (!isCorrect) return level === 'easy' ? 0 : Math.round(POINTS.wrong * weight);
  // A player's usual pace is halfway down the scale.
  const scaleMs = usualPlay ? 2 * (usualPlay.paceMs ?? elapsedMs) : DEFAULT_SECONDS[kind] * 1000;
  const points = POINTS.fastest - (POINTS.fastest - POINTS.slowest) * Math.min(1, elapsedMs / scaleMs);
  return Math.round(points * weight * (isHinted ? POINTS.hintedPart : 1));
}

/** How a player usually does. There is no pace until they have a right answer. */
export interface UsualPlay {
  readonly paceMs: number | undefined;
  readonly accuracy: number;
}

export const USUAL_PLAY_ANSWERS = 30;

/** A prior for accuracy: every player's history is padded with this many answers at this accuracy. */
const ASSUMED = { accuracy: 0.95, answers: 2 };

const LOWEST_ACCURACY = 0.5;

export function usualPlayFrom(history: readonly Pick<AnswerRow, 'correct' | 'elapsedMs'>[]): UsualPlay {
  const times = history.filter(({ correct }) => correct).map(({ elapsedMs }) => elapsedMs);
  const accuracy = (times.length + ASSUMED.accuracy * ASSUMED.answers) / (history.length + ASSUMED.answers);
  return { paceMs: median(times), accuracy: Math.max(LOWEST_ACCURACY, accuracy) };
}

/** Scales both gains and losses, so that everyone's usual play earns the same on average. */
function weightFor({ accuracy }: UsualPlay): number {
  const usual = (POINTS.fastest + POINTS.slowest) / 2;
  return usual / (accuracy * usual + (1 - accuracy) * POINTS.wrong);
}
