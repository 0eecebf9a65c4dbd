import { NUMBER_WORDS } from '../engine/notation.ts';
import type { Option } from './option.ts';

/** The most words in any value's name: "regla del fin del mundo". */
const LONGEST_PHRASE = 5;

/** How many of the leading words the option knows as one of its values. */
export function recognisedLength(option: Option, words: readonly string[]): number {
  for (let length = Math.min(LONGEST_PHRASE, words.length); length > 0; length--) {
    const phrase = words.slice(0, length);
    const hasLooseEnd = [phrase[0], phrase.at(-1)].some((word) => !/[\p{L}\p{N}]/u.test(word ?? ''));
    if (!hasLooseEnd && option.recognises?.(phrase.join(' '))) return length;
  }
  return 0;
}

/** Whether a word is a number's unit: the option's name, or the start of it, as in "10 secs" or "10s". */
export function isUnit(word: string, name: string): boolean {
  return /^[a-z]+$/i.test(word) && name.startsWith(word.toLowerCase().replace(/(?<=.)s$/, ''));
}

/** A value at the start with its option's name beside it: "rounds 3", "3 rounds" or "3r". */
export function namedValue(
  name: string,
  option: Option,
  words: readonly string[],
): { value: string; length: number } | undefined {
  const [first = '', second = ''] = words.map((word) =>
    option.range && NUMBER_WORDS.includes(word) ? `${NUMBER_WORDS.indexOf(word) + 1}` : word,
  );
  const isName = (word: string): boolean => [name, ...(option.aliases ?? [])].includes(word.toLowerCase());
  const lengthIn = (rest: readonly string[]): number =>
    recognisedLength(option, rest) ||
    Number(option.range !== undefined && /^\d+[a-z]*$/i.test(rest[0] ?? ''));
  const valueLength = isName(first) && !option.ownsWord ? lengthIn(words.slice(1)) : 0;
  if (valueLength > 0) return { value: words.slice(1, 1 + valueLength).join(' '), length: 1 + valueLength };
  if (option.range && /^\d+$/.test(first) && isUnit(second, name)) return { value: first, length: 2 };
  if (option.range && /^\d{1,3}[a-z]/i.test(first) && isUnit(first.replace(/^\d+/, ''), name))
    return { value: first, length: 1 };
  const isNameLast = isName(second) && !option.ownsWord && recognisedLength(option, [first]) > 0;
  return isNameLast ? { value: first, length: 2 } : undefined;
}
