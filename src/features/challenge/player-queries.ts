import { answersWithGames } from '../../store/answers.ts';
import { type Member, NAMED_COLUMNS, type NamedPlayer, saveMember } from '../../store/members.ts';
import { type Names, readNames } from '../../store/ranking.ts';
import type { AnswerRow, Db, GameRow, HintRow, Tx } from '../../store/tables.ts';
import { insertTogether, selectTogether } from '../../store/together.ts';
import { CARRIED_OVER, ROUNDS_WAITED, type Turnout } from './rules.ts';

const savePlayers = insertTogether<{ gameId: string; userId: string; seenRound: number }>(
  ['gameId', 'userId'],
  (db, rows) =>
    db
      .insertInto('players')
      .values(rows)
      .onConflict((conflict) =>
        conflict
          .columns(['gameId', 'userId'])
          .doUpdateSet(({ ref }) => ({ seenRound: ref('excluded.seenRound') })),
      ),
);

/** Adds a player to the game, or records that they are still active in this round. */
export async function enrol(db: Db, game: GameRow, user: Member): Promise<void> {
  await saveMember(db, game.spaceId, user);
  await savePlayers(db, [{ gameId: game.id, userId: user.id, seenRound: game.roundNumber }]);
}

/**
 * Adds the players who answered in the earlier game. This locks their `members` rows, which a deletion removes first,
 * so someone who is deleting their data is either left out here or deleted from this game too.
 */
export async function carryOverPlayers(tx: Tx, game: GameRow, earlierGameId: string): Promise<void> {
  const answerers = answersWithGames(tx).select('userId').where('gameId', '=', earlierGameId);
  const members = await tx
    .selectFrom('members')
    .select('userId')
    .where('spaceId', '=', game.spaceId)
    .where('userId', 'in', answerers)
    .forKeyShare()
    .execute();
  const players = members.map(({ userId }) => ({ gameId: game.id, userId, seenRound: CARRIED_OVER }));
  await savePlayers(tx, players);
}

/** Removes a user from running games, in one server or all, so that no later round puts them back on a board. */
export async function leaveRunningGames(
  tx: Tx,
  { userId, ...where }: { userId: string; spaceId?: string },
): Promise<void> {
  const games = await tx
    .selectFrom('games')
    .select('id')
    .where((row) => row.and({ ...where, ending: null }))
    .where('id', 'in', tx.selectFrom('players').select('gameId').where('userId', '=', userId))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
  for (const { id: gameId } of games) {
    const rounds = tx.selectFrom('rounds').select('id').where('gameId', '=', gameId);
    await tx.deleteFrom('answers').where('userId', '=', userId).where('roundId', 'in', rounds).execute();
    await tx.deleteFrom('players').where('userId', '=', userId).where('gameId', '=', gameId).execute();
  }
}

export function playerNames(db: Db, { id, spaceId }: GameRow): Promise<Names> {
  return readNames(db, db.selectFrom('players').select('userId').where('gameId', '=', id), spaceId);
}

export function starterName(db: Db, { spaceId, starterId }: GameRow): Promise<NamedPlayer | undefined> {
  const members = db.selectFrom('members').select(NAMED_COLUMNS).where('spaceId', '=', spaceId);
  return members.where('userId', '=', starterId).executeTakeFirst();
}

const turnouts = selectTogether(['gameId'], (db, { gameId }) =>
  db
    .selectFrom('players')
    .innerJoin('games', 'games.id', 'players.gameId')
    .leftJoin('answers', (join) =>
      join.onRef('answers.roundId', '=', 'games.roundId').onRef('answers.userId', '=', 'players.userId'),
    )
    .select((row) => {
      const wasSeenLately = row('seenRound', '>=', row('roundNumber', '-', ROUNDS_WAITED));
      const isWaitedFor = wasSeenLately.or('choice', 'is not', null);
      return [
        'gameId',
        row.fn.countAll<number>().as('enrolled'),
        row.fn.countAll<number>().filterWhere(isWaitedFor).as('players'),
        row.fn.count<number>('choice').as('answered'),
      ];
    })
    .where('gameId', 'in', gameId)
    .groupBy('gameId'),
);

export async function turnout(db: Db, { id }: GameRow): Promise<Turnout> {
  return (await turnouts(db, { gameId: id }))[0] ?? { enrolled: 0, players: 0, answered: 0 };
}

/** Whether the user has joined or answered in the game. Being carried over by a rematch is neither. */
export async function hasTakenPart(db: Db, gameId: string, userId: string): Promise<boolean> {
  const present = db.selectFrom('players').select('userId').where('seenRound', '!=', CARRIED_OVER);
  return Boolean(await present.where((row) => row.and({ gameId, userId })).executeTakeFirst());
}

const hints = selectTogether(['roundId', 'userId'], (db, { roundId, userId }) =>
  db.selectFrom('hints').selectAll().where('roundId', 'in', roundId).where('userId', 'in', userId),
);

export async function hasHint(db: Db, roundId: string, userId: string): Promise<boolean> {
  return (await hints(db, { roundId, userId })).length > 0;
}

/** Does nothing if the round has been withdrawn. */
export async function addHint(tx: Tx, { roundId, userId }: HintRow): Promise<void> {
  const hint = tx
    .selectFrom('rounds')
    .select(({ val }) => ['id', val(userId).as('userId')])
    .where('id', '=', roundId)
    .forKeyShare();
  await tx
    .insertInto('hints')
    .columns(['roundId', 'userId'])
    .expression(hint)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** A non-player's look-up is stored as a hint in case they answer. A finished game must not name them. */
export async function deleteBystandersHints(db: Db, gameId: string): Promise<void> {
  await db
    .deleteFrom('hints')
    .where('roundId', 'in', db.selectFrom('rounds').select('id').where('gameId', '=', gameId))
    .where('userId', 'not in', db.selectFrom('players').select('userId').where('gameId', '=', gameId))
    .execute();
}

export const insertAnswers = insertTogether<AnswerRow>(['roundId', 'userId'], (db, rows) =>
  db.insertInto('answers').values(rows),
);

const answers = selectTogether(['roundId', 'userId'], (db, { roundId, userId }) =>
  db.selectFrom('answers').selectAll().where('roundId', 'in', roundId).where('userId', 'in', userId),
);

export async function findAnswer(db: Db, roundId: string, userId: string): Promise<AnswerRow | undefined> {
  return (await answers(db, { roundId, userId }))[0];
}
