import { rate, rating } from 'openskill';
import { at } from '../../engine/arithmetic.ts';
import { lockSpace } from '../../store/spaces.ts';
import type { Ending, GameRow, RecordRow, Tx } from '../../store/tables.ts';
import { RATING, withPlaces } from './rules.ts';
import { recordsOfPlayers, type Standing, saveResults, standings } from './score-queries.ts';
import { recordWinners } from './series.ts';

type Skill = Pick<RecordRow, 'mu' | 'sigma'>;

function shownRating({ mu, sigma }: Skill): number {
  return RATING.start + RATING.scale * (mu - 3 * sigma);
}

/**
 * A player's skill after a game, or undefined if the game is not rated for them. Just playing raises the shown
 * rating, so a player with no points is denied a rise. Stopping a game concedes it: the stopper's rating can
 * only fall, and only players who were ahead of them can gain.
 */
function skillAfter(
  before: Skill,
  rated: Skill,
  { points, userId }: Standing,
  ending: Ending,
  stopper: Standing | undefined,
): Skill | undefined {
  const rises = shownRating(rated) > shownRating(before);
  if (ending !== 'finished') {
    const isAhead = stopper !== undefined && points > Math.max(0, stopper.points);
    return (rises ? isAhead : userId === stopper?.userId) ? rated : undefined;
  }
  return rises && points <= 0 ? before : rated;
}

/** Updates ratings and personal bests. Only a game that two or more answered in, and someone scored in, is rated. */
export async function recordResults(
  tx: Tx,
  game: GameRow,
  ending: Ending,
  stopperId?: string,
): Promise<void> {
  const table = withPlaces(await standings(tx, game));
  if (ending === 'finished') await recordWinners(tx, game, table);
  if (!game.ranked || table.length === 0) return;
  const { spaceId, kind } = game;
  await lockSpace(tx, spaceId);
  const known = new Map((await recordsOfPlayers(tx, game)).map((record) => [record.userId, record]));
  const blank = { spaceId, kind, ...rating(), ratedGames: 0, bestMs: null, bestPoints: null };
  const before = table.map(({ userId }) => known.get(userId) ?? { ...blank, userId });
  const teams = before.map(({ mu, sigma }) => [{ mu, sigma }]);
  const isRated = table.length > 1 && at(table, 0).points > 0;
  const rated = isRated ? rate(teams, { rank: table.map(({ place }) => place) }) : undefined;
  const stopper = table.find(({ userId }) => userId === stopperId);
  const results = table.map((standing, index) => {
    const { userId, points, fastestMs } = standing;
    const old = at(before, index);
    const bestMs = fastestMs !== null && fastestMs < (old.bestMs ?? Infinity) ? fastestMs : null;
    const bestPoints = points > (old.bestPoints ?? 0) ? points : null;
    const skill = rated && skillAfter(old, at(at(rated, index), 0), standing, ending, stopper);
    // A first result sets a best, but is not announced as a new one.
    const newBests = { newBestMs: old.bestMs && bestMs, newBestPoints: old.bestPoints && bestPoints };
    const ratingChange = skill ? Math.round(shownRating(skill)) - Math.round(shownRating(old)) : null;
    return {
      bests: { gameId: game.id, userId, ...newBests, ratingChange },
      record: {
        ...old,
        ...(skill && { mu: skill.mu, sigma: skill.sigma, ratedGames: old.ratedGames + 1 }),
        bestMs: bestMs ?? old.bestMs,
        bestPoints: bestPoints ?? old.bestPoints,
      },
    };
  });
  await saveResults(tx, results);
}
