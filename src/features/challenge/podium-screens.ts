import { action, LEARN_BUTTON } from '../../chat/action.ts';
import { andMore, hintMark, medalFor, pointsChange, seconds } from '../../chat/figures.ts';
import { nameOf, someNames } from '../../chat/names.ts';
import type { Block, Reply } from '../../chat/reply.ts';
import { button, details, headline, line, MAX_MENU_CHOICES, menu, note } from '../../chat/reply.ts';
import { at } from '../../engine/arithmetic.ts';
import { leaderboardButton } from '../../quiz/menus.ts';
import { stepAfterGame, withNextStep } from '../../quiz/next-step.ts';
import { subjectOf } from '../../quiz/question.ts';
import type { Ending, GameRow, RoundRow } from '../../store/tables.ts';
import type { Message } from '../../wording/words.ts';
import { allOf, joined, say, sentences, strong } from '../../wording/words.ts';
import { howButton } from './result-screens.ts';
import { IDLE_ROUNDS_LIMIT, questionOf, withPlaces } from './rules.ts';
import type { Standing } from './score-queries.ts';
import type { Series } from './series.ts';
import { seriesScore } from './series.ts';
import { teamName, teamScoreLines } from './team-screens.ts';
import type { TeamScore } from './teams.ts';
import { teamScores } from './teams.ts';

const PODIUM_PLACES = 3;
const OTHERS_NAMED = 3;
const BESTS_NAMED = 3;

const ENDINGS: Record<Ending, Message> = {
  finished: say('Game over'),
  stopped: say('Game stopped'),
  idle: say('Game over: nobody answered for {rounds} rounds', { rounds: IDLE_ROUNDS_LIMIT }),
  outage: say('Game over: I was cut off for too long, sorry'),
  unreachable: say('Game over: I can no longer post here'),
};

type Placed = Standing & { readonly place: number };

/** `everyone` is sorted from the top, and its first has points. */
function victory(everyone: readonly Placed[]): Message {
  const winners = everyone.filter(({ place }) => place === 1);
  const [winner, runnerUp] = [at(everyone, 0), everyone[1]];
  if (winners.length > 2) return say('{count} players tied', { count: winners.length });
  if (winners.length === 2)
    return say('{names} tied', { names: allOf(winners.map((player) => nameOf(player))) });
  const name = nameOf(winner);
  if (!runnerUp) return say('{name} scored {points, number}', { name, points: winner.points });
  // A score below zero is never made public, even by subtraction.
  return say('{name} won by {margin, number}', {
    name,
    margin: winner.points - Math.max(0, runnerUp.points),
  });
}

function teamVictory([first, second]: readonly TeamScore[]): Message | undefined {
  if (!first || !second) return undefined;
  const margin = Math.max(0, first.points) - Math.max(0, second.points);
  return margin > 0
    ? say('{team} won by {margin, number}', { team: teamName(first.team), margin })
    : say('The teams tied');
}

function placeBlocks(scorers: readonly Placed[], rounds: number): Block[] {
  const medals = scorers.slice(0, PODIUM_PLACES).map((player) => {
    const { place, points, correct, hinted } = player;
    const score = say('{points, number} · {correct} of {rounds} right', { points, correct, rounds });
    return line(sentences(medalFor(place), strong(nameOf(player)), [score, hintMark(hinted)]));
  });
  const others = scorers.slice(PODIUM_PLACES);
  const names = someNames({ names: others.slice(0, OTHERS_NAMED), total: others.length });
  return [...medals, ...(others.length > 0 ? [note(say('Then came {names}.', { names }))] : [])];
}

function fastestBlocks(everyone: readonly Standing[]): Block[] {
  const [fastest] = everyone
    .flatMap((player) => (player.fastestMs === null ? [] : { player, ms: player.fastestMs }))
    .sort((left, right) => left.ms - right.ms);
  if (!fastest || fastest.player.points <= 0) return [];
  return [
    line(
      '⚡ ',
      say('<b>Fastest answer:</b> {name}, {time}', {
        name: nameOf(fastest.player),
        time: seconds(fastest.ms),
      }),
    ),
  ];
}

function ratingBlocks(scorers: readonly Standing[]): Block[] {
  const moves = scorers.slice(0, PODIUM_PLACES).flatMap((player) => {
    const change = player.ratingChange;
    return change ? [[nameOf(player), '\u00a0', pointsChange(change)]] : [];
  });
  return moves.length > 0
    ? [line('📈 ', say('<b>Ratings:</b> {moves}', { moves: joined(' · ', moves) }))]
    : [];
}

function bestBlocks(scorers: readonly Standing[]): Block[] {
  const bests = scorers.flatMap((player) => {
    const { newBestMs, newBestPoints } = player;
    const name = nameOf(player);
    return [
      ...(newBestPoints
        ? [say('Best score yet for {name}: {points, number}', { name, points: newBestPoints })]
        : []),
      ...(newBestMs
        ? [say('Fastest answer yet for {name}: {time}', { name, time: seconds(newBestMs) })]
        : []),
    ];
  });
  return [
    ...bests.slice(0, BESTS_NAMED).map((best) => line('⭐ ', best)),
    ...andMore(bests.length - BESTS_NAMED),
  ];
}

export const PODIUM_PLACEHOLDER: Reply = { blocks: [line(say('Adding up the scores…'))] };

/** A game that was cut short has places, but no winner. Only those who scored are named. */
export function podiumMessage(
  game: GameRow,
  standing: readonly Standing[],
  rounds: readonly RoundRow[],
  series?: Series,
): Reply {
  const placed = withPlaces(standing);
  const scorers = placed.filter(({ points }) => points > 0);
  const ending = ENDINGS[game.ending ?? 'finished'];
  const isWon = game.ending === 'finished' && scorers.length > 0;
  const highlights = [...fastestBlocks(placed), ...ratingBlocks(scorers), ...bestBlocks(scorers)];
  const review = rounds.slice(-MAX_MENU_CHOICES).map((round) =>
    howButton(
      round,
      say('Round {number}: {subject}', {
        number: round.number,
        subject: subjectOf(questionOf(game, round)),
      }),
    ),
  );
  const [teams, score] = [teamScores(standing), series && seriesScore(series)];
  const isBlank = scorers.length === 0 && placed.length > 0;
  const rematch = button(say('Rematch'), action('challenge rematch', game.id));
  const podium: Reply = {
    blocks: [
      ...(isWon
        ? [note(ending), headline('🏆 ', teamVictory(teams) ?? victory(placed))]
        : [headline(ending)]),
      ...teamScoreLines(isBlank ? [] : teams),
      ...(isBlank ? [line(say('No points this time.'))] : placeBlocks(scorers, rounds.length)),
      ...(score ? [line('⚔️ ', score)] : []),
      ...(game.ranked ? [] : [note(say('Unranked, so the boards stay as they were.'))]),
      ...(highlights.length > 0 ? [details, ...highlights] : []),
    ],
    tone: isWon ? 'victory' : 'plain',
    controls: [
      [rematch, ...(game.ranked ? [leaderboardButton('week', game.kind)] : []), LEARN_BUTTON],
      review.length > 0 ? [menu(say('Show me how, by round'), review)] : [],
    ],
    data: { standings: placed.map(({ place, name, points }) => ({ place, name, points })) },
  };
  return withNextStep(podium, stepAfterGame({ players: placed.length, scorers: scorers.length }, rematch));
}
