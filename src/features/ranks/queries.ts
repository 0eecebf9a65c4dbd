import type { Db, RankRow } from '../../store/tables.ts';

export function findRank(db: Db, userId: string): Promise<RankRow | undefined> {
  return db.selectFrom('ranks').selectAll().where('userId', '=', userId).executeTakeFirst();
}

/** Notes that a learner with a rank is in this server, if it shows ranks as roles. A job gives the role later. */
export async function addRoleHolder(db: Db, spaceId: string, userId: string): Promise<void> {
  const showing = db
    .selectFrom('roleSettings')
    .select('spaceId')
    .where((row) => row.and({ spaceId, isOn: 1 }));
  if (!(await showing.executeTakeFirst())) return;
  await db
    .insertInto('roleHolders')
    .columns(['spaceId', 'userId'])
    .expression(showing.select(({ val }) => val(userId).as('userId')).forKeyShare())
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
