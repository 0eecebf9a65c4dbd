import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { choice, type Option, optional, wholeNumber } from '../src/chat/option.ts';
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
import type { SprintFormat } from '../src/quiz/sprint-rules.ts';
import { say } from '../src/wording/words.ts';
import { answerOption, calendarOption, idOption, positionOption, yearsOption } from './options.ts';

const sizeOption = optional({
  // A bare number is the length, unless it could be a year.
  recognises: (phrase: string) => /^\d{1,3}$/.test(phrase),
  ...wholeNumber(
    say('How many dates to offer. By default it grows with your best'),
    SHEET_SIZES.min,
    SHEET_SIZES.max,
  ),
});
const options = {
  dates: sizeOption,
  format: optional(
    choice<SprintFormat>(say('minute, or twenty dates of this century with no mistake'), [
      { id: 'minute', value: 'minute' },
      { id: 'twenty', value: 'twenty' },
    ]),
  ),
  years: optional(yearsOption(say('Other years, such as 1900s or this year. Off the board'), false)),
  calendar: optional(calendarOption),
};
const answersOption: Option<string> = { schema: z.string().default('') };

export const sprint: Command = command({
  name: 'sprint',
  description: say('Beat a one-minute clock'),
  options,
  examples: ['', 'format:twenty', 'years:1900s', 'dates:40'],
  run: offerSprint,

  presses: [
    press('history', {}, (_values, context) => showSprints(context)),
    press('tapping', options, startTapping),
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
    press('start', options, startSheet, {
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
