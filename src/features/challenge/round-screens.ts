import { action } from '../../chat/action.ts';
import { seconds } from '../../chat/figures.ts';
import {
  type Block,
  type Button,
  button,
  headline,
  line,
  note,
  type Reply,
  timeAt,
  timer,
} from '../../chat/reply.ts';
import { cluesFor } from '../../quiz/clue.ts';
import { choiceLabels, choiceName, instructionFor, subjectOf } from '../../quiz/question.ts';
import type { AnswerRow, GameRow, RoundRow } from '../../store/tables.ts';
import type { Message } from '../../wording/words.ts';
import { say, strong } from '../../wording/words.ts';
import { questionOf, type Turnout } from './rules.ts';
import { rosterNotes } from './team-screens.ts';
import type { Teammate } from './teams.ts';

export function roundName({ rounds }: GameRow, { number }: RoundRow): Message {
  return say('Round {number} of {rounds}', { number, rounds });
}

function questionBlocks(game: GameRow, round: RoundRow, now: number, hasClues: boolean): Block[] {
  const question = questionOf(game, round);
  const end = timeAt((round.openedAt ?? now) + game.seconds * 1000);
  return [
    note(roundName(game, round)),
    headline(subjectOf(question)),
    line(instructionFor(question)),
    ...(hasClues ? cluesFor(question).map((clue) => line('💡 ', clue)) : []),
    timer(
      say('Ends {time}', end),
      say('Ends at {time} ({seconds} seconds a round)', { seconds: game.seconds, ...end }),
    ),
  ];
}

function answerButtons({ kind }: GameRow, { id }: RoundRow, path: string): Button[] {
  return choiceLabels(kind).map((label, choice) => button(label, action(path, id, choice)));
}

export function questionMessage(
  game: GameRow,
  round: RoundRow,
  turnout: Turnout,
  now: number,
  teammates: readonly Teammate[] = [],
): Reply {
  const { players, answered } = turnout;
  const isEasy = game.level === 'easy';
  return {
    // The count is there from the start, so that an update never moves the buttons under a thumb.
    blocks: [
      ...questionBlocks(game, round, now, isEasy),
      note(say('{answered} of {players} answered', { answered, players })),
      ...rosterNotes(teammates),
    ],
    controls: [
      answerButtons(game, round, 'challenge answer'),
      isEasy ? [] : [button(say('Hint'), action('challenge hint', round.id))],
    ],
  };
}

/** A private copy of the question. It shows the clues, since the reader's look-up already counts as a hint. */
export function questionCopy(game: GameRow, round: RoundRow, now: number): Reply {
  return {
    blocks: questionBlocks(game, round, now, true),
    controls: [answerButtons(game, round, 'challenge answer-copy')],
  };
}

export function hintScreen(roundId: string, clues: readonly Message[], count: number): Reply {
  const nextStep = button(say('Next step'), action('challenge hint', roundId, count + 1));
  return {
    blocks: [
      ...clues.slice(0, count).map((clue) => line('💡 ', strong(clue))),
      note(say('Work from there, and answer above. With a hint, a right answer scores half.')),
    ],
    controls: [count < clues.length ? [nextStep] : []],
    placement: 'in-place',
  };
}

export function lockedIn(game: GameRow, answer: AnswerRow, isWaitingAlone: boolean): Reply {
  const { roundId, choice, elapsedMs, hinted } = answer;
  return {
    blocks: [
      line(
        say('Locked in: <b>{answer}</b>, after {time}.', {
          answer: choiceName(game.kind, choice),
          time: seconds(elapsedMs),
        }),
      ),
      ...(hinted ? [note(say('You had a hint or a look-up, so a right answer scores half.'))] : []),
      ...(isWaitingAlone ? [note(say('The round stays open, in case anyone else is still thinking.'))] : []),
    ],
    controls: [
      isWaitingAlone ? [button(say('Reveal now'), action('challenge reveal', roundId), 'primary')] : [],
    ],
  };
}

export const NOT_WAITING: Reply = {
  blocks: [line(say('Here it comes. While you are the only player, I won’t wait again.'))],
  placement: 'in-place',
};

export const ROUND_OVER: Reply = { blocks: [line(say('That round is over.'))] };

/** Replaces a question that was cancelled, and so has no reveal. */
export const WITHDRAWN: Reply = { blocks: [line(say('This question was withdrawn.'))], isCleanup: true };
