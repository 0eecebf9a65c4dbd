import { type Context, spaceOf, spaceOfAdmin } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { loadProfile } from '../../quiz/profile.ts';
import { lockSpace, updateSpace } from '../../store/spaces.ts';
import { flag } from '../../store/tables.ts';
import { findUser, saveUser } from '../../store/users.ts';
import { announceDaily } from '../daily/handlers.ts';
import { newDailyChannel, type OwnChanges, type ServerChanges, settingsAfter } from './rules.ts';
import { ownSettings, serverSettings } from './screens.ts';

function changesAnything(changes: OwnChanges | ServerChanges): boolean {
  return Object.values(changes).some((value) => value !== undefined);
}

export async function changeOwnSettings(changes: OwnChanges, context: Context): Promise<Reply> {
  const { database, user, now } = context;
  const { method, system, order, timezone: timeZone, duels } = changes;
  const isChange = changesAnything(changes);
  const refusesDuels = duels === undefined ? undefined : flag(!duels);
  return database.use(async (db) => {
    const dateOrder = order === 'both' ? null : order;
    if (isChange)
      await saveUser(db, user.id, {
        method: method?.id,
        system: system?.id,
        dateOrder,
        timeZone,
        refusesDuels,
      });
    const takesDuels = !(await findUser(db, user.id))?.refusesDuels;
    return ownSettings(await loadProfile(db, context), takesDuels, isChange, now());
  });
}

export async function changeServerSettings(changes: ServerChanges, context: Context): Promise<Reply> {
  const { database, now } = context;
  const isChange = changesAnything(changes);
  const spaceId = isChange ? await spaceOfAdmin(context) : spaceOf(context);
  const stored = await database.transaction((tx) => lockSpace(tx, spaceId));
  const newChannelId = newDailyChannel(changes, stored, context.channelId);
  if (newChannelId) await announceDaily(newChannelId, context);
  // The row is read again, since another admin or the daily post may have changed it during the announcement.
  return database.transaction(async (tx) => {
    const after = settingsAfter(changes, await lockSpace(tx, spaceId), newChannelId, now());
    if (isChange) await updateSpace(tx, spaceId, after);
    return serverSettings(after, isChange, now());
  });
}
