import type { Context } from '../../chat/context.ts';
import { Refusal } from '../../chat/refusal.ts';
import { type Reply, typed } from '../../chat/reply.ts';
import { range } from '../../engine/arithmetic.ts';
import { isoDate } from '../../engine/calendar.ts';
import { profileOf } from '../../quiz/profile.ts';
import { drawPracticeDate } from '../../quiz/skills.ts';
import { timeSince } from '../../quiz/timing.ts';
import { lockSpace, saveMembers } from '../../store/spaces.ts';
import { newId } from '../../support/random.ts';
import { extendStreak } from '../practice/streak.ts';
import { beginSprint, bestSprint, finishSprint, lockSprint } from './queries.ts';
import { markSheet, readEntries, sheetSize } from './rules.ts';
import { noWeekdayIn, sheetScreen, sprintInvitation, sprintResult } from './screens.ts';

export async function offerSprint(
  size: number | undefined,
  { database, user, spaceId }: Context,
): Promise<Reply> {
  return sprintInvitation(size, await database.use((db) => bestSprint(db, user.id)), spaceId !== undefined);
}

export function startSprint(size: number | undefined, context: Context): Promise<Reply> {
  const { user, spaceId, click, now, random } = context;
  return context.database.transaction(async (db) => {
    const dates = range(1, size ?? sheetSize(await bestSprint(db, user.id))).map(() =>
      drawPracticeDate(random),
    );
    if (spaceId) {
      await lockSpace(db, spaceId);
      await saveMembers(db, [{ spaceId, userId: user.id, name: user.name }]);
    }
    const sprint = {
      id: newId(),
      userId: user.id,
      spaceId: spaceId ?? null,
      dates: dates.map(isoDate).join(' '),
      startedAt: now(),
      startStamp: click?.stamp ?? null,
      elapsedMs: null,
      score: null,
    };
    await beginSprint(db, sprint);
    return sheetScreen(sprint, size);
  });
}

export async function submitSprint(id: string, answers: string, context: Context): Promise<Reply> {
  const { user, spaceId, click } = context;
  const receivedAt = context.now();
  const profile = await profileOf(context);
  const entries = readEntries(answers);
  return context.database.transaction(async (db) => {
    const sprint = await lockSprint(db, id, user.id);
    if (sprint?.elapsedMs !== null)
      throw new Refusal('That sheet is no longer open. Get a new one with ', typed('sprint'));
    if (entries.every(({ weekday }) => weekday === undefined)) throw noWeekdayIn(answers);
    const sheet = markSheet(sprint, entries, timeSince(sprint, click, receivedAt));
    const best = await bestSprint(db, user.id);
    await finishSprint(db, id, { elapsedMs: sheet.elapsedMs, score: sheet.isInTime ? sheet.score : null });
    await extendStreak(db, user.id, receivedAt, profile.timeZone);
    return sprintResult(sheet, best, profile, spaceId !== undefined);
  });
}
