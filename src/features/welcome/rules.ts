import { LESSONS } from '../course/lessons.ts';
import { hasPractised, type Progress } from '../stats/rules.ts';

/** A bot that was off when it was added still says hello, if it starts within this time. */
const STILL_NEW_MS = 86_400_000;

export function isNewArrival(joinedAt: number, now: number): boolean {
  return now - joinedAt < STILL_NEW_MS;
}

/** What a user has done so far. */
export interface Journey extends Progress {
  /** Lessons finished, or undefined before the course has been opened. */
  readonly lessonsDone: number | undefined;
  readonly dailyStreak: number;
  readonly hasPlayedDaily: boolean;
}

/** The course comes first, unless someone has gone straight to practice. */
export function needsCourse(journey: Journey): boolean {
  return journey.lessonsDone === undefined
    ? !hasPractised(journey.history)
    : journey.lessonsDone < LESSONS.length;
}
