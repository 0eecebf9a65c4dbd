import { type Command, command, press } from '../src/chat/command.ts';
import { choice, optional } from '../src/chat/option.ts';
import {
  type Contents,
  commandScreen,
  commandsIn,
  overviewScreen,
  TERMS_SCREEN,
} from '../src/features/help/screens.ts';
import { reopenHome, showHome } from '../src/features/welcome/handlers.ts';
import { say } from '../src/wording/words.ts';

/** Builds /help. It takes the other commands as an argument, so that it can offer their names. */
export function helpFor(contents: Contents): Command {
  const topics = commandsIn(contents).map((topic) => ({
    id: topic.name,
    aliases: topic.aliases,
    value: topic,
  }));
  return command({
    name: 'help',
    description: say('See what I can do, with examples'),
    options: { command: optional(choice(say('A command to explain in full'), topics)) },
    examples: ['dow'],
    run: ({ command: topic }, { spaceId, supportContact }) =>
      topic
        ? commandScreen(contents, topic)
        : overviewScreen(contents, spaceId !== undefined, supportContact),
    presses: [
      press('terms', {}, () => TERMS_SCREEN),
      press('home', {}, (_values, context) => showHome(context)),
      press('reopen', {}, (_values, context) => reopenHome(context)),
    ],
  });
}
