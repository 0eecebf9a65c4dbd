import type { Db, RankRow } from '../../store/tables.ts';

export function findRank(db: Db, userId: string): Promise<RankRow | undefined> {
  return db.selectFrom('ranks').selectAll().where('userId', '=', userId).executeTakeFirst();
}
