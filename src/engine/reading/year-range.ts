import { LAST_YEAR } from '../calendar.ts';
import { tidy } from './tidy.ts';
import { yearsFromNow } from './year-words.ts';

export interface YearRange {
  readonly firstYear: number;
  readonly lastYear: number;
}

const FIRST_TO_LAST = /^(\d+)(?: ?(?:-|to|\.\.) ?(\d+))?$/;
const DECADE_OR_CENTURY = /^(?:the )?'?(\d*0)'?s$/;

function spanIn(text: string): [first: string, last: string] {
  const [, start] = DECADE_OR_CENTURY.exec(text) ?? [];
  // The 1900s are a century, and the 1950s and the 00s a decade.
  if (start) return [start, start.replace(/(?<=\d)00$|0$/, (zeros) => '9'.repeat(zeros.length))];
  const [, first = '', last = first] = FIRST_TO_LAST.exec(text) ?? [];
  return [first, first.length === 4 && last.length === 2 ? first.slice(0, 2) + last : last];
}

/** Reads 2026, 1900-2099, 1950-99, 1900s or 1980s. `isShort` is for years written with two digits, such as 50-59. */
export function readYearRange(typed: string): (YearRange & { isShort: boolean }) | undefined {
  const [first, last] = spanIn(tidy(typed).toLowerCase());
  const [firstYear, lastYear] = [Number(first), Number(last)];
  const isShort = first.length < 3;
  const isValid = first !== '' && firstYear <= lastYear && lastYear <= LAST_YEAR;
  return isValid && (isShort ? last.length < 3 : firstYear >= 1)
    ? { firstYear, lastYear, isShort }
    : undefined;
}

export function isThisYear(typed: string): boolean {
  return yearsFromNow(typed) === 0;
}
