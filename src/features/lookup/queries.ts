import type { Context } from '../../chat/context.ts';
import { type OpenRound, openRounds } from '../../quiz/open-rounds.ts';
import type { Db, Tx } from '../../store/tables.ts';
import { addHint, findAnswer, hasTakenPart } from '../challenge/player-queries.ts';
import { addDailyHint, runningDailies } from '../daily/queries.ts';
import { addDuelHint, lockDuel, runningDuels } from '../duel/queries.ts';
import { addLookUp, runningSprints } from '../sprint/queries.ts';
import type { OpenQuestions } from './rules.ts';

export async function openQuestions(db: Db, context: Context): Promise<OpenQuestions> {
  const [userId, now] = [context.user.id, context.now()];
  const withAsker = async (round: OpenRound): Promise<OpenQuestions['rounds'][number]> => ({
    ...round,
    isPlaying: await hasTakenPart(db, round.gameId, userId),
    hasAnswered: (await findAnswer(db, round.id, userId)) !== undefined,
  });
  const [dailies, duels, sprints, rounds] = await Promise.all([
    runningDailies(db, userId, now),
    runningDuels(db, userId, now),
    runningSprints(db, userId, now),
    openRounds(db, context).then((found) => Promise.all(found.map(withAsker))),
  ]);
  return { dailies, duels, sprints, rounds };
}

export async function saveHints(tx: Tx, userId: string, hinted: OpenQuestions): Promise<void> {
  for (const { spaceId, day, choices } of hinted.dailies)
    await addDailyHint(tx, { spaceId, day, userId }, choices.length);
  for (const player of hinted.duels) {
    await lockDuel(tx, player.duelId);
    await addDuelHint(tx, player, player.choices.length);
  }
  for (const { id } of hinted.sprints) await addLookUp(tx, id);
  for (const { id } of hinted.rounds) await addHint(tx, { roundId: id, userId });
}
