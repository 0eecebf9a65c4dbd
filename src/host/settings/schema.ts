import * as z from 'zod';
import { SetupError } from '../../support/setup-error.ts';

export type Settings = Readonly<Record<string, string>>;

export const NO_REAL_LIMIT = 1_000_000;

export function apiUrl(example: string): z.ZodOptional<z.ZodURL> {
  return z
    .url({ protocol: /^https?$/, error: `must be a URL such as ${example}, or be left empty` })
    .optional();
}

export function matching(pattern: RegExp, advice: string): z.ZodOptional<z.ZodString> {
  return z.string().regex(pattern, advice).optional();
}

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const advice = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, advice)
    .transform(Number)
    .pipe(z.number().min(min, advice).max(max, advice));
}

export function parse<Output>(schema: z.ZodType<Output>, settings: Settings): Output {
  const result = schema.safeParse(settings);
  if (result.success) return result.data;
  throw new SetupError(
    result.error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join(' '),
  );
}
