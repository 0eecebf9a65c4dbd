import { LAST_YEAR } from '../calendar.ts';
import { fold, tidy } from './tidy.ts';
import { yearsFromNow } from './year-words.ts';

export interface YearRange {
  readonly firstYear: number;
  readonly lastYear: number;
}

/** The words that lead a range in the bot's languages, as in "de 1950 à 1999" or "die Jahre 1900–1999". */
const LEAD = '(?:(?:the|from|von|die|jahre|del?|los|anos|les|annees|os) )*';
const FIRST_TO_LAST = new RegExp(
  String.raw`^${LEAD}(\d+)年?(?: ?(?:-|~|to|\.\.|bis|al?|ate|から) ?(\d+)年?)?$`,
);
const DECADE_OR_CENTURY = new RegExp(
  String.raw`^${LEAD}(?:'?(\d*0)(?:'?s|er(?: jahre)?|年代)|(?<=(?:anos|annees) )(\d*0))$`,
);

function spanIn(text: string): [first: string, last: string] {
  const start = DECADE_OR_CENTURY.exec(text)?.slice(1).join('');
  // The 1900s are a century, and the 1950s and the 00s a decade.
  if (start) return [start, start.replace(/(?<=\d)00$|0$/, (zeros) => '9'.repeat(zeros.length))];
  const [, first = '', last = first] = FIRST_TO_LAST.exec(text) ?? [];
  return [first, first.length === 4 && last.length === 2 ? first.slice(0, 2) + last : last];
}

/** Reads 2026, 1900-2099, 1950-99, 1900s or 1980s. `isShort` is for years written with two digits, such as 50-59. */
export function readYearRange(typed: string): (YearRange & { isShort: boolean }) | undefined {
  const [first, last] = spanIn(fold(tidy(typed)));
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
