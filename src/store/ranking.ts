import { type RawBuilder, sql } from 'kysely';
import { NAME_COLUMNS, type Named } from './members.ts';
import type { Db } from './tables.ts';

export const PAGE_SIZE = 10;
export const NAMES_READ = 5;

/** A board's entries. They are ranked by `score`, highest first, and `Detail` is what else it shows. */
export type Board<Detail> = RawBuilder<{ userId: string; score: number } & Detail>;

export type Entry<Detail> = Detail &
  Named & {
    readonly score: number;
    /** Equal scores share a place. */
    readonly place: number;
    readonly position: number;
  };

/** Some names, out of how many. */
export interface Names {
  readonly names: readonly Named[];
  readonly total: number;
}

export interface Page<Detail> {
  readonly entries: readonly Entry<Detail>[];
  readonly own: Entry<Detail> | undefined;
  readonly page: number;
  readonly pages: number;
  readonly total: number;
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
    select ranked.*, ${sql.raw(NAME_COLUMNS)} from (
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

/** A few of the users whom a query gives, by name. */
export async function readNames(
  db: Db,
  users: RawBuilder<{ userId: string }>,
  spaceId: string,
): Promise<Names> {
  const { rows } = await sql<Named & { total: number }>`
    select named.user_id, ${sql.raw(NAME_COLUMNS)}, count(*) over () as total from (${users}) as named
    join members on members.space_id = ${spaceId} and members.user_id = named.user_id
    order by name, named.user_id limit ${NAMES_READ}`.execute(db);
  return { names: rows, total: rows[0]?.total ?? 0 };
}
