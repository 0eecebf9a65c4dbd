import * as z from 'zod';
import { anyOf, quoted } from '../engine/notation.ts';
import { nearMiss } from '../engine/reading/near-miss.ts';
import { fold, tidy } from '../engine/reading/tidy.ts';

export interface Suggestion {
  readonly label: string;
  readonly value: string;
}

export interface Option<Value = unknown> {
  readonly description: string;
  /** Takes the text as typed, or undefined when the option was left out. */
  readonly schema: z.ZodType<Value>;
  /** Other names for the option in `name:value`. */
  readonly aliases?: readonly string[];
  /** Set only on the free-text option, which takes the words that no other claims. Says whether a word looks like its own. */
  readonly ownsWord?: (word: string) => boolean;
  /** For the free-text option: whether this text is complete, so that a number after it belongs to another option. */
  readonly isWhole?: (text: string) => boolean;
  /** For the free-text option: whether these words begin its text, even though they are another option's value too. */
  readonly ownsPhrase?: (words: readonly string[]) => boolean;
  /** Whether a bare phrase is surely a value of this option. */
  readonly recognises?: (phrase: string) => boolean;
  /** Every name that the option accepts, in its `keyOf` form, for finding what a misspelling meant. */
  readonly keys?: readonly string[];
  readonly suggest?: (typed: string) => Suggestion[];
  /** Lets a platform offer its own channel picker. */
  readonly isChannel?: true;
  readonly range?: { readonly min: number; readonly max: number };
}

export type Options = Readonly<Record<string, Option>>;

export type ValuesOf<Declared extends Options> = {
  [Name in keyof Declared]: Declared[Name] extends Option<infer Value> ? Value : never;
};

export function isRequired(option: Option): boolean {
  return !option.schema.safeParse(undefined).success;
}

export function optional<Value>(option: Option<Value>): Option<Value | undefined> {
  return { ...option, schema: option.schema.optional() };
}

/** Free text, made of the bare words that are left over. */
export function freeText(
  description: string,
  examples: readonly string[],
  ownsWord: (word: string) => boolean,
): Option<string> {
  return {
    description,
    schema: z.string(),
    ownsWord,
    suggest: (typed) => {
      const matching = examples.filter((example) => fold(example).startsWith(fold(typed)));
      // What was typed stays first, because Enter picks the top suggestion.
      return [...new Set([typed, ...matching])].filter(Boolean).map((value) => ({ label: value, value }));
    },
  };
}

export function wholeNumber(noun: string, description: string, min: number, max: number): Option<number> {
  const inRange = (text: string): boolean => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max;
  const problem = ({ input }: { input: unknown }): string =>
    `${noun} must be a whole number from ${min} to ${max}, not ${quoted(String(input))}.`;
  const schema = z.string().transform(tidy).refine(inRange, { error: problem }).transform(Number);
  return { description, range: { min, max }, schema };
}

export interface Choice<Value> {
  readonly id: string;
  readonly name?: string;
  readonly aliases?: readonly string[];
  /** Numeric names, such as 7 or 5c. A plain number is ambiguous, so it counts only where no other option can take it. */
  readonly numbers?: readonly string[];
  readonly value: Value;
}

/** "Odd+11", "odd 11" and "ODD-11" share a key. */
export function keyOf(text: string): string {
  return fold(tidy(text)).replace(/[^\p{L}\p{N}]/gu, '');
}

/** One of a fixed set, known by any of its names. */
export function choice<Value>(
  noun: string,
  description: string,
  choices: readonly Choice<Value>[],
): Option<Value> {
  const keysOf = ({ id, name = id, aliases = [], numbers = [] }: Choice<Value>): string[] =>
    [id, name, ...aliases, ...numbers, ...numbers.map((number) => `${noun} ${number}`)].map(keyOf);
  const numbers = new Set(choices.flatMap((entry) => entry.numbers ?? []));
  const labelOf = ({ id, name = id }: Choice<Value>): string =>
    keyOf(name) === keyOf(id) ? name : `${name} (${id})`;
  // Discord sometimes sends a suggestion's label in place of its value.
  const byKey = new Map(
    choices.flatMap((entry) => [...keysOf(entry), keyOf(labelOf(entry))].map((key) => [key, entry] as const)),
  );
  const nearest = (text: string): Choice<Value> | undefined =>
    byKey.get(nearMiss(keyOf(text), [...byKey.keys()]) ?? '');

  return {
    description,
    schema: z.string().transform((text, context) => {
      const found = byKey.get(keyOf(text));
      if (found) return found.value;
      const meant = nearest(text);
      const advice = meant ? `Did you mean ${meant.id}?` : `Choose ${anyOf(choices.map(({ id }) => id))}.`;
      const message = `There is no ${noun} ${quoted(text)}. ${advice}`;
      context.addIssue({ code: 'custom', message, params: { meant: meant?.id } });
      return z.NEVER;
    }),
    recognises: (phrase) =>
      byKey.has(keyOf(phrase)) && (!numbers.has(keyOf(phrase)) || /^\d+\(?[a-z]\)?$/i.test(phrase)),
    keys: [...byKey.keys()],
    suggest: (typed) => {
      const wanted = keyOf(typed);
      const matching = choices.filter((entry) => keysOf(entry).some((key) => key.includes(wanted)));
      const leading = matching.filter(({ id }) => id.startsWith(wanted));
      const guess = matching.length === 0 ? nearest(typed) : undefined;
      return [...new Set([byKey.get(wanted), ...leading, ...matching, guess])]
        .filter((entry) => entry !== undefined)
        .map((entry) => ({ label: labelOf(entry), value: entry.id }));
    },
  };
}
