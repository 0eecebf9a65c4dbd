/** A typical mistake. A worksheet that is given one makes it wherever it can, and no other.
 * `one-out` is the exception: it is in the answer that was tapped, and in no step. */
export type Slip =
  | {
      readonly kind:
        | 'sign'
        | 'second-test'
        | 'toward-zero'
        | 'leap'
        | 'swapped-date'
        | 'wrong-way'
        | 'no-century'
        | 'one-out';
    }
  | { readonly kind: 'wrong-century'; readonly century: number };

export type SlipKind = Slip['kind'];
