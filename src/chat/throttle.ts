import RateLimiterMemory from 'rate-limiter-flexible/lib/RateLimiterMemory.js';
import { counted } from '../engine/notation.ts';
import type { Request } from './context.ts';
import { Refusal } from './refusal.ts';

const WINDOW_SECONDS = 10;

/** Requests allowed in each window. */
export interface RateLimits {
  readonly perUser: number;
  readonly perSpace: number;
}

export type Throttle = (request: Request) => Promise<void>;

export function createThrottle({ perUser, perSpace }: RateLimits): Throttle {
  const limiter = (points: number, problem: string): ((key: string) => Promise<void>) => {
    const counts = new RateLimiterMemory({ points, duration: WINDOW_SECONDS });
    return async (key) => {
      await counts.consume(key).catch(({ msBeforeNext }: { msBeforeNext: number }) => {
        const wait = counted(Math.max(1, Math.ceil(msBeforeNext / 1000)), 'second');
        throw new Refusal(`${problem}, so that one didn’t count. Try again in ${wait}.`);
      });
    };
  };
  const admitUser = limiter(perUser, 'You are sending requests too fast');
  const admitSpace = limiter(perSpace, 'People here are sending me too many requests');
  // The user goes first, so that one who is refused cannot use up the server's share.
  return async ({ user, spaceId }) => {
    await admitUser(user.id);
    if (spaceId) await admitSpace(spaceId);
  };
}
