import { action } from '../../chat/action.ts';
import { button, line, type Reply, withLines } from '../../chat/reply.ts';
import { say, sentences } from '../../wording/words.ts';
import type { OpenQuestions } from './rules.ts';

/** Says that the look-up counts as a hint, and adds a button back to the question. Non-players are told nothing. */
export function withHintNotice(reply: Reply, { dailies, duels, sprints, rounds }: OpenQuestions): Reply {
  const ownRounds = rounds.filter(({ isPlaying }) => isPlaying);
  const [[round], [daily], [duel], [sprint]] = [ownRounds, dailies, duels, sprints];
  const notices = [
    round && {
      text: say('Any look-up counts as a hint on round {number}, so a right answer scores half.', {
        number: round.number,
      }),
      back: button(
        say('Back to round {number}', { number: round.number }),
        action('challenge resume', round.id),
        'primary',
      ),
    },
    daily && {
      text: say('This counts as a hint on date {number} of your daily.', {
        number: daily.choices.length + 1,
      }),
      back: button(say('Back to the daily'), action('daily resume', daily.day, daily.spaceId), 'primary'),
    },
    duel && {
      text: say('This counts as a hint on date {number} of your duel.', { number: duel.choices.length + 1 }),
      back: button(say('Back to the duel'), action('duel play', duel.duelId), 'primary'),
    },
    sprint && {
      text: say('This counts as a hint in your sprint, which takes it off the board.'),
      back: button(say('Back to the sprint'), action('sprint resume', sprint.id), 'primary'),
    },
  ].filter((notice) => notice !== undefined);
  if (notices.length === 0) return reply;
  const texts = notices.map(({ text }) => text);
  if (ownRounds.length + dailies.length + duels.length + sprints.length > notices.length)
    texts.push(say('It counts in your other games too.'));
  return {
    ...withLines(reply, [line('💡 ', sentences(...texts))]),
    controls: [notices.map(({ back }) => back), ...(reply.controls ?? [])],
    isPrivateForNow: true,
  };
}
