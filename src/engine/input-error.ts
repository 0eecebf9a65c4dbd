import { inEnglish } from '../wording/language.ts';
import type { Message, Words } from '../wording/words.ts';
import { sentences } from '../wording/words.ts';

export interface Remedy {
  /** What to do about the problem. */
  readonly advice?: Words | undefined;
  /** What to type after the command's name instead, when there is a likely fix. */
  readonly retry?: Words | undefined;
}

/** Something a user typed cannot be used. `problem` is one sentence, written for that user. */
export class InputError extends Error {
  readonly problem: Message;
  readonly advice: Words | undefined;
  readonly retry: Words | undefined;

  constructor(problem: Message, { advice, retry }: Remedy = {}) {
    super(inEnglish(sentences(problem, advice)));
    this.problem = problem;
    this.advice = advice;
    this.retry = retry;
  }
}
