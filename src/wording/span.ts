/** A piece of finished text. A plain string is always shown as it is: each renderer escapes it. */
export type Span =
  | string
  | { readonly kind: 'strong'; readonly text: string }
  /** A number that must line up with those above and below it. */
  | { readonly kind: 'figure'; readonly text: string }
  /** A command as typed, without its slash. Each platform spells it its own way. */
  | { readonly kind: 'command'; readonly text: string }
  /** The text is the channel's id on its own platform. */
  | { readonly kind: 'channel'; readonly text: string }
  /** Notifies one user. The id is their platform's own, and the text is for a place that has no mentions. */
  | { readonly kind: 'mention'; readonly text: string; readonly id: string }
  | { readonly kind: 'link'; readonly text: string; readonly url: string }
  /** The host's own words, such as an email address, which must copy exactly. Never a user's. */
  | { readonly kind: 'verbatim'; readonly text: string }
  /** Discord counts down to it. Elsewhere it is a time of day, which is the text if the platform has no clock. */
  | { readonly kind: 'time'; readonly text: string; readonly instant: number };
