import { type Command, commandGroup, press, subcommand } from '../src/chat/command.ts';
import { freeText, type Option, optional, wholeNumber } from '../src/chat/option.ts';
import { DIVISORS } from '../src/engine/formulas/derive.ts';
import { showDerivation, showMethod, tryFormula } from '../src/features/methods/handlers.ts';
import { comparisonScreen } from '../src/features/methods/screens.ts';
import { answerTrial, goOnWithTrial, restartTrial, resumeTrial } from '../src/features/trial/handlers.ts';
import { answerOption, idOption, methodOption } from './options.ts';

function divisorOption(max: number, description: string): Option<number> {
  return { ...wholeNumber('The divisor', description, DIVISORS.min, max), aliases: ['d'] };
}

const compare = subcommand({
  name: 'list',
  description: 'Compare the year-share methods',
  options: {},
  examples: [''],
  shareable: true,
  run: comparisonScreen,
});

const show = subcommand({
  name: 'show',
  description: 'One method’s recipe, an example and why it works',
  options: { method: methodOption },
  examples: ['parity3'],
  shareable: true,
  run: ({ method }, context) => showMethod(method, context),
});

const derive = subcommand({
  name: 'derive',
  description: 'The simplest formula that starts by dividing the year by your number',
  options: { divisor: divisorOption(DIVISORS.max, `From ${DIVISORS.min} to ${DIVISORS.max}`) },
  examples: ['23'],
  shareable: true,
  run: ({ divisor }, context) => showDerivation(divisor, context),
});

const check = subcommand({
  name: 'check',
  description: 'Try your own formula on all 100 years',
  options: {
    formula: freeText(
      'In y (year), t and u (its digits), or q and r (quotient and remainder)',
      ['y + floor(y/4)', 'u - t + floor(u/4 - t/2)'],
      () => true,
    ),
    divisor: optional(divisorOption(99, 'What the year is divided by, for q and r')),
  },
  examples: ['y + floor(y/4)', 'q + r + floor(r/4) divisor:12'],
  shareable: true,
  run: tryFormula,
});

const find = subcommand({
  name: 'find',
  description: 'Try three methods against the clock, and find yours',
  options: {},
  examples: [''],
  run: (_values, context) => resumeTrial(context),
});

const trialPlace = { trial: idOption, position: wholeNumber('The position', 'Which question', 0, 99) };

export const methods: Command = commandGroup({
  name: 'methods',
  description: 'Compare the year-share methods, or invent your own',
  subcommands: [compare, show, derive, check, find],
  presses: [
    press('next', trialPlace, goOnWithTrial),
    press('again', trialPlace, restartTrial),
    press('answer', { ...trialPlace, answer: answerOption }, ({ answer, ...place }, context) =>
      answerTrial(place, answer, context),
    ),
  ],
});
