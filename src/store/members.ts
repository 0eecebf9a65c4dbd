import { sql } from 'kysely';
import { chunks } from './chunks.ts';
import type { Db, MemberRow } from './tables.ts';
import { insertTogether } from './together.ts';

/** A user as their request names them. */
export interface Member {
  readonly id: string;
  readonly name: string;
  /** Their unique user name, where the platform has those. */
  readonly handle?: string | undefined;
  /** Set when `name` is a fallback because the platform has yet to give the display name. It replaces no stored name. */
  readonly isStandIn?: boolean;
}

/** A stored player, with all that it takes to show their name. */
export interface NamedPlayer {
  readonly userId: string;
  readonly name: string;
  /** Null unless someone else in the server has a name that looks the same. Then it is their handle, or empty. */
  readonly tag: string | null;
}

/** Compares the first 13 characters, which a board always shows. The index `members_namesakes` is on this expression. */
const TAG = sql<string | null>`case when exists (
  select 1 from members as namesake
  where namesake.space_id = members.space_id and namesake.user_id <> members.user_id
    and substr(namesake.name, 1, 13) = substr(members.name, 1, 13)
) then coalesce(members.handle, '') end`;

/** What a query that reads `members` selects for a `NamedPlayer`. */
export const NAMED_COLUMNS = ['members.userId', 'members.name', TAG.as('tag')] as const;

export function memberRow(spaceId: string, { id, name, handle }: Member): MemberRow {
  return { spaceId, userId: id, name, handle: handle ?? null };
}

export function memberKey({ spaceId, userId }: MemberRow): string {
  return `${spaceId} ${userId}`;
}

const addMembers = insertTogether<MemberRow>(['spaceId', 'userId'], (db, rows) =>
  db
    .insertInto('members')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing()),
);

const addOrRenameMembers = insertTogether<MemberRow>(['spaceId', 'userId'], (db, rows) =>
  db
    .insertInto('members')
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .columns(['spaceId', 'userId'])
        .doUpdateSet(({ ref }) => ({ name: ref('excluded.name'), handle: ref('excluded.handle') })),
    ),
);

export function saveMember(db: Db, spaceId: string, member: Member): Promise<void> {
  return (member.isStandIn ? addMembers : addOrRenameMembers)(db, [memberRow(spaceId, member)]);
}

/** Updates the names that have changed. It adds nobody: only playing stores a name. */
export async function renameMembers(db: Db, latest: readonly MemberRow[]): Promise<void> {
  for (const some of chunks(latest)) {
    const byKey = new Map(some.map((member) => [memberKey(member), member]));
    const userIds = some.map(({ userId }) => userId);
    const storedRows = await db.selectFrom('members').selectAll().where('userId', 'in', userIds).execute();
    for (const stored of storedRows) {
      const { spaceId, userId, name, handle } = byKey.get(memberKey(stored)) ?? stored;
      if (name === stored.name && handle === stored.handle) continue;
      await db
        .updateTable('members')
        .set({ name, handle })
        .where((row) => row.and({ spaceId, userId }))
        .execute();
    }
  }
}
