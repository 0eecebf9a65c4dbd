import { action } from '../../chat/action.ts';
import { dayCount, hintMark, percent, seconds, thousands } from '../../chat/figures.ts';
import type { Button, Rank } from '../../chat/reply.ts';
import { signed } from '../../engine/notation.ts';
import { setScore } from '../../quiz/date-set.ts';
import { DAILY_BUTTON, GAME_BUTTON, SPRINT_BUTTON } from '../../quiz/menus.ts';
import type { Board, Entry, Users } from '../../store/ranking.ts';
import type { Kind } from '../../store/tables.ts';
import { formatDay, localDay, periodsOf } from '../../support/local-time.ts';
import { inEnglish } from '../../wording/language.ts';
import type { Message, Words } from '../../wording/words.ts';
import { say, sentences, untranslated } from '../../wording/words.ts';
import { dailyBoard, streakBoard, unplacedInDaily, weekOfDailiesBoard } from '../daily/queries.ts';
import { dailyFigures } from '../daily/screens.ts';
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
  readonly name: Message;
  readonly aliases: readonly string[];
  /** Whether there is a separate board for each kind of question. */
  readonly byKind: boolean;
  /** Tells a player how to get on the board. */
  readonly howTo: Message;
  /** Starts whatever gets a player on the board. */
  playButton(kind: Kind): Button;
  footnote(scope: Scope): Words;
  query(scope: Scope): Board<Detail>;
  /** The users who took part but have no positive score. */
  unplaced?(scope: Scope): Users;
  figures(entry: Entry<Detail>): Pick<Rank, 'score' | 'detail'>;
  /** An entry's figures as one English phrase, for `--json`. */
  result(entry: Entry<Detail>): string;
}

const ACCURACY = say('The % is how many were right with no hint.');
const PLAY_THE_DAILY = {
  howTo: say('Play today’s five dates to get on it.'),
  playButton: () => DAILY_BUTTON,
};

function gameButton(kind: Kind): Button {
  return kind === 'date' ? GAME_BUTTON : { ...GAME_BUTTON, action: action('challenge', kind) };
}

function gameCount(games: number): Message {
  return say('{games, plural, one {# game} other {# games}}', { games });
}

function accuracyOf({ unaided, answered }: Accuracy): Message {
  return percent(unaided, answered);
}

/** Checks a board against its own row type, so that unlike boards can share one list. */
function board<Detail>(definition: BoardDefinition<Detail>): BoardDefinition {
  return definition;
}

function points(
  id: 'week' | 'month' | 'all',
  name: Message,
  footnote: BoardDefinition['footnote'],
): BoardDefinition {
  const periodIn = ({ now, timeZone }: Scope): string => periodsOf(now, timeZone)[id];
  return board<Accuracy>({
    id,
    name,
    aliases: id === 'all' ? [] : [`${id}ly`, ...(id === 'week' ? ['points'] : [])],
    byKind: true,
    howTo: say('Score in a game to get on it.'),
    playButton: gameButton,
    footnote: (scope) => sentences(footnote(scope), ACCURACY),
    query: (scope) => pointsBoard(scope, periodIn(scope)),
    unplaced: (scope) => withoutPoints(scope, periodIn(scope)),
    figures: (entry) => ({ score: thousands(entry.score), detail: accuracyOf(entry) }),
    result: ({ score, unaided, answered }) => `${signed(score)} points, ${unaided}/${answered} right`,
  });
}

export const WEEK = points('week', say('This week'), ({ timeZone }) =>
  say('Points from games since Monday, {zone}.', { zone: untranslated(timeZone) }),
);

export const BOARDS: readonly BoardDefinition[] = [
  WEEK,
  points('month', say('This month'), ({ timeZone }) =>
    say('Points from games since the 1st, {zone}.', { zone: untranslated(timeZone) }),
  ),
  points('all', say('All time'), () => say('Points from every ranked game here.')),
  board({
    id: 'skill',
    name: say('Skill rating'),
    aliases: ['rating'],
    byKind: true,
    howTo: say('Score in a game against someone to get on it.'),
    playButton: gameButton,
    footnote: () => say('Everyone starts at 1,000. Beat others in a game to climb.'),
    query: skillBoard,
    unplaced: withoutAScore,
    figures: ({ score, ratedGames }) => ({ score: thousands(score), detail: gameCount(ratedGames) }),
    result: ({ score, ratedGames }) => `${signed(score)} after ${inEnglish(gameCount(ratedGames))}`,
  }),
  board({
    id: 'speed',
    name: say('Speed'),
    aliases: ['fastest'],
    byKind: true,
    howTo: say('You need {correct} right answers in games, at {accuracyPercent}% accuracy.', SPEED_FLOOR),
    playButton: gameButton,
    footnote: () => sentences(say('The average time of a right answer.'), ACCURACY),
    query: speedBoard,
    figures: (entry) => ({ score: seconds(-10 * entry.score), detail: accuracyOf(entry) }),
    result: (entry) => `${inEnglish(seconds(-10 * entry.score))}, ${inEnglish(accuracyOf(entry))} right`,
  }),
  board({
    id: 'daily',
    name: say('Today’s daily'),
    aliases: ['today'],
    byKind: false,
    ...PLAY_THE_DAILY,
    footnote: ({ now, timeZone }) =>
      say('For {day}. Most right without a hint wins, then most right, then fastest. 💡 counts hints.', {
        day: formatDay(localDay(now, timeZone)),
      }),
    query: ({ db, spaceId, now, timeZone }) => dailyBoard(db, spaceId, localDay(now, timeZone)),
    unplaced: ({ db, spaceId, now, timeZone }) => unplacedInDaily(db, spaceId, localDay(now, timeZone)),
    figures: dailyFigures,
    result: (entry) => `${inEnglish(setScore(entry))}, streak ${entry.streak}`,
  }),
  board({
    id: 'dailies',
    name: say('This week’s dailies'),
    aliases: ['daily week', 'weekly daily'],
    byKind: false,
    ...PLAY_THE_DAILY,
    footnote: ({ timeZone }) =>
      say('Dates right in the dailies since Monday, {zone}. Those with a hint, marked 💡, count for less.', {
        zone: untranslated(timeZone),
      }),
    query: ({ db, spaceId, now, timeZone }) => weekOfDailiesBoard(db, spaceId, periodsOf(now, timeZone).week),
    figures: ({ right, hinted, days }) => ({ score: `${right}`, detail: [dayCount(days), hintMark(hinted)] }),
    result: ({ right, days }) => `${right} right in ${inEnglish(dayCount(days))}`,
  }),
  board({
    id: 'streak',
    name: say('Daily streaks'),
    aliases: ['streaks'],
    byKind: false,
    ...PLAY_THE_DAILY,
    footnote: () => say('Days in a row with the daily finished, whatever the score.'),
    query: ({ db, spaceId, now, timeZone }) => streakBoard(db, spaceId, localDay(now, timeZone), timeZone),
    figures: ({ score }) => ({ score: thousands(score) }),
    result: ({ score }) => inEnglish(dayCount(score)),
  }),
  board({
    id: 'sprint',
    name: say('Sprint'),
    aliases: [],
    byKind: false,
    howTo: say('Do a one-minute sprint to get on it.'),
    playButton: () => SPRINT_BUTTON,
    footnote: () => say('Dates right in each player’s best minute here.'),
    query: ({ db, spaceId }) => sprintBoard(db, spaceId),
    figures: ({ score }) => ({ score: `${score}` }),
    result: ({ score }) => `${score} ${score === 1 ? 'date' : 'dates'}`,
  }),
];
