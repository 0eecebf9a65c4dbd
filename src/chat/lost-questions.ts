import { LRUCache } from 'lru-cache';
import type { Request } from './context.ts';
import type { GiveBack } from './delivery.ts';

const REMEMBERED_USERS = 5000;

/**
 * Timed questions that may never have reached their players. A clock stands still until its player is next heard
 * from. If the question did show, that is one free answer, which costs less than a ruined daily.
 */
export class LostQuestions {
  readonly #byUser = new LRUCache<string, { lostAt: number; giveBack: GiveBack }>({ max: REMEMBERED_USERS });
  readonly #now: () => number;

  constructor(now: () => number) {
    this.#now = now;
  }

  /** Watches this request's reply. If its user has lost time, it returns the promise of giving that back. */
  settle({ user, delivery }: Request): Promise<void> | undefined {
    delivery?.whenOver((arrival) => {
      const { giveBack } = delivery;
      if (arrival !== 'arrived' && giveBack) this.#byUser.set(user.id, { lostAt: this.#now(), giveBack });
    });
    const lost = this.#byUser.get(user.id);
    this.#byUser.delete(user.id);
    return lost?.giveBack(Math.max(0, this.#now() - lost.lostAt));
  }
}
