import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { type Option, optional, wholeNumber } from '../src/chat/option.ts';
import {
  offerSprint,
  resumeSprint,
  showSprints,
  startSheet,
  startTapping,
  submitSprint,
  tapSprint,
} from '../src/features/sprint/handlers.ts';
import { SHEET_SIZES } from '../src/features/sprint/rules.ts';
import { say } from '../src/wording/words.ts';
import { answerOption, idOption, positionOption } from './options.ts';

const sizeOption = optional(
  wholeNumber(
    say('How many dates to offer. By default it grows with your best'),
    SHEET_SIZES.min,
    SHEET_SIZES.max,
  ),
);
const answersOption: Option<string> = { schema: z.string().default('') };

export const sprint: Command = command({
  name: 'sprint',
  description: say('Beat a one-minute clock'),
  options: { dates: sizeOption },
  examples: ['', 'dates:40'],
  run: ({ dates }, context) => offerSprint(dates, context),

  presses: [
    press('history', {}, (_values, context) => showSprints(context)),
    press('tapping', { dates: sizeOption }, ({ dates }, context) => startTapping(dates, context)),
    press(
      'tap',
      {
        sheet: idOption,
        position: positionOption(SHEET_SIZES.max),
        answer: optional(answerOption),
      },
      ({ sheet, position, answer }, context) => tapSprint(sheet, position, answer, context),
      { runsIfLate: true },
    ),
    // The sheet's prompt must be the first response, and a sheet that is never seen does no harm.
    press('start', { dates: sizeOption }, ({ dates }, context) => startSheet(dates, context), {
      runsIfLate: true,
    }),
    press('resume', { sheet: idOption }, ({ sheet }, context) => resumeSprint(sheet, context), {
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
