import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { leaveRunningGames } from '../challenge/player-queries.ts';
import { rememberDailiesPlayed } from '../daily/queries.ts';
import { takeRolesBack } from '../roles/handlers.ts';
import { rolesHeldBy } from '../roles/queries.ts';
import { deleteUser, exportUser } from './queries.ts';
import { exportScreen } from './screens.ts';

export async function exportOwnData({ database, user }: Context): Promise<Reply> {
  return exportScreen(await database.use((db) => exportUser(db, user.id)));
}

export async function deleteOwnData(context: Context): Promise<void> {
  const { database, user, now } = context;
  const roles = await database.transaction(async (tx) => {
    const held = await rolesHeldBy(tx, user.id);
    await rememberDailiesPlayed(tx, user.id, now());
    await leaveRunningGames(tx, { userId: user.id });
    await deleteUser(tx, user.id);
    return held;
  });
  await takeRolesBack(roles, context);
}
