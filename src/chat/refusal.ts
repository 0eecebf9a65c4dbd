import type { Span } from './reply.ts';

/** The request was understood but cannot be met. The text says why, and what to do. */
export class Refusal extends Error {
  readonly text: readonly Span[];

  constructor(...text: Span[]) {
    super('Request refused');
    this.text = text;
  }
}
