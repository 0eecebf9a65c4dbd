import { type SelectQueryBuilder, sql } from 'kysely';
import { KINDS } from '../../quiz/question.ts';
import { NAMED_COLUMNS } from '../../store/members.ts';
import type { Board, Users } from '../../store/ranking.ts';
import type { Db, Kind, Tables } from '../../store/tables.ts';
import { RATING } from '../challenge/rules.ts';
import { unrankDailies } from '../daily/queries.ts';
import { unrankSprints } from '../sprint/queries.ts';
import { type ListedPlayer, type Scope, SPEED_FLOOR } from './rules.ts';

/** Accuracy, here and in /stats, is the share of all answers that were right with no hint. */
export interface Accuracy {
  readonly unaided: number;
  readonly answered: number;
}

const UNAIDED = sql<number>`(correct - hinted)`;

function talliesIn(
  { db, spaceId, kind }: Scope,
  period: string,
): SelectQueryBuilder<Tables, 'tallies', { userId: string } & Accuracy> {
  const tallies = db.selectFrom('tallies').where((row) => row.and({ spaceId, kind, period }));
  return tallies.select(['userId', 'answered', UNAIDED.as('unaided')]);
}

export function pointsBoard(scope: Scope, period: string): Board<Accuracy> {
  return talliesIn(scope, period).select('points as score').where('points', '>', 0);
}

export function withoutPoints(scope: Scope, period: string): Users {
  return talliesIn(scope, period).where('points', '<=', 0);
}

/** The score is minus the mean time of a right answer with no hint, in hundredths of a second as it is shown. */
export function speedBoard(scope: Scope): Board<Accuracy> {
  return talliesIn(scope, 'all')
    .select(sql<number>`-round(correct_ms / (10.0 * ${UNAIDED}))`.as('score'))
    .where(UNAIDED, '>=', SPEED_FLOOR.correct)
    .where(sql<boolean>`100 * ${UNAIDED} >= ${SPEED_FLOOR.accuracyPercent} * answered`);
}

function ratedPlayers(scope: Scope): SelectQueryBuilder<Tables, 'records', { userId: string }> {
  const { db, spaceId, kind } = scope;
  const rated = db.selectFrom('records').select('userId').where('ratedGames', '>', 0);
  return rated.where((row) => row.and({ spaceId, kind }));
}

export function skillBoard(scope: Scope): Board<{ ratedGames: number }> {
  const score = sql<number>`round(${sql.lit(RATING.start)} + ${sql.lit(RATING.scale)} * (mu - 3 * sigma))`.as(
    'score',
  );
  return ratedPlayers(scope).select([score, 'ratedGames']).where('bestPoints', 'is not', null);
}

/** The players who are rated, but have never ended a game with a positive score. */
export function withoutAScore(scope: Scope): Users {
  return ratedPlayers(scope).where('bestPoints', 'is', null);
}

/** Takes everyone, or one player, off every board but the streaks. */
export async function clearBoards(db: Db, whose: { spaceId: string; userId?: string }): Promise<void> {
  for (const table of ['tallies', 'records'] as const)
    await db
      .deleteFrom(table)
      .where((row) => row.and(whose))
      .execute();
  await unrankSprints(db, whose);
  await unrankDailies(db, whose);
}

/** Everyone who has a score, a rating or a streak in the server, by name. */
export async function playersOnBoards(db: Db, spaceId: string): Promise<ListedPlayer[]> {
  const listed = db
    .selectFrom('tallies')
    .select('userId')
    .where('spaceId', '=', spaceId)
    .union(db.selectFrom('records').select('userId').where('spaceId', '=', spaceId))
    .union(db.selectFrom('sprints').select('userId').where('spaceId', '=', spaceId).where('score', '>', 0))
    .union(db.selectFrom('dailies').select('userId').where('spaceId', '=', spaceId).where('streak', '>', 0));
  const members = db
    .selectFrom('members')
    .select([...NAMED_COLUMNS, 'handle'])
    .where('spaceId', '=', spaceId);
  const players = await members.where('userId', 'in', listed).orderBy('userId').execute();
  return players.sort((left, right) => left.name.localeCompare(right.name, 'en'));
}

/** The first kind with any scores, so that a server which only plays year shares does not get an empty board. */
export async function firstKindPlayed(db: Db, spaceId: string): Promise<Kind> {
  const tallies = db.selectFrom('tallies').select('kind').where('spaceId', '=', spaceId).limit(1);
  for (const kind of KINDS) if (await tallies.where('kind', '=', kind).executeTakeFirst()) return kind;
  return 'date';
}
