import type { CalendarDate } from '../../engine/calendar.ts';
import { readIsoDates } from '../../engine/calendar.ts';
import { weekdayOf } from '../../engine/systems/weekday.ts';
import type { SprintRules } from '../../quiz/sprint-rules.ts';
import { sprintRulesOf } from '../../quiz/sprint-rules.ts';
import type { SprintRow } from '../../store/tables.ts';
import { type Answer, countRight } from './typed-answers.ts';

export const SPRINT_MS = 60_000;
/** A sheet may be sent this late, for a score that is scaled down to the minute. */
export const SPRINT_GRACE_MS = 5000;
export const SPRINT_LIMIT_MS = SPRINT_MS + SPRINT_GRACE_MS;

/** A sheet this old can no longer count, however late its answers were delivered. */
export const ABANDONED_MS = 15 * SPRINT_MS;

/** The largest sheet has more dates than the world record, and still fits in a modal. */
export const SHEET_SIZES = { min: 10, usual: 20, first: 60, max: 150 };

export const TWENTY = { dates: 20, limitMs: 10 * 60_000 };

export function isTwenty(sprint: Pick<SprintRow, 'rules'>): boolean {
  return sprintRulesOf(sprint).format === 'twenty';
}

/** How long an answer can count. A typed minute, whose `answers` is null until it is sent, gets the grace period. */
export function timeLimitOf(sprint: SprintRow): number {
  if (isTwenty(sprint)) return TWENTY.limitMs;
  return sprint.answers === null ? SPRINT_LIMIT_MS : SPRINT_MS;
}

/** A sheet ends with its last date, and twenty dates with the first mistake too. */
export function isPlayedOut(sprint: SprintRow): boolean {
  const answered = sprint.answers?.length ?? 0;
  return answered === datesOn(sprint).length || (isTwenty(sprint) && sprint.correct !== answered);
}

export function datesOn(sprint: SprintRow): CalendarDate[] {
  return readIsoDates(sprint.dates, sprintRulesOf(sprint).calendar);
}

/** A sheet grows with the most that the player has got right, so that nobody runs out of dates. */
export function sheetSize(mostRight: number): number {
  return mostRight === 0
    ? SHEET_SIZES.first
    : Math.min(SHEET_SIZES.max, Math.max(SHEET_SIZES.usual, 2 * mostRight));
}

function missesIn(answers: readonly Answer[], weekdays: readonly number[]): number[] {
  return answers
    .slice(0, weekdays.length)
    .flatMap((answer, index) => (answer === weekdays[index] ? [] : index));
}

/** A point for each right answer. One mistake or blank is tolerated, and nothing counts from the second on. */
export function scoreOf(answers: readonly Answer[], weekdays: readonly number[]): number {
  const misses = missesIn(answers, weekdays);
  return (misses[1] ?? Math.min(answers.length, weekdays.length)) - Math.min(1, misses.length);
}

/** After a second mistake, nothing can change the score. */
export function isScoreFinal({ answers, correct }: SprintRow): boolean {
  return (answers?.length ?? 0) - (correct ?? 0) > 1;
}

export function hasTimeLeft(sprint: SprintRow, now: number): boolean {
  return sprint.elapsedMs === null && now - sprint.startedAt <= timeLimitOf(sprint);
}

/** Typed answers may arrive a few seconds late. Their score is cut to what that pace earns in one minute. */
function scaledToMinute(score: number, answeredMs: number): number {
  return Math.floor((score * SPRINT_MS) / Math.max(SPRINT_MS, answeredMs));
}

function minuteScore(
  answers: readonly Answer[],
  weekdays: readonly number[],
  answeredMs: number,
): number | null {
  return answeredMs <= SPRINT_LIMIT_MS ? scaledToMinute(scoreOf(answers, weekdays), answeredMs) : null;
}

/** In twenty dates, the score is how many were right before any mistake. */
function runOfRight(
  answers: readonly Answer[],
  weekdays: readonly number[],
  answeredMs: number,
): number | null {
  return answeredMs <= TWENTY.limitMs ? (missesIn(answers, weekdays)[0] ?? answers.length) : null;
}

export function answersOn({ answers }: SprintRow): Answer[] {
  return [...(answers ?? '')].map((mark) => (mark === '-' ? undefined : Number(mark)));
}

/** The sprint with these answers marked, the last of them given after `answeredMs`. */
export function withAnswers(sprint: SprintRow, given: readonly Answer[], answeredMs: number): SprintRow {
  const weekdays = datesOn(sprint).slice(0, given.length).map(weekdayOf);
  const answers = given.slice(0, weekdays.length);
  return {
    ...sprint,
    answers: answers.map((answer) => answer ?? '-').join(''),
    correct: countRight(answers, weekdays),
    score: isTwenty(sprint)
      ? runOfRight(answers, weekdays, answeredMs)
      : minuteScore(answers, weekdays, answeredMs),
    answeredMs,
  };
}

export interface MarkedSheet {
  readonly rules: SprintRules;
  readonly dates: readonly CalendarDate[];
  readonly answers: readonly Answer[];
  readonly misses: readonly number[];
  /** The score, or for a sheet that came too late, what it would have scored in time. */
  readonly score: number;
  /** The score before it was scaled down to the minute. */
  readonly unscaledScore: number;
  readonly elapsedMs: number;
  readonly isInTime: boolean;
  readonly hadLookUp: boolean;
}

export function markSheet(sprint: SprintRow): MarkedSheet {
  const [dates, answers] = [datesOn(sprint), answersOn(sprint)];
  const weekdays = dates.map(weekdayOf);
  return {
    rules: sprintRulesOf(sprint),
    dates,
    answers,
    misses: missesIn(answers, weekdays),
    score: sprint.score ?? scoreOf(answers, weekdays),
    unscaledScore: scoreOf(answers, weekdays),
    elapsedMs: sprint.answeredMs ?? 0,
    isInTime: sprint.score !== null,
    hadLookUp: sprint.lookUps > 0,
  };
}
