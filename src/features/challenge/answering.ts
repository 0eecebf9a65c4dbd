import type { Context } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { explain } from '../../quiz/explain.ts';
import { profileOf, refuseIfInPlay } from '../../quiz/profile.ts';
import { answerTo, choiceName } from '../../quiz/question.ts';
import { type AnswerRow, type Db, flag } from '../../store/tables.ts';
import { enrol, inThisChannel } from './handlers.ts';
import {
  findAnswer,
  findGame,
  findRound,
  hastenIfAllAnswered,
  insertAnswers,
  lockGameOfRound,
  playersInRound,
} from './queries.ts';
import { answerTime, closingTime, pointsFor, questionOf, TIMING } from './rules.ts';
import { lockedIn } from './screens.ts';
import { openRound } from './transitions.ts';

interface Submission {
  readonly context: Context;
  readonly choice: number;
  readonly receivedAt: number;
}

const ROUND_IS_OVER = 'That round is over, so this answer doesn’t count.';

async function record(
  db: Db,
  roundId: string,
  submissions: readonly Submission[],
): Promise<(Reply | Refusal)[]> {
  const game = await lockGameOfRound(db, roundId);
  const round = await findRound(db, roundId);
  if (!game || !round || round.sentAt === null || round.closedAt !== null) {
    return submissions.map(() => new Refusal(ROUND_IS_OVER));
  }
  const times = { sentAt: round.sentAt, openedAt: round.openedAt };
  const rightChoice = answerTo(questionOf(game, round));
  const known = await playersInRound(
    db,
    game,
    roundId,
    submissions.map(({ context }) => context.user.id),
  );
  const names = new Map(known.map(({ userId, name }) => [userId, name]));
  const chosen = new Map(known.map(({ userId, choice }) => [userId, choice ?? undefined]));
  const accepted: { answer: AnswerRow; submission: Submission }[] = [];

  const outcomes = submissions.map((submission) => {
    const { context, choice, receivedAt } = submission;
    const { user, click, channelId } = context;
    if (!click || channelId !== game.channelId)
      return new Refusal('That question belongs to another channel’s game.');
    const previous = chosen.get(user.id);
    if (previous !== undefined) {
      return new Refusal(`You have already answered ${choiceName(game.kind, previous)}, and that stands.`);
    }
    const elapsedMs = answerTime(click, receivedAt, times, game);
    if (elapsedMs > game.seconds * 1000) return new Refusal('Time was up, so this answer doesn’t count.');
    const isCorrect = choice === rightChoice;
    const points = pointsFor(isCorrect, elapsedMs, game);
    chosen.set(user.id, choice);
    accepted.push({
      submission,
      answer: { roundId, userId: user.id, choice, correct: flag(isCorrect), elapsedMs, points },
    });
    return lockedIn(game, choice, elapsedMs);
  });
  if (accepted.length === 0) return outcomes;

  const { submission: first, answer: firstAnswer } = at(accepted, 0);
  // A click can outrun the platform's word that the question was posted, or stand in for it.
  const openedAt = round.openedAt ?? first.receivedAt - firstAnswer.elapsedMs;
  if (round.openedAt === null)
    await openRound(db, game, roundId, first.context.click?.messageId ?? '', openedAt);
  const newOrRenamed = accepted
    .map(({ submission }) => submission.context.user)
    .filter(({ id, name }) => names.get(id) !== name);
  await enrol(db, game, newOrRenamed);
  await insertAnswers(
    db,
    accepted.map(({ answer }) => answer),
  );
  const soon = Math.min(first.context.now() + TIMING.graceMs, closingTime(openedAt, game));
  await hastenIfAllAnswered(db, game.id, roundId, soon);
  return outcomes;
}

/** Confirms only once the answer is committed, and never says whether it is right. */
export async function submitAnswer(roundId: string, choice: number, context: Context): Promise<Reply> {
  const { batcher, database, now } = context;
  // Clicks on one round share a transaction, so a crowd costs a few disk syncs and not one each.
  const outcome = await batcher.add(roundId, { context, choice, receivedAt: now() }, (submissions) =>
    database.transaction((db) => record(db, roundId, submissions)),
  );
  if (outcome instanceof Refusal) throw outcome;
  return outcome;
}

export async function showHow(roundId: string, context: Context): Promise<Reply> {
  const { question, own } = await context.database.use(async (db) => {
    const round = await findRound(db, roundId);
    const game = inThisChannel(await findGame(db, round?.gameId ?? ''), context);
    if (!round?.closedAt) throw new Refusal('I’ll show you when the round has closed.');
    return { question: questionOf(game, round), own: await findAnswer(db, roundId, context.user.id) };
  });
  const profile = await profileOf(context);
  refuseIfInPlay(profile, question.year);
  return explain(question, profile, own?.choice);
}
