import { say } from '../../wording/words.ts';
import { InputError } from '../input-error.ts';
import { senseOf, speaks, type Token } from './meaning.ts';
import { WHOLE_DATE_ADVICE } from './phrase.ts';

/** A text with more combinations of meanings is refused, so that none is slow to read. Real dates have fewer. */
const MAX_INTERPRETATIONS = 64;

/** One choice of meaning for every word, with the fillers left out. */
export interface Interpretation {
  readonly tokens: readonly Token[];
  /** The lower the cost, the likelier the interpretation. */
  readonly cost: number;
}

/** A language other than the user's costs more than any number of words read as fillers. */
const COSTS = { filler: 1, ownLanguage: 0, oneLanguage: 1000, mixture: 2000 };

function distinct(meanings: readonly Token[]): Token[] {
  return [...new Map(meanings.map((token) => [senseOf(token), token])).values()];
}

function canBe(word: readonly Token[] | undefined, kind: Token['kind']): boolean {
  return word?.some((token) => token.kind === kind) ?? false;
}

/** Reads each word in English or in `language`. With no language it mixes them all, but only English fillers. */
function interpretIn(
  words: readonly Token[][],
  language: string | undefined,
  cost: number,
): Interpretation[] {
  const fits = (token: Token): boolean =>
    !token.language || (language ? token.language === language : token.kind !== 'filler');
  const choices = words.map((word) => distinct(word.filter(fits)));
  const count = choices.reduce((product, meanings) => product * meanings.length, 1);
  if (count === 0) return [];
  if (count > MAX_INTERPRETATIONS)
    throw new InputError(say('That has too many words for one date.'), { advice: WHOLE_DATE_ADVICE });
  let combinations: Token[][] = [[]];
  for (const meanings of choices)
    combinations = combinations.flatMap((earlier) => meanings.map((token) => [...earlier, token]));
  return combinations.map((combination) => {
    const tokens = combination.filter(({ kind }) => kind !== 'filler');
    return { tokens, cost: cost + COSTS.filler * (combination.length - tokens.length) };
  });
}

/** Lists the likeliest first: the user's own language, then any one language, then a mixture. */
export function interpretationsOf(found: readonly Token[][], locale: string | undefined): Interpretation[] {
  // "mar" is March in English and Tuesday in French. It may be Tuesday only if another word can be the month.
  const hasOneMonth = found.filter((word) => canBe(word, 'month')).length === 1;
  const words = found.map((word, index) => {
    if (hasOneMonth && word.some(({ kind, language }) => kind === 'month' && !language))
      return word.filter(({ kind, language }) => !language || kind === 'numberWord');
    // Beside "last", "year" is never a filler, or "Friday last year" would be last Friday.
    const isShifted = canBe(found[index - 1], 'lastOrNext') || canBe(found[index + 1], 'lastOrNext');
    // Nor is "of the month" at the end, where no month's name follows it.
    const endsPhrase =
      word.some(({ isDefinite }) => isDefinite) &&
      found.slice(index + 1).every((later) => later.every(({ kind }) => kind === 'filler'));
    return (isShifted || endsPhrase) && canBe(word, 'monthUnit')
      ? word.filter(({ kind }) => kind !== 'filler')
      : word;
  });
  const languages = new Set(words.flat().flatMap(({ language }) => language ?? []));
  return [
    ...[...languages].flatMap((language) =>
      interpretIn(words, language, speaks(locale, language) ? COSTS.ownLanguage : COSTS.oneLanguage),
    ),
    ...interpretIn(words, undefined, COSTS.mixture),
  ].sort((left, right) => left.cost - right.cost);
}
