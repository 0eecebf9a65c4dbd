import * as z from 'zod';
import { type Command, command, press } from '../src/chat/command.ts';
import { choice, type Option, optional, wholeNumber } from '../src/chat/option.ts';
import { LAST_YEAR } from '../src/engine/calendar.ts';
import type { Sign } from '../src/engine/methods/method.ts';
import { quoted } from '../src/engine/notation.ts';
import { tidy } from '../src/engine/reading/tidy.ts';
import { giveHint, revealNow, submitAnswer } from '../src/features/challenge/answering.ts';
import {
  changeLevel,
  joinGame,
  rematch,
  showRules,
  startGame,
  stopGame,
} from '../src/features/challenge/handlers.ts';
import { showHow, showOwnResult } from '../src/features/challenge/review.ts';
import { DEFAULT_ROUNDS, LEVELS } from '../src/features/challenge/rules.ts';
import type { YearRange } from '../src/quiz/question.ts';
import type { Flag } from '../src/store/tables.ts';
import { answerOption, calendarOption, idOption, kindOption } from './options.ts';

const THIS_YEAR = /^(this|current)[ -]?year$/i;
const YEAR_RANGE = /^(\d+)(?: ?(?:-|to|\.\.) ?(\d+))?$/i;

const yearsOption: Option<YearRange | 'this year'> = {
  description: 'this year, 1900-2099 (the default), 1600-2099 or any range',
  schema: z.string().transform((text, context) => {
    if (THIS_YEAR.test(tidy(text))) return 'this year';
    const [, first = '', last = first] = YEAR_RANGE.exec(tidy(text)) ?? [];
    const [firstYear, lastYear] = [Number(first), Number(last)];
    // "1950-99" and "50-99" would be read as years of the first century.
    const isWrittenInFull = first.length > 2 && last.length > 2;
    if (isWrittenInFull && firstYear >= 1 && firstYear <= lastYear && lastYear <= LAST_YEAR)
      return { firstYear, lastYear };
    context.addIssue(
      `I can’t use ${quoted(text)} as the years. Write “this year”, or two full years from 0001 to ${LAST_YEAR}, the earlier first.`,
    );
    return z.NEVER;
  }),
  recognises: (phrase) => THIS_YEAR.test(phrase) || (YEAR_RANGE.test(phrase) && !/^\d{1,3}$/.test(phrase)),
  suggest: (typed) =>
    [...new Set([typed, 'this year', '1900-2099', '1600-2099'])]
      .filter(Boolean)
      .map((value) => ({ label: value, value })),
};

const levelOption = choice(
  'level',
  'easy has clues, normal is the default, and expert gives 10 seconds',
  LEVELS.map((id) => ({ id, value: id })),
);

export const challenge: Command = command({
  name: 'challenge',
  description: 'Race the channel at working out weekdays',
  needsServer: true,
  options: {
    kind: optional(kindOption('What to race at: date (the default), yearshare or doomsday')),
    rounds: optional(
      wholeNumber('Rounds', `How many questions, from 1 to 50. Default ${DEFAULT_ROUNDS}`, 1, 50),
    ),
    seconds: optional(wholeNumber('Seconds', 'Time for each question, from 3 to 120', 3, 120)),
    years: optional(yearsOption),
    calendar: optional(calendarOption),
    sign: optional(
      choice<Sign>('sign', 'For year shares: positive (the default) or negative', [
        { id: 'positive', value: 'positive' },
        { id: 'negative', value: 'negative' },
      ]),
    ),
    action: optional(
      choice('action', 'Choose stop to end this channel’s game', [
        { id: 'stop', aliases: ['end', 'cancel'], value: 'stop' },
      ]),
    ),
    level: optional(levelOption),
    handicap: optional(
      choice<Flag>('handicap', 'Choose on to score each player against their own usual play. Unranked', [
        { id: 'on', aliases: ['handicap', 'yes', 'true'], value: 1 },
        { id: 'off', aliases: ['no', 'false'], value: 0 },
      ]),
    ),
  },
  examples: ['', 'level:easy', 'handicap:on rounds:10', 'yearshare seconds:15', 'years:1600-2099', 'stop'],

  run: ({ action, ...wishes }, context) =>
    action ? stopGame(undefined, context) : startGame(wishes, context),

  presses: [
    press('join', { game: idOption }, ({ game }, context) => joinGame(game, context, false)),
    press('begin', { game: idOption }, ({ game }, context) => joinGame(game, context, true)),
    press('stop', { game: idOption }, ({ game }, context) => stopGame(game, context)),
    press('rematch', { game: idOption }, ({ game }, context) => rematch(game, context)),
    press('rules', { game: idOption }, ({ game }, context) => showRules(game, context)),
    press('level', { game: idOption, level: levelOption }, ({ game, level }, context) =>
      changeLevel(game, level, context),
    ),
    press(
      'hint',
      { round: idOption, count: optional(wholeNumber('The count', 'How many steps to show', 1, 99)) },
      ({ round, count = 1 }, context) => giveHint(round, count, context),
    ),
    press('reveal', { round: idOption }, ({ round }, context) => revealNow(round, context)),
    press('result', { round: idOption }, ({ round }, context) => showOwnResult(round, context)),
    press('how', { round: idOption }, ({ round }, context) => showHow(round, context)),
    press(
      'answer',
      { round: idOption, answer: answerOption },
      ({ round, answer }, context) => submitAnswer(round, answer, context),
      { runsIfLate: true },
    ),
  ],
});
