import type { Db, InstallationRow } from '../../store/tables.ts';

export function findInstallation(db: Db, spaceId: string): Promise<InstallationRow | undefined> {
  return db.selectFrom('installations').selectAll().where('spaceId', '=', spaceId).executeTakeFirst();
}

export function allInstallations(db: Db): Promise<InstallationRow[]> {
  return db.selectFrom('installations').selectAll().execute();
}

export async function saveInstallation(db: Db, installation: InstallationRow): Promise<void> {
  await db
    .insertInto('installations')
    .values(installation)
    .onConflict((conflict) => conflict.column('spaceId').doUpdateSet(installation))
    .execute();
}

export async function deleteInstallation(db: Db, spaceId: string): Promise<void> {
  await db.deleteFrom('installations').where('spaceId', '=', spaceId).execute();
}
