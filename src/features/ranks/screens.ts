import { action } from '../../chat/action.ts';
import { percent } from '../../chat/figures.ts';
import { nameOf } from '../../chat/names.ts';
import {
  type Block,
  type Button,
  button,
  headline,
  line,
  note,
  type Reply,
  strong,
} from '../../chat/reply.ts';
import { LEARN_BUTTON } from '../../quiz/menus.ts';
import type { NamedPlayer } from '../../store/members.ts';
import { DATES_JUDGED, FIRST_DATE, FIRST_RUN, type RankStanding, type Title } from './rules.ts';

export const SHARE_RANK: Button = button('Share my rank', action('stats share'));

export function promotionBlocks({ held, isPromotion }: RankStanding): Block[] {
  return isPromotion && held
    ? [line('🎖️ ', strong(`New rank: ${held.name}.`), ` That is ${held.meaning}.`)]
    : [];
}

export function promotionButtons({ isPromotion }: RankStanding): Button[] {
  return isPromotion ? [SHARE_RANK] : [];
}

export function nextRankLine({ next, form }: RankStanding): Block {
  if (!next) return line('There is no higher rank.');
  if (next === FIRST_DATE)
    return line(strong('First rank: '), `get ${FIRST_RUN} whole dates right in a row, with no hint.`);
  const { answered, right, medianMs } = form;
  const pace = medianMs === undefined ? '' : ` in ${(medianMs / 1000).toFixed(1)} s`;
  return line(
    strong(`For ${next.name}: `),
    `${next.percentRight}% right in ${next.ms / 1000} s, over ${DATES_JUDGED} dates.`,
    answered > 0 ? ` Your last ${answered}: ${percent(right, answered)}${pace}.` : '',
  );
}

export function sharedRank({ name, meaning }: Title, player: NamedPlayer): Reply {
  return {
    blocks: [
      note(`${nameOf(player)} has reached a rank`),
      headline(`🎖️ ${name}`),
      line(`That is the weekday of ${meaning}.`),
    ],
    tone: 'victory',
    controls: [[LEARN_BUTTON]],
  };
}
