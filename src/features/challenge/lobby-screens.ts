import { action, TERMS_BUTTON } from '../../chat/action.ts';
import { thousands } from '../../chat/figures.ts';
import { nameOf, someNames } from '../../chat/names.ts';
import {
  type Block,
  type Button,
  button,
  deadline,
  details,
  gap,
  heading,
  headline,
  line,
  note,
  type Reply,
  strong,
} from '../../chat/reply.ts';
import { calendarMark, formatYear } from '../../engine/calendar.ts';
import { counted } from '../../engine/notation.ts';
import { KIND_NAMES } from '../../quiz/question.ts';
import type { NamedPlayer } from '../../store/members.ts';
import type { Names } from '../../store/ranking.ts';
import type { GameRow, Kind, Level } from '../../store/tables.ts';
import { POINTS } from './points.ts';
import { LEVELS, type Rules, TIMING, type Turnout, whyUnranked } from './rules.ts';

const TASKS: Record<Kind, { title: string; task: string }> = {
  date: { title: 'Name the weekday', task: 'I show a date, and you tap its day of the week.' },
  doomsday: { title: 'Name the doomsday', task: 'I show a year, and you tap the weekday of its 4 April.' },
  yearshare: { title: 'Name the share', task: 'I show a year, and you tap its share, from 0 to 6.' },
};

const LEVEL_NAMES: Record<Level, string> = { easy: 'Easy', normal: 'Normal', expert: 'Expert' };

const UNRANKED = {
  easy: 'Unranked, like every easy game.',
  handicap: 'Unranked, like every game with a handicap.',
  'few years': 'Unranked: only games over a century or more count on the boards.',
};

function joinButton(game: GameRow): Button {
  return button('Join', action('challenge join', game.id), 'primary');
}

function stopButton(game: GameRow): Button {
  return button('Stop', action('challenge stop', game.id));
}

function scoring({ level, handicap }: Rules): string {
  const right = handicap
    ? 'Handicap: you score against your own usual pace and accuracy.'
    : `Right scores ${POINTS.slowest} to ${thousands(POINTS.fastest)}, more for speed.`;
  if (level === 'easy') return `${right} Each question has a clue, and wrong costs nothing.`;
  return `${right} Wrong costs ${handicap ? 'points' : -POINTS.wrong}. Stuck? Hint gives a clue, for half the points.`;
}

function rulesBlocks(rules: Rules): Block[] {
  const { firstYear, lastYear, kind } = rules;
  const years =
    firstYear === lastYear ? formatYear(firstYear) : `${formatYear(firstYear)} to ${formatYear(lastYear)}`;
  const subject = `${kind === 'yearshare' ? `${rules.sign} ` : ''}${KIND_NAMES[kind]}`;
  const unranked = whyUnranked(rules);
  return [
    line(
      strong(`${LEVEL_NAMES[rules.level]}:`),
      ` ${counted(rules.rounds, 'round')} of ${subject} from ${years}${calendarMark(rules.calendar)}, ${rules.seconds} seconds each.`,
    ),
    gap,
    line(scoring(rules)),
    ...(unranked ? [note(UNRANKED[unranked])] : []),
  ];
}

export function lobbyMessage(
  game: GameRow,
  starter: NamedPlayer | undefined,
  players: Names,
  now: number,
): Reply {
  const byline = note(`New challenge${starter ? `, started by ${nameOf(starter)}` : ''}`);
  if (game.ending) return { blocks: [byline, line('That game is over.')], isCleanup: true };
  const isWaiting = game.roundNumber === 0;
  const startsInMs = game.phase === 'reserved' ? TIMING.lobbyMs : (game.dueAt ?? now) - now;
  const startNow = button('Start now', action('challenge begin', game.id));
  const levels = LEVELS.filter((level) => level !== game.level).map((level) =>
    button(LEVEL_NAMES[level], action('challenge level', game.id, level)),
  );
  return {
    blocks: [
      byline,
      headline(`🏁 ${TASKS[game.kind].title}`),
      line(TASKS[game.kind].task),
      isWaiting
        ? line('⏱️ Start: ', deadline(now, Math.max(0, Math.round(startsInMs / 1000))))
        : line('It has begun, and you can still join.'),
      details,
      ...rulesBlocks(game),
      gap,
      line(strong('Playing: '), someNames(players) || 'nobody yet'),
    ],
    tone: 'invitation',
    controls: [
      [joinButton(game), ...(isWaiting ? [startNow] : []), stopButton(game)],
      [button('How to play', action('challenge rules', game.id)), ...(isWaiting ? levels : [])],
      game.kind === 'date' ? [] : [TERMS_BUTTON],
    ],
  };
}

const INSTRUCTIONS: Record<Kind, Block[]> = {
  date: [
    line(
      'You get a date, and a clue about another in its month. Say the date is ',
      strong('25 August'),
      ', and the clue is ',
      strong('8 August is a Saturday.'),
    ),
    details,
    heading('1. Jump by weeks'),
    line('8, 15 and 22 August are all Saturdays.'),
    gap,
    heading('2. Count the last few days'),
    line('23 is Sunday, 24 is Monday, and 25 is ', strong('Tuesday.')),
    gap,
    line('If the date comes before the clue, jump and count backward.'),
  ],
  doomsday: [
    line(
      'You get a year, and name the weekday of its 4 April. The clue gives a day to start from, and how far to count.',
    ),
    details,
    line(
      'Say it is Wednesday, and 72 days. Whole weeks change nothing, so drop 70. Two days after Wednesday is ',
      strong('Friday.'),
    ),
  ],
  yearshare: [
    line('You get a year, and name how many weekdays the calendar has moved since its century began.'),
    details,
    line(
      'Take the last two digits, and add a quarter of them, rounded down: 58 + 14 = 72. Drop sevens: 72 − 70 = 2. So the share is ',
      strong('2.'),
    ),
    line('For the negative share, take that from 7.'),
  ],
};

export function howToPlay({ kind, level }: GameRow): Reply {
  const clue =
    level === 'easy'
      ? 'In this game, every question comes with its clue.'
      : 'In this game, tap Hint under a question for its clue.';
  return {
    blocks: [
      headline('How to play'),
      ...INSTRUCTIONS[kind],
      gap,
      line(strong(clue)),
      note('Join, and each round waits for you. You get one answer a round.'),
    ],
    tone: 'invitation',
    controls: [[button('Learn the trick', action('learn')), ...(kind === 'date' ? [] : [TERMS_BUTTON])]],
  };
}

export function levelChanged(rules: Rules): Reply {
  return { blocks: rulesBlocks(rules), controls: [rules.kind === 'date' ? [] : [TERMS_BUTTON]] };
}

export function gameInTheWay(game: GameRow): Reply {
  const where = game.roundNumber === 0 ? 'about to start' : `in round ${game.roundNumber} of ${game.rounds}`;
  return {
    blocks: [line(`This channel already has a game, ${where}. Join that one, or wait for it to end.`)],
    controls: [[joinButton(game), stopButton(game)]],
    refused: true,
  };
}

export const STARTED: Reply = {
  blocks: [line('Your challenge is up in the channel, and you’re in. Good luck!')],
};

export const STOPPED: Reply = { blocks: [line('Stopped. The scores so far are kept.')] };

export function joined(game: GameRow, { enrolled }: Turnout, begins: boolean): Reply {
  const next = game.roundNumber > 0 ? ' The game is under way.' : begins ? ' Here comes round 1.' : '';
  return { blocks: [line(`You’re in: ${counted(enrolled, 'player')} so far.${next}`)] };
}
