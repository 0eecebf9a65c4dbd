import { at, total } from '../../engine/arithmetic.ts';
import type { NamedPlayer } from '../../store/members.ts';
import { NAMED_COLUMNS } from '../../store/members.ts';
import type { Db, GameRow, Team } from '../../store/tables.ts';
import { usualPlayFrom } from './points.ts';
import { DEFAULT_SECONDS } from './rules.ts';
import type { Standing } from './score-queries.ts';
import { recentAnswers } from './score-queries.ts';

export const TEAMS: readonly Team[] = [0, 1];

export type Teammate = NamedPlayer & { readonly team: Team | null };

interface Paced {
  readonly userId: string;
  readonly team: Team | null;
  readonly paceMs: number;
}

/** Places those with no team, fastest first. Each goes to the smaller team, or if they are level, to the slower. */
export function pickTeams(players: readonly Paced[]): { userId: string; team: Team }[] {
  const paces = TEAMS.map((team) =>
    players.filter((player) => player.team === team).map(({ paceMs }) => paceMs),
  );
  const [first, second] = [at(paces, 0), at(paces, 1)];
  return players
    .filter(({ team }) => team === null)
    .sort((left, right) => left.paceMs - right.paceMs)
    .map(({ userId, paceMs }) => {
      const team = (first.length - second.length || total(second) - total(first)) > 0 ? 1 : 0;
      at(paces, team).push(paceMs);
      return { userId, team };
    });
}

export function teammatesIn(db: Db, { id, spaceId, teams }: GameRow): Promise<Teammate[]> {
  if (!teams) return Promise.resolve([]);
  return db
    .selectFrom('players')
    .innerJoin('members', 'members.userId', 'players.userId')
    .select([...NAMED_COLUMNS, 'team'])
    .where((row) => row.and({ gameId: id, spaceId }))
    .orderBy('name')
    .orderBy('members.userId')
    .execute();
}

/** Gives a team to everyone who has joined since the last call. */
export async function assignTeams(db: Db, game: GameRow): Promise<void> {
  const players = await teammatesIn(db, game);
  if (players.every(({ team }) => team !== null)) return;
  const paced = await Promise.all(
    players.map(async ({ userId, team }) => {
      const { paceMs } = usualPlayFrom(await recentAnswers(db, { userId, kind: game.kind }));
      // Someone with no history is taken for a beginner.
      return { userId, team, paceMs: paceMs ?? 1000 * DEFAULT_SECONDS[game.kind] };
    }),
  );
  for (const { userId, team } of pickTeams(paced))
    await db
      .updateTable('players')
      .set({ team })
      .where((row) => row.and({ gameId: game.id, userId }))
      .execute();
}

export interface TeamScore {
  readonly team: Team;
  readonly members: readonly Standing[];
  /** The mean of the members who have answered. */
  readonly points: number;
}

/** Highest first. Empty unless both teams have someone who has answered. */
export function teamScores(standing: readonly Standing[]): TeamScore[] {
  const scores = TEAMS.map((team) => {
    const members = standing.filter((player) => player.team === team);
    return { team, members, points: Math.round(total(members.map(({ points }) => points)) / members.length) };
  });
  return scores.every(({ members }) => members.length > 0)
    ? scores.sort((left, right) => right.points - left.points)
    : [];
}
