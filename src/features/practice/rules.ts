import { range } from '../../engine/arithmetic.ts';
import type { CalendarDate } from '../../engine/calendar.ts';
import { type Calendar, daysInMonth, splitYear } from '../../engine/calendar.ts';
import { InputError } from '../../engine/input-error.ts';
import type { YearRange } from '../../engine/reading/year-range.ts';
import { techniqueFrom } from '../../quiz/profile.ts';
import { drawPracticeDate, type Problem, problemOf, SKILLS, type Skill } from '../../quiz/skills.ts';
import { clockedTime } from '../../quiz/timing.ts';
import type { DrillRow, SkillId } from '../../store/tables.ts';
import type { Random } from '../../support/random.ts';
import { say } from '../../wording/words.ts';

export const SET_SIZE = 10;

/** What a set is limited to. */
export interface Focus {
  readonly years?: YearRange | undefined;
  readonly calendar?: Calendar | undefined;
  /** A part of the table of shares, which is answered by heart. */
  readonly part?: string;
  /** Set on a workout's sets. A review asks whatever is due, in any skill. */
  readonly workout?: WorkoutPart | undefined;
  /** Each date has one of these. */
  readonly spots?: readonly Spot[];
}

export interface WorkoutPart {
  readonly stage: 'review' | 'drill';
  readonly startedAt: number;
}

/** A month, a century or a two-digit year that costs a learner time. */
export interface Spot {
  readonly kind: 'month' | 'century' | 'year';
  readonly value: number;
}

/** A date of the usual years, changed so that it has the spot. */
export function drawWithSpot({ kind, value }: Spot, random: Random): CalendarDate {
  const date = drawPracticeDate(random);
  const { century, twoDigitYear } = splitYear(date.year);
  const year = 100 * (kind === 'century' ? value : century) + (kind === 'year' ? value : twoDigitYear);
  const month = kind === 'month' ? value : date.month;
  return { ...date, year, month, day: Math.min(date.day, daysInMonth(year, month, date.calendar)) };
}

/** What the learner should see next. */
export interface DrillState {
  readonly drill: DrillRow;
  /** Set if the learner has never answered in this skill. */
  readonly isNew?: boolean;
  /** How the question before this one went. */
  readonly last?: { readonly drill: DrillRow; readonly elapsedMs: number } | 'walked away';
}

export function focusOf({ focus }: DrillRow): Focus {
  return JSON.parse(focus);
}

/** The skill's facts that a range of years needs. Centuries go by the range, even beyond the usual ones. */
export function itemsIn({ id, items }: Skill, years: YearRange | undefined): readonly number[] {
  if (!years || !items) return items?.all ?? [];
  const { firstYear, lastYear } = years;
  if (id === 'century') return range(splitYear(firstYear).century, splitYear(lastYear).century);
  return range(firstYear, Math.min(lastYear, firstYear + 99)).map((year) => splitYear(year).twoDigitYear);
}

export function checkYears({ id }: Skill, years: YearRange): void {
  if (id === 'month')
    throw new InputError(say('The months are the same in every range of years.'), { retry: 'month' });
  if (id !== 'yearshare' && years.lastYear < 100)
    throw new InputError(say('Only year shares go by two digits.'), {
      advice: say('Write the years in full.'),
      retry: `${id} years:1950-1999`,
    });
}

export function problemIn(drill: DrillRow): Problem {
  const { year, month, day } = drill;
  const { calendar = 'gregorian' } = focusOf(drill);
  return problemOf(SKILLS[drill.skill], { year, month, day, calendar }, techniqueFrom(drill));
}

/** Whether the question has been open too long for an answer to measure the learner's pace. */
export function hasWalkedAway(drill: DrillRow, now: number): boolean {
  return (clockedTime(drill.shownAt, now) ?? Infinity) > SKILLS[drill.skill].walkAwayMs;
}

/** Names a deck of review cards. Only the centuries differ by calendar, so only they have a Julian deck. */
export function deckName(skill: SkillId, system: string, { calendar }: Focus): string {
  return skill === 'century' && calendar === 'julian' ? `${system} julian` : system;
}

export function isReview({ workout }: Focus): boolean {
  return workout?.stage === 'review';
}
