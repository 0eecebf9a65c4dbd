import { action, shareButtons, TERMS_BUTTON } from '../../chat/action.ts';
import {
  type Block,
  button,
  details,
  gap,
  heading,
  headline,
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
import { methodTables } from '../../quiz/method-tables.ts';
import { stepList } from '../../quiz/working.ts';

export function comparisonScreen(): Reply {
  const methods = METHODS.map((method) => ({ method: method.id, sign: method.sign, ...effortOf(method) }));
  const cellsOf = (method: Method): string[] => {
    const { meanSteps, largest, yearsWithNegative } = effortOf(method);
    return [meanSteps.toFixed(1), `${largest}`, `${yearsWithNegative}%`];
  };
  return {
    blocks: [
      headline(`${METHODS.length} ways to a year’s share`),
      line(
        'The share is how far the calendar has moved since the century began. New to this? Pick Odd+11 below.',
      ),
      details,
      note(
        'Over the years 00 to 99: how many steps on average, the top number that you meet, and how often one is below zero (<0).',
      ),
      ...methodTables(['steps', 'top', '<0'], cellsOf),
    ],
    controls: [
      [methodMenu('Show a method', undefined, ({ id }) => action('methods show', id))],
      [TERMS_BUTTON, ...shareButtons(action('methods list'))],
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
      headline(method.name),
      line('A way to a year’s share, from its last two digits:'),
      list([...method.recipe, outcome]),
      ...(method.table ? [table(method.table)] : []),
      details,
      heading(`Example: the share of ${year} is ${share}`),
      stepList(steps, finish),
      gap,
      heading('Why it works'),
      line('The share of year y is ⌊5y/4⌋, where ⌊ ⌋ rounds down and multiples of 7 don’t count.'),
      line(method.proof),
      note(
        `Credit: ${method.credit}. See ${method.source} of S. Kamal Abdali’s “Finding the Year’s Share in Day-of-Week Calculations”.`,
      ),
    ],
    controls: [
      [methodMenu('Another method', method, ({ id }) => action('methods show', id))],
      [
        button('Compare all', action('methods list')),
        TERMS_BUTTON,
        ...shareButtons(action('methods show', method.id)),
      ],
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
      note(`Dividing by ${divisor}`),
      headline(`share = ${text}`),
      line(`q is the number of whole ${divisor}s in the year, r is what is left over, and ⌊ ⌋ rounds down.`),
      line(
        isEasy ? 'It needs no multiplying.' : `No formula of this shape for ${divisor} avoids multiplying.`,
      ),
      details,
      heading(`Example: the share of ${year} is ${shareOf(year)}`),
      stepList(example),
      gap,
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
    controls: [[TERMS_BUTTON, ...shareButtons(action('methods derive', divisor))]],
    data: { divisor, a, b, sign: 'positive', formula: text },
  };
}

function verdict({ sign, firstFailure, yearsRight }: FormulaCheck): Block[] {
  if (!firstFailure) {
    return [headline('✅ It works'), line(`It gives the ${sign} share for all 100 years.`)];
  }
  const { year, value } = firstFailure;
  const gives = value === undefined ? 'divides by zero' : `gives ${signed(Number(value.toPrecision(15)))}`;
  const earlier = year > 1 ? ` Until then it gives the ${sign} share.` : '';
  return [
    headline(`❌ It first fails at year ${twoDigits(year)}`),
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
      details,
      line(`Formula: ${text}${usesDivisor ? `, with y = ${divisor}q + r` : ''}`),
      ...(result.roundedDown
        ? [line('Exact division left fractions, so I rounded each division down.')]
        : []),
    ],
    tone: result.firstFailure ? 'mistake' : 'success',
    controls: [[TERMS_BUTTON, ...shareButtons(action('methods check', text, divisor))]],
    data: {
      result: result.firstFailure ? 'fails' : result.sign,
      firstFailingYear: result.firstFailure?.year,
      yearsRight: result.yearsRight,
    },
  };
}
