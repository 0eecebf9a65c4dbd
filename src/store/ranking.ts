import type { AliasableExpression } from 'kysely';
import { NAMED_COLUMNS, type NamedPlayer } from './members.ts';
import type { Db } from './tables.ts';

const PAGE_SIZE = 10;
const NAMES_READ = 3;

/** A board's entries. They are ranked by `score`, highest first, and `Detail` is what else it shows. */
export type Board<Detail> = AliasableExpression<{ userId: string; score: number } & Detail>;

/** A query that lists some users. */
export type Users = AliasableExpression<{ userId: string }>;

export type Entry<Detail> = Detail &
  NamedPlayer & {
    readonly score: number;
    /** Equal scores share a place. */
    readonly place: number;
    readonly position: number;
  };

/** The first few names of a group, and the group's size. */
export interface Names {
  readonly names: readonly NamedPlayer[];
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
  const entrants = db.selectFrom((board as Board<unknown>).as('board'));
  const { total } = await entrants
    .select(({ fn }) => fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(wanted, pages);
  const [first, last] = [(page - 1) * PAGE_SIZE + 1, page * PAGE_SIZE];
  const ranked = entrants.selectAll().select(({ fn }) => [
    fn
      .agg<number>('rank')
      .over((all) => all.orderBy('score', 'desc'))
      .as('place'),
    fn
      .agg<number>('row_number')
      .over((all) => all.orderBy('score', 'desc').orderBy('userId'))
      .as('position'),
  ]);
  const rows = (await db
    .selectFrom(ranked.as('ranked'))
    .innerJoin('members', 'members.userId', 'ranked.userId')
    .selectAll('ranked')
    .select(NAMED_COLUMNS)
    .where('spaceId', '=', spaceId)
    .where((row) => row.between('position', first, last).or('ranked.userId', '=', userId))
    .orderBy('position')
    .execute()) as Entry<Detail>[];
  const entries = rows.filter(({ position }) => position >= first && position <= last);
  return { entries, own: rows.find((row) => row.userId === userId), page, pages, total };
}

/** A few of the users whom a query gives, by name. */
export async function readNames(db: Db, users: Users, spaceId: string): Promise<Names> {
  const names = await db
    .selectFrom('members')
    .select(NAMED_COLUMNS)
    .select(({ fn }) => fn.countAll<number>().over().as('total'))
    .where('spaceId', '=', spaceId)
    .where('userId', 'in', db.selectFrom(users.as('users')).select('userId'))
    .orderBy('name')
    .orderBy('userId')
    .limit(NAMES_READ)
    .execute();
  return { names, total: names[0]?.total ?? 0 };
}

export async function countUsers(db: Db, users: Users): Promise<number> {
  const counting = db.selectFrom(users.as('users')).select(({ fn }) => fn.countAll<number>().as('total'));
  return (await counting.executeTakeFirstOrThrow()).total;
}
