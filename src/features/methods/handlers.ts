import type { Context } from '../../chat/context.ts';
import type { Reply } from '../../chat/reply.ts';
import { range } from '../../engine/arithmetic.ts';
import { checkFormula } from '../../engine/formulas/check.ts';
import type { Method } from '../../engine/methods/method.ts';
import { recall } from '../../engine/methods/outside.ts';
import { parseFormula } from '../../engine/reading/formula.ts';
import { refuseIfTimed, refuseWholeTable } from '../../quiz/look-ups.ts';
import { type Profile, profileOf, refuseIfInPlay } from '../../quiz/profile.ts';
import { derivationScreen, formulaScreen, methodScreen } from './screens.ts';

const USUAL_EXAMPLE_YEAR = 58;

function exampleYear({ isInPlay }: Profile): number {
  return range(USUAL_EXAMPLE_YEAR, 99).find((year) => !isInPlay(year)) ?? 0;
}

export async function showMethod(method: Method, context: Context): Promise<Reply> {
  const profile = await profileOf(context);
  if (method === recall) await refuseWholeTable(profile, context);
  return methodScreen(method, exampleYear(profile));
}

export async function showDerivation(divisor: number, context: Context): Promise<Reply> {
  return derivationScreen(divisor, exampleYear(await profileOf(context)));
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
  if (result.firstFailure) {
    // A formula can be made to fail at any year, and the reply gives that year's share.
    const profile = await profileOf(context);
    refuseIfInPlay(profile, result.firstFailure.year);
    await refuseIfTimed(profile, context);
  }
  return formulaScreen(text, formula, divisor, result);
}
