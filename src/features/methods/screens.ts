import { action, shareButtons } from '../../chat/action.ts';
import {
  type Block,
  button,
  gap,
  heading,
  line,
  list,
  note,
  type Reply,
  table,
  typed,
} from '../../chat/reply.ts';
import type { FormulaCheck } from '../../engine/formulas/check.ts';
import { deriveFormula } from '../../engine/formulas/derive.ts';
import { METHODS } from '../../engine/methods/index.ts';
import type { Method } from '../../engine/methods/method.ts';
import { effortOf, shareOf, workShare } from '../../engine/methods/year-share.ts';
import { signed, sumOf, twoDigits } from '../../engine/notation.ts';
import type { Formula } from '../../engine/reading/formula.ts';
import { methodMenu } from '../../quiz/method-menu.ts';
import { stepList } from '../../quiz/working.ts';

export function comparisonScreen(): Reply {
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
}

export function methodScreen(method: Method, year: number): Reply {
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
}

export function derivationScreen(divisor: number, year: number): Reply {
  const { a, b, text, isEasy, example } = deriveFormula(divisor, year);
  const known = METHODS.find(({ id }) => id === `div${divisor}`);
  return {
    blocks: [
      heading(`Dividing by ${divisor}: share = ${text}`),
      line(`q is the number of whole ${divisor}s in the year, r is what is left over, and ⌊ ⌋ rounds down.`),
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
}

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

export function formulaScreen(
  text: string,
  { usesDivisor }: Formula,
  divisor: number | undefined,
  result: FormulaCheck,
): Reply {
  return {
    blocks: [
      ...verdict(result),
      line(`Formula: ${text}${usesDivisor ? `, with y = ${divisor}q + r` : ''}`),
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
}
