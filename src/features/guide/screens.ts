import { action } from '../../chat/action.ts';
import { dayCount, percent, roughSeconds, welcomeBack } from '../../chat/figures.ts';
import type { Block, Reply } from '../../chat/reply.ts';
import { button, heading, line, note, withLines } from '../../chat/reply.ts';
import type { StreakState } from '../../quiz/streak.ts';
import { say, typed } from '../../wording/words.ts';
import type { Improvement } from './rules.ts';

const IMPROVEMENTS_SHOWN = 2;

function improvementLine(improvement: Improvement): Block {
  const skill = improvement.skill.name;
  if ('gainMs' in improvement) {
    const times = { time: roughSeconds(improvement.medianMs), gain: roughSeconds(improvement.gainMs) };
    return line('📈 ', say('{skill}: {time} each, {gain} faster than before.', { skill, ...times }));
  }
  const { now, before } = improvement;
  const rates = { now: percent(now.right, now.answered), before: percent(before.right, before.answered) };
  return line('📈 ', say('{skill}: {now} right, up from {before}.', { skill, ...rates }));
}

export function workoutNews(improvements: readonly Improvement[], hasDaily: boolean): Block[] {
  return [
    heading('💪 ', say('Workout done')),
    ...(improvements.length > 0
      ? improvements.slice(0, IMPROVEMENTS_SHOWN).map(improvementLine)
      : [line(say('No gain to show today. These answers are the mark to beat tomorrow.'))]),
    ...(hasDaily
      ? []
      : [note(say('The daily is played in a channel, with {command}', { command: typed('daily') }))]),
  ];
}

export function streakNews({ days, best, isForgiven }: StreakState): Block[] {
  if (isForgiven)
    return [
      line(
        '🔥 ',
        say('One missed day a week is forgiven. Practise today to keep your streak of {days}.', {
          days: dayCount(days),
        }),
      ),
    ];
  return days === 0 && best > 1 ? [welcomeBack(best)] : [];
}

/** The button asks for the hour at which they are playing now. */
export function withReminderOffer(reply: Reply, hour: number): Reply {
  const [first = [], ...others] = reply.controls ?? [];
  const offer = note(
    say('Want a reminder at about this time, on days when you haven’t played? I only ask once.'),
  );
  return {
    ...withLines(reply, [offer]),
    controls: [[...first, button(say('Remind me'), action('settings remind', hour))], ...others],
  };
}
