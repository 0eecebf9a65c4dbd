import { fold } from '../reading/tidy.ts';
import { ENGLISH } from './english.ts';
import type { Definition, Meaning } from './meaning.ts';
import { VOCABULARIES } from './words/index.ts';
import type { Vocabulary } from './words/vocabulary.ts';

/** The meaning of an English word or holiday, or of two words such as "days ago". */
function meaningOf(english: string, language: string): Meaning {
  const [, meaning] = ENGLISH.find(([words]) => fold(words).replaceAll('’', '') === english) ?? [];
  if (meaning) return { ...meaning, language };
  const [first, second] = english.split(' ');
  if (!first || !second) throw new Error(`The date reader has no English word ${english}`);
  return { ...meaningOf(first, language), followedBy: meaningOf(second, language) };
}

function definitionsIn(vocabulary: Vocabulary): Definition[] {
  const { language, translations, periods = {}, holidays } = vocabulary;
  const define = (words: string | undefined, meaning: Meaning): Definition[] =>
    words?.split(',').map((word) => [word, { ...meaning, language }]) ?? [];
  const byValue = (lists: Readonly<Record<number, string>>, meaning: Omit<Meaning, 'value'>): Definition[] =>
    Object.entries(lists).flatMap(([value, words]) => define(words, { ...meaning, value: Number(value) }));
  const fromOne = (lists: readonly string[] | undefined, kind: Meaning['kind']): Definition[] =>
    lists?.flatMap((words, index) => define(words, { kind, value: index + 1 })) ?? [];
  return [
    ...Object.entries(translations).flatMap(([english, words]) =>
      define(words, meaningOf(english, language)),
    ),
    // "Du mois" is a filler in "du mois de mai".
    ...['of the month', 'of the year'].flatMap((english) =>
      define(translations[english], { kind: 'filler', value: 0 }),
    ),
    ...byValue(vocabulary.nearDays, { kind: 'relativeDay' }),
    ...byValue(vocabulary.shifts, { kind: 'lastOrNext' }),
    ...Object.entries<Record<number, string>>(periods).flatMap(([unit, lists]) =>
      byValue(lists, { kind: 'lastOrNext', followedBy: meaningOf(unit, language) }),
    ),
    ...define(vocabulary.leadingAgo, { kind: 'in', value: -1 }),
    ...define(vocabulary.and, { kind: 'and', value: 0 }),
    ...define(vocabulary.onThe, { kind: 'onThe', value: 0 }),
    ...fromOne(vocabulary.cardinals, 'numberWord'),
    ...fromOne(vocabulary.ordinals, 'number'),
    ...fromOne(vocabulary.weekdayOrdinals, 'nth'),
    ...define(vocabulary.fillers, { kind: 'filler', value: 0 }),
    ...define(vocabulary.nouns, { kind: 'filler', value: 0, isNoun: true }),
    ...holidays.flatMap((rule) =>
      define(rule.also ? `${rule.name},${rule.also}` : rule.name, { kind: 'holiday', value: 0, rule }),
    ),
  ];
}

/** "März" may be typed as "Maerz". */
function withRespelling([words, meaning]: Definition): Definition[] {
  const { respellings } = VOCABULARIES.find(({ language }) => language === meaning.language) ?? {};
  const respelt = respellings && words.toLowerCase().replace(/./g, (letter) => respellings[letter] ?? letter);
  return [words, ...(respelt ? [respelt] : [])].map((spelling) => [spelling, meaning]);
}

/** Adds the words that are listed in words/ to those that `Intl` prints. */
export function withPickedWords(printed: readonly Definition[]): Definition[] {
  return [...printed, ...VOCABULARIES.flatMap(definitionsIn)].flatMap(withRespelling);
}
