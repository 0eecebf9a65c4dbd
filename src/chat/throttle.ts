import { LRUCache } from 'lru-cache';
import type { Message } from '../wording/words.ts';
import { say } from '../wording/words.ts';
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

function limiter(limit: number, problem: Message): (id: string) => void {
  const counts = new LRUCache<string, number>({ ttl: WINDOW_MS, ttlAutopurge: true, noUpdateTTL: true });
  return (id) => {
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    if (count <= limit) return;
    const wait = Math.max(1, Math.ceil(counts.getRemainingTTL(id) / 1000));
    throw new Refusal(
      problem,
      say('Try again in {wait, plural, one {# second} other {# seconds}}.', { wait }),
    );
  };
}

export function createThrottle({ perUser, perSpace }: RateLimits): Throttle {
  const admitUser = limiter(perUser, say('You are going too fast, so that one didn’t count.'));
  const admitSpace = limiter(perSpace, say('People here are sending me too much, so that one didn’t count.'));
  // The user is counted first, so that one who is refused cannot use up the server's share.
  return ({ user, spaceId }) => {
    admitUser(user.id);
    if (spaceId) admitSpace(spaceId);
  };
}
