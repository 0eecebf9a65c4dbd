import { action } from '../../chat/action.ts';
import { andMore, hintMark, pointsChange, seconds, thousands } from '../../chat/figures.ts';
import { alsoPlayed, nameOf } from '../../chat/names.ts';
import {
  type Block,
  type Button,
  button,
  details,
  gap,
  heading,
  headline,
  line,
  MAX_MENU_CHOICES,
  menu,
  note,
  type Reply,
  ranking,
  table,
} from '../../chat/reply.ts';
import { range } from '../../engine/arithmetic.ts';
import { allOf } from '../../engine/notation.ts';
import { answerTo, choiceLabels, choiceName, solutionOf, subjectOf } from '../../quiz/question.ts';
import type { AnswerRow, Ending, GameRow, RoundRow } from '../../store/tables.ts';
import { IDLE_ROUNDS_LIMIT, questionOf, withMoves, withPlaces } from './rules.ts';
import type { NamedAnswer, Standing } from './score-queries.ts';

/** Enough names for a phone's screen, and few enough for any platform's limits. */
const NAMES_IN_A_LIST = 5;
const NAMES_ON_THE_PODIUM = 10;
const BESTS_NAMED = 3;
const LONGEST_BAR = 12;

const ENDINGS: Record<Ending, string> = {
  finished: 'Game over',
  stopped: 'Game stopped',
  idle: `Game over: nobody answered for ${IDLE_ROUNDS_LIMIT} rounds`,
  outage: 'Game over: I was cut off for too long, sorry',
  unreachable: 'Game over: I lost the question’s message, or the right to post it',
};

function standingsBlocks<Entry extends Standing & { place: number }>(
  table: readonly Entry[],
  most: number,
  detailOf: (entry: Entry) => string,
): Block[] {
  const scorers = table.filter(({ points }) => points > 0);
  const others = table.filter(({ points }) => points <= 0);
  const ranks = scorers.slice(0, most).map((entry) => ({
    place: entry.place,
    player: entry,
    score: thousands(entry.points),
    detail: detailOf(entry),
  }));
  others.sort((left, right) => left.name.localeCompare(right.name));
  return [
    ...(ranks.length > 0 ? [ranking(ranks)] : []),
    ...andMore(scorers.length - most),
    ...alsoPlayed({ names: others.slice(0, NAMES_IN_A_LIST), total: others.length }),
  ];
}

function solutionBlocks(game: GameRow, round: RoundRow, mark = '💡'): Block[] {
  const question = questionOf(game, round);
  return [
    note(`Round ${round.number} of ${game.rounds} · ${subjectOf(question)}`),
    headline(`${mark} ${choiceName(game.kind, answerTo(question))}`),
  ];
}

function votes({ kind }: GameRow, answers: readonly AnswerRow[], right: number): Block {
  const counts = range(0, 6).map((choice) => answers.filter((answer) => answer.choice === choice).length);
  const scale = Math.min(1, LONGEST_BAR / Math.max(...counts));
  const rows = counts.flatMap((count, choice) => {
    const bar = (choice === right ? '█' : '░').repeat(Math.ceil(count * scale));
    return count > 0 ? [[`${choiceLabels(kind)[choice]} ${bar} ${count}`]] : [];
  });
  return table(rows);
}

function howButton({ id }: RoundRow, label = 'Show me how'): Button {
  return button(label, action('challenge how', id));
}

function moveOf({ gain, climb }: { gain: number; climb: number }): string {
  return [gain > 0 && pointsChange(gain), climb > 0 && `▲${climb}`].filter(Boolean).join(' ');
}

export function revealMessage(
  game: GameRow,
  round: RoundRow,
  answers: readonly NamedAnswer[],
  standing: readonly Standing[],
): Reply {
  const answer = answerTo(questionOf(game, round));
  const right = answers.filter(({ correct }) => correct);
  const fastest = right.find(({ hinted }) => !hinted);
  const outcome = answers.length === 0 ? 'Nobody answered.' : `${right.length} of ${answers.length} got it.`;
  return {
    blocks: [
      ...solutionBlocks(game, round, right.length > 0 ? '✅' : undefined),
      line(outcome, fastest ? ` Fastest: ${nameOf(fastest)}, ${seconds(fastest.elapsedMs)}.` : ''),
      ...(standing.length > 0 ? [details] : []),
      ...(answers.length > 1 ? [votes(game, answers, answer)] : []),
      ...standingsBlocks(withMoves(standing, answers), NAMES_IN_A_LIST, moveOf),
    ],
    tone: right.length > 0 ? 'success' : undefined,
    controls: [[howButton(round), button('My result', action('challenge result', round.id))]],
    data: { round: round.number, answer },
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

/** One player's own verdict on a round, and where it left them. */
export function ownResult(
  game: GameRow,
  round: RoundRow,
  answers: readonly AnswerRow[],
  standing: readonly Standing[],
  userId: string,
): Reply {
  const own = answers.find((answer) => answer.userId === userId);
  const entry = withMoves(standing, answers).find((other) => other.userId === userId);
  const verdict = !own
    ? 'You didn’t answer'
    : own.correct
      ? `✅ Right: ${pointsChange(own.points)}`
      : `❌ Not ${choiceName(game.kind, own.choice)}`;
  const climb = entry && entry.climb > 0 ? `, up ${entry.climb}` : '';
  return {
    blocks: [
      note(`Round ${round.number} of ${game.rounds} · ${solutionOf(questionOf(game, round))}`),
      headline(verdict),
      line(
        entry
          ? `After this round you were #${entry.place} of ${standing.length}${climb}, with ${thousands(entry.points)} points.`
          : 'Answer any round to get a place.',
      ),
    ],
    controls: [[howButton(round)]],
  };
}

function personalBest(player: Standing): string[] {
  const { newBestMs, newBestPoints } = player;
  const bests = [
    newBestMs && `fastest ${seconds(newBestMs)}`,
    newBestPoints && `top score ${thousands(newBestPoints)}`,
  ];
  return bests.some(Boolean) ? [`${nameOf(player)}: ${bests.filter(Boolean).join(', ')}`] : [];
}

function winnerHeadline(standing: readonly Standing[]): string | undefined {
  const winners = standing
    .filter(({ points }) => points > 0 && points === standing[0]?.points)
    .map((winner) => nameOf(winner));
  if (winners.length > 2) return `🏆 ${winners.length} players tie`;
  return winners[0] && `🏆 ${allOf(winners)} ${winners.length > 1 ? 'tied' : 'won'}`;
}

export const PODIUM_PLACEHOLDER: Reply = { blocks: [line('Adding up the scores…')] };

/** A game that was cut short has standings, but no winner. */
export function podiumMessage(
  game: GameRow,
  standing: readonly Standing[],
  rounds: readonly RoundRow[],
): Reply {
  const ending = ENDINGS[game.ending ?? 'finished'];
  const verdict = game.ending === 'finished' && winnerHeadline(standing);
  const bests = standing.flatMap(personalBest);
  const review = rounds
    .slice(-MAX_MENU_CHOICES)
    .map((round) => howButton(round, `Round ${round.number}: ${subjectOf(questionOf(game, round))}`));
  const rightAnswersOf = ({ correct, hinted }: Standing): string => `${correct} right${hintMark(hinted)}`;
  const placed = withPlaces(standing);
  return {
    blocks: [
      ...(verdict ? [note(ending), headline(verdict)] : [headline(ending)]),
      ...(standing.some(({ points }) => points > 0) ? [details] : [line('Nobody scored.')]),
      ...standingsBlocks(placed, NAMES_ON_THE_PODIUM, rightAnswersOf),
      ...(bests.length > 0 ? [gap, heading('⭐ New personal bests')] : []),
      ...bests.slice(0, BESTS_NAMED).map((text) => note(text)),
      ...andMore(bests.length - BESTS_NAMED),
      ...(game.ranked ? [] : [note('Unranked, so the boards stay as they were.')]),
    ],
    tone: verdict ? 'victory' : 'plain',
    controls: [
      review.length > 0 ? [menu('Go over a round', review)] : [],
      [
        button('Rematch', action('challenge rematch', game.id), 'primary'),
        ...(game.ranked ? [button('Leaderboard', action('leaderboard', 'week', game.kind))] : []),
        button('Learn the trick', action('learn')),
      ],
    ],
    data: { standings: placed.map(({ place, name, points }) => ({ place, name, points })) },
  };
}
