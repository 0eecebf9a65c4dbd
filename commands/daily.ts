import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { type Option, optional, wholeNumber } from '../src/chat/option.ts';
import {
  answerDaily,
  explainDaily,
  hintDaily,
  resumeDaily,
  shareDaily,
  showDaily,
  startDaily,
} from '../src/features/daily/handlers.ts';
import { DAILY_LENGTH } from '../src/features/daily/rules.ts';
import { answerOption } from './options.ts';

const dayOption: Option<string> = { description: 'The daily’s date', schema: z.iso.date() };
const spaceOption = optional({ description: 'The daily’s server', schema: z.string() });
const dateOptions = {
  day: dayOption,
  position: wholeNumber('The position', 'Which of its dates', 0, DAILY_LENGTH - 1),
};
const answerOptions = { ...dateOptions, answer: answerOption, space: spaceOption };

export const daily: Command = command({
  name: 'daily',
  description: 'Play today’s five dates, and keep your streak',
  needsServer: true,
  options: {},
  examples: [''],
  run: (_values, context) => showDaily(context),

  presses: [
    press('start', {}, (_values, context) => startDaily(context)),
    press('answer', answerOptions, answerDaily, { runsIfLate: true }),
    press('hint', { ...dateOptions, space: spaceOption }, hintDaily),
    press('how', { ...dateOptions, space: spaceOption }, explainDaily),
    press('resume', { day: dayOption, space: spaceOption }, resumeDaily),
    press('share', { day: dayOption }, shareDaily),
  ],
});
