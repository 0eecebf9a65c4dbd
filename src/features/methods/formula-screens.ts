import { action, shareButtons } from '../../chat/action.ts';
import type { Block, Reply } from '../../chat/reply.ts';
import { details, gap, heading, headline, line, note } from '../../chat/reply.ts';
import type { FormulaCheck } from '../../engine/formulas/check.ts';
import { deriveFormula } from '../../engine/formulas/derive.ts';
import { METHODS } from '../../engine/methods/index.ts';
import type { Method } from '../../engine/methods/method.ts';
import { EXAMPLE_YEAR, shareOf } from '../../engine/methods/year-share.ts';
import { signed, sumOf, twoDigits } from '../../engine/notation.ts';
import type { Formula } from '../../engine/reading/formula.ts';
import { stepList } from '../../quiz/working.ts';
import type { Message } from '../../wording/words.ts';
import { say, sentences, typed, untranslated } from '../../wording/words.ts';
import { exampleHeading } from './screens.ts';

function knownMethodLine({ id, name, family, sign }: Method): Block {
  const values = { name, command: typed(`methods show ${id}`) };
  if (family === 'digits')
    return line(say('This is {name}’s formula, with q the tens digit and r the units: {command}', values));
  return line(
    sign === 'negative'
      ? say('This is {name}, negated: {command}', values)
      : say('This is {name}: {command}', values),
  );
}

export function derivationScreen(divisor: number): Reply {
  const { a, b, text, isEasy, example } = deriveFormula(divisor, EXAMPLE_YEAR);
  // Dividing by 10 is taking the digits apart, and the simplest way to do that is Wang's.
  const known = METHODS.find(({ id }) => id === (divisor === 10 ? 'wang' : `div${divisor}`));
  const difference = `${sumOf([5 * divisor, -(4 * a + b) + 0])} = ${5 * divisor - 4 * a - b}`;
  return {
    blocks: [
      note(say('Dividing by {divisor}', { divisor })),
      headline(say('share = {formula}', { formula: untranslated(text) })),
      line(
        say('q is the number of whole {divisor}s in the year, r is what is left over, and ⌊ ⌋ rounds down.', {
          divisor,
        }),
      ),
      line(
        isEasy
          ? say('It needs no multiplying.')
          : say('No formula of this shape for {divisor} avoids multiplying.', { divisor }),
      ),
      details,
      exampleHeading(),
      stepList(example),
      gap,
      heading(say('Why it works')),
      line(
        say(
          'aq + r + ⌊(bq + r)/4⌋ is the share whenever 4a + b and 5 × {divisor} differ by a multiple of 28. Here a = {a} and b = {b}, so 4a + b = {total}, and {difference}.',
          { divisor, a: signed(a), b: signed(b), total: signed(4 * a + b), difference },
        ),
      ),
      ...(known ? [knownMethodLine(known)] : []),
    ],
    controls: [shareButtons(action('methods derive', divisor))],
    data: { divisor, a, b, sign: 'positive', formula: text },
  };
}

function verdict({ sign, firstFailure, yearsRight }: FormulaCheck): Block[] {
  const isPositive = sign === 'positive';
  if (!firstFailure) {
    const finding = isPositive
      ? say('It gives the share for all 100 years.')
      : say('It gives the negative share for all 100 years. Take that from 7 for the share.');
    return [headline('✅ ', say('It works')), line(finding)];
  }
  const { year, value } = firstFailure;
  const share = shareOf(year, sign);
  const failure = sentences(
    value === undefined
      ? say('There it divides by zero.')
      : say('There it gives {value}.', { value: signed(Number(value.toPrecision(15))) }),
    isPositive
      ? say('After sevens, it should leave {share}.', { share })
      : say('Until then it gives the negative share, so after sevens it should leave {share}.', { share }),
  );
  return [
    headline('❌ ', say('It first fails at year {year}', { year: twoDigits(year) })),
    line(failure),
    line(say('It is right for {yearsRight} of the 100 years.', { yearsRight })),
  ];
}

/** Says where the formula was read in some other way than as written. */
function readingNotes({ digitsOf, roundedDown }: FormulaCheck): Message[] {
  return [
    digitsOf === 'multiple' &&
      say(
        'That is with t and u as the digits of 4q, the highest multiple of 4 up to the year, as Eisele and Harringer mean them. With the year’s own digits it fails.',
      ),
    digitsOf === 'neither' &&
      say('It also fails with t and u as the digits of 4q, as Eisele and Harringer mean them.'),
    roundedDown && say('Exact division left fractions, so I rounded each division down.'),
  ].filter((text) => text !== false);
}

export function formulaScreen(
  text: string,
  { usesDivisor }: Formula,
  divisor: number | undefined,
  result: FormulaCheck,
): Reply {
  const formula = untranslated(text);
  return {
    blocks: [
      ...verdict(result),
      details,
      line(
        usesDivisor
          ? say('Formula: {formula}, with y = {divisor}q + r', { formula, divisor: divisor ?? 4 })
          : say('Formula: {formula}', { formula }),
      ),
      ...readingNotes(result).map((remark) => line(remark)),
    ],
    tone: result.firstFailure ? 'mistake' : 'success',
    controls: [shareButtons(action('methods check', text, divisor))],
    data: {
      result: result.firstFailure ? 'fails' : result.sign,
      firstFailingYear: result.firstFailure?.year,
      yearsRight: result.yearsRight,
      digitsOf: result.digitsOf,
    },
  };
}
