import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is most likely a slip for, or the start of. A long word may have two slips. */
export function nearMiss(word: string, candidates: readonly string[], twoSlipsFrom = 5): string | undefined {
  if (word.length < 3) return undefined;
  const sortedLetters = (text: string): string => [...text].sort().join('');
  let best: string | undefined;
  let bestDistance = word.length < twoSlipsFrom ? 2 : 3;
  for (const candidate of candidates) {
    const edits = distance(word, candidate);
    // Two letters swapped are one slip of the thumb, though two edits.
    const slips = edits === 2 && sortedLetters(word) === sortedLetters(candidate) ? 1 : edits;
    if (slips < bestDistance) [best, bestDistance] = [candidate, slips];
  }
  return best ?? candidates.find((candidate) => candidate.startsWith(word));
}
