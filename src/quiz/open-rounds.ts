import type { Context } from '../chat/context.ts';
import type { Reply } from '../chat/reply.ts';
import { splitYear } from '../engine/calendar.ts';
import type { Db, RoundRow } from '../store/tables.ts';

export type OpenRound = Pick<RoundRow, 'id' | 'gameId' | 'number' | 'year'>;

/** The open ranked questions in the user's server, this channel's first. A direct message sees only its own. */
export async function openRounds(
  db: Db,
  { spaceId, channelId, isDirect, now }: Context,
): Promise<OpenRound[]> {
  if (spaceId === undefined) return [];
  const rounds = await db
    .selectFrom('games')
    .innerJoin('rounds', 'rounds.id', 'games.roundId')
    .select(['rounds.id', 'gameId', 'number', 'year', 'channelId', 'sentAt', 'openedAt', 'seconds'])
    .where((row) => row.and({ spaceId, ranked: 1, ...(isDirect && { channelId }) }))
    .where('ending', 'is', null)
    .where('closedAt', 'is', null)
    .execute();
  const isElsewhere = (round: { channelId: string }): number => Number(round.channelId !== channelId);
  return rounds
    .sort((left, right) => isElsewhere(left) - isElsewhere(right))
    .filter(
      ({ sentAt, openedAt, seconds }) => sentAt !== null && now() < (openedAt ?? sentAt) + seconds * 1000,
    );
}

/** Years with the same last two digits have the same share, so working for 1958 helps with 2058. */
export function helpsWith(round: OpenRound, years: readonly number[]): boolean {
  return years.some((year) => splitYear(year).twoDigitYear === splitYear(round.year).twoDigitYear);
}

/** Keeps a reply out of the channel while the years that it works would give an open question away. */
export async function privateIfSpoiler(
  reply: Reply,
  years: readonly number[],
  context: Context,
): Promise<Reply> {
  const rounds = (await context.database.useIfAvailable((db) => openRounds(db, context))) ?? [];
  return { ...reply, isPrivateForNow: rounds.some((round) => helpsWith(round, years)) };
}
