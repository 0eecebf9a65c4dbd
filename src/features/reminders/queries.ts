import type { Db, ReminderRow, Tx } from '../../store/tables.ts';

export function findReminder(db: Db, userId: string): Promise<ReminderRow | undefined> {
  return db.selectFrom('reminders').selectAll().where('userId', '=', userId).executeTakeFirst();
}

export async function deleteReminder(db: Db, userId: string): Promise<void> {
  await db.deleteFrom('reminders').where('userId', '=', userId).execute();
}

/** Those due first, among the users of these platforms. */
export async function remindersDue(
  db: Db,
  platforms: readonly string[],
  now: number,
  most: number,
): Promise<string[]> {
  if (platforms.length === 0) return [];
  const due = await db
    .selectFrom('reminders')
    .select('userId')
    .where('dueAt', '<=', now)
    .where((row) => row.or(platforms.map((platform) => row('userId', 'like', `${platform}:%`))))
    .orderBy('dueAt')
    .limit(most)
    .execute();
  return due.map(({ userId }) => userId);
}

export function lockIfDue(tx: Tx, userId: string, now: number): Promise<ReminderRow | undefined> {
  return tx
    .selectFrom('reminders')
    .selectAll()
    .where('userId', '=', userId)
    .where('dueAt', '<=', now)
    .forUpdate()
    .executeTakeFirst();
}

/** Does nothing if the user has changed or stopped the reminder since it was `claimed`. */
export async function restoreReminder(db: Db, claimed: ReminderRow, before: ReminderRow): Promise<void> {
  const { userId, dueAt } = claimed;
  await db
    .updateTable('reminders')
    .set(before)
    .where((row) => row.and({ userId, dueAt }))
    .execute();
}

/** True just once for each user, and never for one who has set a reminder themselves. */
export async function claimReminderOffer(db: Db, userId: string): Promise<boolean> {
  const { numInsertedOrUpdatedRows: claimed } = await db
    .insertInto('reminderOffers')
    .values({ userId })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return Boolean(claimed);
}
