import { adviceFor, attempt, DeliveryError } from '../../chat/channels.ts';
import { type Context, refuseIfExpired, refuseIfMuted, spaceOf } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import { type Reply, spansOf, typed } from '../../chat/reply.ts';
import type { YearRange } from '../../quiz/question.ts';
import { lockSpace, saveMembers, timeZoneOf } from '../../store/spaces.ts';
import { type Db, flag, type GameRow } from '../../store/tables.ts';
import { localDate } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import {
  addPlayers,
  countPlayers,
  currentRound,
  deleteGame,
  findGame,
  insertGame,
  lockGame,
  runningGame,
  updateGame,
} from './queries.ts';
import { isRanked, type Rules, rulesFrom, TIMING, type Wishes } from './rules.ts';
import { gameInTheWay, joined, lobbyMessage, questionMessage, STARTED, STOPPED } from './screens.ts';
import { endGame, holdRoundFor } from './transitions.ts';

/** A button counts only in the channel where its game is. */
export function inThisChannel(game: GameRow | undefined, { channelId }: Context): GameRow {
  if (game?.channelId !== channelId) {
    throw new Refusal(
      'That button is not part of a game in this channel. Start one with ',
      typed('challenge'),
    );
  }
  return game;
}

function stillRunning(game: GameRow): GameRow {
  if (game.ending) throw new Refusal('That game is over. Start another with ', typed('challenge'));
  return game;
}

export async function enrol(
  db: Db,
  { id, spaceId }: GameRow,
  users: readonly Context['user'][],
): Promise<void> {
  await saveMembers(
    db,
    users.map((user) => ({ spaceId, userId: user.id, name: user.name })),
  );
  await addPlayers(
    db,
    id,
    users.map((user) => user.id),
  );
}

async function startGame(rules: Rules, context: Context): Promise<Reply> {
  const { database, outbox, channelId, user, now } = context;
  const spaceId = spaceOf(context);
  refuseIfMuted(context);
  if (context.postingProblem) throw new Refusal(...spansOf(context.postingProblem));
  await refuseIfExpired(context);
  const game: GameRow = {
    ...rules,
    id: newId(),
    spaceId,
    channelId,
    starterId: user.id,
    createdAt: now(),
    ranked: flag(isRanked(rules)),
    phase: 'reserved',
    roundId: null,
    roundNumber: 0,
    idleRounds: 0,
    replays: 0,
    podiumId: null,
    dueAt: now() + TIMING.reservationMs,
    retryAt: 0,
    ending: null,
    claimedBy: null,
    claimedUntil: 0,
  };
  // The channel is reserved first, so that two starts at once cannot both post a lobby.
  const rival = await database.transaction(async (db) => {
    await lockSpace(db, spaceId);
    while (!(await insertGame(db, game))) {
      const running = await runningGame(db, spaceId, channelId);
      if (running) return running;
    }
    return undefined;
  });
  if (rival) return gameInTheWay(rival);

  const sent = await attempt(() =>
    outbox.to(spaceId).post(channelId, lobbyMessage(game, user.name), game.id),
  );
  const hasLobby = await database.transaction(async (db) => {
    const reserved = await lockGame(db, game.id);
    if (!reserved || sent instanceof DeliveryError) return deleteGame(db, game.id).then(() => false);
    await enrol(db, game, [context.user]);
    if (reserved.phase === 'reserved')
      await updateGame(db, game.id, { phase: 'lobby', dueAt: now() + TIMING.lobbyMs });
    return true;
  });
  if (hasLobby) return STARTED;
  throw new Refusal(
    sent instanceof DeliveryError
      ? adviceFor(sent, context.placeAdvice)
      : 'That took too long. Please try again.',
  );
}

async function thisYear(context: Context): Promise<YearRange> {
  const { year } = localDate(
    context.now(),
    await context.database.use((db) => timeZoneOf(db, spaceOf(context))),
  );
  return { firstYear: year, lastYear: year };
}

export async function startChallenge(wishes: Wishes, context: Context): Promise<Reply> {
  const years = wishes.years === 'this year' ? await thisYear(context) : wishes.years;
  return startGame(rulesFrom(wishes, years), context);
}

export async function rematch(gameId: string, context: Context): Promise<Reply> {
  const last = inThisChannel(await context.database.use((db) => findGame(db, gameId)), context);
  const { kind, rounds, seconds, firstYear, lastYear, calendar, sign } = last;
  return startGame({ kind, rounds, seconds, firstYear, lastYear, calendar, sign }, context);
}

export function joinGame(gameId: string, context: Context, andBegin: boolean): Promise<Reply> {
  return context.database.transaction(async (db) => {
    const game = stillRunning(inThisChannel(await lockGame(db, gameId), context));
    await enrol(db, game, [context.user]);
    await holdRoundFor(db, game, context.user.id);
    const begins = andBegin && game.roundNumber === 0;
    if (begins) await updateGame(db, game.id, { phase: 'lobby', dueAt: context.now() });
    return joined(game, await countPlayers(db, game.id), begins);
  });
}

/** With no id, stops whichever game the channel has. */
export async function stopGame(gameId: string | undefined, context: Context): Promise<Reply> {
  const { database, user } = context;
  const found = await database.use((db) =>
    gameId ? findGame(db, gameId) : runningGame(db, spaceOf(context), context.channelId),
  );
  if (!found && !gameId)
    throw new Refusal('There is no game in this channel to stop. Start one with ', typed('challenge'));
  const game = stillRunning(inThisChannel(found, context));
  // In a shared channel, a moderator of another workspace is no moderator here.
  const isModerator = async (): Promise<boolean> =>
    context.spaceId === game.spaceId && (await context.role()) !== 'member';
  if (game.starterId !== user.id && !(await isModerator())) {
    throw new Refusal('Only the player who started this game, or a moderator, can stop it.');
  }
  await database.transaction(async (db) => {
    await endGame(
      db,
      stillRunning(inThisChannel(await lockGame(db, game.id), context)),
      'stopped',
      context.now(),
    );
  });
  return STOPPED;
}

/** The question that a channel can still answer, for a screen that has lost it. */
export async function openQuestion(
  db: Db,
  spaceId: string,
  channelId: string,
  now: number,
): Promise<Reply | undefined> {
  const game = await runningGame(db, spaceId, channelId);
  const isOpen = game?.phase === 'open' && (game.dueAt ?? 0) > now;
  return isOpen ? questionMessage(game, await currentRound(db, game), now) : undefined;
}
