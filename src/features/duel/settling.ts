import type { Services } from '../../chat/context.ts';
import type { Tx } from '../../store/tables.ts';
import type { Job } from '../../support/scheduler.ts';
import { SLOW_POLL_MS } from '../../support/scheduler.ts';
import { deleteDuel, deleteDuelist, expiredDuels, lockDuel, saveDuelist, updateDuel } from './queries.ts';
import type { Duel } from './rules.ts';
import { isSettled, withOutcomes } from './rules.ts';

const SETTLED_AT_A_TIME = 20;

/** Ends a locked duel. Nothing is kept of an opponent who never started, or of a duel that nobody did. */
export async function settleDuel(tx: Tx, duel: Duel): Promise<Duel> {
  const players = withOutcomes(duel).filter(
    ({ startedAt, outcome }) => startedAt !== null || outcome !== null,
  );
  for (const player of duel.players) {
    const kept = players.find(({ seat }) => seat === player.seat);
    await (kept ? saveDuelist(tx, kept) : deleteDuelist(tx, player));
  }
  await (players.length > 0 ? updateDuel(tx, duel.id, { openPair: null }) : deleteDuel(tx, duel.id));
  return { ...duel, openPair: null, players };
}

/** Locks a duel, and settles it first if its time is up. */
export async function loadDuel(tx: Tx, id: string, now: number): Promise<Duel | undefined> {
  const duel = await lockDuel(tx, id);
  return duel && !isSettled(duel) && duel.expiresAt <= now ? settleDuel(tx, duel) : duel;
}

/** Settles the duels whose time is up. It posts nothing: the next press of Play shows the result. */
export function duelSweeper({ database, now }: Services): Job {
  return {
    everyMs: SLOW_POLL_MS,
    due: async () => ({ ids: await database.use((db) => expiredDuels(db, now(), SETTLED_AT_A_TIME)) }),
    run: async (id) => void (await database.transaction((tx) => loadDuel(tx, id, now()))),
  };
}
