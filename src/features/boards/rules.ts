import type { Kind } from '../../store/tables.ts';

/** Keeps a few lucky guesses off the speed board. */
export const SPEED_FLOOR = { correct: 10, accuracyPercent: 80 };

/** Which board is wanted, apart from its id. */
export interface Scope {
  readonly spaceId: string;
  readonly kind: Kind;
  readonly now: number;
  readonly timeZone: string;
}
