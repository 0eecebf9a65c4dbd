import { action } from '../../chat/action.ts';
import type { ConfirmationText } from '../../chat/confirmation.ts';
import { button, details, gap, headline, line, list, type Reply } from '../../chat/reply.ts';
import { say } from '../../wording/words.ts';
import { GRACE_DAYS } from './rules.ts';

export const ABOUT: Reply = {
  blocks: [
    headline(say('What I store about you')),
    details,
    list([
      say('Your user id, and your display name and user name wherever you have played'),
      say('On Slack, the workspaces where you use me'),
      say('The settings that you choose, and your reminder’s hour and zone'),
      say('The games that you start or join, and each answer with its time and hint'),
      say(
        'Your lessons, timed methods, practice answers, review schedule, workout, sprints, rank and its role',
      ),
      say('Your duels: who with, where, your name and your answers'),
      say('Your points, ratings, personal bests, dailies and streaks'),
    ]),
    gap,
    line(
      say(
        'I see only what you send to me, and I keep none of your messages, nor the dates that you look up.',
      ),
    ),
    line(
      say(
        'What I store stays in the database of whoever hosts this bot, until you delete it. If I am removed from Slack, that workspace’s data goes after {slackWorkspace} days, yours included. If I am removed on Discord, the games and boards there go after {server} days.',
        GRACE_DAYS,
      ),
    ),
  ],
  controls: [
    [
      button(say('Export my data'), action('privacy export')),
      button(say('Delete my data'), action('privacy delete')),
    ],
  ],
};

export function exportScreen(data: object): Reply {
  return {
    blocks: [line(say('Here is everything that I store about you. Times are in milliseconds.'))],
    file: { name: 'yearshare-bot-export.json', text: JSON.stringify(data, null, 1) },
    data,
  };
}

export const DELETION: ConfirmationText = {
  path: 'privacy delete',
  warning: say('Delete your settings, scores, ratings, streaks and practice history, everywhere?'),
  label: say('Delete it all'),
  done: say(
    'Everything that I stored about you is deleted. Messages already posted in channels stay as they are. If you played today’s daily, I remember only that, without your name, until the day is over.',
  ),
};
