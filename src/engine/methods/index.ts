import { aa, ab, eisele, fong, harringer, sakharovski, wang } from './digits.ts';
import { direct, div4, div5, div11, div12, div16, div17 } from './division.ts';
import { odd11, parity3 } from './halving.ts';
import type { Method } from './method.ts';
import { div28, nakai, recall, zeroYears } from './outside.ts';

/** The methods of Abdali's paper, in its order, and then those from other sources. */
export const METHODS: readonly Method[] = [
  direct,
  odd11,
  parity3,
  div12,
  div4,
  div5,
  div11,
  div16,
  div17,
  eisele,
  harringer,
  aa,
  fong,
  wang,
  ab,
  sakharovski,
  recall,
  div28,
  nakai,
  zeroYears,
];

export const DEFAULT_METHOD: Method = odd11;
