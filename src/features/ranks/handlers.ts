import type { Context } from '../../chat/context.ts';
import { asNamed } from '../../chat/names.ts';
import { Refusal } from '../../chat/refusal.ts';
import type { Reply } from '../../chat/reply.ts';
import { inChannel } from '../../chat/sharing.ts';
import { type Attempt, allAnswers } from '../../quiz/history.ts';
import type { Db } from '../../store/tables.ts';
import { saveLearnerRow } from '../../store/users.ts';
import { say, typed } from '../../wording/words.ts';
import { addRoleHolder, findRank } from './queries.ts';
import { DATES_READ, FIRST_RUN, type RankStanding, standingFrom, TITLES } from './rules.ts';
import { sharedRank } from './screens.ts';

/** Works out a learner's rank, and saves any promotion so that it is announced only once. */
export async function updateRank(
  db: Db,
  { user, spaceId, now }: Context,
  dates?: readonly Attempt[],
): Promise<RankStanding> {
  const userId = user.id;
  const latest = dates ?? (await allAnswers(db, { userId, skill: 'date' }, DATES_READ));
  const standing = standingFrom(latest, (await findRank(db, userId))?.rank);
  if (standing.isPromotion && standing.held)
    await saveLearnerRow(db, 'ranks', { userId, rank: standing.held.id, reachedAt: now() });
  if (standing.held && spaceId) await addRoleHolder(db, spaceId, userId);
  return standing;
}

export async function shareRank(context: Context): Promise<Reply> {
  const reached = await context.database.use((db) => findRank(db, context.user.id));
  const title = TITLES.find(({ id }) => id === reached?.rank);
  if (!reached || !title)
    throw new Refusal(
      say('You have no rank yet.'),
      say('Get {count} dates right in a row for the first: {command}', {
        count: FIRST_RUN,
        command: typed('practice date'),
      }),
    );
  // The time of the promotion makes the key unique without naming the user.
  const shareKey = [context.channelId, title.id, reached.reachedAt].join();
  return inChannel(sharedRank(title, asNamed(context.user)), shareKey, context);
}
