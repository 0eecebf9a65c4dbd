import { action, TERMS_BUTTON } from '../../chat/action.ts';
import { pointsChange, seconds, shortName, thousands } from '../../chat/figures.ts';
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
  ranking,
  strong,
} from '../../chat/reply.ts';
import { calendarMark, formatYear } from '../../engine/calendar.ts';
import { counted } from '../../engine/notation.ts';
import {
  answerTo,
  choiceLabels,
  choiceName,
  instructionFor,
  KIND_NAMES,
  subjectOf,
} from '../../quiz/question.ts';
import type { Ending, GameRow, Kind, RoundRow } from '../../store/tables.ts';
import { IDLE_ROUNDS_LIMIT, POINTS, questionOf, TIMING, withPlaces } from './rules.ts';
import type { NamedAnswer, Standing } from './score-queries.ts';

/** Enough names for a phone's screen, and few enough for any platform's limits. */
const NAMES_IN_A_LIST = 5;
const NAMES_ON_THE_PODIUM = 10;
const BESTS_NAMED = 3;

const ENDINGS: Record<Ending, string> = {
  finished: 'Game over',
  stopped: 'Game stopped',
  idle: `Game over: nobody answered for ${IDLE_ROUNDS_LIMIT} rounds`,
  outage: 'Game over: I was cut off for too long, sorry',
  unreachable: 'Game over: I lost the question’s message, or the right to post it',
};

const TASKS: Record<Kind, { title: string; task: string }> = {
  date: { title: 'Name the weekday', task: 'I show a date, and you tap its day of the week.' },
  doomsday: { title: 'Name the doomsday', task: 'I show a year, and you tap the weekday of its 4 April.' },
  yearshare: { title: 'Name the share', task: 'I show a year, and you tap its share, from 0 to 6.' },
};

function standingsBlocks(
  table: readonly Standing[],
  most: number,
  detailOf: (standing: Standing) => string | undefined,
): Block[] {
  const ranks = withPlaces(table)
    .slice(0, most)
    .map((entry) => ({
      place: entry.place,
      name: entry.name,
      score: thousands(entry.points),
      detail: detailOf(entry),
    }));
  return table.length > 0 ? [details, ranking(ranks), ...andMore(table.length - most)] : [];
}

function andMore(count: number): Block[] {
  return count > 0 ? [note(`and ${thousands(count)} more`)] : [];
}

function joinButton(game: GameRow): Button {
  return button('Join', action('challenge join', game.id), 'primary');
}

function stopButton(game: GameRow): Button {
  return button('Stop', action('challenge stop', game.id));
}

export function lobbyMessage(game: GameRow, starterName: string): Reply {
  const { firstYear, lastYear } = game;
  const years =
    firstYear === lastYear ? formatYear(firstYear) : `${formatYear(firstYear)} to ${formatYear(lastYear)}`;
  const subject = `${game.kind === 'yearshare' ? `${game.sign} ` : ''}${KIND_NAMES[game.kind]}`;
  return {
    blocks: [
      note(`New challenge, started by ${shortName(starterName)}`),
      headline(`🏁 ${TASKS[game.kind].title}`),
      line(`${TASKS[game.kind].task} It starts `, deadline(game.createdAt, TIMING.lobbyMs / 1000), '.'),
      details,
      line(
        `${counted(game.rounds, 'round')} of ${subject} from ${years}${calendarMark(game.calendar)}, ${game.seconds} seconds each.`,
      ),
      line(
        `Right scores ${POINTS.slowest} to ${thousands(POINTS.fastest)}, more for speed. Wrong costs ${-POINTS.wrong}, so don’t guess.`,
      ),
      ...(game.ranked
        ? []
        : [line('With so few years a guess could pay, so this game stays off the boards.')]),
      note('Join, and each round waits for you. Latecomers can still answer.'),
    ],
    tone: 'invitation',
    controls: [
      [joinButton(game), button('Start now', action('challenge begin', game.id)), stopButton(game)],
      game.kind === 'date' ? [] : [TERMS_BUTTON],
    ],
  };
}

export function questionMessage(game: GameRow, round: RoundRow, askedAt: number): Reply {
  const question = questionOf(game, round);
  return {
    blocks: [
      note(`Round ${round.number} of ${game.rounds}`),
      headline(subjectOf(question)),
      line(instructionFor(question)),
      line('⏱️ Ends ', deadline(askedAt, game.seconds)),
    ],
    controls: [
      choiceLabels(game.kind).map((label, choice) =>
        button(label, action('challenge answer', round.id, choice)),
      ),
    ],
  };
}

function solutionBlocks(game: GameRow, round: RoundRow): Block[] {
  const question = questionOf(game, round);
  return [
    note(`Round ${round.number} of ${game.rounds} · ${subjectOf(question)}`),
    headline(`✅ ${choiceName(game.kind, answerTo(question))}`),
  ];
}

export function revealMessage(
  game: GameRow,
  round: RoundRow,
  answers: readonly NamedAnswer[],
  table: readonly Standing[],
): Reply {
  const question = questionOf(game, round);
  const right = answers.filter(({ correct }) => correct);
  const [fastest] = right;
  const gains = new Map(answers.map(({ userId, points }) => [userId, pointsChange(points)]));
  const outcome = answers.length === 0 ? 'Nobody answered.' : `${right.length} of ${answers.length} got it.`;
  const isLast = game.ending !== null;
  return {
    blocks: [
      ...solutionBlocks(game, round),
      line(outcome, fastest ? ` Fastest: ${shortName(fastest.name)}, ${seconds(fastest.elapsedMs)}.` : ''),
      ...standingsBlocks(table, NAMES_IN_A_LIST, ({ userId }) => gains.get(userId)),
    ],
    tone: 'success',
    controls: [
      [button('Show me how', action('challenge how', round.id)), ...(isLast ? [] : [stopButton(game)])],
    ],
    data: { round: round.number, answer: answerTo(question) },
  };
}

function personalBest({ name, newBestMs, newBestPoints }: Standing): string[] {
  const bests = [
    newBestMs && `fastest ${seconds(newBestMs)}`,
    newBestPoints && `top score ${thousands(newBestPoints)}`,
  ];
  return bests.some(Boolean) ? [`${shortName(name)}: ${bests.filter(Boolean).join(', ')}`] : [];
}

function verdictOn(table: readonly Standing[]): string | undefined {
  const winners = table
    .filter(({ points }) => points > 0 && points === table[0]?.points)
    .map(({ name }) => shortName(name));
  if (winners.length > 2) return `🏆 ${winners.length} players tie`;
  return winners[0] && `🏆 ${winners.join(' and ')} ${winners.length > 1 ? 'tie' : 'wins'}`;
}

export function podiumMessage(game: GameRow, table: readonly Standing[]): Reply {
  const ending = ENDINGS[game.ending ?? 'finished'];
  const verdict = verdictOn(table);
  const bests = table.flatMap(personalBest);
  return {
    blocks: [
      ...(verdict ? [note(ending), headline(verdict)] : [headline(ending), line('Nobody scored.')]),
      ...standingsBlocks(table, NAMES_ON_THE_PODIUM, ({ correct }) => `${correct} right`),
      ...(bests.length > 0 ? [gap, heading('⭐ New personal bests')] : []),
      ...bests.slice(0, BESTS_NAMED).map((text) => note(text)),
      ...andMore(bests.length - BESTS_NAMED),
    ],
    tone: verdict ? 'victory' : 'plain',
    controls: [
      [
        button('Rematch', action('challenge rematch', game.id), 'primary'),
        button('Leaderboard', action('leaderboard', 'week', game.kind)),
      ],
    ],
    data: { standings: withPlaces(table).map(({ place, name, points }) => ({ place, name, points })) },
  };
}

export function gameInTheWay(game: GameRow): Reply {
  const where = game.roundNumber === 0 ? 'about to start' : `in round ${game.roundNumber} of ${game.rounds}`;
  return {
    blocks: [line(`This channel already has a game, ${where}. Join that one, or wait for it to end.`)],
    controls: [[joinButton(game), stopButton(game)]],
    refused: true,
  };
}

export const STARTED: Reply = { blocks: [line('Your challenge is up, and you’re in. Good luck!')] };

export const STOPPED: Reply = { blocks: [line('Stopped. The scores so far are kept.')] };

export function joined(game: GameRow, players: number, begins: boolean): Reply {
  const next = game.roundNumber > 0 ? ' The game is under way.' : begins ? ' Here comes round 1.' : '';
  return { blocks: [line(`You’re in: ${counted(players, 'player')} so far.${next}`)] };
}

export function lockedIn({ kind }: GameRow, choice: number, elapsedMs: number): Reply {
  return {
    blocks: [line('Locked in: ', strong(choiceName(kind, choice)), `, after ${seconds(elapsedMs)}.`)],
  };
}

export function voidedMessage(game: GameRow, round: RoundRow): Reply {
  return {
    blocks: [
      ...solutionBlocks(game, round),
      line('I was cut off and got no answers, so this round will be played again with a new question.'),
    ],
  };
}

export const PODIUM_PLACEHOLDER: Reply = { blocks: [line('Adding up the scores…')] };
