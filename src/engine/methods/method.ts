import type { Message, Words } from '../../wording/words.ts';
import type { Worksheet } from '../worksheet.ts';

/** Whether a value is congruent, mod 7, to the year share or to minus the year share. */
export type Sign = 'positive' | 'negative';

/** Abdali's paper groups its methods as halving, division and digits. `outside` is for those not in the paper. */
export type Family = 'definition' | 'halving' | 'division' | 'digits' | 'outside';

export interface Method {
  readonly id: string;
  readonly name: Message;
  /** Other names people type. Case, spaces and punctuation never matter. */
  readonly aliases: readonly string[];
  readonly credit: Message;
  readonly family: Family;
  /** The method's numbers in Abdali's paper. Users can type them in place of its name. */
  readonly numbers?: readonly string[];
  /** What the paper gets wrong about the method, for anyone who reads the two side by side. */
  readonly slipInPaper?: Message;
  /** The paper's opinion of the method. */
  readonly verdict?: Message;
  readonly mnemonic?: Message;
  readonly history?: Message;
  readonly sign: Sign;
  /** At most 32 words in all, so that it fits a lesson's card. */
  readonly recipe: readonly Message[];
  /** Codes that the recipe looks up, with a heading first in each row. */
  readonly table?: readonly (readonly Words[])[];
  readonly proof: Words;
  /** A variant that gives the negative share directly, which saves the step of flipping the sign. */
  readonly negative?: Method;
  /** Works a two-digit year. The last value written is the method's raw value. */
  work(year: number, sheet: Worksheet): void;
}
