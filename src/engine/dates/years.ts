import type { CalendarDate } from '../calendar.ts';
import { daysInMonth, formatYear, sortKey } from '../calendar.ts';
import { InputError } from '../input-error.ts';
import { quoted, twoDigits } from '../notation.ts';
import { yearInEra, yearInRange } from '../reading/year.ts';
import type { Meaning, Token } from './meaning.ts';
import { BC, BUDDHIST } from './meaning.ts';
import type { DateContext, Sentence } from './phrase.ts';
import { todayIn } from './phrase.ts';

/** The pattern of a year that may be left out: "2024", "44 BC" or "next year". */
export const YEAR = '(e?ne?|sM|)';

/** Thai years from this on are Buddhist: it is AD 1600. */
const FIRST_LIKELY_BUDDHIST = 2143;
/** In any language, these may be: they are AD 1900 to 2099. */
const TODAYS_BUDDHIST = { first: 2443, last: 2642 };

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

/** Reads the tokens of a year, which may be none. `sentence` is the whole date. */
export function yearFrom(tokens: readonly Token[], sentence: Sentence, context: DateContext): YearReading {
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
  const isThai =
    context.locale?.startsWith('th') || sentence.tokens.some(({ language }) => language === 'th');
  if (isThai && number.value >= FIRST_LIKELY_BUDDHIST) return inEra(number.value, BUDDHIST);
  const isDoubtful =
    isThai || (number.value >= TODAYS_BUDDHIST.first && number.value <= TODAYS_BUDDHIST.last);
  const doubt = `I took ${number.value} as AD. If it is a Buddhist year, add BE.`;
  return { year: yearInRange(number.value), remarks: isDoubtful ? [doubt] : [] };
}

/** The nearest time that a yearly day falls: before today, from today on, or after today, for a shift of −1, 0 or 1. */
export function nearest(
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
