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

/** Returns false if the workspace has installed again since, with another token. */
export async function deleteInstallation(db: Db, installation: InstallationRow): Promise<boolean> {
  const { spaceId, sealedToken } = installation;
  const result = await db
    .deleteFrom('installations')
    .where((row) => row.and({ spaceId, sealedToken }))
    .executeTakeFirst();
  return result.numDeletedRows > 0n;
}
