import { action } from '../../chat/action.ts';
import { nameOf, someNames } from '../../chat/names.ts';
import { refusalReply } from '../../chat/refusal.ts';
import type { Block, Button, Reply } from '../../chat/reply.ts';
import { button, details, headline, line, note, timeAt, timer } from '../../chat/reply.ts';
import { withCalendar, yearSpan } from '../../engine/date-names.ts';
import type { NamedPlayer } from '../../store/members.ts';
import type { Names } from '../../store/ranking.ts';
import type { GameRow, Kind, Level } from '../../store/tables.ts';
import type { Message } from '../../wording/words.ts';
import { say, sentences } from '../../wording/words.ts';
import type { Rules, Turnout } from './rules.ts';
import { LEVELS, TIMING, whyUnranked } from './rules.ts';
import type { Series } from './series.ts';
import { seriesScore } from './series.ts';

const TITLES: Record<Kind, Message> = {
  date: say('Name the weekday'),
  doomsday: say('Name each year’s doomsday'),
  yearshare: say('Name each year’s share'),
};

const LEVEL_NAMES: Record<Level, Message> = {
  easy: say('Easy'),
  normal: say('Normal'),
  expert: say('Expert'),
};

function joinButton(game: GameRow): Button {
  return button(say('Join'), action('challenge join', game.id), 'primary');
}

function stopButton(game: GameRow): Button {
  return button(say('Stop'), action('challenge stop', game.id));
}

/** The level, the length and the years, in one line. */
export function rulesLine(rules: Rules): Block {
  const { firstYear, lastYear, rounds, seconds } = rules;
  const values = {
    level: LEVEL_NAMES[rules.level],
    rounds,
    seconds,
    years: withCalendar(yearSpan(firstYear, lastYear), rules.calendar),
  };
  return line(
    sentences(
      say(
        '<b>{level}:</b> {rounds, plural, one {# round} other {# rounds}}, {years}, {seconds} seconds each.',
        values,
      ),
      rules.sign === 'negative' && say('Negative shares.'),
      rules.teams === 1 && say('Two teams.'),
      whyUnranked(rules) && say('Unranked.'),
    ),
  );
}

function ruleButtons(game: GameRow): Button[] {
  const levels = LEVELS.filter((level) => level !== game.level).map((level) =>
    button(LEVEL_NAMES[level], action('challenge level', game.id, level)),
  );
  const handicap = game.handicap
    ? button(say('No handicap'), action('challenge handicap', game.id, 'off'))
    : button(say('Handicap'), action('challenge handicap', game.id, 'on'));
  return [...levels, handicap];
}

/** The lobby has room for one note, and a series' score comes first. */
function lastNote({ handicap, teams, roundNumber }: GameRow, series: Series | undefined): Block[] {
  const score = series && seriesScore(series);
  if (score) return [note(sentences(handicap === 1 && say('Handicap on.'), score))];
  if (handicap) return [note(say('Handicap: beat your own pace.'))];
  return roundNumber === 0 && !teams ? [note(say('Mixed skills? The starter can tap Handicap.'))] : [];
}

export function lobbyMessage(
  game: GameRow,
  starter: NamedPlayer | undefined,
  players: Names,
  now: number,
  series?: Series,
): Reply {
  const challenge = starter ? say('Started by {name}', { name: nameOf(starter) }) : say('A challenge');
  const byline = note(series ? say('Game {number}', { number: series.games }) : challenge);
  if (game.ending) return { blocks: [byline, line(say('That game is over.'))], isCleanup: true };
  const isWaiting = game.roundNumber === 0;
  const start = timeAt(game.phase === 'reserved' ? now + TIMING.lobbyMs : Math.max(now, game.dueAt ?? now));
  const startNow = button(say('Start now'), action('challenge begin', game.id));
  return {
    blocks: [
      byline,
      headline('🏁 ', TITLES[game.kind]),
      isWaiting
        ? timer(say('Starts {time}', start), say('Starts at {time}', start))
        : line(say('You can still join.')),
      details,
      rulesLine(game),
      ...(players.total > 0 ? [line(say('<b>Playing:</b> {names}', { names: someNames(players) }))] : []),
      ...lastNote(game, series),
    ],
    tone: 'invitation',
    controls: [
      [joinButton(game), ...(isWaiting ? [startNow] : []), stopButton(game)],
      isWaiting ? ruleButtons(game) : [],
      [button(say('How to play'), action('challenge rules', game.id))],
    ],
  };
}

export function gameInTheWay(game: GameRow): Reply {
  const problem =
    game.roundNumber === 0
      ? say('A game is about to start in this channel.')
      : say('This channel already has a game, in round {number} of {count}.', {
          number: game.roundNumber,
          count: game.rounds,
        });
  return {
    ...refusalReply(problem, say('Join that one, or wait for it to end.')),
    controls: [[joinButton(game), stopButton(game)]],
  };
}

export const STARTED: Reply = {
  blocks: [line(say('Your challenge is up in the channel, and you’re in. Good luck!'))],
};

export const STOPPED: Reply = { blocks: [line(say('Stopped. The scores so far are kept.'))] };

export function joinedScreen(game: GameRow, { enrolled }: Turnout, begins: boolean): Reply {
  const next = game.roundNumber > 0 ? say('The game is under way.') : begins && say('Here comes round 1.');
  const welcome = say('You’re in: {enrolled, plural, one {# player} other {# players}} so far.', {
    enrolled,
  });
  return { blocks: [line(sentences(welcome, next))] };
}
