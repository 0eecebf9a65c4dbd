import { LEARN_BUTTON } from '../../chat/action.ts';
import type { Block, Reply } from '../../chat/reply.ts';
import { details, headline, line, note, paragraphs } from '../../chat/reply.ts';
import type { Kind } from '../../store/tables.ts';
import { say, sentences } from '../../wording/words.ts';
import { rulesLine } from './lobby-screens.ts';
import { POINTS } from './points.ts';
import type { Rules } from './rules.ts';
import { whyUnranked } from './rules.ts';

const INSTRUCTIONS: Record<Kind, Block[]> = {
  date: [
    line(
      say(
        'I show a date, and you tap its weekday. A hint gives you another date in that month, such as <b>8 August is a Saturday.</b>',
      ),
    ),
    line(say('For 25 August, jump by weeks to the 22nd, also a Saturday. Three days on is <b>Tuesday.</b>')),
  ],
  doomsday: [
    line(
      say(
        'I show a year, and you tap the weekday of its 4 April. That is its doomsday. A hint says where to start, and how far to count.',
      ),
    ),
    line(
      say('Say it is Wednesday, and 72 days. 70 of those are whole weeks, so count just two: <b>Friday.</b>'),
    ),
  ],
  yearshare: [
    line(
      say(
        'I show a year, and you tap its share: how many days each date’s weekday has moved since the century began.',
      ),
    ),
    line(
      say(
        'For 1958, add a quarter to 58, rounded down: 58 + 14 = 72. Take away sevens: <b>2.</b> The negative share is 7 minus that.',
      ),
    ),
  ],
};

const UNRANKED = {
  easy: say('Easy games don’t count on the boards.'),
  handicap: say('Games with a handicap don’t count on the boards.'),
  teams: say(
    'I’ll pick two teams that match in pace, and the higher average wins. Team games don’t count on the boards.',
  ),
  'few years': say('Only games over 100 years or more count on the boards.'),
};

function scoringBlocks(rules: Rules): Block[] {
  const { level, handicap } = rules;
  const unranked = whyUnranked(rules);
  const right = handicap
    ? say('Handicap: you score against your own usual pace and accuracy, so anyone can win.')
    : say('A right answer scores {slowest} to {fastest, number}, more for speed.', POINTS);
  const wrong =
    level === 'easy'
      ? say('Every question comes with its hint, and a wrong answer costs nothing.')
      : sentences(
          handicap
            ? say('A wrong one costs points.')
            : say('A wrong one costs {cost}.', { cost: -POINTS.wrong }),
          say('Tap Hint if you are stuck, for half the points.'),
        );
  return [line(sentences(right, wrong)), ...(unranked ? [note(UNRANKED[unranked])] : [])];
}

export function howToPlay(rules: Rules): Reply {
  return {
    blocks: [
      headline(say('How to play')),
      ...paragraphs(INSTRUCTIONS[rules.kind]),
      details,
      ...scoringBlocks(rules),
      note(say('You get one answer a round. It ends when everyone has answered, or time is up.')),
    ],
    tone: 'invitation',
    controls: [[LEARN_BUTTON]],
  };
}

export function rulesChanged(rules: Rules): Reply {
  return { blocks: [rulesLine(rules), ...scoringBlocks(rules)] };
}
