import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { inLanguage } from '../../chat/reply.ts';
import type { Db, GameRow, RoundRow } from '../../store/tables.ts';
import { loadLobby, loadQuestion, loadReveal } from './messages.ts';
import { findGame, findRound } from './queries.ts';
import { WITHDRAWN } from './round-screens.ts';

/** Clicks within this time share one update. */
const GATHER_MS = 1000;
/** No update starts this close to a reveal, which it could overwrite. */
const MARGIN_MS = 1500;

/** What a message should show now. Once `isFinal`, it never changes again. */
interface View {
  readonly reply: Reply;
  readonly isFinal: boolean;
  readonly isClosing?: boolean;
}

/**
 * Updates the pressed message shortly, through the click's own token. If the message's final form was sent
 * meanwhile, the update may have overwritten it, so the final form is sent again.
 */
function updateSoon(
  { click, channelId, deferredWork, database }: Context,
  messageId: string | null,
  load: (db: Db) => Promise<View | undefined>,
): void {
  const key = `live ${channelId} ${messageId}`;
  if (!click?.editor || click.messageId !== messageId || !deferredWork.hasRoomFor(key)) return;
  const edit = click.editor();
  deferredWork.add(key, GATHER_MS, async () => {
    const before = await database.use(load);
    if (!before || before.isFinal || before.isClosing) return;
    await edit(before.reply);
    const after = (await database.use(load)) ?? {
      reply: inLanguage(before.reply.language, WITHDRAWN),
      isFinal: true,
    };
    if (after.isFinal) await edit(after.reply);
  });
}

export function updateLobby({ id, lobbyId }: GameRow, context: Context): void {
  updateSoon(context, lobbyId, async (db) => {
    const game = await findGame(db, id);
    return game && { reply: await loadLobby(db, game, context.now()), isFinal: game.ending !== null };
  });
}

export function updateQuestion({ id, gameId, messageId }: RoundRow, context: Context): void {
  updateSoon(context, messageId, async (db) => {
    const [game, round] = [await findGame(db, gameId), await findRound(db, id)];
    if (!game || !round) return undefined;
    if (round.closedAt !== null) return { reply: await loadReveal(db, game, round), isFinal: true };
    const isClosing = (game.dueAt ?? 0) - context.now() < MARGIN_MS;
    return { reply: await loadQuestion(db, game, round, context.now()), isFinal: false, isClosing };
  });
}
