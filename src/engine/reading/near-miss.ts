import { distance } from 'fastest-levenshtein';
import type { Message, Words } from '../../wording/words.ts';
import { say } from '../../wording/words.ts';

/** Finds the candidate that `word` is a typo for, or else the start of. A long word may have two typos. */
export function nearMiss(word: string, candidates: readonly string[], twoTyposFrom = 5): string | undefined {
  if (word.length < 3) return undefined;
  const sortedLetters = (text: string): string => [...text].sort().join('');
  let best: string | undefined;
  let bestDistance = word.length < twoTyposFrom ? 2 : 3;
  for (const candidate of candidates) {
    const edits = distance(word, candidate);
    // Two swapped letters count as one typo, although their edit distance is 2.
    const typos = edits === 2 && sortedLetters(word) === sortedLetters(candidate) ? 1 : edits;
    if (typos < bestDistance) [best, bestDistance] = [candidate, typos];
  }
  return best ?? candidates.find((candidate) => candidate.startsWith(word));
}

export function didYouMean(meant: Words): Message {
  return say('Did you mean {meant}?', { meant });
}
