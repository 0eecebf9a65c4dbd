import { techniqueFrom } from '../../quiz/profile.ts';
import { type Problem, problemOf, SKILLS } from '../../quiz/skills.ts';
import type { AttemptRow, DrillRow } from '../../store/tables.ts';

/** Only an unaided right answer says how fast a learner is. */
export function rightTimes(attempts: readonly Pick<AttemptRow, 'outcome' | 'elapsedMs'>[]): number[] {
  return attempts.filter(({ outcome }) => outcome === 'right').map(({ elapsedMs }) => elapsedMs);
}

/** What the learner should see next. */
export interface DrillState {
  readonly drill: DrillRow;
  /** How the question before this one went. */
  readonly last?: { readonly drill: DrillRow; readonly elapsedMs: number } | 'walked away';
}

export function problemIn(drill: DrillRow): Problem {
  const { year, month, day } = drill;
  return problemOf(SKILLS[drill.skill], { year, month, day, calendar: 'gregorian' }, techniqueFrom(drill));
}

export function hasLapsed(drill: DrillRow, now: number): boolean {
  return now - drill.shownAt > SKILLS[drill.skill].walkAwayMs;
}
