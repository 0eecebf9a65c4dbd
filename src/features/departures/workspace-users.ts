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

/** The users who might be the departing workspace's or another's: those with no link, and those from an earlier release. */
async function findStrays(db: Db, departingId: string): Promise<string[]> {
  const elsewhere = await usersElsewhere(db, departingId);
  const surelyHere = new Set(await usersLinkedTo(db, departingId));
  for (const { userId } of await db.selectFrom('unplacedUsers').selectAll().execute())
    surelyHere.delete(userId);
  return (await usersWithData(db, PREFIX)).filter(
    (userId) => !elsewhere.has(userId) && !surelyHere.has(userId),
  );
}

/**
 * Asks the other workspaces for each stray. One whom none of those has must be the departing one's. It throws a
 * DeliveryError if Slack cannot be asked for now, and keeps what it has learnt.
 */
export async function linkStrays(departingId: string, services: Services): Promise<void> {
  const { database } = services;
  const others = (await database.use((db) => findSpaces(db))).filter(
    ({ id }) => isWorkspace(id) && id !== departingId,
  );
  for (const userId of await database.use((db) => findStrays(db, departingId))) {
    const spaceId = (await workspaceOf(userId, others, services)) ?? departingId;
    await database.transaction(async (tx) => {
      await link(tx, [{ spaceId, userId }]);
      // Someone who was found in another workspace stays unplaced, since a third may have them too.
      if (spaceId === departingId)
        await tx.deleteFrom('unplacedUsers').where('userId', '=', userId).execute();
    });
  }
}

/** Deletes the data of this workspace's users, except those who also use the bot in another. */
export async function deleteUsersOf(tx: Tx, spaceId: string): Promise<void> {
  const elsewhere = await usersElsewhere(tx, spaceId);
  for (const userId of await usersLinkedTo(tx, spaceId))
    if (!elsewhere.has(userId)) await deleteUser(tx, userId);
}
