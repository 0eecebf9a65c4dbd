import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { checkFormula } from '../../engine/formulas/check.ts';
import type { Method } from '../../engine/methods/method.ts';
import { recall } from '../../engine/methods/outside.ts';
import { EXAMPLE_YEAR, TWO_DIGIT_YEARS } from '../../engine/methods/year-share.ts';
import { parseFormula } from '../../engine/reading/formula.ts';
import { privateIfSpoiler } from '../../quiz/open-rounds.ts';
import { derivationScreen, formulaScreen } from './formula-screens.ts';
import { methodScreen } from './screens.ts';

export function showMethod(method: Method, context: Context): Promise<Reply> {
  const years = method === recall ? TWO_DIGIT_YEARS : [EXAMPLE_YEAR];
  return privateIfSpoiler(methodScreen(method), years, context);
}

export function showDerivation(divisor: number, context: Context): Promise<Reply> {
  return privateIfSpoiler(derivationScreen(divisor), [EXAMPLE_YEAR], context);
}

export async function tryFormula(
  values: { formula: string; divisor: number | undefined },
  context: Context,
): Promise<Reply> {
  // A number that follows a finished formula can only be the divisor.
  const [, before, trailing] =
    /^(.*[qr].*(?<!mod|div)(?<=[\w)⌋\]])) ([1-9]\d|[2-9])$/i.exec(values.formula) ?? [];
  const [text, divisor] =
    before && values.divisor === undefined ? [before, Number(trailing)] : [values.formula, values.divisor];
  const formula = parseFormula(text);
  const result = checkFormula(formula, divisor);
  const reply = formulaScreen(text, formula, divisor, result);
  return result.firstFailure ? privateIfSpoiler(reply, [result.firstFailure.year], context) : reply;
}
