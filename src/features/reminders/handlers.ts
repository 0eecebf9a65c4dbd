import type { Context } from '../../chat/context.ts';
import { platformOf } from '../../chat/ids.ts';
import { platformLanguage } from '../../chat/languages.ts';
import type { Reply } from '../../chat/reply.ts';
import { profileOf } from '../../quiz/profile.ts';
import type { Db } from '../../store/tables.ts';
import { saveLearnerRow } from '../../store/users.ts';
import { nextTimeAt } from '../../support/local-time.ts';
import { claimReminderOffer, deleteReminder, findReminder } from './queries.ts';
import { reminderSaved } from './screens.ts';

/** Sets the hour or turns reminders off. With neither, it only follows a change of time zone. */
export async function setReminder(
  db: Db,
  wanted: number | 'off' | undefined,
  timeZone: string,
  context: Context,
): Promise<void> {
  const { user, spaceId, now } = context;
  if (wanted !== undefined) await claimReminderOffer(db, user.id);
  if (wanted === 'off') return deleteReminder(db, user.id);
  const before = await findReminder(db, user.id);
  const hour = wanted ?? before?.hour;
  if (hour === undefined) return;
  await saveLearnerRow(db, 'reminders', {
    userId: user.id,
    spaceId: platformOf(user.id) === 'slack' ? (spaceId ?? null) : null,
    hour,
    timeZone,
    dueAt: nextTimeAt(hour, now(), timeZone),
    sentAt: before?.sentAt ?? null,
    unanswered: 0,
    language: platformLanguage(context) ?? null,
  });
}

/** Handles Remind me and Stop reminders. */
export async function pressReminder(wanted: number | 'off', context: Context): Promise<Reply> {
  const { timeZone } = await profileOf(context);
  return context.database.transaction(async (tx) => {
    await setReminder(tx, wanted, timeZone, context);
    return reminderSaved(await findReminder(tx, context.user.id));
  });
}
