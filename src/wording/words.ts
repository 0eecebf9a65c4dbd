import type { GetICUArgs } from '@schummar/icu-type-parser';

/** A whole English sentence or label in ICU syntax, with its arguments. It is plain data, and can be stored. */
export interface Message {
  readonly kind: 'message';
  readonly source: string;
  readonly values?: Readonly<Record<string, Words | number>>;
  /** Set on a weekday or a month, which many languages give a capital only at the start of a sentence. */
  readonly isCommonNoun?: true;
}

/** Anything that a user reads, before it is put into their language. A string holds only figures and signs. */
export type Words =
  | string
  | Message
  | { readonly kind: 'untranslated' | 'figure' | 'channel' | 'verbatim'; readonly text: string }
  | { readonly kind: 'command'; readonly text: string; readonly lastValue?: Words }
  | { readonly kind: 'mention'; readonly text: string; readonly id: string }
  | { readonly kind: 'strong'; readonly words: Words }
  | { readonly kind: 'link'; readonly words: Words; readonly url: string }
  | { readonly kind: 'language'; readonly code: string }
  | { readonly kind: 'time'; readonly instant: number }
  | { readonly kind: 'conjunction' | 'disjunction' | 'series'; readonly items: readonly Words[] }
  | readonly Words[];

type Values<Source extends string> = GetICUArgs<
  Source,
  { ICUArgument: Words | number; ICUNumberArgument: number }
>;

/**
 * Writes a message. The compiler checks its arguments, and `<b>` makes bold. Use ’ for an apostrophe, since ' is
 * ICU's escape, and a plain `{year}` for a year, since `#` would print 1,776.
 *
 * @example
 * say('<b>{name}</b> played {days, plural, one {# day} other {# days}} in a row.', { name, days });
 */
export function say<const Source extends string>(
  source: Source,
  ...[values]: keyof Values<Source> extends never ? [] : [Values<Source>]
): Message {
  return { kind: 'message', source, values: values as Message['values'] };
}

export function commonNoun({ kind, source, values }: Message): Message {
  return { kind, source, values, isCommonNoun: true };
}

/** Text that is the same in every language, such as a name, an option, a formula or what a user typed. */
export function untranslated(text: string): Words {
  return { kind: 'untranslated', text };
}

/** A language's name, as the reader's own language has it. */
export function languageName(code: string): Words {
  return { kind: 'language', code };
}

export function strong(words: Words): Words {
  return { kind: 'strong', words };
}

/** A command as typed, without its slash. `lastValue` ends it with an example that suits the reader's language. */
export function typed(commandLine: string, lastValue?: Words): Words {
  return { kind: 'command', text: commandLine, ...(lastValue && { lastValue }) };
}

/** Only for the bot's own addresses: neither part may hold a user's text. */
export function link(words: Words, url: string): Words {
  return { kind: 'link', words, url };
}

/** "a, b or c" */
export function anyOf(items: readonly Words[]): Words {
  return { kind: 'disjunction', items };
}

/** "a, b and c" */
export function allOf(items: readonly Words[]): Words {
  return { kind: 'conjunction', items };
}

/** "a, b, c" */
export function seriesOf(items: readonly Words[]): Words {
  return { kind: 'series', items };
}

/** Puts whole sentences or labels side by side. Those that are false or undefined are left out. */
export function joined(separator: string, parts: readonly (Words | false | undefined)[]): Words[] {
  return parts.flatMap((part) => (part ? [separator, part] : [])).slice(1);
}

export function sentences(...parts: (Words | false | undefined)[]): Words {
  return joined(' ', parts);
}
