import * as z from 'zod';
import { SetupError } from '../../support/setup-error.ts';

export type Settings = Readonly<Record<string, string>>;

export const NO_REAL_LIMIT = 1_000_000;

export const ON = /^(on|true|yes|1)$/i;
export const OFF = /^(off|false|no|none|never|disabled?|0)$/i;

export function onOrOff(): z.ZodType<boolean, string> {
  return z
    .string()
    .refine((text) => ON.test(text) || OFF.test(text), 'must be on or off')
    .transform((text) => ON.test(text));
}

export function apiUrl(example: string): z.ZodOptional<z.ZodURL> {
  const error = `must be a URL such as ${example}, or be left empty`;
  return z.url({ protocol: /^https?$/, error }).optional();
}

export function matching(pattern: RegExp, advice: string): z.ZodOptional<z.ZodString> {
  return z.string().regex(pattern, advice).optional();
}

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const advice = `must be a whole number from ${min} to ${max}`;
  const inRange = z.number().min(min, advice).max(max, advice);
  return z.string().regex(/^\d+$/, advice).transform(Number).pipe(inRange);
}

export function parse<Output>(schema: z.ZodType<Output>, settings: Settings): Output {
  const result = schema.safeParse(settings);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${path.join()} ${message}.`);
  throw new SetupError(problems.join(' '));
}
