import type { HolidayRule } from '../meaning.ts';

/** One language's words that `Intl` does not print. Each string lists words with commas between them. */
export interface Vocabulary {
  readonly language: string;
  /** From an English word or holiday that the reader knows, or from two such words, to this language's words. */
  readonly translations: Readonly<Record<string, string>>;
  /** Words for a day near today, by its distance in days. */
  readonly nearDays: Readonly<Record<number, string>>;
  /** "Last", "this", "next" and "after next", by their steps from now. They may stand on either side of a noun. */
  readonly shifts: Readonly<Record<number, string>>;
  /** Words that say "next week", "next month" or "next year" in one, by their steps from now. */
  readonly periods?: Readonly<Record<'week' | 'month' | 'year', Readonly<Record<number, string>>>>;
  /** "Ago", where it comes before the count. */
  readonly leadingAgo?: string;
  readonly and?: string;
  /** Words that make a number alone a day of the month. */
  readonly onThe?: string;
  /** From one upwards. */
  readonly cardinals?: readonly string[];
  /** From first upwards. */
  readonly ordinals: readonly string[];
  /** From first upwards, the forms that count a weekday but never name a day of the month. */
  readonly weekdayOrdinals?: readonly string[];
  /** Words that never change the date, such as those of a question around it. */
  readonly fillers: string;
  /** Fillers that an ordinal could count, as in "21st birthday". */
  readonly nouns: string;
  /** Holidays that English has no name for here. `also` lists their other names. */
  readonly holidays: readonly (HolidayRule & { readonly also?: string })[];
  /** How letters are typed on a keyboard that lacks them. */
  readonly respellings?: Readonly<Record<string, string>>;
}

/** Lists each stem with each ending. */
export function inflected(stems: string, endings: string): string {
  return stems
    .split(',')
    .flatMap((stem) => endings.split(',').map((ending) => stem + ending))
    .join();
}
