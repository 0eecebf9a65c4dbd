import type { Names } from '../../store/ranking.ts';
import { NAMES_READ } from '../../store/ranking.ts';
import type { AnswerRow, Db, Flag, GameRow, HintRow } from '../../store/tables.ts';
import { insertTogether, selectTogether } from '../../store/together.ts';
import type { Turnout } from './rules.ts';
import { ROUNDS_WAITED } from './rules.ts';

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

const names = selectTogether<{ id: string; spaceId: string }, { name: string; total: number }>(`
  select item, name, total from (
    select item, name, count(*) over (partition by item) as total,
      row_number() over (partition by item order by name, players.user_id) as position
    from asked cross join players cross join members
    where game_id = asked.id and is_out = 0 and members.space_id = asked.space_id and members.user_id = players.user_id
  ) as named where position <= ${NAMES_READ} order by position`);

export async function playerNames(db: Db, { id, spaceId }: GameRow): Promise<Names> {
  const rows = await names(db, { id, spaceId });
  return { names: rows.map(({ name }) => name), total: rows[0]?.total ?? 0 };
}

const members = selectTogether<{ spaceId: string; userId: string }, { name: string }>(
  'select item, name from asked cross join members where members.space_id = asked.space_id and members.user_id = asked.user_id',
);

export async function starterName(db: Db, { spaceId, starterId }: GameRow): Promise<string | undefined> {
  return (await members(db, { spaceId, userId: starterId ?? '' }))[0]?.name;
}

const turnouts = selectTogether<{ id: string; roundId: string; since: number }, Turnout>(`
  select item, count(*) as players, count(answers.user_id) as answered from asked cross join players
  left join answers on answers.round_id = asked.round_id and answers.user_id = players.user_id
  where game_id = asked.id and (answers.user_id is not null or (is_out = 0 and (seen_round >= since or exists (
    select 1 from rounds join answers as recent on recent.round_id = rounds.id
    where rounds.game_id = asked.id and number >= since and recent.user_id = players.user_id))))
  group by item`);

export async function turnout(db: Db, { id, roundId, roundNumber }: GameRow): Promise<Turnout> {
  const [found] = await turnouts(db, { id, roundId: roundId ?? '', since: roundNumber - ROUNDS_WAITED });
  return found ?? { players: 0, answered: 0 };
}

export async function addHint(db: Db, hint: HintRow): Promise<void> {
  await db
    .insertInto('hints')
    .values(hint)
    .onConflict((conflict) => conflict.doNothing())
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
  readonly name: string | null;
  readonly choice: number | null;
  readonly isOut: Flag;
  readonly hinted: Flag;
}

const playersInRounds = selectTogether<
  { id: string; spaceId: string; roundId: string; userId: string },
  PlayerInRound
>(`
  select item, name, choice, is_out,
    (select count(*) from hints where hints.round_id = asked.round_id and hints.user_id = asked.user_id) as hinted
  from asked cross join players
  left join members on members.space_id = asked.space_id and members.user_id = asked.user_id
  left join answers on answers.round_id = asked.round_id and answers.user_id = asked.user_id
  where players.game_id = asked.id and players.user_id = asked.user_id`);

/** A user who is in the game already, with their answer to its current round if they have given one. */
export async function playerInRound(
  db: Db,
  { id, spaceId, roundId }: GameRow,
  userId: string,
): Promise<PlayerInRound | undefined> {
  return (await playersInRounds(db, { id, spaceId, roundId: roundId ?? '', userId }))[0];
}
