import { action } from '../../chat/action.ts';
import { andMore, pointsChange, seconds, thousands } from '../../chat/figures.ts';
import { nameOf } from '../../chat/names.ts';
import {
  type Block,
  type Button,
  button,
  details,
  headline,
  line,
  note,
  type Reply,
  ranking,
  table,
} from '../../chat/reply.ts';
import { at, range } from '../../engine/arithmetic.ts';
import { lessonIn } from '../../quiz/clue.ts';
import { answerTo, choiceLabels, choiceName, solutionOf, subjectOf } from '../../quiz/question.ts';
import type { AnswerRow, GameRow, RoundRow } from '../../store/tables.ts';
import type { Words } from '../../wording/words.ts';
import { joined, say, sentences } from '../../wording/words.ts';
import { roundName } from './round-screens.ts';
import { questionOf, withMoves } from './rules.ts';
import type { NamedAnswer, Standing } from './score-queries.ts';
import { teamScoreLines } from './team-screens.ts';
import { teamScores } from './teams.ts';

/** Enough names for a phone's screen, and few enough for any platform's limits. */
const NAMES_IN_A_LIST = 5;
const LONGEST_BAR = 12;

function standingsBlocks(standing: readonly Standing[], answers: readonly AnswerRow[]): Block[] {
  const scorers = withMoves(standing, answers).filter(({ points }) => points > 0);
  const ranks = scorers.slice(0, NAMES_IN_A_LIST).map((entry) => ({
    place: entry.place,
    player: entry,
    score: thousands(entry.points),
    detail: moveOf(entry),
  }));
  return [...(ranks.length > 0 ? [ranking(ranks)] : []), ...andMore(scorers.length - NAMES_IN_A_LIST)];
}

function solutionBlocks(game: GameRow, round: RoundRow, mark = '💡'): Block[] {
  const question = questionOf(game, round);
  return [
    note(joined(' · ', [roundName(game, round), subjectOf(question)])),
    headline(`${mark} `, choiceName(game.kind, answerTo(question))),
    line(lessonIn(question)),
  ];
}

function votes({ kind }: GameRow, answers: readonly AnswerRow[], right: number): Block {
  const counts = range(0, 6).map((choice) => answers.filter((answer) => answer.choice === choice).length);
  const scale = Math.min(1, LONGEST_BAR / Math.max(...counts));
  const rows = counts.flatMap((count, choice) => {
    const bar = (choice === right ? '█' : '░').repeat(Math.ceil(count * scale));
    return count > 0 ? [[[at(choiceLabels(kind), choice), ` ${bar} ${count}`]]] : [];
  });
  return table(rows);
}

export function howButton({ id }: RoundRow, label = say('Show me how')): Button {
  return button(label, action('challenge how', id));
}

function moveOf({ gain, climb }: { gain: number; climb: number }): Words {
  return joined(' ', [gain > 0 && pointsChange(gain), climb > 0 && `▲${climb}`]);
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
  const hasScored = standing.some(({ userId, points }) => userId === fastest?.userId && points > 0);
  const outcome =
    answers.length === 0
      ? say('Nobody answered.')
      : say('{right} of {count} got it.', { right: right.length, count: answers.length });
  const race = sentences(
    outcome,
    fastest &&
      hasScored &&
      say('Fastest: {name}, {time}.', { name: nameOf(fastest), time: seconds(fastest.elapsedMs) }),
  );
  return {
    blocks: [
      ...solutionBlocks(game, round, right.length > 0 ? '✅' : undefined),
      details,
      line(race),
      ...teamScoreLines(teamScores(standing)),
      ...(new Set(answers.map(({ choice }) => choice)).size > 1 ? [votes(game, answers, answer)] : []),
      ...standingsBlocks(standing, answers),
    ],
    tone: right.length > 0 ? 'success' : undefined,
    controls: [[howButton(round), button(say('My result'), action('challenge result', round.id))]],
    data: { round: round.number, answer },
  };
}

export function voidedMessage(game: GameRow, round: RoundRow): Reply {
  return {
    blocks: [
      ...solutionBlocks(game, round),
      line(say('I was cut off and got no answers, so this round will be played again with a new question.')),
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
    ? say('You didn’t answer')
    : own.correct
      ? ['✅ ', say('Right: {points}', { points: pointsChange(own.points) })]
      : ['❌ ', say('Not {given}', { given: choiceName(game.kind, own.choice) })];
  const position = entry
    ? sentences(
        say('After this round you were #{place} of {count}, with {points} points.', {
          place: entry.place,
          count: standing.length,
          points: thousands(entry.points),
        }),
        entry.climb > 0 &&
          say('You climbed {climb, plural, one {# place} other {# places}}.', { climb: entry.climb }),
      )
    : say('Answer any round to get a place.');
  return {
    blocks: [
      note(joined(' · ', [roundName(game, round), solutionOf(questionOf(game, round))])),
      headline(verdict),
      line(position),
    ],
    controls: [[howButton(round)]],
  };
}
