import { nameOf } from '../../chat/names.ts';
import { at } from '../../engine/arithmetic.ts';
import { chunks } from '../../store/chunks.ts';
import type { NamedPlayer } from '../../store/members.ts';
import { NAMED_COLUMNS } from '../../store/members.ts';
import type { Db, GameRow } from '../../store/tables.ts';
import type { Message } from '../../wording/words.ts';
import { allOf, say } from '../../wording/words.ts';
import type { Standing } from './score-queries.ts';
import { teamScores } from './teams.ts';

/** A game and its rematches. */
export interface Series {
  /** Counts this game, and the earlier ones that were played to their end. */
  readonly games: number;
  /** Those who have won any of them, most wins first. */
  readonly winners: readonly (NamedPlayer & { readonly wins: number })[];
}

/** The players who won a game. Nobody wins a tie, a game alone or one with no points. */
function winnersOf(standing: readonly Standing[], { teams }: GameRow): readonly Standing[] {
  const sides = teams
    ? teamScores(standing)
    : standing.map((player) => ({ members: [player], points: player.points }));
  const [first, second] = sides;
  return first && second && first.points > Math.max(0, second.points) ? first.members : [];
}

export async function recordWinners(db: Db, game: GameRow, standing: readonly Standing[]): Promise<void> {
  for (const some of chunks(winnersOf(standing, game).map(({ userId }) => userId)))
    await db
      .updateTable('players')
      .set({ won: 1 })
      .where('gameId', '=', game.id)
      .where('userId', 'in', some)
      .execute();
}

/** Undefined unless the game is a rematch. */
export async function seriesOf(
  db: Db,
  { id, seriesId, spaceId, createdAt }: GameRow,
): Promise<Series | undefined> {
  if (seriesId === null) return undefined;
  const games = db
    .selectFrom('games')
    .select('id')
    .where((row) => row('seriesId', '=', seriesId).or('id', '=', seriesId))
    .where((row) => row('ending', '=', 'finished').or('id', '=', id))
    .where('createdAt', '<=', createdAt);
  const winners = await db
    .selectFrom('players')
    .innerJoin('members', 'members.userId', 'players.userId')
    .select(({ fn }) => [...NAMED_COLUMNS, fn.countAll<number>().as('wins')])
    .where((row) => row.and({ spaceId, won: 1 }))
    .where('gameId', 'in', games)
    .groupBy(['members.spaceId', 'members.userId'])
    .orderBy('wins', 'desc')
    .orderBy('name')
    .orderBy('members.userId')
    .execute();
  return { games: (await games.execute()).length, winners };
}

export function seriesScore({ winners }: Series): Message | undefined {
  const most = winners[0]?.wins;
  if (most === undefined) return undefined;
  const leaders = winners.filter(({ wins }) => wins === most);
  const next = winners[leaders.length]?.wins ?? 0;
  if (leaders.length === 1)
    return say('Series score: {most}–{next} to {name}.', { name: nameOf(at(leaders, 0)), most, next });
  const names =
    leaders.length === 2
      ? allOf(leaders.map((leader) => nameOf(leader)))
      : say('{count} players', { count: leaders.length });
  return say('{names} have {most, plural, one {# win} other {# wins}} each.', { names, most });
}
