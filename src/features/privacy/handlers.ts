import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { leaveRunningGames } from '../challenge/player-queries.ts';
import { rememberDailiesPlayed } from '../daily/queries.ts';
import { deleteUser, exportUser } from './queries.ts';
import { exportScreen } from './screens.ts';

export async function exportOwnData({ database, user }: Context): Promise<Reply> {
  return exportScreen(await database.use((db) => exportUser(db, user.id)));
}

export function deleteOwnData({ database, user, now }: Context): Promise<void> {
  return database.transaction(async (tx) => {
    await rememberDailiesPlayed(tx, user.id, now());
    await leaveRunningGames(tx, { userId: user.id });
    await deleteUser(tx, user.id);
  });
}
