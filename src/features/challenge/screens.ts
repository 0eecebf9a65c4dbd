import { action } from '../../chat/action.ts';
import { placeMark, pointsChange, seconds, shortName } from '../../chat/figures.ts';
import {
  type Block,
  type Button,
  button,
  gap,
  heading,
  line,
  list,
  note,
  type Reply,
  strong,
} from '../../chat/reply.ts';
import { calendarMark, formatYear } from '../../engine/calendar.ts';
import { counted, signed } from '../../engine/notation.ts';
import {
  answerTo,
  choiceLabels,
  choiceName,
  instructionFor,
  KIND_NAMES,
  solutionOf,
  subjectOf,
} from '../../quiz/question.ts';
import type { Ending, GameRow, RoundRow } from '../../store/tables.ts';
import { IDLE_ROUNDS_LIMIT, POINTS, questionOf, TIMING, withPlaces } from './rules.ts';
import type { NamedAnswer, Standing } from './score-queries.ts';

/** Enough names for a phone's screen, and few enough for any platform's limits. */
const NAMES_IN_A_LIST = 5;
const NAMES_ON_THE_PODIUM = 10;

const ENDINGS: Record<Ending, string> = {
  finished: 'Game over',
  stopped: 'Game stopped',
  idle: `Game over: nobody answered for ${IDLE_ROUNDS_LIMIT} rounds`,
  outage: 'Game over: I was cut off for too long, sorry',
  unreachable: 'Game over: I lost the question’s message, or the right to post it',
};

function capped(items: readonly string[], most: number): Block {
  return list(items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items);
}

function standingLines(
  table: readonly Standing[],
  detail: (standing: Standing) => string = () => '',
): string[] {
  return withPlaces(table).map(
    (entry) => `${placeMark(entry.place)} ${shortName(entry.name)}: ${signed(entry.points)}${detail(entry)}`,
  );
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
      heading(`New challenge, started by ${shortName(starterName)}`),
      line(
        `${counted(game.rounds, 'round')} of ${subject} from ${years}${calendarMark(game.calendar)}, ${game.seconds} seconds each.`,
      ),
      line(
        `A right answer scores ${POINTS.slowest} to ${POINTS.fastest}, more for speed. A wrong one costs ${-POINTS.wrong}, so don’t guess.`,
      ),
      ...(game.ranked
        ? []
        : [line('With so few years a guess could pay, so this game stays off the boards.')]),
      note(
        `It starts ${TIMING.lobbyMs / 1000} seconds after this message. Join, and each round waits for you. Latecomers can still answer.`,
      ),
    ],
    controls: [[joinButton(game), button('Start now', action('challenge begin', game.id)), stopButton(game)]],
  };
}

export function questionMessage(game: GameRow, round: RoundRow): Reply {
  const question = questionOf(game, round);
  return {
    blocks: [
      line(`Round ${round.number} of ${game.rounds} · ${game.seconds} seconds`),
      heading(subjectOf(question)),
      line(instructionFor(question)),
    ],
    controls: [
      choiceLabels(game.kind).map((label, choice) =>
        button(label, action('challenge answer', round.id, choice)),
      ),
    ],
  };
}

export function revealMessage(
  game: GameRow,
  round: RoundRow,
  answers: readonly NamedAnswer[],
  table: readonly Standing[],
): Reply {
  const question = questionOf(game, round);
  const right = answers.filter(({ correct }) => correct);
  const winners = right.map(
    ({ name, elapsedMs, points }) => `✅ ${shortName(name)}: ${seconds(elapsedMs)}, ${pointsChange(points)}`,
  );
  const isLast = game.ending !== null;
  return {
    blocks: [
      line(`Round ${round.number} of ${game.rounds}`),
      heading(solutionOf(question)),
      line(answers.length === 0 ? 'Nobody answered.' : `${right.length} of ${answers.length} got it.`),
      ...(right.length > 0 ? [capped(winners, NAMES_IN_A_LIST)] : []),
      ...(table.length > 0 ? [heading('Standings'), capped(standingLines(table), NAMES_IN_A_LIST)] : []),
    ],
    controls: [
      [button('Show me how', action('challenge how', round.id)), ...(isLast ? [] : [stopButton(game)])],
    ],
    data: { round: round.number, answer: answerTo(question) },
  };
}

function personalBest({ name, newBestMs, newBestPoints }: Standing): string[] {
  const bests = [
    newBestMs && `fastest answer, ${seconds(newBestMs)}`,
    newBestPoints && `top score, ${newBestPoints}`,
  ];
  return bests.some(Boolean) ? [`${shortName(name)}: ${bests.filter(Boolean).join('; ')}`] : [];
}

export function podiumMessage(game: GameRow, table: readonly Standing[]): Reply {
  const podium = standingLines(table, ({ correct }) => ` (${correct} right)`);
  const bests = table.flatMap(personalBest);
  return {
    blocks: [
      heading(ENDINGS[game.ending ?? 'finished']),
      table.length > 0 ? capped(podium, NAMES_ON_THE_PODIUM) : line('Nobody scored.'),
      ...(bests.length > 0 ? [gap, heading('New personal bests'), capped(bests, NAMES_IN_A_LIST)] : []),
    ],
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
      line(`Round ${round.number} of ${game.rounds}`),
      heading(solutionOf(questionOf(game, round))),
      line('I was cut off and got no answers, so this round will be played again with a new question.'),
    ],
  };
}

export const PODIUM_PLACEHOLDER: Reply = { blocks: [line('Adding up the scores…')] };
