import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { deleteUser, exportUser } from './queries.ts';
import { exportScreen } from './screens.ts';

export async function exportOwnData({ database, user }: Context): Promise<Reply> {
  return exportScreen(await database.use((db) => exportUser(db, user.id)));
}

export function deleteOwnData({ database, user }: Context): Promise<void> {
  return database.transaction((db) => deleteUser(db, user.id));
}
