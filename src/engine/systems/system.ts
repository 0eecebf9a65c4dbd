import { type CalendarDate, isLeapYear } from '../calendar.ts';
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
  /** The share that it starts from. */
  readonly sign: Sign;
  century(date: CalendarDate, share: number, sheet: Worksheet): number;
  month(date: CalendarDate, yearResult: number, sheet: Worksheet): number;
  /** Gives the weekday, with Sunday as 0. */
  day(date: CalendarDate, yearResult: number, monthResult: number, sheet: Worksheet): number;
}

/** "the 1900s" */
export function centuryName(century: number): string {
  return century > 0
    ? `the ${century}00s`
    : `the years ${signed(100 * century)} to ${signed(100 * century + 99)}`;
}

/** Only January and February, which come before the leap day, change in a leap year. */
export function leapShift({ year, month, calendar }: CalendarDate): { shift: number; remark: string } {
  if (month > 2) return { shift: 0, remark: '' };
  return isLeapYear(year, calendar)
    ? { shift: 1, remark: ' in a leap year' }
    : { shift: 0, remark: ' in a non-leap year' };
}
