import type { SelectQueryBuilder } from 'kysely';
import type { Db, Tables } from './tables.ts';

/** The start of a query on challenge answers, each with its round and its game. */
export function answersWithGames(db: Db): SelectQueryBuilder<Tables, 'answers' | 'rounds' | 'games', object> {
  return db
    .selectFrom('answers')
    .innerJoin('rounds', 'rounds.id', 'answers.roundId')
    .innerJoin('games', 'games.id', 'rounds.gameId');
}
