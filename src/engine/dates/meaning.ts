/** What a word can mean. Each kind has a letter, so that a phrase is a pattern of letters. */
export const LETTERS = {
  number: 'n',
  month: 'm',
  weekday: 'w',
  era: 'e',
  holiday: 'h',
  /** Today, tomorrow and the like, as days from today. */
  today: 'T',
  /** Last, this or next, as −1, 0 or 1. */
  shift: 's',
  /** A number in words, which counts but names no day. */
  count: 'c',
  /** Days, weeks, months or years, as days or months. */
  days: 'D',
  months: 'M',
  /** Before or after, as −1 or 1. */
  from: 'f',
  /** Ago or later, as −1 or 1. */
  ago: 'g',
  in: 'i',
  time: 't',
  /** Only makes sense beside a time of day. */
  at: 'a',
  /** Changes no date, wherever it stands. */
  filler: '',
} as const;

export interface Meaning {
  readonly kind: keyof typeof LETTERS;
  /** For an era, what to add to its years. */
  readonly value: number;
  /** Unset for a word that goes with any language, as English does. */
  readonly language?: string;
  /** For a filler that an ordinal would count, as in "21st birthday". */
  readonly isNoun?: true;
  readonly era?: {
    readonly name: string;
    /** Set where it is written before the whole date, and not beside its year. */
    readonly leadsDate?: boolean;
    /** Its months are not ours, so no date in it can be read. */
    readonly isOtherCalendar?: boolean;
  };
}

export interface Token extends Meaning {
  /** As it was typed, for an error to quote. */
  readonly text: string;
  readonly digits?: number;
  /** How a number is written as an ordinal, where nothing parts it from the next word. */
  readonly ordinal?: 'in letters' | 'with a dot' | undefined;
  /** What a number's marker says it is, as in "4th" or "7月". */
  readonly role?: 'year' | 'month' | 'day' | 'double year' | undefined;
}

export type Definition = readonly [words: string, meaning: Meaning];

export const BC = { name: 'BC' };
export const AD = { name: 'AD' };
export const BUDDHIST: Meaning = { kind: 'era', value: -543, era: { name: 'Buddhist' } };

const FIRSTS = (
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth ' +
  'fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'
).split(' ');
export const ORDINALS = [
  ...FIRSTS,
  ...FIRSTS.slice(0, 9).map((units) => `twenty ${units}`),
  'thirtieth',
  'thirty first',
];
