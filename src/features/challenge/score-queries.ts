import { type SelectQueryBuilder, sql } from 'kysely';
import { answersWithGames } from '../../store/answers.ts';
import { chunks } from '../../store/chunks.ts';
import { NAMED_COLUMNS, type NamedPlayer } from '../../store/members.ts';
import type {
  AnswerRow,
  Db,
  GameRow,
  Kind,
  PlayerRow,
  RecordRow,
  Tables,
  TallyRow,
  Team,
} from '../../store/tables.ts';
import { insertTogether, selectTogether } from '../../store/together.ts';
import { USUAL_PLAY_ANSWERS } from './points.ts';

export type NamedAnswer = AnswerRow & NamedPlayer;

function answersWithNames(
  db: Db,
): SelectQueryBuilder<Tables, 'answers' | 'rounds' | 'games' | 'members', NamedPlayer> {
  return answersWithGames(db)
    .innerJoin('members', (join) =>
      join.onRef('members.spaceId', '=', 'games.spaceId').onRef('members.userId', '=', 'answers.userId'),
    )
    .select(NAMED_COLUMNS);
}

/** A round's answers, fastest first. */
export const roundAnswers = selectTogether(['roundId'], (db, { roundId }) =>
  answersWithNames(db)
    .selectAll('answers')
    .where('answers.roundId', 'in', roundId)
    .orderBy('elapsedMs')
    .orderBy('answers.userId'),
);

type Bests = Readonly<Pick<PlayerRow, 'gameId' | 'userId' | 'newBestMs' | 'newBestPoints' | 'ratingChange'>>;

export interface Standing extends Bests, NamedPlayer {
  readonly points: number;
  readonly correct: number;
  /** How many of the right answers had a hint. */
  readonly hinted: number;
  readonly fastestMs: number | null;
  readonly team: Team | null;
}

function totals(db: Db, gameIds: readonly string[]): SelectQueryBuilder<Tables, 'rounds', Standing> {
  return answersWithNames(db)
    .innerJoin('players', (join) =>
      join.onRef('players.gameId', '=', 'games.id').onRef('players.userId', '=', 'answers.userId'),
    )
    .select(({ fn }) => [
      'players.gameId',
      'newBestMs',
      'newBestPoints',
      'ratingChange',
      'team',
      fn.sum<number>('points').as('points'),
      fn.sum<number>('correct').as('correct'),
      sql<number>`sum(correct * hinted)`.as('hinted'),
      sql<number | null>`min(case when correct = 1 and hinted = 0 then elapsed_ms end)`.as('fastestMs'),
    ])
    .where('rounds.gameId', 'in', gameIds)
    .where('closedAt', 'is not', null)
    .groupBy(['players.gameId', 'players.userId', 'members.spaceId', 'members.userId'])
    .orderBy('points', 'desc')
    .orderBy('members.userId');
}

const latestTotals = selectTogether(['gameId'], (db, { gameId }) => totals(db, gameId));

/** Everyone who has answered in a closed round, highest first. */
export function standings(db: Db, game: GameRow, upToRound = game.roundNumber): Promise<Standing[]> {
  if (upToRound === game.roundNumber) return latestTotals(db, { gameId: game.id });
  return totals(db, [game.id]).where('number', '<=', upToRound).execute();
}

export const addToTallies = insertTogether<TallyRow>(['spaceId', 'kind', 'period', 'userId'], (db, rows) =>
  db
    .insertInto('tallies')
    .values(rows)
    .onConflict((conflict) =>
      conflict.columns(['spaceId', 'kind', 'period', 'userId']).doUpdateSet((row) => ({
        points: row('tallies.points', '+', row.ref('excluded.points')),
        answered: row('tallies.answered', '+', row.ref('excluded.answered')),
        correct: row('tallies.correct', '+', row.ref('excluded.correct')),
        hinted: row('tallies.hinted', '+', row.ref('excluded.hinted')),
        correctMs: row('tallies.correctMs', '+', row.ref('excluded.correctMs')),
      })),
    ),
);

export function recordsOfPlayers(db: Db, { id, spaceId, kind }: GameRow): Promise<RecordRow[]> {
  const players = db.selectFrom('players').select('userId').where('gameId', '=', id);
  const records = db.selectFrom('records').selectAll().where('userId', 'in', players);
  return records.where((row) => row.and({ spaceId, kind })).execute();
}

/** Stores each player's rating and bests, and records on their `players` row which bests are new and how the rating moved. */
export async function saveResults(
  db: Db,
  results: readonly { record: RecordRow; bests: Bests }[],
): Promise<void> {
  for (const some of chunks(results)) {
    await db
      .insertInto('records')
      .values(some.map(({ record }) => record))
      .onConflict((conflict) =>
        conflict.columns(['spaceId', 'kind', 'userId']).doUpdateSet(({ ref }) => ({
          mu: ref('excluded.mu'),
          sigma: ref('excluded.sigma'),
          ratedGames: ref('excluded.ratedGames'),
          bestMs: ref('excluded.bestMs'),
          bestPoints: ref('excluded.bestPoints'),
        })),
      )
      .execute();
    await db
      .insertInto('players')
      .values(some.map(({ bests }) => bests))
      .onConflict((conflict) =>
        conflict.columns(['gameId', 'userId']).doUpdateSet(({ ref }) => ({
          newBestMs: ref('excluded.newBestMs'),
          newBestPoints: ref('excluded.newBestPoints'),
          ratingChange: ref('excluded.ratingChange'),
        })),
      )
      .execute();
  }
}

/** A player's latest answers at a kind of question, in any server, that had neither a clue nor a hint. */
export const recentAnswers = selectTogether(['userId', 'kind'], (db, { userId: userIds, kind: kinds }) => {
  const unaided = answersWithGames(db)
    .select(['userId', 'kind', 'correct', 'elapsedMs'])
    .where('hinted', '=', 0)
    .where('level', '!=', 'easy')
    .where('closedAt', 'is not', null)
    .orderBy('answeredAt', 'desc')
    .limit(USUAL_PLAY_ANSWERS);
  // Each player has a query of their own in the union, so that no long history is read to its end.
  const latestOf = (userId: string, kind: string) =>
    db
      .selectFrom(
        unaided
          .where('userId', '=', userId)
          .where('kind', '=', kind as Kind)
          .as('latest'),
      )
      .selectAll();
  return userIds
    .flatMap((userId) => kinds.map((kind) => latestOf(userId, kind)))
    .reduce((all, one) => all.unionAll(one));
});
