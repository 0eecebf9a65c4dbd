import { type Command, command } from '../src/chat/command.ts';
import { choice, optional } from '../src/chat/option.ts';
import { helpScreen } from '../src/features/help/screens.ts';

/** Help for the other commands, which it takes as a list so that it can offer their names. */
export function helpFor(commands: readonly Command[]): Command {
  const topics = commands.map((topic) => ({ id: topic.name, value: topic }));
  return command({
    name: 'help',
    description: 'See what I can do, with examples',
    options: { command: optional(choice('command', 'A command to explain in full', topics)) },
    examples: ['dow'],
    run: ({ command: topic }) => helpScreen(commands, topic),
  });
}
