import { type Command, commandGroup, subcommand } from '../src/chat/command.ts';
import { confirmation, confirmationPresses } from '../src/chat/confirmation.ts';
import { deleteOwnData, exportOwnData } from '../src/features/privacy/handlers.ts';
import { ABOUT, DELETION } from '../src/features/privacy/screens.ts';
import { say } from '../src/wording/words.ts';

const about = subcommand({
  name: 'about',
  description: say('What I store about you'),
  options: {},
  examples: [''],
  run: () => ABOUT,
});

const exportData = subcommand({
  name: 'export',
  description: say('Get everything that I store about you, as a file'),
  options: {},
  examples: [''],
  run: (_values, context) => exportOwnData(context),
});

const deleteData = subcommand({
  name: 'delete',
  description: say('Delete everything that I store about you'),
  options: {},
  examples: [''],
  run: (_values, { now }) => confirmation(DELETION, now()),
});

export const privacy: Command = commandGroup({
  name: 'privacy',
  description: say('See, export or delete what I store about you'),
  subcommands: [about, exportData, deleteData],
  presses: confirmationPresses(DELETION, deleteOwnData),
});
