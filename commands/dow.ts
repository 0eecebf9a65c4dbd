import { type Command, command, press } from '../src/chat/command.ts';
import { freeText, keyOf, optional } from '../src/chat/option.ts';
import { isDateWord } from '../src/engine/dates/lexicon.ts';
import { startsWithMonth } from '../src/engine/dates/nth-weekday.ts';
import { firstSunday } from '../src/engine/systems/first-sunday.ts';
import { lookUpDate } from '../src/features/lookup/handlers.ts';
import { translatedNames } from '../src/wording/typed-words.ts';
import { say } from '../src/wording/words.ts';
import { calendarOption, methodOption, systemOption } from './options.ts';

const options = {
  date: {
    ...freeText(
      say('Such as 2024-07-04, 4 July 1776, next Friday or Christmas 2030'),
      ['today', 'tomorrow', '4 July 1776', '1969-07-20'],
      isDateWord,
    ),
    // "First Sunday" is a system too. In other languages, it is the system only if nothing follows.
    ownsPhrase: ([nth = '', day = '', ...rest]: readonly string[]) =>
      /^(first|1st) sunday$/i.test(`${nth} ${day}`)
        ? startsWithMonth(rest.join(' '))
        : rest.length > 0 &&
          translatedNames(firstSunday.name)
            .map(keyOf)
            .includes(keyOf(nth + day)),
  },
  method: optional(methodOption),
  system: optional(systemOption),
  calendar: optional(calendarOption),
};

export const dow: Command = command({
  name: 'dow',
  description: say('Find any date’s weekday'),
  options,
  examples: ['2024-07-04', '4 July 1776 parity3 first-sunday', '14 October 1066 julian', 'tomorrow'],
  shareable: true,
  run: lookUpDate,
  // Handles the Look it up anyway button, which only old messages have.
  presses: [press('anyway', options, lookUpDate)],
});
