import { trySending } from '../../chat/channels.ts';
import { type Context, type Services, spaceOf } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { profileOf } from '../../quiz/profile.ts';
import { timeZoneOf } from '../../store/spaces.ts';
import { localDay } from '../../support/local-time.ts';
import { newId } from '../../support/random.ts';
import { resumeDaily, streakBefore } from '../daily/handlers.ts';
import { findDaily, runningDailies } from '../daily/queries.ts';
import { loadProgress } from '../stats/queries.ts';
import { claimGreeting } from './queries.ts';
import { isNewArrival } from './rules.ts';
import { helloScreen, homeScreen } from './screens.ts';

/** Says hello in a server that has just added the bot. It is tried once: a hello is not worth a repeat. */
export async function greet(
  { spaceId, channelId, joinedAt }: { spaceId: string; channelId: string; joinedAt: number },
  { database, outbox, now }: Services,
): Promise<void> {
  if (!isNewArrival(joinedAt, now())) return;
  if (await database.transaction((tx) => claimGreeting(tx, spaceId, joinedAt)))
    await trySending(() => outbox.to(spaceId).post(channelId, helloScreen(true), newId()));
}

export async function showHome(context: Context): Promise<Reply> {
  const [spaceId, userId] = [spaceOf(context), context.user.id];
  const profile = await profileOf(context);
  return context.database.use(async (db) => {
    const timeZone = await timeZoneOf(db, spaceId);
    const key = { spaceId, userId, day: localDay(context.now(), timeZone) };
    const today = await findDaily(db, key);
    return homeScreen({
      ...(await loadProgress(db, context, profile)),
      dailyStreak: today?.streak || (await streakBefore(db, key, { startedAt: context.now(), timeZone })),
      hasPlayedDaily: Boolean(today?.totalMs),
    });
  });
}

/** Someone who comes back to the Home tab in the middle of a daily gets their date, as its clock is running. */
export async function reopenHome(context: Context): Promise<Reply> {
  const { database, user, spaceId, now } = context;
  const running = await database.use((db) => runningDailies(db, user.id, now()));
  const daily = running.find((attempt) => attempt.spaceId === spaceId);
  return daily ? resumeDaily({ day: daily.day }, context) : showHome(context);
}
