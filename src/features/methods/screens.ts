import { action, shareButtons, TERMS_BUTTON } from '../../chat/action.ts';
import {
  type Block,
  button,
  details,
  gap,
  heading,
  headline,
  line,
  link,
  list,
  note,
  type Reply,
  table,
  typed,
} from '../../chat/reply.ts';
import type { FormulaCheck } from '../../engine/formulas/check.ts';
import { deriveFormula } from '../../engine/formulas/derive.ts';
import { METHODS } from '../../engine/methods/index.ts';
import type { Family, Method } from '../../engine/methods/method.ts';
import { recall } from '../../engine/methods/outside.ts';
import { type Effort, effortOf, shareOf, workShare } from '../../engine/methods/year-share.ts';
import { allOf, signed, sumOf, twoDigits } from '../../engine/notation.ts';
import type { Formula } from '../../engine/reading/formula.ts';
import { methodMenu, TABLE_BUTTON, TRIAL_BUTTON } from '../../quiz/menus.ts';
import { stepList } from '../../quiz/working.ts';

export const EXAMPLE_YEAR = 58;
const PAPER = 'S. Kamal Abdali’s paper';

const FAMILIES: Record<Family, { name: string; verdict?: string }> = {
  definition: { name: 'The definition' },
  halving: { name: 'Special: only halving', verdict: 'You hold just one number.' },
  division: { name: 'Division', verdict: 'You hold several numbers at once.' },
  digits: { name: 'Digits', verdict: 'Several numbers, but small ones.' },
  outside: { name: 'From outside the paper' },
};

function familyBlocks(family: Family, measured: readonly { method: Method; effort: Effort }[]): Block[] {
  const members = measured.filter(({ method }) => method.family === family);
  const rows = members.map(({ method, effort }) => [
    `${method.name}${method.sign === 'negative' ? '*' : ''}`,
    effort.meanSteps.toFixed(1),
    `${effort.largest}`,
    `${effort.yearsWithNegative}%`,
  ]);
  const { name, verdict } = FAMILIES[family];
  const verdicts = members.flatMap(({ method }) =>
    method.verdict ? `${method.name}: ${method.verdict}.` : [],
  );
  return [
    heading(name),
    table([['', 'steps', 'top', '<0'], ...rows]),
    ...(verdict ? [note(['The paper’s view:', verdict, ...verdicts].join(' '))] : []),
  ];
}

export function comparisonScreen(): Reply {
  const measured = METHODS.map((method) => ({ method, effort: effortOf(method) }));
  const methods = measured.map(({ method, effort }) => ({
    method: method.id,
    sign: method.sign,
    family: method.family,
    ...effort,
  }));
  return {
    blocks: [
      headline(`${METHODS.length} ways to a year’s share`),
      line(
        'The share is how far the calendar has moved since the century began. ',
        link(PAPER, 'https://arxiv.org/abs/1605.06857'),
        ' sorts the ways into three families.',
      ),
      details,
      note(
        'Our figures, over the years 00 to 99: steps on average, the top number that you meet, and how often one is below zero. A * gives the share counted backward.',
      ),
      ...(Object.keys(FAMILIES) as Family[]).flatMap((family) => familyBlocks(family, measured)),
    ],
    controls: [
      [methodMenu('Show a method', undefined, ({ id }) => action('methods show', id))],
      [TRIAL_BUTTON, TERMS_BUTTON, ...shareButtons(action('methods list'))],
    ],
    placement: 'in-place',
    data: { methods },
  };
}

function sourceOf({ credit, family, numbers, history, verdict }: Method): Block {
  const place = numbers ? `Method ${allOf(numbers)} of ` : family === 'outside' ? 'From outside ' : 'From ';
  const view = verdict ? `, whose view is: ${verdict}` : '';
  return note(`Credit: ${credit}. ${history ? `${history} ` : ''}${place}${PAPER}${view}.`);
}

export function methodScreen(method: Method): Reply {
  const { steps, finish, share } = workShare(method, EXAMPLE_YEAR);
  const outcome =
    method.sign === 'positive'
      ? 'Drop sevens, and you have the share.'
      : 'Drop sevens, and you have the negative share. Take it from 7 for the share (0 stays 0).';
  return {
    blocks: [
      headline(method.name),
      line('A way to a year’s share, from its last two digits:'),
      list([...method.recipe, ...(method === recall ? [] : [outcome])]),
      ...(method.table ? [table(method.table)] : []),
      ...(method.mnemonic ? [line('💡 ', method.mnemonic)] : []),
      details,
      heading(`Example: the share of ${EXAMPLE_YEAR} is ${share}`),
      stepList(steps, finish),
      gap,
      heading('Why it works'),
      line('The share of year y is ⌊5y/4⌋, where ⌊ ⌋ rounds down and multiples of 7 don’t count.'),
      line(method.proof),
      sourceOf(method),
    ],
    controls: [
      [methodMenu('Another method', method, ({ id }) => action('methods show', id))],
      [
        method === recall ? TABLE_BUTTON : button('Compare all', action('methods list')),
        TERMS_BUTTON,
        ...shareButtons(action('methods show', method.id)),
      ],
    ],
    placement: 'in-place',
    data: { method: method.id, sign: method.sign, credit: method.credit },
  };
}

function knownMethodLine({ id, name, family, sign }: Method): Block {
  const digits = family === 'digits' ? '’s formula, with q the tens digit and r the units' : '';
  const negated = sign === 'negative' ? ', negated' : '';
  return line(`This is ${name}${digits}${negated}: `, typed(`methods show ${id}`));
}

export function derivationScreen(divisor: number): Reply {
  const { a, b, text, isEasy, example } = deriveFormula(divisor, EXAMPLE_YEAR);
  // Dividing by 10 is taking the digits apart, and the simplest way to do that is Wang's.
  const known = METHODS.find(({ id }) => id === (divisor === 10 ? 'wang' : `div${divisor}`));
  return {
    blocks: [
      note(`Dividing by ${divisor}`),
      headline(`share = ${text}`),
      line(`q is the number of whole ${divisor}s in the year, r is what is left over, and ⌊ ⌋ rounds down.`),
      line(
        isEasy ? 'It needs no multiplying.' : `No formula of this shape for ${divisor} avoids multiplying.`,
      ),
      details,
      heading(`Example: the share of ${EXAMPLE_YEAR} is ${shareOf(EXAMPLE_YEAR)}`),
      stepList(example),
      gap,
      heading('Why it works'),
      line(
        `aq + r + ⌊(bq + r)/4⌋ is the share whenever 4a + b and 5 × ${divisor} differ by a multiple of 28. `,
        `Here a = ${signed(a)} and b = ${signed(b)}, so 4a + b = ${signed(4 * a + b)}, `,
        `and ${sumOf([5 * divisor, -(4 * a + b) + 0])} = ${5 * divisor - 4 * a - b}.`,
      ),
      ...(known ? [knownMethodLine(known)] : []),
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

/** Says where the formula was read in some other way than as written. */
function readingNotes({ digitsOf, roundedDown }: FormulaCheck): string[] {
  return [
    digitsOf === 'multiple' &&
      'That is with t and u as the digits of 4q, the highest multiple of 4 up to the year, as Eisele and Harringer mean them. With the year’s own digits it fails.',
    digitsOf === 'neither' &&
      'It also fails with t and u as the digits of 4q, as Eisele and Harringer mean them.',
    roundedDown && 'Exact division left fractions, so I rounded each division down.',
  ].filter((text) => text !== false);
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
      line(`Formula: ${text}${usesDivisor ? `, with y = ${divisor ?? 4}q + r` : ''}`),
      ...readingNotes(result).map((text) => line(text)),
    ],
    tone: result.firstFailure ? 'mistake' : 'success',
    controls: [[TERMS_BUTTON, ...shareButtons(action('methods check', text, divisor))]],
    data: {
      result: result.firstFailure ? 'fails' : result.sign,
      firstFailingYear: result.firstFailure?.year,
      yearsRight: result.yearsRight,
      digitsOf: result.digitsOf,
    },
  };
}
