import { type RawBuilder, sql } from 'kysely';
import { KINDS } from '../../quiz/question.ts';
import { NAME_COLUMNS } from '../../store/members.ts';
import type { Board } from '../../store/ranking.ts';
import type { Db, Kind } from '../../store/tables.ts';
import { unrankDailies } from '../daily/queries.ts';
import { unrankSprints } from '../sprint/queries.ts';
import { type ListedPlayer, SPEED_FLOOR } from './rules.ts';

/** Accuracy, here and in /stats, is the share of all answers that were right with no hint. */
export interface Accuracy {
  readonly unaided: number;
  readonly answered: number;
}

export function pointsBoard(spaceId: string, kind: Kind, period: string): Board<Accuracy> {
  return sql`select user_id, points as score, correct - hinted as unaided, answered from tallies
    where space_id = ${spaceId} and kind = ${kind} and period = ${period} and points > 0`;
}

export function withoutPoints(spaceId: string, kind: Kind, period: string): RawBuilder<{ userId: string }> {
  return sql`select user_id from tallies where space_id = ${spaceId} and kind = ${kind} and period = ${period} and points <= 0`;
}

/** The score is minus the mean time of a right answer with no hint, in hundredths of a second as it is shown. */
export function speedBoard(spaceId: string, kind: Kind): Board<Accuracy> {
  return sql`select user_id, -round(correct_ms / (10.0 * (correct - hinted))) as score,
    correct - hinted as unaided, answered from tallies
    where space_id = ${spaceId} and kind = ${kind} and period = 'all' and correct - hinted >= ${SPEED_FLOOR.correct}
    and 100 * (correct - hinted) >= ${SPEED_FLOOR.accuracyPercent} * answered`;
}

/** openskill's cautious estimate, μ − 3σ, can be negative, so it is stretched and raised to start at 1000. */
export function skillBoard(spaceId: string, kind: Kind): Board<{ ratedGames: number }> {
  return sql`select user_id, round(1000 + 40 * (mu - 3 * sigma)) as score, rated_games from records
    where space_id = ${spaceId} and kind = ${kind} and rated_games > 0 and best_points is not null`;
}

/** Those who are rated, but have never ended a game with a positive score. */
export function withoutAScore(spaceId: string, kind: Kind): RawBuilder<{ userId: string }> {
  return sql`select user_id from records where space_id = ${spaceId} and kind = ${kind} and rated_games > 0 and best_points is null`;
}

async function hasTallies(db: Db, spaceId: string, kind: Kind): Promise<boolean> {
  const query = db
    .selectFrom('tallies')
    .select('kind')
    .where('spaceId', '=', spaceId)
    .where('kind', '=', kind);
  return (await query.limit(1).executeTakeFirst()) !== undefined;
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
  const { rows } = await sql<ListedPlayer>`
    select user_id, handle, ${sql.raw(NAME_COLUMNS)} from members where space_id = ${spaceId} and user_id in (
      select user_id from tallies where space_id = ${spaceId} and period = 'all'
      union select user_id from records where space_id = ${spaceId}
      union select user_id from sprints where space_id = ${spaceId} and score > 0
      union select user_id from dailies where space_id = ${spaceId} and streak > 0)
    order by user_id`.execute(db);
  return rows.sort((left, right) => left.name.localeCompare(right.name, 'en'));
}

/** A server that has only raced at year shares should not be met with an empty board of dates. */
export async function firstKindPlayed(db: Db, spaceId: string): Promise<Kind> {
  for (const kind of KINDS) if (await hasTallies(db, spaceId, kind)) return kind;
  return 'date';
}
