export type SlipKind =
  | 'sign'
  | 'second-test'
  | 'toward-zero'
  | 'leap'
  | 'swapped-date'
  | 'wrong-way'
  | 'no-century'
  | 'wrong-century'
  | 'one-out';

/**
 * A typical mistake. To diagnose a wrong answer, the date is worked again on a worksheet that makes one slip.
 * No worksheet makes `one-out`, which means that the answer tapped was next to the right one.
 */
export type Slip =
  | { readonly kind: Exclude<SlipKind, 'wrong-century'> }
  | { readonly kind: 'wrong-century'; readonly century: number };
