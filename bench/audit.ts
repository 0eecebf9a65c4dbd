import { ordinal, rate, rating } from 'openskill';
import { periodsOf } from '../src/support/local-time.ts';

const differences = (left: string[], right: string[]) => {
  const known = new Set(right);
  return left.filter((row) => !known.has(row)).length + Math.max(0, right.length - left.length);
};

function recountTallies(answers) {
  const totals = new Map();
  for (const { spaceId, kind, userId, closedAt, points, correct, elapsedMs } of answers) {
    for (const period of Object.values(periodsOf(closedAt, 'UTC'))) {
      const key = [spaceId, kind, period, userId].join();
      const sums = totals.get(key) ?? [0, 0, 0, 0];
      totals.set(
        key,
        [points, 1, correct, correct * elapsedMs].map((value, index) => sums[index] + value),
      );
    }
  }
  return [...totals].map((entry) => entry.join());
}

/** Replays the games in order. Each kind has one channel in a server, so that order is certain. */
function recountRatings(answers) {
  const ratings = new Map();
  const games = new Map();
  for (const { gameId, spaceId, kind, userId, points } of answers.filter(
    ({ ending }) => ending === 'finished',
  )) {
    const totals = games.get(gameId) ?? new Map();
    const key = [spaceId, kind, userId].join();
    games.set(gameId, totals.set(key, (totals.get(key) ?? 0) + points));
  }
  for (const totals of [...games.values()].filter(
    (some) => some.size > 1 && Math.max(...some.values()) > 0,
  )) {
    const keys = [...totals.keys()];
    const teams = keys.map((key) => [ratings.get(key) ?? rating()]);
    rate(teams, { score: [...totals.values()] }).forEach(([after], index) => {
      const [before] = teams[index];
      const isUnearned = totals.get(keys[index]) <= 0 && ordinal(after) > ordinal(before);
      ratings.set(keys[index], isUnearned ? before : after);
    });
  }
  return [...ratings].map(([key, { mu, sigma }]) => [key, mu.toFixed(6), sigma.toFixed(6)].join());
}

/** Holds the database against what the players were told, and its boards against its raw answers. */
export async function audit(db, confirmations, postedRounds: string[]) {
  const answers = await db
    .selectFrom('answers')
    .innerJoin('rounds', 'rounds.id', 'answers.roundId')
    .innerJoin('games', 'games.id', 'gameId')
    .selectAll('answers')
    .select(['gameId', 'spaceId', 'kind', 'ending', 'closedAt'])
    .orderBy('createdAt')
    .execute();
  const games = await db.selectFrom('games').selectAll().execute();
  const tallies = await db.selectFrom('tallies').selectAll().execute();
  const records = await db.selectFrom('records').selectAll().where('ratedGames', '>', 0).execute();
  const stored = new Set(answers.map(({ roundId, userId, choice }) => [roundId, userId, choice].join()));
  const confirmed = confirmations.map(({ roundId, userId, choice }) => [roundId, userId, choice].join());
  return {
    counts: {
      games: games.length,
      confirmed: confirmations.length,
      stored: answers.length,
      boardRows: tallies.length + records.length,
    },
    faults: {
      confirmedButLost: confirmed.filter((answer) => !stored.has(answer)).length,
      confirmedTwice:
        confirmations.length - new Set(confirmations.map(({ roundId, userId }) => roundId + userId)).size,
      gamesNotEnded: games.filter(({ phase }) => phase !== 'over').length,
      questionsDoubled: postedRounds.length - new Set(postedRounds).size,
      talliesWrong: differences(
        recountTallies(answers),
        tallies.map((row) =>
          [
            row.spaceId,
            row.kind,
            row.period,
            row.userId,
            row.points,
            row.answered,
            row.correct,
            row.correctMs,
          ].join(),
        ),
      ),
      ratingsWrong: differences(
        recountRatings(answers),
        records.map(({ spaceId, kind, userId, mu, sigma }) =>
          [spaceId, kind, userId, mu.toFixed(6), sigma.toFixed(6)].join(),
        ),
      ),
    },
  };
}
