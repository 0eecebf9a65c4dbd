import { action } from '../../chat/action.ts';
import { dayCount } from '../../chat/figures.ts';
import type { Button, Reply } from '../../chat/reply.ts';
import { button, headline, line, note } from '../../chat/reply.ts';
import { WORKOUT_BUTTON } from '../../quiz/menus.ts';
import type { StreakState } from '../../quiz/streak.ts';
import type { ReminderRow } from '../../store/tables.ts';
import { hourName } from '../../support/local-time.ts';
import { say, typed, untranslated } from '../../wording/words.ts';

export const STOP_REMINDERS: Button = button(say('Stop reminders'), action('settings remind-off'));

export function reminderMessage({ days }: StreakState, isLast: boolean): Reply {
  return {
    blocks: [
      headline('⏰ ', say('Three minutes for today?')),
      line(
        days > 0
          ? say('A little practice keeps your streak of {days} going.', { days: dayCount(days) })
          : say('You haven’t played yet today.'),
      ),
      ...(isLast ? [note(say('If you skip this one too, I’ll stop reminding you.'))] : []),
    ],
    controls: [[button(say('Let’s go'), WORKOUT_BUTTON.action, 'primary'), STOP_REMINDERS]],
  };
}

export function reminderSaved(reminder: ReminderRow | undefined): Reply {
  if (!reminder) return { blocks: [line('✅ ', say('No more reminders.'))] };
  const values = { time: hourName(reminder.hour), zone: untranslated(reminder.timeZone) };
  return {
    blocks: [
      line(
        '✅ ',
        say('I’ll send you a direct message at {time} ({zone}) on days when you haven’t played.', values),
      ),
      note(
        say('To change it: {command}', {
          command: typed('settings me reminder:19 timezone:', say('Chicago')),
        }),
      ),
    ],
  };
}
