/** A typical mistake. A worksheet that is given one makes it wherever it can, and no other. */
export type Slip =
  | {
      readonly kind:
        | 'sign'
        | 'second-test'
        | 'toward-zero'
        | 'leap'
        | 'swapped-date'
        | 'wrong-way'
        | 'no-century';
    }
  | { readonly kind: 'wrong-century'; readonly century: number };

export type SlipKind = Slip['kind'];
