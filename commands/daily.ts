import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { type Option, optional } from '../src/chat/option.ts';
import {
  answerDaily,
  explainDaily,
  hintDaily,
  resumeDaily,
  shareDaily,
  showDaily,
  startDaily,
} from '../src/features/daily/handlers.ts';
import { DATES_IN_A_SET } from '../src/quiz/date-set.ts';
import { say } from '../src/wording/words.ts';
import { answerOption, positionOption } from './options.ts';

const dayOption: Option<string> = { schema: z.iso.date(), isContext: true };
const spaceOption = optional({ schema: z.string(), isContext: true });
const dateOptions = {
  day: dayOption,
  position: positionOption(DATES_IN_A_SET - 1),
};
const answerOptions = { ...dateOptions, answer: answerOption, space: spaceOption };

export const daily: Command = command({
  name: 'daily',
  description: say('Play today’s five dates'),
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
