import type { Context } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { explain, explainFromClue } from '../../quiz/explain.ts';
import { profileOf } from '../../quiz/profile.ts';
import type { Db, GameRow, RoundRow } from '../../store/tables.ts';
import { say } from '../../wording/words.ts';
import { inThisChannel } from './handlers.ts';
import { findAnswer } from './player-queries.ts';
import { findGame, findRound } from './queries.ts';
import { ownResult } from './result-screens.ts';
import { questionOf } from './rules.ts';
import { roundAnswers, standings } from './score-queries.ts';

async function closedRound(db: Db, roundId: string, context: Context): Promise<[GameRow, RoundRow]> {
  const round = await findRound(db, roundId);
  const game = inThisChannel(await findGame(db, round?.gameId ?? ''), context);
  if (!round?.closedAt) throw new Refusal(say('I’ll show you when the round has closed.'));
  return [game, round];
}

export async function showHow(roundId: string, context: Context): Promise<Reply> {
  const [game, round] = await context.database.use((db) => closedRound(db, roundId, context));
  const own = await context.database.use((db) => findAnswer(db, roundId, context.user.id));
  const profile = await profileOf(context);
  return (game.level === 'easy' ? explainFromClue : explain)(questionOf(game, round), profile, own?.choice);
}

export function showOwnResult(roundId: string, context: Context): Promise<Reply> {
  return context.database.use(async (db) => {
    const [game, round] = await closedRound(db, roundId, context);
    const answers = await roundAnswers(db, { roundId });
    return ownResult(game, round, answers, await standings(db, game, round.number), context.user.id);
  });
}
