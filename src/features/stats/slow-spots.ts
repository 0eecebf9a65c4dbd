import { median } from '../../engine/arithmetic.ts';
import { splitYear } from '../../engine/calendar.ts';
import type { Attempt } from '../../quiz/history.ts';
import { rightTimes } from '../../quiz/history.ts';
import { SKILLS } from '../../quiz/skills.ts';
import type { SkillId } from '../../store/tables.ts';
import type { Spot } from '../practice/rules.ts';
import type { History } from './rules.ts';
import { RECENT_ANSWERS } from './rules.ts';

const KINDS: readonly Spot['kind'][] = ['month', 'century', 'year'];
/** The fewest answers that say anything of a spot. */
const FEWEST_ANSWERS = 3;
/** A spot is named if it takes this much longer than usual, as a part of the usual time. */
const LEAST_EXTRA = 0.2;
const MOST_OF_A_KIND = 2;

export interface SlowSpot extends Spot {
  /** How much longer than usual an answer with it takes. */
  readonly extraMs: number;
}

/** The months, centuries and years that an answer had to deal with. */
function spotsIn(skill: SkillId, { item, year, month }: Attempt): Spot[] {
  if (year !== null && month !== null) {
    const { century, twoDigitYear } = splitYear(year);
    return [
      { kind: 'month', value: month },
      { kind: 'century', value: century },
      { kind: 'year', value: twoDigitYear },
    ];
  }
  if (item === null) return [];
  if (skill === 'month') return [{ kind: 'month', value: SKILLS.month.items?.dateFor(item).month ?? item }];
  if (skill === 'century') return [{ kind: 'century', value: item }];
  return skill === 'yearshare' ? [{ kind: 'year', value: item }] : [];
}

/** The spots that cost most time, by kind. Each answer is set against the usual time for its own skill. */
export function slowSpots(history: History): SlowSpot[] {
  const tallies = new Map<string, Spot & { extras: number[]; parts: number[] }>();
  for (const { id } of Object.values(SKILLS)) {
    const attempts = history[id]
      .slice(0, RECENT_ANSWERS)
      .filter((attempt) => spotsIn(id, attempt).length > 0);
    const usualMs = median(rightTimes(attempts));
    if (!usualMs) continue;
    for (const attempt of attempts) {
      // A miss costs what doing it again would.
      const extraMs =
        attempt.outcome === 'right' ? attempt.elapsedMs - usualMs : Math.max(attempt.elapsedMs, usualMs);
      for (const spot of spotsIn(id, attempt)) {
        const key = `${spot.kind} ${spot.value}`;
        const tally = tallies.get(key) ?? { ...spot, extras: [], parts: [] };
        tally.extras.push(extraMs);
        tally.parts.push(extraMs / usualMs);
        tallies.set(key, tally);
      }
    }
  }
  const slow = [...tallies.values()]
    .filter(({ parts }) => parts.length >= FEWEST_ANSWERS && (median(parts) ?? 0) >= LEAST_EXTRA)
    .map(({ kind, value, extras }) => ({ kind, value, extraMs: median(extras) ?? 0 }))
    .sort((left, right) => right.extraMs - left.extraMs);
  return KINDS.flatMap((kind) => slow.filter((spot) => spot.kind === kind).slice(0, MOST_OF_A_KIND));
}
