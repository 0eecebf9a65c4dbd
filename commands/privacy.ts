import { action } from '../src/chat/action.ts';
import { type Command, commandGroup, subcommand } from '../src/chat/command.ts';
import { confirmation } from '../src/chat/confirmation.ts';
import { button, heading, line, list } from '../src/chat/reply.ts';
import { GRACE_DAYS } from '../src/features/departures/queries.ts';
import { deleteUser, exportUser } from '../src/features/privacy/queries.ts';

const about = subcommand({
  name: 'about',
  description: 'What I store about you',
  options: {},
  examples: [''],
  run: () => ({
    blocks: [
      heading('What I store about you'),
      list([
        'Your user id, and your name in each server where you have played',
        'The settings that you choose',
        'The games that you start or join, and each answer with its time',
        'Your place in the course, your practice answers and review schedule, and your sprints',
        'Your points, ratings, personal bests, dailies and streaks',
      ]),
      line('I can’t read your messages, and I keep none of your look-ups.'),
      line(
        `It stays in the database of whoever hosts this bot, until you delete it. A server’s games and boards also go ${GRACE_DAYS} days after I am removed from it.`,
      ),
    ],
    controls: [
      [
        button('Export my data', action('privacy export')),
        button('Delete my data', action('privacy delete')),
      ],
    ],
  }),
});

const exportData = subcommand({
  name: 'export',
  description: 'Get everything that I store about you, as a file',
  options: {},
  examples: [''],
  async run(_values, { database, user }) {
    const data = await database.use((db) => exportUser(db, user.id));
    return {
      blocks: [line('Here is everything that I store about you. Times are in milliseconds.')],
      file: { name: 'yearshare-bot-export.json', text: JSON.stringify(data, null, 1) },
      data,
    };
  },
});

const deleting = confirmation('privacy delete', 'Delete it all', async ({ database, user }) => {
  await database.transaction((db) => deleteUser(db, user.id));
  return 'Everything that I stored about you is deleted. Messages already posted in channels stay as they are.';
});

const deleteData = subcommand({
  name: 'delete',
  description: 'Delete everything that I store about you',
  options: {},
  examples: [''],
  run: (_values, context) =>
    deleting.ask(
      'Delete your settings, scores, ratings, streaks and practice history, in every server?',
      context,
    ),
});

export const privacy: Command = commandGroup({
  name: 'privacy',
  description: 'See, export or delete what I store about you',
  subcommands: [about, exportData, deleteData],
  presses: deleting.presses,
});
