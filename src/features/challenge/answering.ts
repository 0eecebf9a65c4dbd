import type { Context } from '../../chat/context.ts';
import { refuseIfExpired } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { cluesFor } from '../../quiz/clue.ts';
import { profileOf } from '../../quiz/profile.ts';
import { answerTo, choiceName } from '../../quiz/question.ts';
import { type AnswerRow, type Db, flag, type GameRow, type RoundRow } from '../../store/tables.ts';
import { enrol } from './handlers.ts';
import { updateQuestion } from './live.ts';
import type { PlayerInRound } from './player-queries.ts';
import { addHint, findAnswer, insertAnswers, playerInRound } from './player-queries.ts';
import { type Form, formFrom, pointsFor } from './points.ts';
import { findGame, findRound, lockGameOfRound, updateGame } from './queries.ts';
import { hintScreen, lockedIn, NOT_WAITING, questionCopy, ROUND_OVER } from './round-screens.ts';
import { answerTime, questionOf } from './rules.ts';
import { recentAnswers } from './score-queries.ts';
import { hastenIfAllAnswered, holdRoundFor, openRound } from './transitions.ts';

interface Submission {
  readonly context: Context;
  readonly choice: number;
  readonly receivedAt: number;
  /** Whether it was given on a private copy of the question, which may be in another of the server's channels. */
  readonly isOnCopy: boolean;
}

const TOO_LATE = 'That round is over, so this answer doesn’t count.';

const OTHER_CHANNEL = 'That question belongs to another channel’s game.';

function alreadyAnswered(game: GameRow, choice: number): Refusal {
  return new Refusal(`You have already answered ${choiceName(game.kind, choice)}, and that stands.`);
}

/** The game and its round, locked, if the question may be visible and has yet to close. */
async function lockOpenRound(
  db: Db,
  roundId: string,
): Promise<{ game: GameRow; round: RoundRow & { sentAt: number } } | undefined> {
  const game = await lockGameOfRound(db, roundId);
  const round = await findRound(db, roundId);
  if (!game || !round || round.sentAt === null || round.closedAt !== null) return undefined;
  return { game, round: { ...round, sentAt: round.sentAt } };
}

type Entrant = Partial<PlayerInRound> & { readonly form?: Form };

async function entrantIn(db: Db, game: GameRow, userId: string): Promise<Entrant> {
  const player = await playerInRound(db, game, userId);
  return {
    ...player,
    form: game.handicap ? formFrom(await recentAnswers(db, userId, game.kind)) : undefined,
  };
}

/** A submission's answer as it is to be stored, or why it does not count. */
function mark(
  game: GameRow,
  round: RoundRow & { sentAt: number },
  { context: { user, click, channelId, spaceId }, choice, receivedAt, isOnCopy }: Submission,
  player: Entrant,
): AnswerRow | Refusal {
  const isInPlace = isOnCopy ? spaceId === game.spaceId && player.name : channelId === game.channelId;
  if (!click || !isInPlace) return new Refusal(OTHER_CHANNEL);
  if (typeof player.choice === 'number') return alreadyAnswered(game, player.choice);
  // The copy's own stamp is later than the question's, so it cannot time the answer.
  const elapsedMs = answerTime(isOnCopy ? {} : click, receivedAt, round, game);
  if (elapsedMs > game.seconds * 1000) return new Refusal('Time was up, so this answer doesn’t count.');
  const [isCorrect, isHinted] = [choice === answerTo(questionOf(game, round)), Boolean(player.hinted)];
  const points = pointsFor({ isCorrect, isHinted, elapsedMs }, game, player.form);
  return {
    roundId: round.id,
    userId: user.id,
    choice,
    correct: flag(isCorrect),
    hinted: flag(isHinted),
    elapsedMs,
    points,
    answeredAt: receivedAt,
  };
}

interface Receipt {
  readonly reply: Reply;
  readonly round: RoundRow;
}

async function record(
  db: Db,
  roundId: string,
  submissions: readonly Submission[],
): Promise<(Receipt | Refusal)[]> {
  const { game, round } = (await lockOpenRound(db, roundId)) ?? {};
  if (!game || !round) return submissions.map(() => new Refusal(TOO_LATE));
  const userIds = [...new Set(submissions.map(({ context }) => context.user.id))];
  const known = new Map(
    await Promise.all(userIds.map(async (id) => [id, await entrantIn(db, game, id)] as const)),
  );
  const outcomes: (AnswerRow | Refusal)[] = [];
  const accepted: { answer: AnswerRow; submission: Submission }[] = [];
  for (const submission of submissions) {
    const { id } = submission.context.user;
    const answer = mark(game, round, submission, known.get(id) ?? {});
    outcomes.push(answer);
    if (answer instanceof Refusal) continue;
    accepted.push({ answer, submission });
    known.set(id, { ...known.get(id), choice: answer.choice });
  }
  const [first] = accepted;
  if (!first) return outcomes as Refusal[];

  const { context, receivedAt } = first.submission;
  // A click can outrun the platform's word that the question was posted, or stand in for it.
  const openedAt = round.openedAt ?? receivedAt - first.answer.elapsedMs;
  if (round.openedAt === null) await openRound(db, game, roundId, context.click?.messageId ?? '', openedAt);
  const users = accepted.map(({ submission }) => submission.context.user);
  await enrol(
    db,
    game,
    users.filter(({ id, name }) => known.get(id)?.name !== name),
  );
  await insertAnswers(
    db,
    accepted.map(({ answer }) => answer),
  );
  const { players } = await hastenIfAllAnswered(db, game, openedAt, context.now());
  return outcomes.map((outcome) =>
    outcome instanceof Refusal
      ? outcome
      : { round, reply: lockedIn(game, outcome, players === 1 && !game.isSolo) },
  );
}

/** Confirms only once the answer is committed, and never says whether it is right. */
export async function submitAnswer(
  roundId: string,
  choice: number,
  context: Context,
  { isOnCopy = false } = {},
): Promise<Reply> {
  const { batcher, database, now } = context;
  // Clicks on one round are marked together, and all rounds share a transaction.
  const outcome = await batcher.add(
    roundId,
    { context, choice, receivedAt: now(), isOnCopy },
    (submissions) => database.shared('answers', roundId, (db) => record(db, roundId, submissions)),
  );
  if (outcome instanceof Refusal) throw outcome;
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

/** The hint is stored before it is shown, and makes its taker a player whom the round waits for. */
export async function giveHint(roundId: string, count: number, context: Context): Promise<Reply> {
  const { database, user, channelId } = context;
  const { method } = await profileOf(context);
  await refuseIfExpired(context);
  return database.transaction(async (db) => {
    const { game, round } = (await lockOpenRound(db, roundId)) ?? {};
    if (!game || !round) throw new Refusal('That round is over. Its Show me how has the working.');
    if (channelId !== game.channelId) throw new Refusal(OTHER_CHANNEL);
    const player = await playerInRound(db, game, user.id);
    if (typeof player.choice === 'number') throw alreadyAnswered(game, player.choice);
    await addHint(db, { roundId, userId: user.id });
    await enrol(db, game, [user]);
    await holdRoundFor(db, game, user.id);
    return hintScreen(roundId, cluesFor(questionOf(game, round), method), count);
  });
}

/** A lone player's word that there is nobody to wait for. */
export function revealNow(roundId: string, context: Context): Promise<Reply> {
  return context.database.transaction(async (db) => {
    const { game, round } = (await lockOpenRound(db, roundId)) ?? {};
    if (!game || !round || !(await findAnswer(db, roundId, context.user.id)))
      return { ...ROUND_OVER, placement: 'in-place' };
    await updateGame(db, game.id, { isSolo: 1 });
    const present = await hastenIfAllAnswered(
      db,
      { ...game, isSolo: 1 },
      round.openedAt ?? round.sentAt,
      context.now(),
    );
    if (present.answered < present.players)
      throw new Refusal('Someone else has joined in, so the round waits for them.');
    return NOT_WAITING;
  });
}
