import type { Context } from '../chat/context.ts';
import type { Reply } from '../chat/reply.ts';
import { splitYear } from '../engine/calendar.ts';
import type { Db, RoundRow } from '../store/tables.ts';
import { selectTogether } from '../store/together.ts';

export type OpenRound = Pick<RoundRow, 'id' | 'gameId' | 'number' | 'year'>;

const unclosedRounds = selectTogether(['spaceId'], (db, { spaceId }) =>
  db
    .selectFrom('games')
    .innerJoin('rounds', 'rounds.id', 'games.roundId')
    .select([
      'rounds.id',
      'gameId',
      'number',
      'year',
      'spaceId',
      'channelId',
      'sentAt',
      'openedAt',
      'seconds',
    ])
    .where('spaceId', 'in', spaceId)
    .where('ranked', '=', 1)
    .where('ending', 'is', null)
    .where('closedAt', 'is', null),
);

/** The open ranked questions in the user's server, this channel's first. A direct message sees only its own. */
export async function openRounds(
  db: Db,
  { spaceId, channelId, isDirect, now }: Context,
): Promise<OpenRound[]> {
  if (spaceId === undefined) return [];
  const rounds = await unclosedRounds(db, { spaceId });
  const isElsewhere = (round: { channelId: string }): number => Number(round.channelId !== channelId);
  return rounds
    .filter((round) => !isDirect || !isElsewhere(round))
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
