import { type Command, command, press } from '../src/chat/command.ts';
import { choice, optional, wholeNumber } from '../src/chat/option.ts';
import type { Sign } from '../src/engine/methods/method.ts';
import { giveHint, resumeRound, revealNow, submitAnswer } from '../src/features/challenge/answering.ts';
import {
  changeRules,
  joinGame,
  rematch,
  showRules,
  startGame,
  stopGame,
} from '../src/features/challenge/handlers.ts';
import { showHow, showOwnResult } from '../src/features/challenge/review.ts';
import { DEFAULT_ROUNDS, MAX_SECONDS } from '../src/features/challenge/rules.ts';
import { say } from '../src/wording/words.ts';
import {
  answerOption,
  calendarOption,
  handicapOption,
  idOption,
  kindOption,
  levelOption,
  onOrOff,
  positionOption,
  yearsOption,
} from './options.ts';

/** A bare “on” or “off” means the handicap. */
const teamsOption = {
  ...onOrOff('teams', say('Choose on to play in two even teams')),
  recognises: (phrase: string) => /^teams$/i.test(phrase),
};
const countOption = optional(positionOption(99));
const answerOptions = { round: idOption, answer: answerOption };

export const challenge: Command = command({
  name: 'challenge',
  description: say('Race the channel, live'),
  needsServer: true,
  options: {
    kind: optional(kindOption(say('What to race at: date (the default), yearshare or doomsday'))),
    rounds: optional(
      wholeNumber(
        say('How many questions, from 1 to 50. Default {rounds}', { rounds: DEFAULT_ROUNDS }),
        1,
        50,
      ),
    ),
    seconds: optional(
      wholeNumber(say('Time for each question, from 3 to {most}', { most: MAX_SECONDS }), 3, MAX_SECONDS),
    ),
    years: optional(yearsOption(say('this year, 1900-2099 (the default), 1600-2099 or any range'), false)),
    calendar: optional(calendarOption),
    sign: optional(
      choice<Sign>(say('For year shares: positive (the default) or negative'), [
        { id: 'positive', value: 'positive' },
        { id: 'negative', value: 'negative' },
      ]),
    ),
    action: optional(
      choice(say('Choose stop to end this channel’s game'), [
        { id: 'stop', aliases: ['end', 'cancel'], value: 'stop' },
      ]),
    ),
    level: optional(levelOption),
    handicap: optional(handicapOption),
    teams: optional(teamsOption),
  },
  examples: [
    '',
    'level:easy',
    'handicap:on rounds:10',
    'teams:on',
    'yearshare seconds:15',
    'years:1600-2099',
    'stop',
  ],

  run: ({ action, ...requestedOptions }, context) =>
    action ? stopGame(undefined, context) : startGame(requestedOptions, context),

  presses: [
    press('easy', {}, (_values, context) => startGame({ level: 'easy' }, context)),
    press('join', { game: idOption }, ({ game }, context) => joinGame(game, context, false)),
    press('begin', { game: idOption }, ({ game }, context) => joinGame(game, context, true)),
    press('stop', { game: idOption }, ({ game }, context) => stopGame(game, context)),
    press('rematch', { game: idOption }, ({ game }, context) => rematch(game, context)),
    press('rules', { game: idOption }, ({ game }, context) => showRules(game, context)),
    press('level', { game: idOption, level: levelOption }, ({ game, level }, context) =>
      changeRules(game, { level }, context),
    ),
    press('handicap', { game: idOption, handicap: handicapOption }, ({ game, handicap }, context) =>
      changeRules(game, { handicap }, context),
    ),
    press('hint', { round: idOption, count: countOption }, ({ round, count = 1 }, context) =>
      giveHint(round, count, context),
    ),
    press('reveal', { round: idOption }, ({ round }, context) => revealNow(round, context)),
    press('result', { round: idOption }, ({ round }, context) => showOwnResult(round, context)),
    press('how', { round: idOption }, ({ round }, context) => showHow(round, context)),
    press('answer', answerOptions, submitAnswer, { runsIfLate: true }),
    press('resume', { round: idOption }, ({ round }, context) => resumeRound(round, context)),
    press(
      'answer-copy',
      answerOptions,
      (values, context) => submitAnswer(values, context, { isOnCopy: true }),
      { runsIfLate: true },
    ),
  ],
});
