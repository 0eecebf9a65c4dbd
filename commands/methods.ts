import { action, shareButtons } from '../src/chat/action.ts';
import { type Command, commandGroup, subcommand } from '../src/chat/command.ts';
import type { Context } from '../src/chat/context.ts';
import { freeText, type Option, optional, wholeNumber } from '../src/chat/option.ts';
import { type Block, button, gap, heading, line, list, note, table, typed } from '../src/chat/reply.ts';
import { range } from '../src/engine/arithmetic.ts';
import { checkFormula, type FormulaCheck } from '../src/engine/formulas/check.ts';
import { DIVISORS, deriveFormula } from '../src/engine/formulas/derive.ts';
import { METHODS } from '../src/engine/methods/index.ts';
import { effortOf, shareOf, workShare } from '../src/engine/methods/year-share.ts';
import { signed, sumOf, twoDigits } from '../src/engine/notation.ts';
import { parseFormula } from '../src/engine/reading/formula.ts';
import { methodMenu } from '../src/quiz/method-menu.ts';
import { profileOf, refuseIfInPlay } from '../src/quiz/profile.ts';
import { stepList } from '../src/quiz/working.ts';
import { methodOption } from './options.ts';

const USUAL_EXAMPLE_YEAR = 58;

async function exampleYear(context: Context): Promise<number> {
  const { isInPlay } = await profileOf(context);
  return range(USUAL_EXAMPLE_YEAR, 99).find((year) => !isInPlay(year)) ?? 0;
}

function divisorOption(max: number, description: string): Option<number> {
  return { ...wholeNumber('The divisor', description, DIVISORS.min, max), aliases: ['d'] };
}

const compare = subcommand({
  name: 'list',
  description: 'Compare the year-share methods',
  options: {},
  examples: [''],
  shareable: true,
  run() {
    const methods = METHODS.map((method) => ({ method: method.id, sign: method.sign, ...effortOf(method) }));
    const rows = methods.map(({ method, sign, meanSteps, largest, yearsWithNegative }) => [
      method,
      sign === 'positive' ? '+' : '−',
      meanSteps.toFixed(1),
      `${largest}`,
      `${yearsWithNegative}%`,
    ]);
    return {
      blocks: [
        heading(`${METHODS.length} ways to a year’s share`),
        table([['method', '±', 'steps', 'max', 'neg'], ...rows]),
        line('Over the years 00 to 99:'),
        list([
          '±: gives the share (+), as Doomsday needs, or its negative (−), as First Sunday needs',
          'steps: how many, on average',
          'max: the largest number that a step gives',
          'neg: years in which a step goes below zero',
        ]),
        line('New to this? Start with ', typed('methods show odd11')),
      ],
      controls: [
        [methodMenu('Show a method', undefined, ({ id }) => action('methods show', id))],
        shareButtons(action('methods list')),
      ],
      placement: 'in-place',
      data: { methods },
    };
  },
});

const show = subcommand({
  name: 'show',
  description: 'One method’s recipe, an example and why it works',
  options: { method: methodOption },
  examples: ['parity3'],
  shareable: true,
  async run({ method }, context) {
    const year = await exampleYear(context);
    const { steps, finish, share } = workShare(method, year);
    const outcome =
      method.sign === 'positive'
        ? 'Drop sevens, and you have the share.'
        : 'Drop sevens, and you have the negative share. Take it from 7 for the share (0 stays 0).';
    return {
      blocks: [
        heading(method.name),
        list([...method.recipe, outcome]),
        ...(method.table ? [table(method.table)] : []),
        heading(`Example: the share of ${year} is ${share}`),
        stepList(steps, finish),
        heading('Why it works'),
        line('The share of year y is ⌊5y/4⌋, where ⌊ ⌋ rounds down and multiples of 7 don’t count.'),
        line(method.proof),
        gap,
        note(
          `Credit: ${method.credit}. See ${method.source} of S. Kamal Abdali’s “Finding the Year’s Share in Day-of-Week Calculations”.`,
        ),
      ],
      controls: [
        [methodMenu('Another method', method, ({ id }) => action('methods show', id))],
        [button('Compare all', action('methods list')), ...shareButtons(action('methods show', method.id))],
      ],
      placement: 'in-place',
      data: { method: method.id, sign: method.sign, credit: method.credit },
    };
  },
});

const derive = subcommand({
  name: 'derive',
  description: 'The simplest formula that starts by dividing the year by your number',
  options: { divisor: divisorOption(DIVISORS.max, `From ${DIVISORS.min} to ${DIVISORS.max}`) },
  examples: ['23'],
  shareable: true,
  async run({ divisor }, context) {
    const year = await exampleYear(context);
    const { a, b, text, isEasy, example } = deriveFormula(divisor, year);
    const known = METHODS.find(({ id }) => id === `div${divisor}`);
    return {
      blocks: [
        heading(`Dividing by ${divisor}: share = ${text}`),
        line(
          `q is the number of whole ${divisor}s in the year, r is what is left over, and ⌊ ⌋ rounds down.`,
        ),
        line(
          isEasy ? 'It needs no multiplying.' : `No formula of this shape for ${divisor} avoids multiplying.`,
        ),
        heading(`Example: the share of ${year} is ${shareOf(year)}`),
        stepList(example),
        heading('Why it works'),
        line(
          `aq + r + ⌊(bq + r)/4⌋ is the share whenever 4a + b and 5 × ${divisor} differ by a multiple of 28. `,
          `Here a = ${signed(a)} and b = ${signed(b)}, so 4a + b = ${signed(4 * a + b)}, `,
          `and ${sumOf([5 * divisor, -(4 * a + b) + 0])} = ${5 * divisor - 4 * a - b}.`,
        ),
        ...(known
          ? [
              line(
                `The paper has it${known.sign === 'negative' ? ', negated' : ''}: `,
                typed(`methods show ${known.id}`),
              ),
            ]
          : []),
      ],
      controls: [shareButtons(action('methods derive', divisor))],
      data: { divisor, a, b, sign: 'positive', formula: text },
    };
  },
});

function verdict({ sign, firstFailure, yearsRight }: FormulaCheck): Block[] {
  if (!firstFailure) {
    const use = sign === 'positive' ? 'Doomsday' : 'First Sunday';
    return [
      heading(`It gives the ${sign} share for all 100 years`),
      line(`The ${use} system uses that as it is.`),
    ];
  }
  const { year, value } = firstFailure;
  const gives = value === undefined ? 'divides by zero' : `gives ${signed(Number(value.toPrecision(15)))}`;
  const earlier = year > 1 ? ` Until then it gives the ${sign} share.` : '';
  return [
    heading(`It first fails at year ${twoDigits(year)}`),
    line(
      `There it ${gives}, but the ${sign} share is ${shareOf(year, sign)}, give or take sevens.${earlier}`,
    ),
    line(`It is right for ${yearsRight} of the 100 years.`),
  ];
}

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
  async run(values, context) {
    // A number that follows a finished formula can only be the divisor.
    const [, before, trailing] =
      /^(.*[qr].*(?<!mod|div)(?<=[\w)⌋\]])) ([1-9]\d|[2-9])$/i.exec(values.formula) ?? [];
    const [text, divisor] =
      before && values.divisor === undefined ? [before, Number(trailing)] : [values.formula, values.divisor];
    const formula = parseFormula(text);
    const result = checkFormula(formula, divisor);
    if (result.firstFailure) refuseIfInPlay(await profileOf(context), result.firstFailure.year);
    return {
      blocks: [
        ...verdict(result),
        line(`Formula: ${text}${formula.usesDivisor ? `, with y = ${divisor}q + r` : ''}`),
        ...(result.roundedDown
          ? [line('Exact division left fractions, so I rounded each division down.')]
          : []),
      ],
      controls: [shareButtons(action('methods check', text, divisor))],
      data: {
        result: result.firstFailure ? 'fails' : result.sign,
        firstFailingYear: result.firstFailure?.year,
        yearsRight: result.yearsRight,
      },
    };
  },
});

export const methods: Command = commandGroup({
  name: 'methods',
  description: 'Compare the year-share methods, or invent your own',
  subcommands: [compare, show, derive, check],
});
