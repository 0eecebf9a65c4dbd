import { at } from '../../engine/arithmetic.ts';
import { NAME_COLUMNS, type Named } from '../../store/members.ts';
import type { Names } from '../../store/ranking.ts';
import { NAMES_READ } from '../../store/ranking.ts';
import type { AnswerRow, Db, Flag, GameRow, HintRow } from '../../store/tables.ts';
import { insertTogether, selectTogether } from '../../store/together.ts';
import type { Turnout } from './rules.ts';
import { CARRIED_OVER, ROUNDS_WAITED } from './rules.ts';

const savePlayers = insertTogether<{ gameId: string; userId: string; seenRound: number }>(
  'players',
  ({ gameId, userId }) => `${gameId} ${userId}`,
  'on conflict (game_id, user_id) do update set seen_round = excluded.seen_round',
);

/** Adds players, or notes that they are still there. */
export function addPlayers(
  db: Db,
  gameId: string,
  userIds: readonly string[],
  seenRound: number,
): Promise<void> {
  return savePlayers(
    db,
    userIds.map((userId) => ({ gameId, userId, seenRound })),
  );
}

/**
 * Adds those who answered in the earlier game. Their `members` rows are locked, and a deletion takes those first,
 * so someone who is deleting their data is either left out here or deleted from this game too.
 */
export async function carryOverPlayers(
  db: Db,
  { id, spaceId }: GameRow,
  earlierGameId: string,
): Promise<void> {
  const answerers = db
    .selectFrom('rounds')
    .innerJoin('answers', 'answers.roundId', 'rounds.id')
    .select('userId')
    .where('gameId', '=', earlierGameId);
  const regulars = await db
    .selectFrom('members')
    .select('userId')
    .where('spaceId', '=', spaceId)
    .where('userId', 'in', answerers)
    .forKeyShare()
    .execute();
  await addPlayers(
    db,
    id,
    regulars.map(({ userId }) => userId),
    CARRIED_OVER,
  );
}

/** Takes a user out of their running games, in one server or in all. A round that closed later would put them back on the boards. */
export async function leaveRunningGames(
  db: Db,
  { userId, ...where }: { userId: string; spaceId?: string },
): Promise<void> {
  const games = await db
    .selectFrom('games')
    .select('id')
    .where((row) => row.and({ ...where, ending: null }))
    .where('id', 'in', db.selectFrom('players').select('gameId').where('userId', '=', userId))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
  for (const { id: gameId } of games) {
    const rounds = db.selectFrom('rounds').select('id').where('gameId', '=', gameId);
    await db.deleteFrom('answers').where('userId', '=', userId).where('roundId', 'in', rounds).execute();
    await db
      .deleteFrom('players')
      .where((row) => row.and({ gameId, userId }))
      .execute();
  }
}

const names = selectTogether<{ id: string; spaceId: string }, Named & { total: number }>(`
  select item, user_id, name, tag, total from (
    select item, players.user_id, ${NAME_COLUMNS}, count(*) over (partition by item) as total,
      row_number() over (partition by item order by name, players.user_id) as position
    from asked cross join players cross join members
    where game_id = asked.id and members.space_id = asked.space_id and members.user_id = players.user_id
  ) as named where position <= ${NAMES_READ} order by position`);

export async function playerNames(db: Db, { id, spaceId }: GameRow): Promise<Names> {
  const rows = await names(db, { id, spaceId });
  return { names: rows, total: rows[0]?.total ?? 0 };
}

const members = selectTogether<{ spaceId: string; userId: string }, Named>(`
  select item, members.user_id, ${NAME_COLUMNS} from asked cross join members
  where members.space_id = asked.space_id and members.user_id = asked.user_id`);

export async function starterName(db: Db, { spaceId, starterId }: GameRow): Promise<Named | undefined> {
  return (await members(db, { spaceId, userId: starterId ?? '' }))[0];
}

const turnouts = selectTogether<{ id: string; roundId: string; since: number }, Turnout>(`
  select item, count(*) as players, count(answers.user_id) as answered from asked cross join players
  left join answers on answers.round_id = asked.round_id and answers.user_id = players.user_id
  where game_id = asked.id and (answers.user_id is not null or seen_round >= since or exists (
    select 1 from rounds join answers as recent on recent.round_id = rounds.id
    where rounds.game_id = asked.id and number >= since and recent.user_id = players.user_id))
  group by item`);

export async function turnout(db: Db, { id, roundId, roundNumber }: GameRow): Promise<Turnout> {
  const [found] = await turnouts(db, { id, roundId: roundId ?? '', since: roundNumber - ROUNDS_WAITED });
  return found ?? { players: 0, answered: 0 };
}

/** Whether the user has joined or answered in the game. Being carried over by a rematch is neither. */
export async function hasTakenPart(db: Db, gameId: string, userId: string): Promise<boolean> {
  const ownAnswers = db
    .selectFrom('rounds')
    .innerJoin('answers', 'answers.roundId', 'rounds.id')
    .select('roundId')
    .where((row) => row.and({ gameId, userId }));
  const player = await db
    .selectFrom('players')
    .select('userId')
    .where((row) => row.and({ gameId, userId }))
    .where((row) => row.or([row('seenRound', '!=', CARRIED_OVER), row.exists(ownAnswers)]))
    .executeTakeFirst();
  return player !== undefined;
}

/** Does nothing if the round has been withdrawn. */
export async function addHint(db: Db, { roundId, userId }: HintRow): Promise<void> {
  const hint = db
    .selectFrom('rounds')
    .select(({ val }) => ['id', val(userId).as('userId')])
    .where('id', '=', roundId)
    .forKeyShare();
  await db
    .insertInto('hints')
    .columns(['roundId', 'userId'])
    .expression(hint)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** A bystander's look-up is stored in case they answer. Once the game is over, nothing should name them. */
export async function deleteBystandersHints(db: Db, gameId: string): Promise<void> {
  await db
    .deleteFrom('hints')
    .where('roundId', 'in', db.selectFrom('rounds').select('id').where('gameId', '=', gameId))
    .where('userId', 'not in', db.selectFrom('players').select('userId').where('gameId', '=', gameId))
    .execute();
}

export const insertAnswers = insertTogether<AnswerRow>(
  'answers',
  ({ roundId, userId }) => `${roundId} ${userId}`,
);

export function findAnswer(db: Db, roundId: string, userId: string): Promise<AnswerRow | undefined> {
  return db
    .selectFrom('answers')
    .selectAll()
    .where((row) => row.and({ roundId, userId }))
    .executeTakeFirst();
}

export interface PlayerInRound {
  /** Null for someone who is not in the game. */
  readonly name: string | null;
  readonly choice: number | null;
  readonly hinted: Flag;
}

const playersInRounds = selectTogether<
  { id: string; spaceId: string; roundId: string; userId: string },
  PlayerInRound
>(`
  select item, name, choice,
    (select count(*) from hints where hints.round_id = asked.round_id and hints.user_id = asked.user_id) as hinted
  from asked
  left join players on players.game_id = asked.id and players.user_id = asked.user_id
  left join members on members.space_id = asked.space_id and members.user_id = players.user_id
  left join answers on answers.round_id = asked.round_id and answers.user_id = asked.user_id`);

/** What a user has done in the game's current round. */
export async function playerInRound(
  db: Db,
  { id, spaceId, roundId }: GameRow,
  userId: string,
): Promise<PlayerInRound> {
  return at(await playersInRounds(db, { id, spaceId, roundId: roundId ?? '', userId }), 0);
}
