import { type Command, command, press } from '../src/chat/command.ts';
import { freeText, optional } from '../src/chat/option.ts';
import { isDateWord } from '../src/engine/reading/date-tokens.ts';
import { lookUpDate } from '../src/features/lookup/handlers.ts';
import { giveUpAttempts } from '../src/quiz/open-attempts.ts';
import { calendarOption, methodOption, systemOption } from './options.ts';

const options = {
  date: freeText(
    'Such as 2024-07-04, 4 July 1776 or tomorrow',
    ['today', 'tomorrow', '4 July 1776', '1969-07-20'],
    isDateWord,
  ),
  method: optional(methodOption),
  system: optional(systemOption),
  calendar: optional(calendarOption),
};

export const dow: Command = command({
  name: 'dow',
  description: 'Find a date’s weekday, with working you can repeat in your head',
  options,
  examples: ['2024-07-04', '4 July 1776 parity3 first-sunday', '14 October 1066 julian', 'tomorrow'],
  shareable: true,
  run: lookUpDate,
  presses: [
    press('anyway', options, (values, context) =>
      giveUpAttempts(context).then(() => lookUpDate(values, context)),
    ),
  ],
});
