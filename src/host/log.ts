import { type DestinationStream, type Logger, pino } from 'pino';

/** What is redacted besides the configured secrets: tokens, URLs that answer in the bot's name, and passwords. */
const SECRET_PATTERNS = [
  /\b(?:xox[a-z]|xapp)-[\w-]+/g,
  /(?<=\/(?:interactions|webhooks)\/\d+\/)[\w.-]+/g,
  /(?<=hooks\.slack\.com\/)[\w/-]+/g,
  /(?<=[?&]ticket=)[\w-]+/g,
  /(?<=:\/\/[^\s:/@"]*:)[^\s"]+(?=@)/g,
  /(?<=password=)[^\s&"\\]+/gi,
];

/** Replacing anything shorter would garble ordinary words. */
const SHORTEST_SECRET = 6;

export function redact(text: string, secrets: readonly string[]): string {
  const literal = secrets.filter((secret) => secret.length >= SHORTEST_SECRET);
  let safe = text;
  for (const secret of [...literal, ...SECRET_PATTERNS]) safe = safe.replaceAll(secret, '[redacted]');
  return safe;
}

/** The SDKs attach whole requests to their errors, so only these fields are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.name,
    message: error.message,
    code: 'code' in error ? error.code : undefined,
    stack: error.stack,
    cause: error.cause instanceof Error ? error.cause.message : undefined,
  };
}

export function createLog(level: string, secrets: readonly string[], destination: DestinationStream): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      hooks: { streamWrite: (entry) => redact(entry, secrets) },
    },
    destination,
  );
}
