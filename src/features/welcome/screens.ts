import { action, LEARN_BUTTON } from '../../chat/action.ts';
import { dayCount } from '../../chat/figures.ts';
import { details, headline, line, note, type Reply } from '../../chat/reply.ts';
import { DAILY_BUTTON, STATS_BUTTON, WORKOUT_BUTTON } from '../../quiz/menus.ts';
import { say, sentences, typed } from '../../wording/words.ts';
import { LESSONS } from '../course/lessons.ts';
import { lessonBar } from '../course/screens.ts';
import { startButtons, TAGLINE } from '../help/screens.ts';
import { promotionBlocks } from '../ranks/screens.ts';
import { needsCourse } from '../stats/rules.ts';
import { bestSprintBlocks } from '../stats/screens.ts';
import type { HomeFacts } from './rules.ts';

export function helloScreen(canPlay: boolean): Reply {
  return {
    blocks: [
      headline('👋 ', say('What day was 20 July 1969?')),
      line(say('A Sunday. I teach you to work out any date’s weekday in your head, and run races at it.')),
      note(
        say('Look one up with {lookUp}, or see everything with {help}', {
          lookUp: typed('dow'),
          help: typed('help'),
        }),
      ),
    ],
    controls: [startButtons(canPlay)],
  };
}

export const YOU_ARE_WELCOME: Reply = {
  blocks: [line(say('You’re welcome! Send me a date whenever you like.'))],
};

const WHAT_TO_SEND = say('Send me a date, such as 4 July 1776, or see {command}', { command: typed('help') });

export const NOT_UNDERSTOOD: Reply = {
  blocks: [line(sentences(say('I only know about dates.'), WHAT_TO_SEND))],
};

export const NO_FILES: Reply = { blocks: [line(sentences(say('I can’t open files.'), WHAT_TO_SEND))] };

export function homeScreen(facts: HomeFacts): Reply {
  const { dailyStreak, hasPlayedDaily, passed, sprintBest, rank } = facts;
  const streak = facts.streak.days;
  const longest = Math.max(streak, dailyStreak);
  const streakNews =
    streak === longest
      ? say('Practice streak: {days}', { days: dayCount(streak) })
      : say('Daily streak: {days}', { days: dayCount(dailyStreak) });
  const course = { bar: lessonBar(passed), passed: passed.length, count: LESSONS.length };
  return {
    blocks: [
      longest > 0 ? headline('🔥 ', streakNews) : headline(TAGLINE),
      ...promotionBlocks(rank),
      details,
      line(say('<b>Course:</b> {bar} {passed} of {count} lessons', course)),
      ...(rank.held ? [line(say('<b>Rank:</b> {rank}', { rank: rank.held.name }))] : []),
      line(
        say(
          '<b>Practice:</b> {streak, plural, =0 {no streak yet} one {# day in a row} other {# days in a row}}',
          { streak },
        ),
      ),
      line(
        sentences(
          hasPlayedDaily
            ? say('<b>The daily:</b> done for today.')
            : say('<b>The daily:</b> five dates are waiting.'),
          dailyStreak > 0 && say('Played {days} in a row.', { days: dayCount(dailyStreak) }),
        ),
      ),
      ...bestSprintBlocks(sprintBest),
      note(
        say('To race, type {command} in a channel. To look a date up, send it to me as a message.', {
          command: typed('challenge'),
        }),
      ),
    ],
    isHome: true,
    moment: 'overview',
    controls: [
      [
        ...(needsCourse(passed.length, rank.held) ? [] : [WORKOUT_BUTTON]),
        ...(passed.length < LESSONS.length ? [LEARN_BUTTON] : []),
      ],
      [DAILY_BUTTON, STATS_BUTTON],
    ],
  };
}

export const HOME_ACTION = action('help home');
export const REOPEN_ACTION = action('help reopen');
