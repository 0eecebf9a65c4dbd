import { type RawBuilder, sql } from 'kysely';
import { KINDS } from '../../quiz/question.ts';
import type { Board } from '../../store/ranking.ts';
import type { Db, Kind } from '../../store/tables.ts';
import { unrankDailies } from '../daily/queries.ts';
import { unrankSprints } from '../sprint/queries.ts';
import { SPEED_FLOOR } from './rules.ts';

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

export async function emptyBoards(db: Db, spaceId: string): Promise<void> {
  await db.deleteFrom('tallies').where('spaceId', '=', spaceId).execute();
  await db.deleteFrom('records').where('spaceId', '=', spaceId).execute();
  await unrankSprints(db, spaceId);
  await unrankDailies(db, spaceId);
}

/** A server that has only raced at year shares should not be met with an empty board of dates. */
export async function firstKindPlayed(db: Db, spaceId: string): Promise<Kind> {
  for (const kind of KINDS) if (await hasTallies(db, spaceId, kind)) return kind;
  return 'date';
}
