import { type Context, spaceOf, spaceOfAdmin } from '../../chat/context.ts';
import { readerLanguage } from '../../chat/languages.ts';
import type { Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import { loadProfile } from '../../quiz/profile.ts';
import { lockSpace, updateSpace } from '../../store/spaces.ts';
import { flag } from '../../store/tables.ts';
import { findUser, saveUser } from '../../store/users.ts';
import { announceDaily } from '../daily/handlers.ts';
import { setReminder } from '../reminders/handlers.ts';
import { findReminder } from '../reminders/queries.ts';
import {
  newDailyChannel,
  type OwnChanges,
  type ServerChanges,
  settingsAfter,
  storedLanguage,
} from './rules.ts';
import { ownSettings, serverSettings } from './screens.ts';

function changesAnything(changes: object): boolean {
  return Object.values(changes).some((value) => value !== undefined);
}

export async function changeOwnSettings(changes: OwnChanges, context: Context): Promise<Reply> {
  const { database, user, now } = context;
  const { method, system, order, timezone: timeZone, reminder, duels, language } = changes;
  const isChange = changesAnything(changes);
  const stored = {
    method: method?.id,
    system: system?.id,
    dateOrder: order,
    timeZone,
    refusesDuels: duels === undefined ? undefined : flag(!duels),
    language: language && storedLanguage(language),
  };
  return database.transaction(async (tx) => {
    if (changesAnything(stored)) await saveUser(tx, user.id, stored);
    const profile = await loadProfile(tx, context);
    if (reminder !== undefined || timeZone) await setReminder(tx, reminder, profile.timeZone, context);
    const row = await findUser(tx, user.id);
    const contact = {
      reminder: await findReminder(tx, user.id),
      takesDuels: !row?.refusesDuels,
      language: row?.language,
    };
    return inLanguage(await readerLanguage(tx, context), ownSettings(profile, contact, isChange, now()));
  });
}

export async function changeServerSettings(changes: ServerChanges, context: Context): Promise<Reply> {
  const { database, now } = context;
  const isChange = changesAnything(changes);
  const spaceId = isChange ? await spaceOfAdmin(context) : spaceOf(context);
  const stored = await database.transaction((tx) => lockSpace(tx, spaceId));
  const newChannelId = newDailyChannel(changes, stored, context.channelId);
  const { language } = settingsAfter(changes, stored, newChannelId, now());
  if (newChannelId) await announceDaily(newChannelId, language, context);
  // The row is read again, since another admin or the daily post may have changed it during the announcement.
  return database.transaction(async (tx) => {
    const after = settingsAfter(changes, await lockSpace(tx, spaceId), newChannelId, now());
    if (isChange) await updateSpace(tx, spaceId, after);
    return serverSettings(after, isChange, now());
  });
}
