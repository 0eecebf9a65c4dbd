import { InputError } from '../input-error.ts';
import type { Token } from './meaning.ts';

/** Enough for any real date, and few enough that no text is slow. */
const MOST_WAYS = 64;

/** One way to take every word, with the fillers left out. */
export interface Way {
  readonly tokens: readonly Token[];
  /** The likeliest costs least. */
  readonly cost: number;
}

/** Another language costs more than any number of words taken as fillers. */
const COSTS = { filler: 1, ownLanguage: 0, oneLanguage: 1000, mixture: 2000 };

function distinct(senses: readonly Token[]): Token[] {
  return [
    ...new Map(senses.map((token) => [`${token.kind} ${token.value} ${token.era?.name}`, token])).values(),
  ];
}

/** Takes each word in English or in this language. With none given it takes any, but no language's fillers. */
function waysIn(words: readonly Token[][], language: string | undefined, cost: number): Way[] {
  const fits = (token: Token): boolean =>
    !token.language || (language ? token.language === language : token.kind !== 'filler');
  return words
    .map((word) => distinct(word.filter(fits)))
    .reduce<Way[]>(
      (ways, senses) =>
        ways.flatMap((way) =>
          senses.map((token) =>
            token.kind === 'filler'
              ? { ...way, cost: way.cost + COSTS.filler }
              : { ...way, tokens: [...way.tokens, token] },
          ),
        ),
      [{ tokens: [], cost }],
    );
}

/** Likeliest first: the reader's own language, then any one language, then a mixture. */
export function waysToTake(found: readonly Token[][], locale: string | undefined): Way[] {
  // "mar" is a Tuesday only where something else can be the month.
  const hasOneMonth = found.filter((word) => word.some(({ kind }) => kind === 'month')).length === 1;
  const words = found.map((word) =>
    hasOneMonth && word.some(({ kind, language }) => kind === 'month' && !language)
      ? word.filter(({ language }) => !language)
      : word,
  );
  if (words.reduce((product, word) => product * distinct(word).length, 1) > MOST_WAYS)
    throw new InputError('That has too many words for one date. Give a day, a month and a year.');
  const languages = new Set(words.flat().flatMap(({ language }) => language ?? []));
  return [
    ...[...languages].flatMap((language) =>
      waysIn(words, language, locale?.startsWith(language) ? COSTS.ownLanguage : COSTS.oneLanguage),
    ),
    ...waysIn(words, undefined, COSTS.mixture),
  ].sort((left, right) => left.cost - right.cost);
}
