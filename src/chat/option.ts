import * as z from 'zod';
import { quoted } from '../engine/notation.ts';
import { didYouMean, nearMiss } from '../engine/reading/near-miss.ts';
import { fold, tidy } from '../engine/reading/tidy.ts';
import { inEnglish, type Language } from '../wording/language.ts';
import { translatedNames, typedWordsFor } from '../wording/typed-words.ts';
import type { Message, Words } from '../wording/words.ts';
import { anyOf, say, untranslated } from '../wording/words.ts';

export interface Suggestion {
  readonly label: Words;
  readonly value: string;
}

export interface Option<Value = unknown> {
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
  /** Set on a button's option that only says which game, day or question it is for. The button's id leaves it out. */
  readonly isContext?: true;
  /** Lets a platform offer its own channel picker. */
  readonly isChannel?: true;
  /** Lets a platform offer its own user picker. `Request.findUser` reads the value. */
  readonly isUser?: true;
  readonly range?: { readonly min: number; readonly max: number };
}

/** An option that people type, and so must have explained. */
export interface DescribedOption<Value = unknown> extends Option<Value> {
  readonly description: Message;
}

export type Options = Readonly<Record<string, Option>>;
export type DescribedOptions = Readonly<Record<string, DescribedOption>>;

/** Why an option does not take a value. */
export interface Rejection {
  problem(option: Words): Message;
  readonly advice?: Words | undefined;
  /** The value that was most likely meant. */
  readonly meant?: string | undefined;
}

/** Call this in a schema's transform. zod's own message is a string, so the wording travels beside it. */
export function reject(context: z.RefinementCtx, rejection: Rejection): never {
  context.addIssue({ code: 'custom', params: rejection });
  return z.NEVER;
}

export function asSuggestion(value: string): Suggestion {
  return { label: untranslated(value), value };
}

/** Discord sometimes sends a suggestion's label in place of its value, so a translated one ends with the value. */
export function suggestionText({ label, value }: Suggestion, language: Language): string {
  const text = language.text(label);
  return text === inEnglish(label) || text.endsWith(`(${value})`) ? text : `${text} (${value})`;
}

export type ValuesOf<Declared extends Options> = {
  [Name in keyof Declared]: Declared[Name] extends Option<infer Value> ? Value : never;
};

export function isRequired(option: Option): boolean {
  return !option.schema.safeParse(undefined).success;
}

export function optional<Value>(option: DescribedOption<Value>): DescribedOption<Value | undefined>;
export function optional<Value>(option: Option<Value>): Option<Value | undefined>;
export function optional<Value>(option: Option<Value>): Option<Value | undefined> {
  return { ...option, schema: option.schema.optional() };
}

/** Free text, made of the bare words that are left over. */
export function freeText(
  description: Message,
  examples: readonly string[],
  ownsWord: (word: string) => boolean,
): DescribedOption<string> {
  return {
    description,
    schema: z.string(),
    ownsWord,
    suggest: (typed) => {
      const matching = examples.filter((example) => fold(example).startsWith(fold(typed)));
      // What was typed stays first, because Enter picks the top suggestion.
      return [...new Set([typed, ...matching])].filter(Boolean).map(asSuggestion);
    },
  };
}

export function numberIn(min: number, max: number): Option<number> {
  const schema = z.string().transform((typed, context) => {
    const text = tidy(typed);
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const values = { min, max, text: quoted(text) };
    return reject(context, {
      problem: (option) =>
        say('I need a whole number from {min} to {max} for {option}, not {text}.', { ...values, option }),
    });
  });
  return { range: { min, max }, schema };
}

export function wholeNumber(description: Message, min: number, max: number): DescribedOption<number> {
  return { description, ...numberIn(min, max) };
}

export interface Choice<Value> {
  readonly id: string;
  readonly name?: Words;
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
  description: Message,
  choices: readonly Choice<Value>[],
): DescribedOption<Value> {
  const keysOf = ({ id, name, aliases = [], numbers = [] }: Choice<Value>): string[] =>
    [id, inEnglish(name ?? id), ...aliases, ...numbers].map(keyOf);
  const foreignKeysOf = ({ id, name }: Choice<Value>): string[] =>
    [...typedWordsFor(id), ...translatedNames(name)].map(keyOf);
  const numbers = new Set(choices.flatMap((entry) => entry.numbers ?? []));
  const labelOf = ({ id, name }: Choice<Value>): Words => {
    if (!name) return untranslated(id);
    return keyOf(inEnglish(name)) === keyOf(id) ? name : [name, untranslated(` (${id})`)];
  };
  // Discord sometimes sends a suggestion's label in place of its value.
  const byKey = new Map(
    choices.flatMap((entry) =>
      [...keysOf(entry), keyOf(inEnglish(labelOf(entry)))].map((key) => [key, entry] as const),
    ),
  );
  const byForeignKey = new Map(
    choices.flatMap((entry) => foreignKeysOf(entry).map((key) => [key, entry] as const)),
  );
  const find = (text: string): Choice<Value> | undefined =>
    byKey.get(keyOf(text)) ?? byForeignKey.get(keyOf(text));
  const nearest = (text: string): Choice<Value> | undefined =>
    byKey.get(nearMiss(keyOf(text), [...byKey.keys()]) ?? '');

  return {
    description,
    schema: z.string().transform((text, context) => {
      const found = find(text) ?? find(/\(([\w-]+)\)$/.exec(text)?.[1] ?? '');
      if (found) return found.value;
      const meant = nearest(text)?.id;
      const ids = anyOf(choices.map(({ id }) => untranslated(id)));
      return reject(context, {
        problem: (option) => say('There is no {option} {text}.', { option, text: quoted(text) }),
        advice: meant ? didYouMean(untranslated(meant)) : say('Choose {ids}.', { ids }),
        meant,
      });
    }),
    recognises: (phrase) =>
      find(phrase) !== undefined && (!numbers.has(keyOf(phrase)) || /^\d+\(?[a-z]\)?$/i.test(phrase)),
    keys: [...byKey.keys()],
    suggest: (typed) => {
      const wanted = keyOf(typed);
      const matching = choices.filter(
        (entry) =>
          keysOf(entry).some((key) => key.includes(wanted)) ||
          foreignKeysOf(entry).some((key) => key.startsWith(wanted)),
      );
      const leading = matching.filter(({ id }) => id.startsWith(wanted));
      const guess = matching.length === 0 ? nearest(typed) : undefined;
      return [...new Set([byKey.get(wanted), ...leading, ...matching, guess])]
        .filter((entry) => entry !== undefined)
        .map((entry) => ({ label: labelOf(entry), value: entry.id }));
    },
  };
}
