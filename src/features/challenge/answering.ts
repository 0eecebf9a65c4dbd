import { type Context, refuseIfExpired } from '../../chat/context.ts';
import { platformOf } from '../../chat/ids.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { cluesFor } from '../../quiz/clue.ts';
import { profileOf } from '../../quiz/profile.ts';
import { answerTo, choiceName } from '../../quiz/question.ts';
import { flag, type GameRow, type RoundRow, type Tx } from '../../store/tables.ts';
import { say } from '../../wording/words.ts';
import { updateQuestion } from './live.ts';
import { addHint, enrol, findAnswer, hasHint, hasTakenPart, insertAnswers } from './player-queries.ts';
import { pointsFor, usualPlayFrom } from './points.ts';
import { findGame, findRound, lockGameOfRound, updateGame } from './queries.ts';
import { hintScreen, lockedIn, NOT_WAITING, questionCopy, ROUND_OVER } from './round-screens.ts';
import { answerTime, believedTime, questionOf } from './rules.ts';
import { recentAnswers } from './score-queries.ts';
import { closeSoonIfAllAnswered, holdRoundFor, openRound } from './transitions.ts';

interface Submission {
  readonly context: Context;
  readonly choice: number;
  readonly receivedAt: number;
  /** Whether the answer came from a private copy of the question, which may be in another channel. */
  readonly isOnCopy: boolean;
}

type LockedRound = { game: GameRow; round: RoundRow & { sentAt: number } };

const OTHER_CHANNEL = say('That question belongs to another channel’s game.');

function alreadyAnswered(game: GameRow, choice: number): Refusal {
  return new Refusal(
    say('You have already answered {answer}, and that stands.', { answer: choiceName(game.kind, choice) }),
  );
}

/** Locks a round's game. Returns undefined unless the question has been sent and the round is not closed. */
async function lockOpenRound(tx: Tx, roundId: string): Promise<LockedRound | undefined> {
  const game = await lockGameOfRound(tx, roundId);
  const round = await findRound(tx, roundId);
  if (!game || !round || round.sentAt === null || round.closedAt !== null) return undefined;
  return { game, round: { ...round, sentAt: round.sentAt } };
}

/** Marks and stores an answer. It returns a refusal, since throwing would roll back the whole batch. */
async function recordAnswer(
  tx: Tx,
  roundId: string,
  { context, choice, receivedAt, isOnCopy }: Submission,
): Promise<(LockedRound & { reply: Reply }) | Refusal> {
  const { user, click, channelId, spaceId } = context;
  const { game, round } = (await lockOpenRound(tx, roundId)) ?? {};
  if (!game || !round) return new Refusal(say('That round is over, so this answer doesn’t count.'));
  const [earlier, isHinted] = [await findAnswer(tx, roundId, user.id), await hasHint(tx, roundId, user.id)];
  const isAllowedHere = isOnCopy
    ? spaceId === game.spaceId && (isHinted || (await hasTakenPart(tx, game.id, user.id)))
    : channelId === game.channelId;
  if (!click || !isAllowedHere) return new Refusal(OTHER_CHANNEL);
  if (earlier) return alreadyAnswered(game, earlier.choice);
  // A copy is posted later than the question, so its timestamp cannot time the answer.
  const elapsedMs = answerTime(isOnCopy ? {} : click, receivedAt, round, game);
  if (elapsedMs > game.seconds * 1000) return new Refusal(say('Time was up, so this answer doesn’t count.'));

  const isCorrect = choice === answerTo(questionOf(game, round));
  const usualPlay = game.handicap
    ? usualPlayFrom(await recentAnswers(tx, { userId: user.id, kind: game.kind }))
    : undefined;
  const answer = {
    roundId,
    userId: user.id,
    choice,
    correct: flag(isCorrect),
    hinted: flag(isHinted),
    elapsedMs,
    points: pointsFor({ isCorrect, isHinted, elapsedMs }, game, usualPlay),
    answeredAt: receivedAt,
  };
  // A click can arrive before the platform has confirmed the post, and proves that the question is up.
  const openedAt = round.openedAt ?? receivedAt - elapsedMs;
  if (round.openedAt === null) await openRound(tx, game, roundId, click.messageId ?? '', openedAt);
  await enrol(tx, game, user);
  await insertAnswers(tx, [answer]);
  const { players } = await closeSoonIfAllAnswered(tx, game, openedAt, context.now());
  return { game, round, reply: lockedIn(game, answer, players === 1 && !game.isSolo) };
}

/** Reports a click on the question itself that was not as the platform is trusted to send it. */
function checkAssumptions({ game, round }: LockedRound, { context, receivedAt }: Submission): void {
  const { click, events, spaceId, user } = context;
  const platform = platformOf(user.id);
  if (click?.messageStamp !== undefined && !believedTime(click, receivedAt, round, game)) {
    const stamped = click.stamp === undefined ? 'no time' : `${click.stamp - click.messageStamp} ms`;
    const evidence = `the stamps gave ${stamped}, and the bot’s clock ${receivedAt - round.sentAt} ms`;
    events.emit('assumptionFailed', { assumption: 'click_time', platform, evidence });
  }
  if (spaceId !== game.spaceId) {
    const evidence = `the click named ${spaceId}, and the game is in ${game.spaceId}`;
    events.emit('assumptionFailed', { assumption: 'shared_channel', platform, evidence });
  }
}

/** Replies only once the answer is committed, and never says whether it is right. */
export async function submitAnswer(
  { round: roundId, answer: choice }: { round: string; answer: number },
  context: Context,
  { isOnCopy = false } = {},
): Promise<Reply> {
  const submission = { context, choice, receivedAt: context.now(), isOnCopy };
  const outcome = await context.database.answers.add(
    `${roundId} ${context.user.id}`,
    (tx) => recordAnswer(tx, roundId, submission),
    (tx) => lockGameOfRound(tx, roundId),
  );
  if (outcome instanceof Refusal) throw outcome;
  if (!isOnCopy) checkAssumptions(outcome, submission);
  updateQuestion(outcome.round, context);
  return isOnCopy ? { ...outcome.reply, placement: 'in-place' } : outcome.reply;
}

/** Brings the question back, in private, for a player whose look-up has pushed it out of sight. */
export function resumeRound(roundId: string, { database, user, spaceId, now }: Context): Promise<Reply> {
  return database.use(async (db) => {
    const round = await findRound(db, roundId);
    const game = round && (await findGame(db, round.gameId));
    if (!round?.openedAt || round.closedAt !== null || !game || game.spaceId !== spaceId) return ROUND_OVER;
    if (now() > round.openedAt + game.seconds * 1000) return ROUND_OVER;
    const answer = await findAnswer(db, roundId, user.id);
    if (answer) throw alreadyAnswered(game, answer.choice);
    return questionCopy(game, round, now());
  });
}

/** Stores the hint before showing it. Taking a hint joins the game, so the round waits for that player. */
export async function giveHint(roundId: string, count: number, context: Context): Promise<Reply> {
  const { database, user, channelId } = context;
  const { method } = await profileOf(context);
  await refuseIfExpired(context);
  return database.transaction(async (tx) => {
    const { game, round } = (await lockOpenRound(tx, roundId)) ?? {};
    if (!game || !round)
      throw new Refusal(say('That round is over.'), say('Tap Show me how on it for the working.'));
    if (channelId !== game.channelId) throw new Refusal(OTHER_CHANNEL);
    const answer = await findAnswer(tx, roundId, user.id);
    if (answer) throw alreadyAnswered(game, answer.choice);
    await addHint(tx, { roundId, userId: user.id });
    await enrol(tx, game, user);
    await holdRoundFor(tx, game, user.id);
    return hintScreen(roundId, cluesFor(questionOf(game, round), method), count);
  });
}

/** Handles Reveal now: the only player asks to close the round early. */
export function revealNow(roundId: string, context: Context): Promise<Reply> {
  return context.database.transaction(async (tx) => {
    const { game, round } = (await lockOpenRound(tx, roundId)) ?? {};
    if (!game || !round || !(await findAnswer(tx, roundId, context.user.id)))
      return { ...ROUND_OVER, placement: 'in-place' };
    await updateGame(tx, game.id, { isSolo: 1 });
    const openedAt = round.openedAt ?? round.sentAt;
    const present = await closeSoonIfAllAnswered(tx, { ...game, isSolo: 1 }, openedAt, context.now());
    if (present.answered < present.players)
      throw new Refusal(say('Someone else has joined in, so the round waits for them.'));
    return NOT_WAITING;
  });
}
