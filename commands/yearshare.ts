import { type Command, command, press } from '../src/chat/command.ts';
import { choice, freeText, optional } from '../src/chat/option.ts';
import type { Method } from '../src/engine/methods/method.ts';
import { lookUpYear } from '../src/features/lookup/handlers.ts';
import { say } from '../src/wording/words.ts';
import { METHOD_CHOICES } from './options.ts';

const options = {
  year: {
    ...freeText(say('Such as 58, 05 or 1958'), ['58', '05', '1958'], (word) =>
      /^\W*\d|^(bce?|ad|ce|this|next|last|current|year)$/i.test(word),
    ),
    isWhole: (text: string) => /\d|year/.test(text),
  },
  method: optional(
    choice<Method | 'all'>(say('Which shortcut to use, such as odd11, or all to compare them'), [
      ...METHOD_CHOICES,
      { id: 'all', name: say('All methods'), aliases: ['every', 'compare'], value: 'all' },
    ]),
  ),
};

export const yearshare: Command = command({
  name: 'yearshare',
  description: say('Work out how far a year moves the weekday'),
  options,
  examples: ['58 odd11', '1958 dozens', '05 all'],
  shareable: true,
  run: lookUpYear,
  // Handles the Look it up anyway button, which only old messages have.
  presses: [press('anyway', options, lookUpYear)],
});
