import type { Message } from '../wording/words.ts';
import { say, untranslated } from '../wording/words.ts';

/** A number with a true minus sign, which no chat client takes for a list marker. */
export function signed(value: number): string {
  return value < 0 ? `−${-value}` : `${value}`;
}

/** Terms as a person adds them: 5, −3, 2 is "5 − 3 + 2". */
export function sumOf(terms: readonly number[]): string {
  return terms
    .map((term, index) => {
      if (index === 0) return signed(term);
      return term < 0 || Object.is(term, -0) ? `− ${-term}` : `+ ${term}`;
    })
    .join(' ');
}

export function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

export function clip(text: string, maxLength: number): string {
  const characters = [...text];
  return characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join('')}…` : text;
}

/** A user's own words, short enough to repeat back. */
export function quoted(text: string): Message {
  return say('“{text}”', { text: untranslated(clip(text, 40)) });
}

export const NUMBER_WORDS = (
  'one two three four five six seven eight nine ten eleven twelve ' +
  'thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty'
).split(' ');
