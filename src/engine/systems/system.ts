import { at, mod } from '../arithmetic.ts';
import { type CalendarDate, isLeapYear, monthName, splitYear, weekdayName } from '../calendar.ts';
import type { Sign } from '../methods/method.ts';
import { signed } from '../notation.ts';
import type { Worksheet } from '../worksheet.ts';

export interface Teaching {
  readonly how: readonly string[];
  readonly mnemonic: string;
  readonly why: string;
}

/** A way to get from a year share to a weekday, in stages: century, month, day. Each uses the earlier results. */
export interface System {
  readonly id: string;
  readonly name: string;
  readonly aliases: readonly string[];
  /** One sentence that explains the system to a newcomer. */
  readonly idea: string;
  /** Who the system is credited to, and when. */
  readonly credit: string;
  /** Set on systems that Abdali's paper does not discuss. */
  readonly isOutsidePaper?: true;
  readonly teaching: Readonly<Record<'day' | 'month' | 'leap' | 'century', Teaching>>;
  /** The system's number for Sunday. Unset if it uses weekdays' names rather than numbers. */
  readonly sunday?: number;
  /** The system's name for the result of the century stage, such as "doomsday". */
  readonly yearResultName: string;
  /** Whether the system starts from the positive or the negative share. */
  readonly sign: Sign;
  century(date: CalendarDate, share: number, sheet: Worksheet): number;
  month(date: CalendarDate, yearResult: number, sheet: Worksheet): number;
  /** A sentence that gives the result of the month stage, such as "4 April is a Saturday." */
  describeMonth(date: CalendarDate, yearResult: number, monthResult: number): string;
  /** Gives the weekday, with Sunday as 0. */
  day(date: CalendarDate, yearResult: number, monthResult: number, sheet: Worksheet): number;
}

/** "the 1900s" */
export function centuryName(century: number): string {
  return century > 0
    ? `the ${century}00s`
    : `the years ${signed(100 * century)} to ${signed(100 * century + 99)}`;
}

/** A century's anchor or code, from the system's own rule for it, and a hint for it. */
export function centuryValue(
  { year }: CalendarDate,
  sheet: Worksheet,
  rule: (century: number) => number,
  name: (value: number) => string = signed,
): { value: number; cue: string } {
  const { century } = splitYear(year);
  const cycle = [0, 1, 2, 3].map((other) => name(rule(other))).join(', ');
  const cue = `For ${centuryName(century - 1)} it is ${name(rule(century - 1))}, and they go round: ${cycle}`;
  if (sheet.makesSlip('no-century')) return { value: 0, cue };
  return { value: rule(sheet.slip?.kind === 'wrong-century' ? sheet.slip.century : century), cue };
}

/** Only January and February, which come before the leap day, change in a leap year. */
export function leapEffect(
  { year, month, calendar }: CalendarDate,
  sheet: Worksheet,
): { days: number; remark: string } {
  if (month > 2) return { days: 0, remark: '' };
  return isLeapYear(year, calendar) && !sheet.makesSlip('leap')
    ? { days: 1, remark: ' in a leap year' }
    : { days: 0, remark: ' in a non-leap year' };
}

/** The last step of a system that ends in a weekday's number. */
export function nameWeekday(number: number, sunday: number, sheet: Worksheet): number {
  const weekday = mod(number - sunday, 7);
  return sheet.weekday(
    `Sunday is ${sunday}. Which day is ${number}?`,
    `Counting Sunday as ${sunday}, day ${number} is ${weekdayName(weekday)}`,
    weekday,
  );
}

/** These months' doomsdays mirror each other: 9/5 and 5/9, 11/7 and 7/11. */
const MIRRORED_MONTHS = [5, 7, 9, 11];

export const NINE_TO_FIVE = '“I work 9 to 5 at the 7-11”';

function monthCue(month: number): string {
  if (MIRRORED_MONTHS.includes(month)) return `${monthName(month)} is month ${month}, and ${NINE_TO_FIVE}`;
  const early = [
    'Three years in four it is one number, and the fourth year the next',
    'Think of its last day, give or take weeks',
    'Think of pi day, give or take weeks',
  ];
  return early[month - 1] ?? 'From April, an even month is a double';
}

/** Looks up a month's doomsday, or its code, which differs from the doomsday only by whole weeks. */
export function monthValue(
  date: CalendarDate,
  sheet: Worksheet,
  commonYearValues: readonly number[],
): { value: number; remark: string; cue: string } {
  const { month } = date;
  const { days, remark } = leapEffect(date, sheet);
  const isSwapped = sheet.makesSlip('swapped-date') && MIRRORED_MONTHS.includes(month);
  return { value: isSwapped ? month : at(commonYearValues, month - 1) + days, remark, cue: monthCue(month) };
}
