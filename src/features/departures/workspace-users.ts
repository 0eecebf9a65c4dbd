import { DeliveryError, trySending } from '../../chat/channels.ts';
import type { Services } from '../../chat/context.ts';
import { chunks } from '../../store/chunks.ts';
import type { Db, Tx, WorkspaceUserRow } from '../../store/tables.ts';
import { deleteUser, usersWithData } from '../privacy/queries.ts';
import { findSpaces, type Presence } from './queries.ts';
import { isWorkspace } from './rules.ts';

// Which workspace each Slack user's data goes with. A user's id does not say, so it is noted when they use the bot.

const PREFIX = 'slack:';

async function link(db: Db, rows: readonly WorkspaceUserRow[]): Promise<void> {
  if (rows.length === 0) return;
  const insertion = db.insertInto('workspaceUsers').values(rows);
  await insertion.onConflict((conflict) => conflict.doNothing()).execute();
}

/** Links those of these users who have anything stored. Someone who only looks dates up leaves no trace. */
export async function linkUsers(db: Db, seen: readonly WorkspaceUserRow[]): Promise<void> {
  for (const some of chunks(seen, 50)) {
    const userIds = some.map(({ userId }) => userId);
    const links = await db.selectFrom('workspaceUsers').selectAll().where('userId', 'in', userIds).execute();
    const unlinked = some.filter(
      ({ spaceId, userId }) => !links.some((known) => known.spaceId === spaceId && known.userId === userId),
    );
    if (unlinked.length === 0) continue;
    const stored = await usersWithData(
      db,
      unlinked.map(({ userId }) => userId),
    );
    await link(
      db,
      unlinked.filter(({ userId }) => stored.includes(userId)),
    );
  }
}

/** The users who are linked to another workspace, or have played in one. */
async function usersElsewhere(db: Db, spaceId: string): Promise<Set<string>> {
  const inOthers = (table: 'workspaceUsers' | 'members') =>
    db
      .selectFrom(table)
      .select('userId')
      .where('spaceId', '!=', spaceId)
      .where('spaceId', 'like', `${PREFIX}%`);
  const rows = await inOthers('workspaceUsers').union(inOthers('members')).execute();
  return new Set(rows.map(({ userId }) => userId));
}

async function usersLinkedTo(db: Db, spaceId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('workspaceUsers')
    .select('userId')
    .where('spaceId', '=', spaceId)
    .execute();
  return rows.map(({ userId }) => userId);
}

/** The workspace that has the user, or else one that might, since it cannot be asked. */
async function workspaceOf(
  userId: string,
  others: readonly Presence[],
  { outbox }: Services,
): Promise<string | undefined> {
  let unasked: string | undefined;
  for (const { id, deleteAt } of others) {
    const answer =
      deleteAt === null ? await trySending(async () => outbox.to(id).hasUser?.(userId)) : undefined;
    if (answer === true) return id;
    if (answer instanceof DeliveryError && answer.fault !== 'closed') throw answer;
    if (answer !== false) unasked ??= id;
  }
  return unasked;
}

/**
 * Links each user who has no workspace, as those stored by an earlier release do not. The other workspaces are
 * asked for them, and one whom none of those has must be the departing one's. It throws a DeliveryError if Slack
 * cannot be asked for now, and keeps what it has learnt.
 */
export async function linkStrays(departingId: string, services: Services): Promise<void> {
  const { database } = services;
  const { strays, others } = await database.use(async (db) => {
    const linked = new Set([
      ...(await usersElsewhere(db, departingId)),
      ...(await usersLinkedTo(db, departingId)),
    ]);
    return {
      strays: (await usersWithData(db, PREFIX)).filter((userId) => !linked.has(userId)),
      others: (await findSpaces(db)).filter(({ id }) => isWorkspace(id) && id !== departingId),
    };
  });
  for (const userId of strays) {
    const spaceId = (await workspaceOf(userId, others, services)) ?? departingId;
    await database.use((db) => link(db, [{ spaceId, userId }]));
  }
}

/** Deletes the data of this workspace's users, except those who also use the bot in another. */
export async function deleteUsersOf(tx: Tx, spaceId: string): Promise<void> {
  const elsewhere = await usersElsewhere(tx, spaceId);
  for (const userId of await usersLinkedTo(tx, spaceId))
    if (!elsewhere.has(userId)) await deleteUser(tx, userId);
}
