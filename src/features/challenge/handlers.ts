import { DeliveryError, obstacleIn, trySending } from '../../chat/channels.ts';
import { type Context, refuseIfExpired, refuseIfMuted, spaceOf } from '../../chat/context.ts';
import { channelLanguage } from '../../chat/languages.ts';
import { Refusal, TRY_AGAIN } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { keepSpace, timeZoneOf } from '../../store/spaces.ts';
import { type Db, flag, type GameRow } from '../../store/tables.ts';
import { localDate } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import { say, typed } from '../../wording/words.ts';
import { updateLobby } from './live.ts';
import { gameInTheWay, joinedScreen, STARTED, STOPPED } from './lobby-screens.ts';
import { loadLobby, loadQuestion } from './messages.ts';
import { carryOverPlayers, enrol, turnout } from './player-queries.ts';
import {
  currentRound,
  deleteGame,
  findGame,
  lockGame,
  reserveChannel,
  runningGame,
  updateGame,
} from './queries.ts';
import {
  type RequestedOptions,
  type Rules,
  requestedOptionsOf,
  rulesFrom,
  TIMING,
  whyUnranked,
} from './rules.ts';
import { howToPlay, rulesChanged } from './rules-screens.ts';
import { endGame, holdRoundFor } from './transitions.ts';

const START_ONE = say('Start one with {command}', { command: typed('challenge') });

/** Refuses a button that was pressed outside its game's channel. */
export function inThisChannel(game: GameRow | undefined, { channelId }: Context): GameRow {
  if (game?.channelId === channelId) return game;
  throw new Refusal(say('That button is not part of a game in this channel.'), START_ONE);
}

function stillRunning(game: GameRow): GameRow {
  if (game.ending) throw new Refusal(say('That game is over.'), START_ONE);
  return game;
}

/** The columns of a game's row that follow from the options that its starter gave. */
async function columnsFor(
  db: Db,
  requestedOptions: RequestedOptions,
  spaceId: string,
  now: number,
): Promise<Rules & Pick<GameRow, 'wishes' | 'ranked'>> {
  const rules = rulesFrom(requestedOptions, localDate(now, await timeZoneOf(db, spaceId)).year);
  return { ...rules, wishes: JSON.stringify(requestedOptions), ranked: flag(!whyUnranked(rules)) };
}

/** A rematch passes the `earlier` game, so that round 1 waits for its players, and the series goes on. */
export async function startGame(
  requestedOptions: RequestedOptions,
  context: Context,
  earlier?: GameRow,
): Promise<Reply> {
  const { database, outbox, channelId, user, now } = context;
  const spaceId = spaceOf(context);
  const rules = await database.use((db) => columnsFor(db, requestedOptions, spaceId, now()));
  const language = await database.use((db) => channelLanguage(db, context));
  refuseIfMuted(context);
  if (context.postingProblem) throw Refusal.of(context.postingProblem);
  await refuseIfExpired(context);
  const game: GameRow = {
    ...rules,
    id: newId(),
    spaceId,
    channelId,
    starterId: user.id,
    language,
    createdAt: now(),
    seriesId: earlier ? (earlier.seriesId ?? earlier.id) : null,
    lobbyId: null,
    isSolo: 0,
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
  // The players are stored now too. Storing them after the post could bring back data that one had just deleted.
  const { holder, lobby } = await database.transaction(async (tx) => {
    await keepSpace(tx, spaceId);
    const reserved = await reserveChannel(tx, game);
    if (reserved.id !== game.id) return { holder: reserved };
    if (earlier) await carryOverPlayers(tx, game, earlier.id);
    await enrol(tx, game, user);
    return { holder: reserved, lobby: await loadLobby(tx, game, now()) };
  });
  if (!lobby) return gameInTheWay(holder);

  const sent = await trySending(() => outbox.to(spaceId).post(channelId, lobby, game.id));
  if (sent instanceof DeliveryError) {
    await database.use((db) => deleteGame(db, game.id));
    throw Refusal.of(obstacleIn(sent, context.placeAdvice));
  }
  return database.transaction(async (tx) => {
    const reserved = await lockGame(tx, game.id);
    if (!reserved) throw new Refusal(say('That took too long.'), TRY_AGAIN);
    const opening = { phase: 'lobby', dueAt: now() + TIMING.lobbyMs } as const;
    await updateGame(tx, game.id, { lobbyId: sent, ...(reserved.phase === 'reserved' && opening) });
    return STARTED;
  });
}

export async function rematch(gameId: string, context: Context): Promise<Reply> {
  const last = inThisChannel(await context.database.use((db) => findGame(db, gameId)), context);
  return startGame(requestedOptionsOf(last), context, last);
}

export async function joinGame(gameId: string, context: Context, andBegin: boolean): Promise<Reply> {
  const { database, events, user, now } = context;
  const joinedGame = await database.joins.add(`${gameId} ${user.id}`, async (tx) => {
    const game = await lockGame(tx, gameId);
    // The refusal is thrown after the transaction, since throwing here would roll back the whole batch.
    if (!game || game.ending || game.channelId !== context.channelId) return game;
    await enrol(tx, game, user);
    await holdRoundFor(tx, game, user.id);
    if (andBegin && game.roundNumber === 0) await updateGame(tx, game.id, { phase: 'lobby', dueAt: now() });
    return game;
  });
  const game = stillRunning(inThisChannel(joinedGame, context));
  if (andBegin) events.emit('deadlineNow');
  updateLobby(game, context);
  return joinedScreen(game, await database.use((db) => turnout(db, game)), andBegin);
}

/** Extends the lobby to give people time to read, unless the game has begun or Start now was pressed. */
async function holdLobby(db: Db, { id, phase, dueAt, createdAt }: GameRow, now: number): Promise<void> {
  if (phase !== 'lobby' || dueAt === null || dueAt <= now) return;
  const heldUntil = Math.min(now + TIMING.readingMs, createdAt + TIMING.longestLobbyMs);
  await updateGame(db, id, { dueAt: Math.max(dueAt, heldUntil) });
}

export async function showRules(gameId: string, context: Context): Promise<Reply> {
  const game = await context.database.transaction(async (tx) => {
    const found = inThisChannel(await lockGame(tx, gameId), context);
    await holdLobby(tx, found, context.now());
    return found;
  });
  updateLobby(game, context);
  return howToPlay(game);
}

export async function changeRules(
  gameId: string,
  wanted: Pick<RequestedOptions, 'level' | 'handicap'>,
  context: Context,
): Promise<Reply> {
  const game = await context.database.transaction(async (tx) => {
    const found = stillRunning(inThisChannel(await lockGame(tx, gameId), context));
    if (found.starterId !== context.user.id)
      throw new Refusal(say('Only the player who started this game can change its rules.'), say('Ask them!'));
    if (found.roundNumber > 0)
      throw new Refusal(say('The game has begun, so its rules stay.'), say('Change them in the next one.'));
    const changes = await columnsFor(
      tx,
      { ...requestedOptionsOf(found), ...wanted },
      found.spaceId,
      context.now(),
    );
    await updateGame(tx, gameId, changes);
    await holdLobby(tx, found, context.now());
    return { ...found, ...changes };
  });
  updateLobby(game, context);
  return rulesChanged(game);
}

/** With no `gameId`, stops the game that is running in this channel. */
export async function stopGame(gameId: string | undefined, context: Context): Promise<Reply> {
  const { database, user } = context;
  const found = await database.use((db) =>
    gameId ? findGame(db, gameId) : runningGame(db, spaceOf(context), context.channelId),
  );
  if (!found && !gameId) throw new Refusal(say('There is no game in this channel to stop.'), START_ONE);
  const game = stillRunning(inThisChannel(found, context));
  // In a shared channel, a moderator of another workspace is no moderator here.
  const isModerator = async (): Promise<boolean> =>
    context.spaceId === game.spaceId && (await context.role()) !== 'member';
  if (game.starterId !== user.id && !(await isModerator())) {
    throw new Refusal(say('Only the player who started this game, or a moderator, can stop it.'));
  }
  await database.transaction(async (tx) => {
    const locked = stillRunning(inThisChannel(await lockGame(tx, game.id), context));
    await endGame(tx, locked, 'stopped', context.now(), user.id);
  });
  context.events.emit('deadlineNow');
  return STOPPED;
}

/** The channel's open question, if any, so that the terminal can show it again. */
export async function openQuestion(
  db: Db,
  spaceId: string,
  channelId: string,
  now: number,
): Promise<Reply | undefined> {
  const game = await runningGame(db, spaceId, channelId);
  const isOpen = game?.phase === 'open' && (game.dueAt ?? 0) > now;
  return isOpen ? loadQuestion(db, game, await currentRound(db, game), now) : undefined;
}
