import type { Worksheet } from '../worksheet.ts';

/** Whether a value is congruent, mod 7, to the year share or to minus the year share. */
export type Sign = 'positive' | 'negative';

/** The paper's three kinds of method, the definition that they all shorten, and the rest. */
export type Family = 'definition' | 'halving' | 'division' | 'digits' | 'outside';

export interface Method {
  readonly id: string;
  readonly name: string;
  /** Other names people type. Case, spaces and punctuation never matter. */
  readonly aliases: readonly string[];
  readonly credit: string;
  readonly family: Family;
  /** Its numbers in Abdali's paper, which work as names. */
  readonly numbers?: readonly string[];
  /** What the paper makes of it, in a few words. */
  readonly verdict?: string;
  readonly mnemonic?: string;
  readonly history?: string;
  readonly sign: Sign;
  readonly recipe: readonly string[];
  /** Codes that the recipe looks up, with a heading first in each row. */
  readonly table?: readonly (readonly string[])[];
  readonly proof: string;
  /** The form that it takes where the negative share is wanted, if that needs no flip. */
  readonly negative?: Method;
  /** Works a two-digit year. The last value written is the method's raw value. */
  work(year: number, sheet: Worksheet): void;
}
