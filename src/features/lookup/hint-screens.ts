import { action } from '../../chat/action.ts';
import { button, line, type Reply } from '../../chat/reply.ts';
import type { OpenQuestions } from './rules.ts';

/** Says that the look-up counts as a hint, and adds a button back to the question. Non-players are told nothing. */
export function withHintNotice(reply: Reply, { dailies, sprints, rounds }: OpenQuestions): Reply {
  const ownRounds = rounds.filter(({ isPlaying }) => isPlaying);
  const [[round], [daily], [sprint]] = [ownRounds, dailies, sprints];
  const notices = [
    round && {
      text: `This counts as a hint on round ${round.number}, so a right answer scores half.`,
      back: button(`Back to round ${round.number}`, action('challenge resume', round.id), 'primary'),
    },
    daily && {
      text: `This counts as a hint on date ${daily.choices.length + 1} of your daily.`,
      back: button('Back to the daily', action('daily resume', daily.day, daily.spaceId), 'primary'),
    },
    sprint && {
      text: 'This counts as a hint in your sprint, which takes it off the board.',
      back: button('Back to the sprint', action('sprint resume', sprint.id), 'primary'),
    },
  ].filter((notice) => notice !== undefined);
  if (notices.length === 0) return reply;
  const sentences = notices.map(({ text }) => text);
  if (ownRounds.length + dailies.length + sprints.length > notices.length)
    sentences.push('It counts in your other games too.');
  const answerEnd = reply.blocks.findIndex(({ kind }) => kind === 'details');
  return {
    ...reply,
    blocks: reply.blocks.toSpliced(answerEnd, 0, line(`💡 ${sentences.join(' ')}`)),
    controls: [notices.map(({ back }) => back), ...(reply.controls ?? [])],
    isPrivateForNow: true,
  };
}
