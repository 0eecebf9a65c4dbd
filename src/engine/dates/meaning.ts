/** The kinds of word in a date. The patterns that `match` in phrase.ts takes are written with these names. */
export const KINDS = [
  'number', // Digits, or an ordinal such as "fourth".
  'numberWord', // "three" or "a". It counts days or weeks. Outside English it can be a day of the month too.
  'nth', // An ordinal that only ever counts a weekday, such as the first word of "segunda terça-feira".
  'month',
  'weekday',
  'era', // "BC" or "令和". The value is what to add to the era's year to get the AD year.
  'holiday', // The value is an index into HOLIDAYS, unless it has a rule of its own.
  'relativeDay', // "today" or "tomorrow". The value is in days from today.
  'lastOrNext', // "last", "this" or "next", with the value −1, 0 or 1. "After next" is 2.
  'dayUnit', // "day", "week" or "fortnight". The value is its length in days.
  'monthUnit', // "month" or "year". The value is its length in months.
  'beforeOrAfter', // The value is −1 or 1.
  'agoOrLater', // The value is −1 or 1.
  'in', // Leads a count from today. The value is −1 for a word that counts back, such as "hace".
  'and', // Allowed only inside a count, as in "2 semanas y 3 días".
  'onThe', // "le" or "dia", which make a number alone a day of the month.
  'time', // A whole time of day, with its zone.
  'at', // "at", "um" and other words that are allowed only beside a time of day.
  'filler', // "the", "please" and other words that never change the date.
] as const;

/** When a holiday that has no English name here falls. The reply calls it by `prefix` and `name`, in any language. */
export type HolidayRule = { readonly name: string; readonly prefix?: string } & (
  | { readonly month: number; readonly day: number }
  | { readonly month: number; readonly nth: number; readonly weekday: number }
  | { readonly daysFromEaster: number }
  | { readonly variesByCountry: true }
);

export interface Meaning {
  readonly kind: (typeof KINDS)[number];
  readonly value: number;
  /** Unset for English words, which may be mixed with those of any language. */
  readonly language?: string;
  /** Set on fillers such as "birthday", so that the number in "21st birthday" is not read as a day. */
  readonly isNoun?: true;
  /** Set on "of the month" and "final". If nothing else says which month or year, they mean the current one. */
  readonly isDefinite?: true;
  /** The second half of a word that says two things: 来週 is "next", followed by "week". */
  readonly followedBy?: Meaning;
  readonly rule?: HolidayRule;
  readonly era?: {
    readonly name: string;
    /** Whether the language writes the era before the whole date, rather than beside the year. */
    readonly leadsDate?: boolean;
    /** Set on eras of calendars with other months, such as the Islamic. Their dates are refused. */
    readonly isOtherCalendar?: boolean;
  };
}

export interface Token extends Meaning {
  /** The word as it was typed, for error messages to quote. */
  readonly text: string;
  readonly digits?: number;
  /** Set on an ordinal, "2nd" or "2.", that is followed by a space and so may count the next word. 第2 surely does. */
  readonly ordinal?: 'in letters' | 'with a dot' | 'surely' | undefined;
  /** The part of the date that a number's suffix names, as in "4th", "7月" or "1731/2". */
  readonly role?: 'year' | 'month' | 'day' | 'double year' | undefined;
}

/** Equal for two meanings that say the same, whatever their language. */
export function senseOf({ kind, value, era, rule, followedBy }: Meaning): string {
  return `${kind} ${value} ${era?.name ?? rule?.name ?? followedBy?.value}`;
}

/** Whether a locale, such as "pt-BR", is of a language, such as "pt". */
export function speaks(locale: string | undefined, language: string | undefined): boolean {
  return language !== undefined && locale?.split('-')[0]?.replace(/^n[bn]$/, 'no') === language;
}

export type Definition = readonly [words: string, meaning: Meaning];

export const BC = { name: 'BC' };
export const AD = { name: 'AD' };
export const BUDDHIST: Meaning = { kind: 'era', value: -543, era: { name: 'Buddhist' } };

const FIRST_TO_TWENTIETH = (
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth ' +
  'fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'
).split(' ');
export const ORDINALS = [
  ...FIRST_TO_TWENTIETH,
  ...FIRST_TO_TWENTIETH.slice(0, 9).map((units) => `twenty ${units}`),
  'thirtieth',
  'thirty first',
];
