import type { Message } from '../../wording/words.ts';
import { anyOf, say, untranslated } from '../../wording/words.ts';
import { type CalendarDate, daysInMonth, sortKey } from '../calendar.ts';
import { formatYear } from '../date-names.ts';
import { InputError } from '../input-error.ts';
import { quoted, twoDigits } from '../notation.ts';
import { yearInEra, yearInRange } from '../reading/year.ts';
import { BC, BUDDHIST, type Meaning, type Token } from './meaning.ts';
import { type DateContext, todayIn } from './phrase.ts';

/** A pattern with one group, for a year such as "2024", "44 BC" or "next year". */
export const OPTIONAL_YEAR = '(era? number era? | lastOrNext monthUnit)?';

/** In Thai, a year from this one (AD 1600) on is read as a Buddhist year. */
export const FIRST_LIKELY_BUDDHIST = 2143;
/** AD 1900 to 2099 as Buddhist years. In other languages they are read as AD, with a warning. */
const MODERN_BUDDHIST = { first: 2443, last: 2642 };

export const CALENDARS_READ: Message = say('I read only Gregorian and Julian dates.');

export interface YearReading {
  readonly year: number;
  readonly remarks: readonly Message[];
}

export function refuseShortYear({ value, digits = 0 }: Token): void {
  if (digits > 2) return;
  const short = twoDigits(value);
  const years = anyOf([`19${short}`, `20${short}`, ...(value > 0 ? [formatYear(value)] : [])]);
  throw new InputError(
    say('Give the year in full, such as {years}: the century changes the answer.', { years }),
  );
}

function inEra(written: number, { era, value }: Meaning): YearReading {
  if (era?.isOtherCalendar)
    throw new InputError(say('That is a year of the {name} calendar.', { name: untranslated(era.name) }), {
      advice: CALENDARS_READ,
    });
  if (value === 0) return { year: yearInEra(written, era?.name === BC.name ? 'bc' : 'ad'), remarks: [] };
  const year = yearInRange(written + value);
  return {
    year,
    remarks: [
      say('Year {written} of the {era} era is {year}.', {
        written,
        era: untranslated(era?.name ?? ''),
        year: formatYear(year),
      }),
      ...(era?.name === 'Meiji' && year < 1873
        ? [say('Japan used a lunar calendar until 1873, but I took this date as Gregorian.')]
        : []),
    ],
  };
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
  if (another) throw new InputError(say('Write BC or AD only once.'));
  if (!shift)
    return { year: thisYear, remarks: [say('You gave no year, so I took {year}.', { year: thisYear })] };
  if (!number) {
    if (era || unit?.value !== 12)
      throw new InputError(
        say('I can’t tell which year {text} means.', {
          text: quoted(tokens.map(({ text }) => text).join(' ')),
        }),
      );
    return {
      year: thisYear + shift.value,
      remarks: [say('Counted from this year, {year}.', { year: thisYear })],
    };
  }
  if (era) return inEra(number.value, era);
  refuseShortYear(number);
  const isThai = context.locale?.startsWith('th') || wholeDate.some(({ language }) => language === 'th');
  if (isThai && number.value >= FIRST_LIKELY_BUDDHIST) return inEra(number.value, BUDDHIST);
  const isDoubtful =
    isThai || (number.value >= MODERN_BUDDHIST.first && number.value <= MODERN_BUDDHIST.last);
  const doubt = say('I took {year} as AD. If it is a Buddhist year, add BE.', { year: number.value });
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
