import type { Worksheet } from '../worksheet.ts';

/** Whether a value is congruent, mod 7, to the year share or to minus the year share. */
export type Sign = 'positive' | 'negative';

/** Abdali's paper groups its methods as halving, division and digits. `outside` is for those not in the paper. */
export type Family = 'definition' | 'halving' | 'division' | 'digits' | 'outside';

export interface Method {
  readonly id: string;
  readonly name: string;
  /** Other names people type. Case, spaces and punctuation never matter. */
  readonly aliases: readonly string[];
  readonly credit: string;
  readonly family: Family;
  /** The method's numbers in Abdali's paper. Users can type them in place of its name. */
  readonly numbers?: readonly string[];
  /** The paper's opinion of the method, in a few words. */
  readonly verdict?: string;
  readonly mnemonic?: string;
  readonly history?: string;
  readonly sign: Sign;
  readonly recipe: readonly string[];
  /** Codes that the recipe looks up, with a heading first in each row. */
  readonly table?: readonly (readonly string[])[];
  readonly proof: string;
  /** A variant that gives the negative share directly, which saves the step of flipping the sign. */
  readonly negative?: Method;
  /** Works a two-digit year. The last value written is the method's raw value. */
  work(year: number, sheet: Worksheet): void;
}
