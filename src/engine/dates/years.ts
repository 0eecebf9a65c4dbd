import { type CalendarDate, daysInMonth, formatYear, sortKey } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { quoted, twoDigits } from '../notation.ts';
import { yearInEra, yearInRange } from '../reading/year.ts';
import { BC, BUDDHIST, type Meaning, type Token } from './meaning.ts';
import { type DateContext, todayIn } from './phrase.ts';

/** A pattern with one group, for a year such as "2024", "44 BC" or "next year". */
export const OPTIONAL_YEAR = '(era? number era? | lastOrNext monthUnit)?';

/** In Thai, a year from this one (AD 1600) on is read as a Buddhist year. */
const FIRST_LIKELY_BUDDHIST = 2143;
/** AD 1900 to 2099 as Buddhist years. In other languages they are read as AD, with a warning. */
const MODERN_BUDDHIST = { first: 2443, last: 2642 };

export interface YearReading {
  readonly year: number;
  readonly remarks: readonly string[];
}

export function refuseShortYear({ value, digits = 0 }: Token): void {
  if (digits > 2) return;
  const short = twoDigits(value);
  const ancient = value > 0 ? ` or AD ${value}` : '';
  throw new InputError(
    `Give the year in full, such as 19${short}, 20${short}${ancient}: the century changes the answer.`,
  );
}

function inEra(written: number, { era, value }: Meaning): YearReading {
  if (era?.isOtherCalendar)
    throw new InputError(
      `That is a year of the ${era.name} calendar. I read only Gregorian and Julian dates.`,
    );
  if (value === 0) return { year: yearInEra(written, era?.name === BC.name ? 'bc' : 'ad'), remarks: [] };
  const year = yearInRange(written + value);
  return { year, remarks: [`Year ${written} of the ${era?.name} era is ${formatYear(year)}.`] };
}

/** Reads the tokens of a year, which may be none. `wholeDate` shows whether the date is in Thai. */
export function yearFrom(
  tokens: readonly Token[],
  wholeDate: readonly Token[],
  context: DateContext,
): YearReading {
  const thisYear = todayIn(context).year;
  const number = tokens.find(({ kind }) => kind === 'number');
  const [era, another] = tokens.filter(({ kind }) => kind === 'era');
  const [shift, unit] = tokens;
  if (another) throw new InputError('Write BC or AD only once.');
  if (!shift)
    return { year: thisYear, remarks: [`You gave no year, so I took the current year, ${thisYear}.`] };
  if (!number) {
    if (era || unit?.value !== 12)
      throw new InputError(
        `I can’t tell which year ${quoted(tokens.map(({ text }) => text).join(' '))} means.`,
      );
    return { year: thisYear + shift.value, remarks: [`Counted from this year, ${thisYear}.`] };
  }
  if (era) return inEra(number.value, era);
  refuseShortYear(number);
  const isThai = context.locale?.startsWith('th') || wholeDate.some(({ language }) => language === 'th');
  if (isThai && number.value >= FIRST_LIKELY_BUDDHIST) return inEra(number.value, BUDDHIST);
  const isDoubtful =
    isThai || (number.value >= MODERN_BUDDHIST.first && number.value <= MODERN_BUDDHIST.last);
  const doubt = `I took ${number.value} as AD. If it is a Buddhist year, add BE.`;
  return { year: yearInRange(number.value), remarks: isDoubtful ? [doubt] : [] };
}

/** Finds a yearly date's nearest occurrence before today (shift −1), on or after it (0), or after it (1). */
export function nearestOccurrence(
  dateIn: (year: number) => CalendarDate,
  shift: number,
  context: DateContext,
): CalendarDate {
  const today = todayIn(context);
  for (let year = today.year; ; year += shift || 1) {
    const date = dateIn(year);
    const side = Math.sign(sortKey(date) - sortKey(today));
    if (date.day <= daysInMonth(year, date.month, date.calendar) && (side === shift || side === (shift || 1)))
      return date;
  }
}
