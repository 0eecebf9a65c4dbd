import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { yearInEra } from './date.ts';
import { tidy } from './tidy.ts';

/** Reads 58, 05, '58, 1958 or 44 BC as an astronomical year. */
export function readYear(typed: string): { year: number; isBC: boolean } {
  const text = tidy(typed)
    .toLowerCase()
    .replace(/["'`*_]|\.(?!\d)/g, '')
    .trim();
  const match = /^(ad ?)?(\d+) ?(bce?|ad|ce)?$/.exec(text);
  if (!match) {
    const [, stray] = /^\d+ (\p{L}.*)$/u.exec(text) ?? [];
    const problem = stray
      ? `There is no method ${quoted(stray)}.`
      : `I can’t read ${quoted(typed)} as a year.`;
    throw new InputError(`${problem} Give a year like 58, 05, '58 or 1958, then a method or all.`);
  }
  const [, prefix, digits, suffix] = match;
  const era = suffix?.startsWith('b') ? 'bc' : prefix || suffix ? 'ad' : undefined;
  return { year: yearInEra(Number(digits), era), isBC: era === 'bc' };
}
