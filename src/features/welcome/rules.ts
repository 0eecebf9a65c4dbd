import type { Progress } from '../stats/rules.ts';

/** A bot that was off when it was added still says hello, if it starts within this time. */
const STILL_NEW_MS = 86_400_000;

export function isNewArrival(joinedAt: number, now: number): boolean {
  return now - joinedAt < STILL_NEW_MS;
}

export interface HomeFacts extends Progress {
  readonly dailyStreak: number;
  readonly hasPlayedDaily: boolean;
}
