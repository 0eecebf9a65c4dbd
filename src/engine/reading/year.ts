import { say } from '../../wording/words.ts';
import { FIRST_YEAR, LAST_YEAR } from '../calendar.ts';
import { formatYear } from '../date-names.ts';
import { InputError } from '../input-error.ts';
import { quoted } from '../notation.ts';
import { tidy } from './tidy.ts';
import { yearsFromNow } from './year-words.ts';

/** The astronomical year, from the year as written with its era. */
export function yearInEra(written: number, era: 'bc' | 'ad' | undefined): number {
  if (era && written < 1) {
    throw new InputError(say('BC and AD years count from 1: the year before AD 1 is 1 BC.'));
  }
  return yearInRange(era === 'bc' ? 1 - written : written);
}

export function yearInRange(year: number): number {
  if (year < FIRST_YEAR || year > LAST_YEAR) {
    throw new InputError(
      say('That year is out of range: I go from {first} to AD {last}.', {
        first: formatYear(FIRST_YEAR),
        last: LAST_YEAR,
      }),
    );
  }
  return year;
}

/** Reads this year, 58, 05, '58, 1958 or 44 BC as an astronomical year. */
export function readYear(typed: string, thisYear: number): { year: number; isBC: boolean } {
  const text = tidy(typed)
    .toLowerCase()
    .replace(/["'`*_]|\.(?!\d)|(?<=\d)年$/g, '')
    .trim();
  const shift = text === 'now' || text === 'today' ? 0 : yearsFromNow(text);
  if (shift !== undefined) return { year: thisYear + shift, isBC: false };
  const match = /^(ad ?)?(\d+) ?(bce?|ad|ce)?$/.exec(text);
  if (!match) {
    const [, stray] = /^\d+ (\p{L}.*)$/u.exec(text) ?? [];
    const problem = stray
      ? say('There is no method {text}.', { text: quoted(stray) })
      : say('I can’t read {text} as a year.', { text: quoted(typed) });
    throw new InputError(problem, {
      advice: say('Give a year like 58, 05 or 1958, then a method or “all”.'),
    });
  }
  const [, prefix, digits, suffix] = match;
  const era = suffix?.startsWith('b') ? 'bc' : prefix || suffix ? 'ad' : undefined;
  return { year: yearInEra(Number(digits), era), isBC: era === 'bc' };
}
