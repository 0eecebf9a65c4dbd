import type { Worksheet } from '../worksheet.ts';

/** Whether a value is congruent, mod 7, to the year share or to minus the year share. */
export type Sign = 'positive' | 'negative';

export interface Method {
  readonly id: string;
  readonly name: string;
  /** Other names people type. Case, spaces and punctuation never matter. */
  readonly aliases: readonly string[];
  readonly credit: string;
  /** Where it stands in Abdali's paper. */
  readonly source: string;
  readonly sign: Sign;
  readonly recipe: readonly string[];
  /** Codes that the recipe looks up, with a heading first in each row. */
  readonly table?: readonly (readonly string[])[];
  readonly proof: string;
  /** Works a two-digit year. The last value written is the method's raw value. */
  work(year: number, sheet: Worksheet): void;
}
