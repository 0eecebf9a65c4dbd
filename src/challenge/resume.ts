import type { Reply } from '../chat/reply.ts';
import { currentRound, runningGame } from '../features/challenge/queries.ts';
import { questionMessage } from '../features/challenge/screens.ts';
import type { Db } from '../store/tables.ts';

/** The question that a channel can still answer, for a screen that has lost it. */
export async function openQuestion(
  db: Db,
  spaceId: string,
  channelId: string,
  now: number,
): Promise<Reply | undefined> {
  const game = await runningGame(db, spaceId, channelId);
  const isOpen = game?.phase === 'open' && (game.dueAt ?? 0) > now;
  return isOpen ? questionMessage(game, await currentRound(db, game)) : undefined;
}
