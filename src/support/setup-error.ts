/** The bot cannot run as it is set up. The message is one line for whoever hosts it, and names the fix. */
export class SetupError extends Error {}

/** An error's most specific message. For a network error, that is often in its cause. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const inner = error.cause ?? ('original' in error ? error.original : undefined);
  if (inner instanceof Error) return reasonOf(inner);
  return error.message || ('code' in error ? String(error.code) : error.name);
}
