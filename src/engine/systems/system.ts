import { at } from '../arithmetic.ts';
import { type CalendarDate, isLeapYear, splitYear } from '../calendar.ts';
import type { Sign } from '../methods/method.ts';
import { signed } from '../notation.ts';
import type { Worksheet } from '../worksheet.ts';

/** A way from a year share to a weekday. Each stage takes the result of the one before. */
export interface System {
  readonly id: string;
  readonly name: string;
  readonly aliases: readonly string[];
  /** One sentence that makes sense of its working to a newcomer. */
  readonly idea: string;
  /** How to teach each of its stages. */
  readonly teaching: Readonly<Record<'century' | 'month' | 'day', readonly string[]>>;
  /** What it calls the result of the century's stage. */
  readonly yearResultName: string;
  /** The share that it starts from. */
  readonly sign: Sign;
  century(date: CalendarDate, share: number, sheet: Worksheet): number;
  month(date: CalendarDate, yearResult: number, sheet: Worksheet): number;
  /** The lowest and highest that a month's remembered number could be. */
  monthValues(date: CalendarDate): [number, number];
  /** What is known of the month once those stages are done. */
  landmark(date: CalendarDate, yearResult: number, monthResult: number): string;
  /** Gives the weekday, with Sunday as 0. */
  day(date: CalendarDate, yearResult: number, monthResult: number, sheet: Worksheet): number;
}

/** "the 1900s" */
export function centuryName(century: number): string {
  return century > 0
    ? `the ${century}00s`
    : `the years ${signed(100 * century)} to ${signed(100 * century + 99)}`;
}

/** A century's anchor or code, from the system's own rule for it. */
export function centuryValue(
  { year }: CalendarDate,
  sheet: Worksheet,
  rule: (century: number) => number,
): number {
  if (sheet.makes('no-century')) return 0;
  return rule(sheet.slip?.kind === 'wrong-century' ? sheet.slip.century : splitYear(year).century);
}

/** May and September, and July and November, each hold the other's number. */
const MIRRORED_MONTHS = [5, 7, 9, 11];

/** A month's date or code. Only January and February, which come before the leap day, change in a leap year. */
export function monthValue(
  { year, month, calendar }: CalendarDate,
  sheet: Worksheet,
  commonYearValues: readonly number[],
): { value: number; remark: string } {
  const value = at(commonYearValues, month - 1);
  if (month > 2) {
    return {
      value: sheet.makes('swapped-date') && MIRRORED_MONTHS.includes(month) ? month : value,
      remark: '',
    };
  }
  return isLeapYear(year, calendar) && !sheet.makes('leap')
    ? { value: value + 1, remark: ' in a leap year' }
    : { value, remark: ' in a non-leap year' };
}
