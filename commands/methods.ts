import { type Command, commandGroup, press, subcommand } from '../src/chat/command.ts';
import type { DescribedOption } from '../src/chat/option.ts';
import { freeText, optional, wholeNumber } from '../src/chat/option.ts';
import { DIVISORS } from '../src/engine/formulas/derive.ts';
import { showDerivation, showMethod, tryFormula } from '../src/features/methods/handlers.ts';
import { comparisonScreen, recommendationScreen } from '../src/features/methods/screens.ts';
import { answerTrial, goOnWithTrial, restartTrial, resumeTrial } from '../src/features/trial/handlers.ts';
import type { Message } from '../src/wording/words.ts';
import { say } from '../src/wording/words.ts';
import { answerOption, idOption, methodOption, positionOption } from './options.ts';

function divisorOption(max: number, description: Message): DescribedOption<number> {
  return { ...wholeNumber(description, DIVISORS.min, max), aliases: ['d'] };
}

const compare = subcommand({
  name: 'list',
  description: say('See which method would suit you'),
  options: {},
  examples: [''],
  shareable: true,
  run: recommendationScreen,
});

const show = subcommand({
  name: 'show',
  description: say('One method’s recipe, an example and why it works'),
  options: { method: methodOption },
  examples: ['parity3'],
  shareable: true,
  run: ({ method }, context) => showMethod(method, context),
});

const derive = subcommand({
  name: 'derive',
  description: say('The simplest formula that starts by dividing the year by your number'),
  options: { divisor: divisorOption(DIVISORS.max, say('From {min} to {max}', DIVISORS)) },
  examples: ['23'],
  shareable: true,
  run: ({ divisor }, context) => showDerivation(divisor, context),
});

const check = subcommand({
  name: 'check',
  description: say('Try your own formula on all 100 years'),
  options: {
    formula: freeText(
      say('In y (year), t and u (its digits), or q and r (quotient and remainder)'),
      ['y + floor(y/4)', 'u - t + floor(u/4 - t/2)'],
      () => true,
    ),
    divisor: optional(divisorOption(99, say('What the year is divided by, for q and r'))),
  },
  examples: ['y + floor(y/4)', 'q + r + floor(r/4) divisor:12'],
  shareable: true,
  run: tryFormula,
});

const find = subcommand({
  name: 'find',
  description: say('Try three methods against the clock, and find yours'),
  options: {},
  examples: [''],
  run: (_values, context) => resumeTrial(context),
});

const trialPlace = { trial: idOption, position: positionOption(99) };

export const methods: Command = commandGroup({
  name: 'methods',
  description: say('Choose a shortcut for the year, or invent one'),
  subcommands: [compare, show, derive, check, find],
  presses: [
    press('compare', {}, comparisonScreen, { shareable: true }),
    press('next', trialPlace, goOnWithTrial),
    press('again', trialPlace, restartTrial),
    press('answer', { ...trialPlace, answer: answerOption }, ({ answer, ...place }, context) =>
      answerTrial(place, answer, context),
    ),
  ],
});
