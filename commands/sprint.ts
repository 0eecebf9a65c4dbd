import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { type Option, optional, wholeNumber } from '../src/chat/option.ts';
import { offerSprint, startSprint, submitSprint } from '../src/features/sprint/handlers.ts';
import { SHEET_SIZES } from '../src/features/sprint/rules.ts';
import { idOption } from './options.ts';

const sizeOption = optional(
  wholeNumber(
    'The number of dates',
    'How long a sheet. By default it grows with your best',
    SHEET_SIZES.min,
    SHEET_SIZES.max,
  ),
);
const answersOption: Option<string> = { description: 'The answers as typed', schema: z.string().default('') };

export const sprint: Command = command({
  name: 'sprint',
  description: 'How many dates can you do in a minute?',
  options: { dates: sizeOption },
  examples: ['', 'dates:40'],
  run: ({ dates }, context) => offerSprint(dates, context),

  presses: [
    // Its sheet must be the first response, and one that is never seen does no harm.
    press('start', { dates: sizeOption }, ({ dates }, context) => startSprint(dates, context), {
      runsIfLate: true,
    }),
    press(
      'submit',
      { sheet: idOption, answers: answersOption },
      ({ sheet, answers }, context) => submitSprint(sheet, answers, context),
      { runsIfLate: true },
    ),
  ],
});
