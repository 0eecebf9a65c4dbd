import type { Logger } from 'pino';
import {
  type Channels,
  DeliveryError,
  editOrPost,
  NONCE_LIFE_MS,
  postOnce,
  trySending,
} from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import { inLanguage } from '../../chat/reply.ts';
import { drawFor } from '../../quiz/question.ts';
import type { Db, GameRow, Tx } from '../../store/tables.ts';
import { newId } from '../../support/random.ts';
import type { Job } from '../../support/scheduler.ts';
import { loadLobby, loadPodium, loadQuestion, loadReveal } from './messages.ts';
import { PODIUM_PLACEHOLDER } from './podium-screens.ts';
import {
  claimGames,
  currentRound,
  type Deadline,
  deleteGame,
  deleteRound,
  findGame,
  findRound,
  gamesDueOrNext,
  insertRounds,
  keepPodiumId,
  lockGame,
  makeDueNow,
  updateGame,
  updateRound,
} from './queries.ts';
import { WITHDRAWN } from './round-screens.ts';
import { FURTHEST_DEADLINE_MS, TIMING } from './rules.ts';
import { assignTeams } from './teams.ts';
import { closeRound, endGame, forgetRound, openRound } from './transitions.ts';

/** How long a dead process's claim blocks a game. Claims only avoid duplicate work: `#change` keeps it safe. */
const CLAIM_MS = 4000;
/** A deadline missed by more than this was missed because the bot was down. */
const DOWNTIME_MS = 2000;
/** The longest that a channel waits on a question which may never have arrived. */
const UNCERTAIN_WAIT_MS = 30_000;
/** A reveal that could not be edited in for this long is posted afresh. */
const EDIT_PATIENCE_MS = 10_000;

/** A game's last messages are retried every ENDING_RETRY_MS, until the game is ABANDON_MS old. */
const ENDING_RETRY_MS = 5000;
const ABANDON_MS = 6 * 3_600_000;

type Change<Result> = (tx: Tx, fresh: GameRow) => Promise<Result>;

/** Moves games from phase to phase as their stored deadlines pass. It holds no game state of its own. */
export class GameRunner implements Job {
  readonly everyMs = 2000;
  readonly #id = newId();
  readonly #services: Services;
  readonly #log: Logger;

  constructor(services: Services, log: Logger) {
    this.#services = services;
    this.#log = log;
  }

  async due(): ReturnType<Job['due']> {
    const { database, outbox, now } = this.#services;
    const time = now();
    const games = await database.use((db) => gamesDueOrNext(db, time));
    const stranded = games.filter(({ dueAt }) => dueAt > time + FURTHEST_DEADLINE_MS);
    for (const { id } of stranded) await database.use((db) => makeDueNow(db, id, now()));
    if (stranded.length > 0) return this.due();
    const waitFor = ({ spaceId, dueAt, retryAt, claimedBy, claimedUntil }: Deadline): number => {
      // The query omits later deadlines, so wake for this one even if another process will handle it.
      if (dueAt > time) return dueAt - time;
      // A game waits while its players' clicks cannot get through.
      if (!outbox.receivesClicks(spaceId)) return Infinity;
      return Math.max(dueAt, retryAt, claimedBy === this.#id ? 0 : claimedUntil) - time;
    };
    const due = games.filter((game) => waitFor(game) <= 0);
    // A game stays due while its message is being sent, so this also renews the claim during a slow send.
    const toClaim = due.filter(({ claimedUntil }) => claimedUntil < time + CLAIM_MS / 2).map(({ id }) => id);
    const claim = { claimedBy: this.#id, claimedUntil: now() + CLAIM_MS };
    if (toClaim.length > 0) await database.transaction((tx) => claimGames(tx, toClaim, now(), claim));
    return {
      ids: due.map(({ id }) => id),
      nextInMs: games.reduce((soonest, game) => Math.min(soonest, waitFor(game)), Infinity),
    };
  }

  async run(id: string): Promise<void> {
    const { database, outbox, now } = this.#services;
    for (;;) {
      const game = await database.use((db) => findGame(db, id));
      if (game?.claimedBy !== this.#id || game.dueAt === null || !outbox.receivesClicks(game.spaceId)) return;
      if (Math.max(game.dueAt, game.retryAt) > now()) return;
      await this.#step(game, now() - game.dueAt);
    }
  }

  async #step(game: GameRow, overdueMs: number): Promise<void> {
    const { now } = this.#services;
    if (game.phase === 'reserved') return this.#change(game, (tx) => deleteGame(tx, game.id));
    if (overdueMs > TIMING.outageMs && game.ending === null) {
      return this.#change(game, async (tx, fresh) => {
        if (fresh.ending === null) await endGame(tx, fresh, 'outage', now());
      });
    }
    switch (game.phase) {
      case 'lobby':
      case 'pause':
        return this.#change(game, async (tx, fresh) => {
          // A change of level may have held the lobby open meanwhile.
          if ((fresh.dueAt ?? 0) > now()) return;
          await this.#drawRound(tx, fresh, Math.max(1, fresh.roundNumber + (fresh.roundId ? 1 : 0)));
        });
      case 'asking':
        return this.#ask(game);
      case 'open':
        return this.#close(game, overdueMs);
      case 'revealing':
      case 'voiding':
        return this.#reveal(game, overdueMs);
      case 'podium':
        return this.#postPodium(game, overdueMs);
      case 'over':
        throw new Error(`Game ${game.id} is over, yet due`);
    }
  }

  /**
   * Applies a change unless a click or a stop has moved the game on since it was read. Games that are due together
   * share a transaction, in which those of one server take turns, since they share its boards.
   */
  #change<Result>(seen: GameRow, change: Change<Result>): Promise<Result | undefined> {
    const lock = (tx: Tx): Promise<GameRow | undefined> => lockGame(tx, seen.id);
    const work = async (tx: Tx): Promise<Result | undefined> => {
      const fresh = await lock(tx);
      return fresh?.phase === seen.phase && fresh.roundId === seen.roundId ? change(tx, fresh) : undefined;
    };
    return this.#services.database.gameSteps.add(seen.spaceId, work, lock);
  }

  async #drawRound(db: Db, game: GameRow, number: number): Promise<void> {
    const { year, month, day } = drawFor(game.kind, game, game.calendar, this.#services.random);
    const id = newId();
    const unsent = { sentAt: null, messageId: null, openedAt: null, closedAt: null };
    await assignTeams(db, game);
    await insertRounds(db, [{ id, gameId: game.id, number, year, month, day, ...unsent }]);
    await updateGame(db, game.id, { phase: 'asking', roundId: id, roundNumber: number });
  }

  async #ask(game: GameRow): Promise<void> {
    const { database, outbox, now } = this.#services;
    const channels = outbox.to(game.spaceId);
    const toSend = await this.#change(game, async (tx, fresh) => {
      const round = await currentRound(tx, fresh);
      if (round.sentAt !== null && !channels.repeatsSafely)
        return void (await this.#awaitOrReplace(tx, fresh, round.id, round.sentAt));
      await updateRound(tx, round.id, { sentAt: round.sentAt ?? now() });
      return { round, message: await loadQuestion(tx, fresh, round, now()) };
    });
    if (!toSend) return;
    const { round, message } = toSend;

    const sent = await trySending(() => channels.post(game.channelId, message, round.id));
    this.#report(game, sent);
    await this.#change(game, async (tx, fresh) => {
      if (!(sent instanceof DeliveryError)) return openRound(tx, fresh, round.id, sent, now());
      if (sent.fault === 'unsent' && !channels.repeatsSafely)
        await updateRound(tx, round.id, { sentAt: null });
      if (sent.fault === 'closed') return endGame(tx, fresh, 'unreachable', now());
      return updateGame(tx, game.id, { retryAt: now() + sent.retryAfterMs });
    });
    // The game may have been stopped while the question was on its way.
    if (typeof sent === 'string' && !(await database.use((db) => findRound(db, round.id))))
      await trySending(() => channels.edit(game.channelId, sent, inLanguage(game.language, WITHDRAWN)));
  }

  /**
   * A question that may or may not be visible is never sent again. A click on it proves that it is, and
   * opens the round. With no click, a different question takes its place.
   */
  async #awaitOrReplace(db: Db, game: GameRow, roundId: string, sentAt: number): Promise<void> {
    const giveUpAt = sentAt + Math.min(game.seconds * 1000, UNCERTAIN_WAIT_MS) + TIMING.graceMs;
    const now = this.#services.now();
    if (now >= sentAt && now < giveUpAt) return updateGame(db, game.id, { retryAt: giveUpAt });
    await deleteRound(db, roundId);
    await this.#drawRound(db, game, game.roundNumber);
  }

  async #close(game: GameRow, overdueMs: number): Promise<void> {
    const { database, events, outbox, now } = this.#services;
    // Clicks that this process has received are stored before their round closes.
    await database.answers.finished(game.roundId ?? '');
    const hasClosed = await this.#change(game, async (tx, fresh) => {
      // A player who joined meanwhile may have extended the round.
      if ((fresh.dueAt ?? 0) > now()) return false;
      const { openedAt } = await currentRound(tx, fresh);
      const { listeningSince = Infinity } = outbox.to(game.spaceId);
      const wasClockSetBack = now() < (openedAt ?? 0);
      const wasCutOff = overdueMs > DOWNTIME_MS || listeningSince > (openedAt ?? 0) || wasClockSetBack;
      await closeRound(tx, fresh, now(), wasCutOff);
      return true;
    });
    if (hasClosed) events.emit('roundClosed', overdueMs);
  }

  async #reveal(game: GameRow, overdueMs: number): Promise<void> {
    const { database, outbox, now } = this.#services;
    const round = await database.use((db) => currentRound(db, game));
    const message = await database.use((db) => loadReveal(db, game, round));
    const channels = outbox.to(game.spaceId);
    const question = { channelId: game.channelId, messageId: round.messageId ?? '', key: `${round.id}-end` };
    const failure = await trySending(() =>
      editOrPost(channels, question, message, overdueMs > EDIT_PATIENCE_MS),
    );
    this.#report(game, failure);
    await this.#change(game, async (tx, fresh) => {
      if (failure && failure.fault !== 'closed' && overdueMs <= TIMING.outageMs)
        return updateGame(tx, game.id, { retryAt: now() + failure.retryAfterMs });
      const podiumDelayMs = fresh.ending === 'finished' ? TIMING.podiumDelayMs : 0;
      if (fresh.ending) return updateGame(tx, game.id, { phase: 'podium', dueAt: now() + podiumDelayMs });
      if (failure) return endGame(tx, { ...fresh, phase: 'pause' }, 'unreachable', now());
      if (fresh.phase === 'voiding') await forgetRound(tx, fresh);
      return updateGame(tx, game.id, { phase: 'pause', dueAt: now() + TIMING.pauseMs });
    });
  }

  async #postPodium(game: GameRow, overdueMs: number): Promise<void> {
    const { database, outbox, now } = this.#services;
    const channels = outbox.to(game.spaceId);
    const isLastTry = now() - game.createdAt > ABANDON_MS;
    const isFirstTry = game.podiumId === null;
    // An earlier try may have arrived, and the platform's key for dropping repeats has expired.
    if (channels.repeatsSafely && !isFirstTry && overdueMs > NONCE_LIFE_MS)
      return this.#closeLobby(game, channels, isLastTry);
    if (isFirstTry)
      await this.#change(game, (tx, fresh) =>
        updateGame(tx, game.id, { podiumId: fresh.podiumId ?? '', dueAt: now() }),
      );
    const message = await database.use((db) => loadPodium(db, game));
    const keep = (id: string): Promise<string> => database.transaction((tx) => keepPodiumId(tx, game.id, id));
    const placeholder = { reply: inLanguage(game.language, PODIUM_PLACEHOLDER), id: game.podiumId, keep };
    const failure = await trySending(() =>
      postOnce(channels, game.channelId, message, `${game.id}-end`, placeholder),
    );
    this.#report(game, failure);
    if (!failure || failure.fault === 'closed' || isLastTry)
      return this.#closeLobby(game, channels, isLastTry);
    await this.#change(game, (tx, fresh) => {
      const isSureUnsent = isFirstTry && failure.fault === 'unsent' && !fresh.podiumId;
      const retryAt = now() + Math.max(failure.retryAfterMs, ENDING_RETRY_MS);
      return updateGame(tx, game.id, { retryAt, podiumId: isSureUnsent ? null : fresh.podiumId });
    });
  }

  /** Removes the lobby's buttons, and marks the game as over. */
  async #closeLobby(game: GameRow, channels: Channels, isLastTry: boolean): Promise<void> {
    const { database, now } = this.#services;
    const { channelId, lobbyId } = game;
    const message = await database.use((db) => loadLobby(db, game, now()));
    const failure = lobbyId ? await trySending(() => channels.edit(channelId, lobbyId, message)) : undefined;
    await this.#change(game, (tx) =>
      failure && failure.fault !== 'closed' && !isLastTry
        ? updateGame(tx, game.id, { retryAt: now() + Math.max(failure.retryAfterMs, ENDING_RETRY_MS) })
        : updateGame(tx, game.id, { phase: 'over', dueAt: null }),
    );
  }

  #report(game: GameRow, outcome: unknown): void {
    if (!(outcome instanceof DeliveryError)) return;
    const { fault, message: reason } = outcome;
    this.#services.events.emit('deliveryFailed', fault);
    this.#log.warn({ game: game.id, fault, reason }, 'A game’s message failed');
  }
}
