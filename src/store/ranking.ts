import { type RawBuilder, sql } from 'kysely';
import type { Db, Kind } from './tables.ts';

export const PAGE_SIZE = 10;

/** Keeps a few lucky guesses off the speed board. */
export const SPEED_FLOOR = { correct: 10, accuracyPercent: 80 };

/** A board's entries. They are ranked by `score`, highest first, and `Detail` is what else it shows. */
export type Board<Detail> = RawBuilder<{ userId: string; score: number } & Detail>;

export type Entry<Detail> = Detail & {
  readonly userId: string;
  readonly name: string;
  readonly score: number;
  /** Equal scores share a place. */
  readonly place: number;
  readonly position: number;
};

export interface Page<Detail> {
  readonly entries: readonly Entry<Detail>[];
  readonly own: Entry<Detail> | undefined;
  readonly page: number;
  readonly pages: number;
  readonly total: number;
}

interface Accuracy {
  readonly correct: number;
  readonly answered: number;
}

export function pointsBoard(spaceId: string, kind: Kind, period: string): Board<Accuracy> {
  return sql`select user_id, points as score, correct, answered from tallies
    where space_id = ${spaceId} and kind = ${kind} and period = ${period}`;
}

/** The score is minus the mean time of a right answer, in hundredths of a second as it is shown. */
export function speedBoard(spaceId: string, kind: Kind): Board<Accuracy> {
  return sql`select user_id, -round(correct_ms / (10.0 * correct)) as score, correct, answered from tallies
    where space_id = ${spaceId} and kind = ${kind} and period = 'all'
    and correct >= ${SPEED_FLOOR.correct} and 100 * correct >= ${SPEED_FLOOR.accuracyPercent} * answered`;
}

/** openskill's cautious estimate, μ − 3σ, can be negative, so it is stretched and raised to start at 1000. */
export function skillBoard(spaceId: string, kind: Kind): Board<{ ratedGames: number }> {
  return sql`select user_id, round(1000 + 40 * (mu - 3 * sigma)) as score, rated_games from records
    where space_id = ${spaceId} and kind = ${kind} and rated_games > 0`;
}

/** One page of a board, and the asker's own entry wherever that is. A page past the end is the last. */
export async function readBoard<Detail>(
  db: Db,
  board: Board<Detail>,
  { spaceId, userId = '', page: wanted }: { spaceId: string; userId?: string; page: number },
): Promise<Page<Detail>> {
  const counted = await sql<{ total: number }>`select count(*) as total from (${board}) as board`.execute(db);
  const total = counted.rows[0]?.total ?? 0;
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(wanted, pages);
  const [first, last] = [(page - 1) * PAGE_SIZE + 1, page * PAGE_SIZE];
  const { rows } = await sql<Entry<Detail>>`
    select ranked.*, members.name from (
      select board.*, rank() over (order by score desc) as place,
        row_number() over (order by score desc, user_id) as position
      from (${board}) as board
    ) as ranked
    join members on members.space_id = ${spaceId} and members.user_id = ranked.user_id
    where position between ${first} and ${last} or ranked.user_id = ${userId}
    order by position`.execute(db);
  const entries = rows.filter(({ position }) => position >= first && position <= last);
  return { entries, own: rows.find((row) => row.userId === userId), page, pages, total };
}
