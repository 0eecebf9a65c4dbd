import { action } from '../../chat/action.ts';
import { seconds } from '../../chat/figures.ts';
import { button, deadline, headline, line, note, type Reply, strong } from '../../chat/reply.ts';
import { cluesFor } from '../../quiz/clue.ts';
import { choiceLabels, choiceName, instructionFor, subjectOf } from '../../quiz/question.ts';
import type { AnswerRow, GameRow, RoundRow } from '../../store/tables.ts';
import { questionOf, type Turnout } from './rules.ts';

export function questionMessage(
  game: GameRow,
  round: RoundRow,
  { players, answered }: Turnout,
  now: number,
): Reply {
  const question = questionOf(game, round);
  const secondsLeft = Math.max(0, game.seconds - Math.round((now - (round.openedAt ?? now)) / 1000));
  const isEasy = game.level === 'easy';
  return {
    blocks: [
      note(`Round ${round.number} of ${game.rounds}`),
      headline(subjectOf(question)),
      line(instructionFor(question)),
      ...(isEasy ? cluesFor(question).map((clue) => line(`💡 ${clue}`)) : []),
      line('⏱️ Ends ', deadline(now, secondsLeft)),
      // There from the start, so that an update never moves the buttons under a thumb.
      note(`${answered} of ${players} answered`),
    ],
    controls: [
      choiceLabels(game.kind).map((label, choice) =>
        button(label, action('challenge answer', round.id, choice)),
      ),
      isEasy ? [] : [button('Hint', action('challenge hint', round.id))],
    ],
  };
}

/** The first `count` clues. */
export function hintScreen(roundId: string, clues: readonly string[], count: number): Reply {
  return {
    blocks: [
      ...clues.slice(0, count).map((clue) => line('💡 ', strong(clue))),
      note('Work from there, and answer above. With a hint, a right answer scores half.'),
    ],
    controls: [
      count < clues.length ? [button('Next step', action('challenge hint', roundId, count + 1))] : [],
    ],
    placement: 'in-place',
  };
}

export function lockedIn(
  game: GameRow,
  { roundId, choice, elapsedMs }: AnswerRow,
  isWaitingAlone: boolean,
): Reply {
  return {
    blocks: [
      line('Locked in: ', strong(choiceName(game.kind, choice)), `, after ${seconds(elapsedMs)}.`),
      ...(isWaitingAlone ? [note('The round stays open, in case anyone else is still thinking.')] : []),
    ],
    controls: [isWaitingAlone ? [button('Reveal now', action('challenge reveal', roundId), 'primary')] : []],
  };
}

export const NOT_WAITING: Reply = {
  blocks: [line('Here it comes. While you are the only player, I won’t wait again.')],
  placement: 'in-place',
};

export const ALREADY_REVEALED: Reply = { blocks: [line('That round is over.')], placement: 'in-place' };

/** For a question that can no longer be answered, and that has no reveal. */
export const WITHDRAWN: Reply = { blocks: [line('This question was withdrawn.')], isTidying: true };
