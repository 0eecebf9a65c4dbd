/** Something a user typed cannot be used. The message is written for that user. */
export class InputError extends Error {
  /** What to type after the command's name instead, when there is a likely fix. */
  readonly retry: string | undefined;

  constructor(message: string, retry?: string) {
    super(message);
    this.retry = retry;
  }
}
