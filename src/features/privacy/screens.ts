import { action } from '../../chat/action.ts';
import type { ConfirmationText } from '../../chat/confirmation.ts';
import { button, details, gap, headline, line, list, type Reply } from '../../chat/reply.ts';
import { GRACE_DAYS } from './rules.ts';

export const ABOUT: Reply = {
  blocks: [
    headline('What I store about you'),
    details,
    list([
      'Your user id, and your display name and user name in each server or workspace where you have played',
      'On Slack, the workspaces where you use me',
      'The settings that you choose',
      'The games that you start or join, and each answer with its time and hint',
      'Your lessons, method trial, practice answers, review schedule, sprints and rank',
      'Your points, ratings, personal bests, dailies and streaks',
    ]),
    gap,
    line('I see only what you send to me, and I keep none of your messages, nor the dates that you look up.'),
    line(
      `It stays in the database of whoever hosts this bot, until you delete it. A Discord server’s games and boards also go ${GRACE_DAYS.server} days after I am removed from it. A Slack workspace’s go after ${GRACE_DAYS.slackWorkspace} days, along with its users’ data.`,
    ),
  ],
  controls: [
    [button('Export my data', action('privacy export')), button('Delete my data', action('privacy delete'))],
  ],
};

export function exportScreen(data: object): Reply {
  return {
    blocks: [line('Here is everything that I store about you. Times are in milliseconds.')],
    file: { name: 'yearshare-bot-export.json', text: JSON.stringify(data, null, 1) },
    data,
  };
}

export const DELETION: ConfirmationText = {
  path: 'privacy delete',
  warning: 'Delete your settings, scores, ratings, streaks and practice history, everywhere?',
  label: 'Delete it all',
  done: 'Everything that I stored about you is deleted. Messages already posted in channels stay as they are. If you played today’s daily, a nameless mark of that lasts until the day has ended everywhere.',
};
