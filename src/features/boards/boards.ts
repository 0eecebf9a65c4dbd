import { percent, seconds, thousands } from '../../chat/figures.ts';
import { type Rank, type Span, typed } from '../../chat/reply.ts';
import { counted, signed } from '../../engine/notation.ts';
import type { Board, Entry, Users } from '../../store/ranking.ts';
import { formatDay, localDay, periodsOf } from '../../support/local-time.ts';
import { dailyBoard, streakBoard, unplacedInDaily } from '../daily/queries.ts';
import { DAILY_ORDER, dailyFigures, dailyScore } from '../daily/screens.ts';
import { sprintBoard } from '../sprint/queries.ts';
import {
  type Accuracy,
  pointsBoard,
  skillBoard,
  speedBoard,
  withoutAScore,
  withoutPoints,
} from './queries.ts';
import { type Scope, SPEED_FLOOR } from './rules.ts';

export interface BoardDefinition<Detail = unknown> {
  readonly id: string;
  readonly name: string;
  readonly aliases: readonly string[];
  /** Whether there is a separate board for each kind of question. */
  readonly byKind: boolean;
  /** Tells a player how to get on the board. */
  readonly howTo: readonly Span[];
  footnote(scope: Scope): string;
  query(scope: Scope): Board<Detail>;
  /** The users who took part but have no positive score. */
  unplaced?(scope: Scope): Users;
  figures(entry: Entry<Detail>): Pick<Rank, 'score' | 'detail'>;
  /** An entry's figures as one phrase, for `--json`. */
  result(entry: Entry<Detail>): string;
}

const ACCURACY = 'The % is answers right with no hint.';

function accuracyOf({ unaided, answered }: Accuracy): string {
  return percent(unaided, answered);
}

/** Checks a board against its own row type, so that unlike boards can share one list. */
function board<Detail>(definition: BoardDefinition<Detail>): BoardDefinition {
  return definition;
}

function points(
  id: 'week' | 'month' | 'all',
  name: string,
  footnote: BoardDefinition['footnote'],
): BoardDefinition {
  const periodIn = ({ now, timeZone }: Scope): string => periodsOf(now, timeZone)[id];
  return board<Accuracy>({
    id,
    name,
    aliases: id === 'all' ? [] : [`${id}ly`, ...(id === 'week' ? ['points'] : [])],
    byKind: true,
    howTo: ['Score in a ', typed('challenge')],
    footnote: (scope) =>
      `Points reward playing often. The Skill and Speed boards reward skill. ${ACCURACY} ${footnote(scope)}`,
    query: (scope) => pointsBoard(scope, periodIn(scope)),
    unplaced: (scope) => withoutPoints(scope, periodIn(scope)),
    figures: (entry) => ({ score: thousands(entry.score), detail: accuracyOf(entry) }),
    result: ({ score, unaided, answered }) => `${signed(score)} points, ${unaided}/${answered} right`,
  });
}

export const WEEK = points('week', 'This week', ({ timeZone }) => `Weeks start on Monday, ${timeZone}.`);

export const BOARDS: readonly BoardDefinition[] = [
  WEEK,
  points('month', 'This month', ({ timeZone }) => `Months turn over at midnight, ${timeZone}.`),
  points('all', 'All time', () => 'From every ranked challenge here.'),
  board({
    id: 'skill',
    name: 'Skill rating',
    aliases: ['rating'],
    byKind: true,
    howTo: ['Score against someone else in a ', typed('challenge')],
    footnote: () =>
      'This board rewards skill: beat others to climb. Ratings start at 1,000, and move in finished games of two or more.',
    query: skillBoard,
    unplaced: withoutAScore,
    figures: ({ score, ratedGames }) => ({ score: thousands(score), detail: counted(ratedGames, 'game') }),
    result: ({ score, ratedGames }) => `${signed(score)} after ${counted(ratedGames, 'game')}`,
  }),
  board({
    id: 'speed',
    name: 'Speed',
    aliases: ['fastest'],
    byKind: true,
    howTo: ['Build up your right answers in a ', typed('challenge')],
    footnote: () =>
      `This board rewards skill: the mean time of a right answer with no hint. ${ACCURACY} It takes ${SPEED_FLOOR.correct} of those, and ${SPEED_FLOOR.accuracyPercent}%, to be listed.`,
    query: speedBoard,
    figures: (entry) => ({ score: seconds(-10 * entry.score), detail: accuracyOf(entry) }),
    result: (entry) => `${seconds(-10 * entry.score)}, ${accuracyOf(entry)} right`,
  }),
  board({
    id: 'daily',
    name: 'Today’s daily',
    aliases: ['today'],
    byKind: false,
    howTo: ['Play ', typed('daily')],
    footnote: ({ now, timeZone }) =>
      `For ${formatDay(localDay(now, timeZone))}. ${DAILY_ORDER} 💡 counts the right answers that had a hint.`,
    query: ({ db, spaceId, now, timeZone }) => dailyBoard(db, spaceId, localDay(now, timeZone)),
    unplaced: ({ db, spaceId, now, timeZone }) => unplacedInDaily(db, spaceId, localDay(now, timeZone)),
    figures: dailyFigures,
    result: (entry) => `${dailyScore(entry)}, streak ${entry.streak}`,
  }),
  board({
    id: 'streak',
    name: 'Daily streaks',
    aliases: ['streaks'],
    byKind: false,
    howTo: ['Play ', typed('daily')],
    footnote: () => 'Days in a row with the daily finished, whatever the score.',
    query: ({ db, spaceId, now, timeZone }) => streakBoard(db, spaceId, localDay(now, timeZone), timeZone),
    figures: ({ score }) => ({ score: thousands(score) }),
    result: ({ score }) => counted(score, 'day'),
  }),
  board({
    id: 'sprint',
    name: 'Sprint',
    aliases: [],
    byKind: false,
    howTo: ['Run a ', typed('sprint')],
    footnote: () => 'Dates right in each player’s best minute here.',
    query: ({ db, spaceId }) => sprintBoard(db, spaceId),
    figures: ({ score }) => ({ score: `${score}` }),
    result: ({ score }) => counted(score, 'date'),
  }),
];
