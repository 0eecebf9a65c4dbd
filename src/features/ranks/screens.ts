import { action, LEARN_BUTTON } from '../../chat/action.ts';
import { progressBar, roughSeconds } from '../../chat/figures.ts';
import { nameOf } from '../../chat/names.ts';
import type { Block, Button, Reply } from '../../chat/reply.ts';
import { button, headline, line, primary } from '../../chat/reply.ts';
import type { Performance } from '../../quiz/history.ts';
import type { NamedPlayer } from '../../store/members.ts';
import type { Message } from '../../wording/words.ts';
import { say, sentences } from '../../wording/words.ts';
import type { RankStanding, Title } from './rules.ts';
import { DATES_JUDGED, FIRST_DATE, FIRST_RUN } from './rules.ts';

export const SHARE_RANK: Button = button(say('Share my rank'), action('stats share'));

const BAR_LENGTH = 5;

export function promotionBlocks({ held, isPromotion }: RankStanding): Block[] {
  if (!isPromotion || !held) return [];
  return [line('🎖️ ', sentences(say('<b>New rank: {rank}!</b>', { rank: held.name }), held.meaning))];
}

export function promotionButtons({ isPromotion }: RankStanding): Button[] {
  return isPromotion ? [SHARE_RANK] : [];
}

/** The first thing that stands between a learner and a rank, and how near they are to it, from 0 to 1. */
function hurdle(
  { percentRight, ms }: Title,
  { answered, right, medianMs = Infinity }: Performance,
): [Message, number] {
  if (answered < DATES_JUDGED)
    return [
      say('{left, plural, one {# more date} other {# more dates}} to go.', { left: DATES_JUDGED - answered }),
      answered / DATES_JUDGED,
    ];
  if (100 * right < percentRight * answered) {
    const needed = Math.ceil((percentRight * answered) / 100);
    return [
      say('Get {needed} of {answered} dates right. You got {right}.', { needed, answered, right }),
      right / needed,
    ];
  }
  return [
    say('Get down to {goal, number} s a date. You take {pace}.', {
      goal: ms / 1000,
      pace: roughSeconds(medianMs),
    }),
    ms / medianMs,
  ];
}

export function nextRankLine({ next, form }: RankStanding): Block {
  if (!next) return line(say('There is no higher rank.'));
  if (next === FIRST_DATE)
    return line(
      say('<b>First rank:</b> get {count} whole dates right in a row, with no hint.', { count: FIRST_RUN }),
    );
  const [task, nearness] = hurdle(next, form);
  const bar = progressBar(Math.min(BAR_LENGTH - 1, Math.floor(BAR_LENGTH * nearness)), BAR_LENGTH);
  return line(sentences(say('<b>Next rank: {rank}</b>', { rank: next.name }), bar, task));
}

export function sharedRank(title: Title, player: NamedPlayer): Reply {
  const name = nameOf(player);
  const feat =
    title === FIRST_DATE
      ? say('{name} just worked out five dates’ weekdays in their head. Can you?', { name })
      : say(
          '{name} worked out 20 dates’ weekdays in their head, at {seconds, plural, one {# second} other {# seconds}} each. Can you?',
          { name, seconds: title.ms / 1000 },
        );
  return {
    blocks: [headline('🎖️ ', say('New rank: {rank}', { rank: title.name })), line(feat)],
    tone: 'victory',
    controls: [[primary(LEARN_BUTTON)]],
  };
}
