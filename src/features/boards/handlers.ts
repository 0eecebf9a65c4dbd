import { type Context, spaceOf, spaceOfAdmin } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { countUsers, readBoard } from '../../store/ranking.ts';
import { lockSpace, timeZoneOf } from '../../store/spaces.ts';
import type { Kind } from '../../store/tables.ts';
import { leaveRunningGames } from '../challenge/player-queries.ts';
import { endStreak } from '../daily/queries.ts';
import { removalScreen, resetScreen } from './admin-screens.ts';
import { type BoardDefinition, WEEK } from './boards.ts';
import { clearBoards, firstKindPlayed, playersOnBoards } from './queries.ts';
import { playersMatching } from './rules.ts';
import { boardScreen } from './screens.ts';

export async function showBoard(
  { board = WEEK, kind, page = 1 }: { board?: BoardDefinition; kind?: Kind; page?: number },
  context: Context,
): Promise<Reply> {
  const spaceId = spaceOf(context);
  const { database, user, renames, now } = context;
  await renames.run();
  return database.use(async (db) => {
    const timeZone = await timeZoneOf(db, spaceId);
    const scope = { db, spaceId, kind: kind ?? (await firstKindPlayed(db, spaceId)), now: now(), timeZone };
    const found = await readBoard(db, board.query(scope), { spaceId, userId: user.id, page });
    const unplaced = board.unplaced ? await countUsers(db, board.unplaced(scope)) : 0;
    return boardScreen(board, scope, found, { unplaced, isSharing: context.isSharing });
  });
}

export async function askToReset(context: Context): Promise<Reply> {
  await spaceOfAdmin(context);
  return resetScreen(context.now());
}

export async function resetBoards(context: Context): Promise<void> {
  const spaceId = await spaceOfAdmin(context);
  await context.database.transaction(async (tx) => {
    await lockSpace(tx, spaceId);
    await clearBoards(tx, { spaceId });
  });
}

export async function askToRemove(wanted: string | undefined, context: Context): Promise<Reply> {
  const spaceId = await spaceOfAdmin(context);
  const players = await context.database.use((db) => playersOnBoards(db, spaceId));
  return removalScreen(wanted, wanted ? playersMatching(wanted, players) : players, context.now());
}

export async function removePlayer(context: Context, userId: string): Promise<void> {
  const spaceId = await spaceOfAdmin(context);
  await context.database.transaction(async (tx) => {
    await leaveRunningGames(tx, { spaceId, userId });
    await lockSpace(tx, spaceId);
    await clearBoards(tx, { spaceId, userId });
    await endStreak(tx, { spaceId, userId });
  });
}
