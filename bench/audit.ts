import { ordinal, rate, rating } from 'openskill';
import { BOARDS } from '../src/features/boards/boards.ts';
import { KINDS } from '../src/quiz/question.ts';
import { periodsOf } from '../src/support/local-time.ts';

/**
 * Counts the rows of a board that differ from the recount. Prints some, since the database is deleted after
 * the run.
 */
function differences(board: string, expected: string[], found: string[]) {
  const missing = expected.filter((row) => !found.includes(row));
  const extra = found.filter((row) => !expected.includes(row));
  if (missing.length + extra.length > 0)
    console.error(board, { expected: missing.slice(0, 3), found: extra.slice(0, 3) });
  return Math.max(missing.length, extra.length);
}

/**
 * Recomputes the ratings by replaying the games. A server has one channel per kind, so their order is
 * certain.
 */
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
  const scorers = new Set(
    [...games.values()].flatMap((totals) => [...totals].flatMap(([key, points]) => (points > 0 ? key : []))),
  );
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
  return [...ratings].flatMap(([key, skill]) =>
    scorers.has(key) ? [[key, Math.round(1000 + 40 * ordinal(skill))].join()] : [],
  );
}

function byPlayer(answers) {
  const players = new Map();
  for (const answer of answers) {
    const key = [answer.spaceId, answer.kind, answer.userId].join();
    players.set(key, [...(players.get(key) ?? []), answer]);
  }
  return [...players];
}

const sum = (rows, field) => rows.reduce((total, row) => total + row[field], 0);

function recountPoints(answers, period: string) {
  const current = answers.filter(
    ({ closedAt }) => periodsOf(closedAt, 'UTC')[period] === periodsOf(Date.now(), 'UTC')[period],
  );
  return byPlayer(current).flatMap(([key, own]) =>
    sum(own, 'points') > 0 ? [[key, sum(own, 'points')].join()] : [],
  );
}

function recountSpeed(answers) {
  return byPlayer(answers).flatMap(([key, own]) => {
    const right = own.filter(({ correct, hinted }) => correct && !hinted);
    return right.length >= 10 && right.length >= 0.8 * own.length
      ? [[key, -Math.round(sum(right, 'elapsedMs') / (10 * right.length))].join()]
      : [];
  });
}

/** Each board's rows as they should be: the games' from their raw answers, and the rest from the players' own counts. */
function recountBoards(answers, soloists) {
  const rows = (figuresOf) =>
    soloists.flatMap((player) =>
      figuresOf(player) ? [[player.spaceId, 'date', player.userId, figuresOf(player)].join()] : [],
    );
  return {
    ...Object.fromEntries(['week', 'month', 'all'].map((period) => [period, recountPoints(answers, period)])),
    speed: recountSpeed(answers),
    skill: recountRatings(answers),
    daily: rows(({ right, unaided }) => right && `${right} ${unaided}`),
    dailies: rows(({ right, unaided }) => right && `${right} ${unaided}`),
    streak: rows(() => 1),
    sprint: rows(({ sprint }) => sprint),
  };
}

/** What is compared on the boards whose score holds a time, which the players do not know. */
const FIGURES = {
  daily: ({ correct, unaided }) => `${correct} ${unaided}`,
  dailies: ({ right, hinted }) => `${right} ${right - hinted}`,
};

/** Reads a board with the same query that /leaderboard runs. */
async function readBoard(db, board, spaces) {
  const found = [];
  for (const { id: spaceId } of spaces) {
    for (const kind of board.byKind ? KINDS : ['date']) {
      const rows = await board.query({ db, spaceId, kind, now: Date.now(), timeZone: 'UTC' }).execute();
      found.push(
        ...rows.map((row) => [spaceId, kind, row.userId, FIGURES[board.id]?.(row) ?? row.score].join()),
      );
    }
  }
  return found;
}

/** Whether a duel is stored as its players counted it. Level counts go by time, which they do not know. */
function isAsPlayed({ id, sides }, duelists) {
  const stored = sides.map(({ userId }) =>
    duelists.find((row) => row.duelId === id && row.userId === userId),
  );
  const lead = sides[0].unaided - sides[1].unaided || sides[0].right - sides[1].right;
  const allowed = lead === 0 ? ['won,lost', 'lost,won', 'drew,drew'] : [lead > 0 ? 'won,lost' : 'lost,won'];
  return (
    sides.every(
      ({ right, unaided }, seat) => stored[seat]?.correct === right && stored[seat].unaided === unaided,
    ) && allowed.includes(stored.map(({ outcome }) => outcome).join())
  );
}

/** Compares the database with what the players were told, and every board with a recount. */
export async function audit(db, { confirmations: [...confirmations], rounds, soloists, duels, duelResults }) {
  const answers = await db
    .selectFrom('answers')
    .innerJoin('rounds', 'rounds.id', 'answers.roundId')
    .innerJoin('games', 'games.id', 'gameId')
    .selectAll('answers')
    .select(['gameId', 'spaceId', 'kind', 'ending', 'closedAt'])
    .orderBy('createdAt')
    .execute();
  const games = await db.selectFrom('games').selectAll().execute();
  const spaces = await db.selectFrom('spaces').select('id').execute();
  const duelists = await db.selectFrom('duelists').selectAll().execute();
  // A tap that is repeated for want of a reply may post a result again. Nothing else may.
  const postedTwice = duels.filter(({ id }) => duelResults.indexOf(id) !== duelResults.lastIndexOf(id));
  const keyOf = ({ roundId, userId, choice }) => [roundId, userId, choice].join();
  const stored = new Map(answers.map((answer) => [keyOf(answer), answer]));
  const expected = recountBoards(answers, soloists);
  const boardsWrong = {};
  for (const board of BOARDS)
    boardsWrong[`${board.id}BoardWrong`] = differences(
      board.id,
      expected[board.id],
      await readBoard(db, board, spaces),
    );
  return {
    counts: {
      games: games.length,
      confirmed: confirmations.length,
      stored: answers.length,
      hinted: sum(answers, 'hinted'),
      dailiesAndSprints: soloists.length,
      duels: duels.length,
      duelResultsSentAgain: postedTwice.length,
      boardRows: Object.values(expected).flat().length,
      boardsWithRows: Object.values(expected).filter(({ length }) => length > 0).length,
    },
    faults: {
      confirmedButLost: confirmations.filter((answer) => !stored.has(keyOf(answer))).length,
      confirmedTwice:
        confirmations.length - new Set(confirmations.map(({ roundId, userId }) => roundId + userId)).size,
      hintsForgotten: confirmations.filter(
        (answer) => answer.sawHint && stored.get(keyOf(answer))?.hinted === 0,
      ).length,
      gamesNotEnded: games.filter(({ phase }) => phase !== 'over').length,
      questionsDoubled: rounds.length - new Set(rounds).size,
      duelsWrong: duels.filter((duel) => !isAsPlayed(duel, duelists)).length,
      duelResultsLost: duels.filter(({ id }) => !duelResults.includes(id)).length,
      duelResultsDoubled: postedTwice.filter(({ wasTappedAgain }) => !wasTappedAgain).length,
      ...boardsWrong,
    },
  };
}
