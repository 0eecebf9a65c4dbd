import { LRUCache } from 'lru-cache';
import { counted } from '../engine/notation.ts';
import type { Request } from './context.ts';
import { Refusal } from './refusal.ts';

const WINDOW_MS = 10_000;

/** Requests allowed in each window. */
export interface RateLimits {
  readonly perUser: number;
  readonly perSpace: number;
}

/** Counts a request, and throws a Refusal if it is over a limit. */
export type Throttle = (request: Request) => void;

function limiter(limit: number, problem: string): (id: string) => void {
  const counts = new LRUCache<string, number>({ ttl: WINDOW_MS, ttlAutopurge: true, noUpdateTTL: true });
  return (id) => {
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    if (count <= limit) return;
    const wait = counted(Math.max(1, Math.ceil(counts.getRemainingTTL(id) / 1000)), 'second');
    throw new Refusal(`${problem}, so that one didn’t count. Try again in ${wait}.`);
  };
}

export function createThrottle({ perUser, perSpace }: RateLimits): Throttle {
  const admitUser = limiter(perUser, 'You are sending requests too fast');
  const admitSpace = limiter(perSpace, 'People here are sending me too many requests');
  // The user is counted first, so that one who is refused cannot use up the server's share.
  return ({ user, spaceId }) => {
    admitUser(user.id);
    if (spaceId) admitSpace(spaceId);
  };
}
