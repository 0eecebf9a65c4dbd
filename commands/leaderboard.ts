import { type Command, command } from '../src/chat/command.ts';
import { choice, optional, wholeNumber } from '../src/chat/option.ts';
import { BOARDS } from '../src/features/boards/boards.ts';
import { showBoard } from '../src/features/boards/handlers.ts';
import { say, untranslated } from '../src/wording/words.ts';
import { choicesOf, kindOption } from './options.ts';

const boardIds = BOARDS.map(({ id }) => id);

export const leaderboard: Command = command({
  name: 'leaderboard',
  description: say('See who leads here'),
  needsServer: true,
  options: {
    board: optional(
      choice(say('Which one: {boards}', { boards: untranslated(boardIds.join(', ')) }), choicesOf(BOARDS)),
    ),
    kind: optional(kindOption(say('Which kind of question: date, yearshare or doomsday'))),
    page: optional({
      ...wholeNumber(say('Which page'), 1, 99_999),
      recognises: (phrase) => /^\d+$/.test(phrase),
    }),
  },
  examples: ['', 'skill', 'speed yearshare', 'daily'],
  shareable: true,
  run: showBoard,
});
