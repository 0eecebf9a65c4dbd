import { type SelectQueryBuilder, sql } from 'kysely';
import type { Db, RankRoleRow, RoleHolderRow, RoleSettingRow, Tables } from '../../store/tables.ts';

export function findRoleSetting(db: Db, spaceId: string): Promise<RoleSettingRow | undefined> {
  return db.selectFrom('roleSettings').selectAll().where('spaceId', '=', spaceId).executeTakeFirst();
}

export async function updateRoleSetting(
  db: Db,
  spaceId: string,
  changes: Partial<RoleSettingRow>,
): Promise<void> {
  await db.updateTable('roleSettings').set(changes).where('spaceId', '=', spaceId).execute();
}

/** Ends the wait after a lasting failure, since an admin may have mended its cause. */
export async function clearRoleProblem(db: Db, spaceId: string): Promise<void> {
  await db
    .updateTable('roleSettings')
    .set({ retryAt: 0, problem: null })
    .where('spaceId', '=', spaceId)
    .where('problem', 'is not', null)
    .execute();
}

/** Everyone with a rank who has played here is owed its role, even if they were given it before. */
export async function turnRolesOn(db: Db, spaceId: string): Promise<void> {
  await db
    .insertInto('roleSettings')
    .values({ spaceId, isOn: 1, retryAt: 0 })
    .onConflict((conflict) => conflict.column('spaceId').doUpdateSet({ isOn: 1 }))
    .execute();
  await db
    .updateTable('roleHolders')
    .set({ rank: null })
    .where('spaceId', '=', spaceId)
    .where('rank', 'in', ({ selectFrom }) =>
      selectFrom('ranks').select('ranks.rank').whereRef('ranks.userId', '=', 'roleHolders.userId'),
    )
    .execute();
  const ranked = db
    .selectFrom('members')
    .innerJoin('ranks', 'ranks.userId', 'members.userId')
    .select(['spaceId', 'members.userId'])
    .where('spaceId', '=', spaceId);
  await db
    .insertInto('roleHolders')
    .columns(['spaceId', 'userId'])
    .expression(ranked)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export interface OwedRole extends RoleHolderRow {
  readonly earned: string;
}

function owed(db: Db): SelectQueryBuilder<Tables, 'roleHolders' | 'ranks', OwedRole> {
  return db
    .selectFrom('roleHolders')
    .innerJoin('ranks', 'ranks.userId', 'roleHolders.userId')
    .selectAll('roleHolders')
    .select('ranks.rank as earned')
    .where(sql<boolean>`coalesce(role_holders.rank, '') <> ranks.rank`);
}

export function rolesOwedIn(db: Db, spaceId: string, most: number): Promise<OwedRole[]> {
  return owed(db).where('spaceId', '=', spaceId).limit(most).execute();
}

/** The servers with roles to give, or to delete. */
export async function spacesDueRoles(db: Db, now: number, most: number): Promise<string[]> {
  const owing = db.selectFrom(owed(db).as('owed')).select('owed.spaceId');
  const due = await db
    .selectFrom('roleSettings')
    .select('spaceId')
    .where('retryAt', '<=', now)
    .where((row) => row('isOn', '=', 0).or('spaceId', 'in', owing))
    .orderBy('retryAt')
    .limit(most)
    .execute();
  return due.map(({ spaceId }) => spaceId);
}

/** Holds a server's roles until that time. Returns undefined if another process has them. */
export async function claimRoles(
  db: Db,
  spaceId: string,
  now: number,
  until: number,
): Promise<RoleSettingRow | undefined> {
  const { numUpdatedRows } = await db
    .updateTable('roleSettings')
    .set({ retryAt: until })
    .where('spaceId', '=', spaceId)
    .where('retryAt', '<=', now)
    .executeTakeFirstOrThrow();
  return numUpdatedRows ? findRoleSetting(db, spaceId) : undefined;
}

export function rolesIn(db: Db, spaceId: string): Promise<RankRoleRow[]> {
  return db.selectFrom('rankRoles').selectAll().where('spaceId', '=', spaceId).execute();
}

export async function insertRole(db: Db, role: RankRoleRow): Promise<void> {
  await db.insertInto('rankRoles').values(role).execute();
}

/** Those who held the role are owed it again. */
export async function forgetRole(db: Db, { spaceId, rank }: RankRoleRow): Promise<void> {
  await db
    .updateTable('roleHolders')
    .set({ rank: null })
    .where((row) => row.and({ spaceId, rank }))
    .execute();
  await db
    .deleteFrom('rankRoles')
    .where((row) => row.and({ spaceId, rank }))
    .execute();
}

export async function saveHolder(db: Db, { spaceId, userId, rank }: RoleHolderRow): Promise<void> {
  await db
    .updateTable('roleHolders')
    .set({ rank })
    .where((row) => row.and({ spaceId, userId }))
    .execute();
}

export async function deleteHolder(db: Db, { spaceId, userId }: RoleHolderRow): Promise<void> {
  await db
    .deleteFrom('roleHolders')
    .where((row) => row.and({ spaceId, userId }))
    .execute();
}

export async function deleteSettingIfOff(db: Db, spaceId: string): Promise<void> {
  await db
    .deleteFrom('roleSettings')
    .where((row) => row.and({ spaceId, isOn: 0 }))
    .execute();
}

export function rolesHeldBy(db: Db, userId: string): Promise<RankRoleRow[]> {
  return db
    .selectFrom('roleHolders')
    .innerJoin('rankRoles', (join) =>
      join
        .onRef('rankRoles.spaceId', '=', 'roleHolders.spaceId')
        .onRef('rankRoles.rank', '=', 'roleHolders.rank'),
    )
    .selectAll('rankRoles')
    .where('userId', '=', userId)
    .execute();
}
