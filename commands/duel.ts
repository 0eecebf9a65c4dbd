import * as z from 'zod';
import type { Command } from '../src/chat/command.ts';
import { command, press } from '../src/chat/command.ts';
import { optional } from '../src/chat/option.ts';
import {
  answerDuel,
  beginDuel,
  explainDuel,
  hintDuel,
  playDuel,
  showDuelAnswers,
} from '../src/features/duel/handlers.ts';
import { rematchDuel, startDuel } from '../src/features/duel/invitations.ts';
import { DATES_IN_A_SET } from '../src/quiz/date-set.ts';
import { say } from '../src/wording/words.ts';
import { answerOption, handicapOption, idOption, levelOption, positionOption } from './options.ts';

const dateOptions = { duel: idOption, position: positionOption(DATES_IN_A_SET - 1) };

export const duel: Command = command({
  name: 'duel',
  description: say('Challenge a friend, any time'),
  userMenuLabel: say('Challenge to a duel'),
  options: {
    opponent: optional({
      description: say('Who to invite. Leave it out to let anyone play'),
      schema: z.string(),
      isUser: true,
      ownsWord: () => true,
    }),
    level: optional(levelOption),
    handicap: optional(handicapOption),
  },
  examples: ['', 'opponent:@Sam', 'level:easy handicap:on'],
  run: startDuel,

  presses: [
    press('play', { duel: idOption }, (values, context) => playDuel(values.duel, context)),
    press('start', { duel: idOption }, (values, context) => beginDuel(values.duel, context)),
    press('answer', { ...dateOptions, answer: answerOption }, answerDuel, { runsIfLate: true }),
    press('hint', dateOptions, hintDuel),
    press('how', dateOptions, explainDuel),
    press('answers', { duel: idOption }, (values, context) => showDuelAnswers(values.duel, context)),
    press('rematch', { duel: idOption }, (values, context) => rematchDuel(values.duel, context)),
  ],
});
