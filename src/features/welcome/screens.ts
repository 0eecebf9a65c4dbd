import { action } from '../../chat/action.ts';
import {
  type Button,
  button,
  details,
  headline,
  line,
  note,
  type Reply,
  strong,
  typed,
} from '../../chat/reply.ts';
import { range } from '../../engine/arithmetic.ts';
import { counted } from '../../engine/notation.ts';
import { LESSONS } from '../course/lessons.ts';
import { startButtons, TAGLINE } from '../help/screens.ts';
import { suggestion } from '../stats/screens.ts';
import { type Journey, needsCourse } from './rules.ts';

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

function nextStep(journey: Journey): { words: string; control: Button } {
  const { lessonsDone, history } = journey;
  if (needsCourse(journey)) {
    return lessonsDone === undefined
      ? {
          words: 'a short course, from nothing to your first date.',
          control: button('Learn the trick', action('learn'), 'primary'),
        }
      : {
          words: `lesson ${lessonsDone + 1} of the course.`,
          control: button('Go on with the course', action('learn'), 'primary'),
        };
  }
  return suggestion(history);
}

export function homeScreen(journey: Journey): Reply {
  const { streak, dailyStreak, hasPlayedDaily, lessonsDone = 0, sprintBest } = journey;
  const { words, control } = nextStep(journey);
  const longest = Math.max(streak, dailyStreak);
  const bar = range(1, LESSONS.length)
    .map((lesson) => (lesson <= lessonsDone ? '🟩' : '⬜'))
    .join('');
  return {
    blocks: [
      headline(
        longest > 0
          ? `🔥 ${streak === longest ? 'Practice' : 'Daily'} streak: ${counted(longest, 'day')}`
          : TAGLINE,
      ),
      line(strong('Next: '), words),
      details,
      line(strong('Course: '), `${bar} ${lessonsDone} of ${LESSONS.length} lessons`),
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
