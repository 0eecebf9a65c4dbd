/** A little over a second, since calls do not all take the same time to arrive. */
const WINDOW_MS = 1030;

/**
 * Spaces calls so that no second, wherever it starts, holds too many. discord.js counts in fixed seconds, which
 * drift against Discord's, and each 429 that follows stops every game for a second.
 */
export class Pacer {
  readonly #perSecond: number;
  /** When each recent or waiting call goes. */
  readonly #turns: number[] = [];

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  /** Takes the next turn, and returns how long it is until then. */
  takeTurn(now: number): number {
    while ((this.#turns[0] ?? now) < now - WINDOW_MS) this.#turns.shift();
    const turn = Math.max(now, (this.#turns.at(-this.#perSecond) ?? -Infinity) + WINDOW_MS);
    this.#turns.push(turn);
    return turn - now;
  }
}
