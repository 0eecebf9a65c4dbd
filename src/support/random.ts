import { randomBytes } from 'node:crypto';

/** A whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number;

/** Cannot be guessed, and is short enough for a Discord nonce. */
export function newId(): string {
  return randomBytes(10).toString('hex');
}
