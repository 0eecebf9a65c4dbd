import { randomBytes } from 'node:crypto';
import { at } from '../engine/arithmetic.ts';

/** A whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number;

/** An id that cannot be guessed, and is short enough for a Discord nonce. */
export function newId(): string {
  return randomBytes(10).toString('hex');
}

export function pick<Item>(items: readonly Item[], random: Random): Item {
  return at(items, random(items.length));
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random(left.length), 1));
}
