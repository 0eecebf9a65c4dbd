import type { Context } from '../chat/context.ts';
import { button, line, type Reply } from '../chat/reply.ts';
import { selectTogether } from '../store/together.ts';
/** A daily counts on the board only if it is finished in this time, so an abandoned one holds nothing up for longer. */
export const DAILY_LIMIT_MS = 10 * 60_000;
/** A sprint's minute and its grace. A round whose deadline is this far behind is stuck, and not open. */
export const SPRINT_LIMIT_MS = 65_000;

export type OpenAttempt = 'daily' | 'sprint' | 'challenge';

/** These read the asker from the table `asked`. */
export interface Asker {
  readonly spaceId: string;
  readonly userId: string;
  readonly now: number;
}

export function askerOf({ spaceId = '', user, now }: Context): Asker {
  return { spaceId, userId: user.id, now: now() };
}

const OPEN_DAILY = `user_id = asked.user_id and total_ms is null and ranked = 1 and started_at > now - ${DAILY_LIMIT_MS}`;
const OPEN_SPRINT = `user_id = asked.user_id and elapsed_ms is null and started_at > now - ${SPRINT_LIMIT_MS}`;
const OPEN_ROUND = `ending is null and phase in ('asking', 'open') and due_at > now - ${SPRINT_LIMIT_MS}`;
/** Anyone may answer without joining, so this takes in every ranked game that the user is known to be able to see. */
const OPEN_GAME = `${OPEN_ROUND}
  and games.space_id in (select asked.space_id union all select space_id from members where user_id = asked.user_id)
  and (ranked = 1 or exists (select 1 from players where game_id = games.id and user_id = asked.user_id))
  and not exists (select 1 from answers where round_id = games.round_id and user_id = asked.user_id)
  and not exists (select 1 from players where game_id = games.id and user_id = asked.user_id and is_out = 1)`;

/** An expression for the kind of timed question that the user could still answer, in any server, if any. */
export const OPEN_ATTEMPT = `case
  when exists (select 1 from dailies where ${OPEN_DAILY}) then 'daily'
  when exists (select 1 from sprints where ${OPEN_SPRINT}) then 'sprint'
  when exists (select 1 from games where ${OPEN_GAME}) then 'challenge' end`;

/** An expression for whether a ranked round is open in another server, which the user may or may not be in. */
export const RACING_ELSEWHERE = `case when exists (select 1 from games where ${OPEN_ROUND} and ranked = 1 and space_id <> asked.space_id) then 1 else 0 end`;

const openGames = selectTogether<Asker, { id: string }>(
  `select item, games.id from asked cross join games where ${OPEN_GAME}`,
);

/** Takes every open attempt off the boards. A daily can still be finished, for its streak. */
export function giveUpAttempts(context: Context): Promise<void> {
  const userId = context.user.id;
  return context.database.transaction(async (db) => {
    for (const { id: gameId } of await openGames(db, askerOf(context))) {
      await db
        .insertInto('players')
        .values({ gameId, userId, isOut: 1 })
        .onConflict((conflict) => conflict.columns(['gameId', 'userId']).doUpdateSet({ isOut: 1 }))
        .execute();
    }
    await db
      .updateTable('dailies')
      .set({ ranked: 0 })
      .where('userId', '=', userId)
      .where('totalMs', 'is', null)
      .execute();
    await db
      .deleteFrom('sprints')
      .where('userId', '=', userId)
      .where('elapsedMs', 'is', null)
      .where('startedAt', '>', context.now() - SPRINT_LIMIT_MS)
      .execute();
  });
}

const WARNINGS: Record<OpenAttempt, string> = {
  daily:
    'You have a daily open, and a look-up could give it away. Finish it first, or look this up and that attempt stays off the board.',
  sprint:
    'You have a sprint open, and a look-up could give it away. Send it in first, or look this up and it won’t count.',
  challenge:
    'A challenge question is open to you, and a look-up could give it away. Ask again when the round closes, or look this up and sit out the rest of that game.',
};

/** `anyway` is the action that gives the attempt up and repeats the look-up. */
export function attemptInTheWay(attempt: OpenAttempt, anyway: string): Reply {
  return {
    blocks: [line(WARNINGS[attempt])],
    controls: [[button('Look it up anyway', anyway, 'danger')]],
    refused: true,
  };
}
