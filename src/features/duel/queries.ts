import { sql } from 'kysely';
import type { QuestionClock } from '../../quiz/question-clock.ts';
import type { Db, DuelistRow, DuelOutcome, DuelRow, Tx } from '../../store/tables.ts';
import { selectTogether } from '../../store/together.ts';
import type { Duel, PairRecord } from './rules.ts';
import { CHALLENGER, hasFinished, OPPONENT } from './rules.ts';

/** Every change to a duel starts here, so that two last answers cannot both post its result. */
export async function lockDuel(tx: Tx, id: string): Promise<Duel | undefined> {
  const duel = await tx
    .selectFrom('duels')
    .selectAll()
    .where('id', '=', id)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!duel) return undefined;
  return {
    ...duel,
    players: await tx.selectFrom('duelists').selectAll().where('duelId', '=', id).orderBy('seat').execute(),
  };
}

/** The open duel with this key, or one that either of two players took up from the other. */
export async function findOpenDuel(db: Db, { openPair, players }: Duel): Promise<string | undefined> {
  const userIds = players.map(({ userId }) => userId);
  const shared = db
    .selectFrom('duelists')
    .select('duelId')
    .where('userId', 'in', userIds)
    .groupBy('duelId')
    .having(({ fn }) => fn.countAll(), '=', 2);
  const open = db.selectFrom('duels').select('id').where('openPair', 'is not', null);
  return (await open.where((row) => row('openPair', '=', openPair).or('id', 'in', shared)).executeTakeFirst())
    ?.id;
}

/** Returns false if the pair has an open duel already. */
export async function insertDuel(db: Db, { players, ...duel }: Duel): Promise<boolean> {
  const { numInsertedOrUpdatedRows: inserted } = await db
    .insertInto('duels')
    .values(duel)
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  if (inserted) await db.insertInto('duelists').values(players).execute();
  return Boolean(inserted);
}

export async function updateDuel(db: Db, id: string, changes: Partial<DuelRow>): Promise<void> {
  await db.updateTable('duels').set(changes).where('id', '=', id).execute();
}

export async function deleteDuel(db: Db, id: string): Promise<void> {
  await db.deleteFrom('duels').where('id', '=', id).execute();
}

export async function insertDuelist(db: Db, player: DuelistRow): Promise<void> {
  await db.insertInto('duelists').values(player).execute();
}

type Seat = Pick<DuelistRow, 'duelId' | 'seat'>;

export async function saveDuelist(db: Db, player: DuelistRow): Promise<void> {
  const { duelId, seat } = player;
  await db
    .updateTable('duelists')
    .set(player)
    .where((row) => row.and({ duelId, seat }))
    .execute();
}

export async function deleteDuelist(db: Db, { duelId, seat }: Seat): Promise<void> {
  await db
    .deleteFrom('duelists')
    .where((row) => row.and({ duelId, seat }))
    .execute();
}

/** Does nothing unless the date at this position is the one that is being asked. */
export async function addDuelHint(db: Db, { duelId, seat }: Seat, position: number): Promise<void> {
  await db
    .updateTable('duelists')
    .set({ hints: sql<number>`hints | ${1 << position}` })
    .where((row) => row.and({ duelId, seat }))
    .where(sql`length(choices)`, '=', position)
    .execute();
}

export function duelClock(duelId: string, userId: string): QuestionClock {
  return {
    name: `duel ${duelId}`,
    async giveBack(tx, ms) {
      await lockDuel(tx, duelId);
      await tx
        .updateTable('duelists')
        .set((row) => ({ startedAt: row('startedAt', '+', ms), startStamp: row('startStamp', '+', ms) }))
        .where((row) => row.and({ duelId, userId }))
        .execute();
    },
  };
}

const unfinishedDuels = selectTogether(['userId'], (db, { userId }) =>
  db
    .selectFrom('duelists')
    .innerJoin('duels', 'duels.id', 'duelists.duelId')
    .selectAll('duelists')
    .select('expiresAt')
    .where('userId', 'in', userId)
    .where('startedAt', 'is not', null)
    .where('outcome', 'is', null)
    .where('openPair', 'is not', null)
    .where('level', '!=', 'easy')
    .orderBy('startedAt', 'desc'),
);

/** The duels that a user has started and not finished, in which a hint would cost them. The latest is first. */
export async function runningDuels(db: Db, userId: string, now: number): Promise<DuelistRow[]> {
  return (await unfinishedDuels(db, { userId })).filter(
    (player) => player.expiresAt > now && !hasFinished(player),
  );
}

/** How many duels have put a user in this seat since then. Taking an open invitation is not being invited. */
export async function invitationsSince(db: Db, userId: string, seat: number, since: number): Promise<number> {
  const { count } = await db
    .selectFrom('duelists')
    .innerJoin('duels', 'duels.id', 'duelists.duelId')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where((row) => row.and({ userId, seat, ...(seat === OPPONENT && { isForAnyone: 0 }) }))
    .where('createdAt', '>', since)
    .executeTakeFirstOrThrow();
  return count;
}

export async function pairRecord(db: Db, { players: [challenger, opponent] }: Duel): Promise<PairRecord> {
  if (!challenger || !opponent) return [0, 0];
  const outcomes = await db
    .selectFrom('duelists as own')
    .innerJoin('duelists as other', 'other.duelId', 'own.duelId')
    .select(({ fn }) => ['own.outcome', fn.countAll<number>().as('count')])
    .where('own.userId', '=', challenger.userId)
    .where('other.userId', '=', opponent.userId)
    .groupBy('own.outcome')
    .execute();
  const countOf = (wanted: DuelOutcome): number =>
    outcomes.find(({ outcome }) => outcome === wanted)?.count ?? 0;
  return [countOf('won'), countOf('lost')];
}

export async function expiredDuels(db: Db, now: number, most: number): Promise<string[]> {
  const open = db.selectFrom('duels').select('id').where('openPair', 'is not', null);
  return (await open.where('expiresAt', '<=', now).limit(most).execute()).map(({ id }) => id);
}

/** Before a user's data is deleted: ends their open duels, and deletes those that nobody else is in. */
export async function leaveDuels(db: Db, userId: string): Promise<void> {
  const own = db.selectFrom('duelists').select('duelId').where('userId', '=', userId);
  await db.updateTable('duels').set({ openPair: null }).where('id', 'in', own).execute();
  await db
    .deleteFrom('duelists')
    .where('duelId', 'in', own)
    .where('userId', '!=', userId)
    .where('startedAt', 'is', null)
    .execute();
  await db
    .deleteFrom('duels')
    .where('id', 'in', own)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('duelists')
            .select('seat')
            .whereRef('duelId', '=', 'duels.id')
            .where('userId', '!=', userId),
        ),
      ),
    )
    .execute();
}

/** A duel in this channel that a user has begun and not finished, or whose result has yet to be posted. */
export async function duelWaitingFor(
  db: Db,
  userId: string,
  channelId: string,
  now: number,
): Promise<string | undefined> {
  const duels = await db
    .selectFrom('duelists as own')
    .innerJoin('duels', 'duels.id', 'own.duelId')
    .leftJoin('duelists as other', (join) =>
      join.onRef('other.duelId', '=', 'own.duelId').onRef('other.seat', '!=', 'own.seat'),
    )
    .selectAll('own')
    .select(['openPair', 'expiresAt', 'other.outcome as otherOutcome'])
    .where('own.userId', '=', userId)
    .where('channelId', '=', channelId)
    .where('isResultPosted', '=', 0)
    .execute();
  return duels.find((duel) =>
    duel.openPair === null
      ? duel.otherOutcome !== null
      : duel.expiresAt > now && !hasFinished(duel) && (duel.seat === CHALLENGER || duel.startedAt !== null),
  )?.duelId;
}
