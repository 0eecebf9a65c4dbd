import { action } from '../../chat/action.ts';
import { button, details, headline, line, note, type Reply, strong, typed } from '../../chat/reply.ts';
import { counted } from '../../engine/notation.ts';
import { LESSONS } from '../course/lessons.ts';
import { lessonBar } from '../course/screens.ts';
import { startButtons, TAGLINE } from '../help/screens.ts';
import { promotionBlocks } from '../ranks/screens.ts';
import { suggestion } from '../stats/screens.ts';
import type { HomeFacts } from './rules.ts';

export function helloScreen(canPlay: boolean): Reply {
  return {
    blocks: [
      headline('👋 What day was 20 July 1969?'),
      line('A Sunday. I teach you to work out any date’s weekday in your head, and run races at it.'),
      note('Look one up with ', typed('dow'), ', or see everything with ', typed('help')),
    ],
    controls: [startButtons(canPlay)],
  };
}

export const YOU_ARE_WELCOME: Reply = { blocks: [line('You’re welcome! Send me a date whenever you like.')] };

const WHAT_TO_SEND = ['Send me a date, such as 4 July 1776, or see ', typed('help')];

export const NOT_UNDERSTOOD: Reply = { blocks: [line('I only know about dates. ', ...WHAT_TO_SEND)] };

export const NO_FILES: Reply = { blocks: [line('I can’t open files. ', ...WHAT_TO_SEND)] };

export function homeScreen(facts: HomeFacts): Reply {
  const { streak, dailyStreak, hasPlayedDaily, passed, sprintBest, rank } = facts;
  const { words, control } = suggestion(facts);
  const longest = Math.max(streak, dailyStreak);
  const streakNews = `🔥 ${streak === longest ? 'Practice' : 'Daily'} streak: ${counted(longest, 'day')}`;
  return {
    blocks: [
      headline(longest > 0 ? streakNews : TAGLINE),
      line(strong('Next: '), words),
      ...promotionBlocks(rank),
      details,
      line(strong('Course: '), `${lessonBar(passed)} ${passed.length} of ${LESSONS.length} lessons`),
      ...(rank.held ? [line(strong('Rank: '), rank.held.name)] : []),
      line(strong('Practice: '), streak > 0 ? `${counted(streak, 'day')} in a row` : 'no streak yet'),
      line(
        strong('The daily: '),
        hasPlayedDaily ? 'done for today' : 'five dates are waiting',
        dailyStreak > 0 ? `. Played ${counted(dailyStreak, 'day')} in a row` : '',
      ),
      ...(sprintBest > 0
        ? [line(strong('Best sprint: '), `${counted(sprintBest, 'date')} in a minute`)]
        : []),
      note(
        'To race, type ',
        typed('challenge'),
        ' in a channel. To look a date up, send it to me as a message.',
      ),
    ],
    isHome: true,
    controls: [
      [control],
      [
        button(hasPlayedDaily ? 'See today’s daily' : 'Play the daily', action('daily')),
        button('My stats', action('stats')),
      ],
    ],
  };
}

export const HOME_ACTION = action('help home');
export const REOPEN_ACTION = action('help reopen');
