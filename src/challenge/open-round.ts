import { updateGame, updateRound } from '../features/challenge/queries.ts';
import { closingTime } from '../features/challenge/rules.ts';
import type { Db, GameRow } from '../store/tables.ts';

/** Starts the clock, now that the question is known to be visible. */
export async function openRound(
  db: Db,
  game: GameRow,
  roundId: string,
  messageId: string,
  openedAt: number,
): Promise<void> {
  await updateRound(db, roundId, { messageId, openedAt });
  await updateGame(db, game.id, { phase: 'open', dueAt: closingTime(openedAt, game), retryAt: 0 });
}
