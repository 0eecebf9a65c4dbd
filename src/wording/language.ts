import { type Formatters, IntlMessageFormat } from 'intl-messageformat';
import type { Span } from './span.ts';
import type { Message, Words } from './words.ts';

type Pattern = ConstructorParameters<typeof IntlMessageFormat>[0];

/** Makes each of Intl's formatters once. Left alone, the library makes them again for each message. */
function shared<Options, Formatter>(
  make: new (locale: string, options?: Options) => Formatter,
  locale: string,
): (locales: unknown, options?: Options) => Formatter {
  const made = new Map<string, Formatter>();
  return (_locales, options) => {
    const key = JSON.stringify(options);
    const formatter = made.get(key) ?? new make(locale, options);
    made.set(key, formatter);
    return formatter;
  };
}

function inBold(spans: readonly Span[]): Span[] {
  return merged(spans).map((span) => (typeof span === 'string' ? { kind: 'strong', text: span } : span));
}

/** Joins neighbouring strings, so that a renderer sees a whole sum or a whole mention. */
function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans) {
    const last = result.at(-1);
    if (typeof span === 'string' && typeof last === 'string') result[result.length - 1] = last + span;
    else if (span !== '') result.push(span);
  }
  return result;
}

function textOf(span: Span): string {
  return typeof span === 'string' ? span : span.text;
}

/** An abbreviation such as "v. Chr." ends its sentence with its own full stop. */
function withoutSecondStop(span: Span, index: number, spans: readonly Span[]): Span {
  const isSecond =
    typeof span === 'string' && /^\.(?: |$)/.test(span) && textOf(spans[index - 1] ?? '').endsWith('.');
  return isSecond ? span.slice(1) : span;
}

function isCommonNoun(value: Words | number): value is Message {
  return typeof value === 'object' && 'isCommonNoun' in value;
}

/** Goes before a weekday's or a month's name while a text is put together. Unicode never assigns this code. */
const COMMON_NOUN = '\ufdd0';
const MARKED_NOUN = /\ufdd0(.?)/gu;
const SENTENCE_START = /(?:^|[.!?]\s)[^\p{L}\p{N}]*$/u;

/** Does what only a whole text can show: a capital for "lunes" at a sentence's start, and no space after "。". */
function finished(spans: readonly Span[]): Span[] {
  let before = '';
  return spans.map((span) => {
    const marked = textOf(span);
    const text = marked
      .replace(MARKED_NOUN, (_noun, initial: string, index: number) =>
        SENTENCE_START.test(before + marked.slice(0, index)) ? initial.toUpperCase() : initial,
      )
      .replace(/(?<=[。！？]) /g, '');
    before += text;
    return typeof span === 'string' ? text : { ...span, text };
  });
}

/** The one place where words become text. Each message is parsed when it is first used. */
export class Language {
  readonly weekStart: number;
  readonly #locale: string;
  readonly #translationOf: (source: string) => Pattern | undefined;
  readonly #parsed = new Map<string, IntlMessageFormat>();
  readonly #formatters: Formatters;
  readonly #listFormat: (locales: unknown, options: Intl.ListFormatOptions) => Intl.ListFormat;

  constructor(locale: string, translationOf: (source: string) => Pattern | undefined, weekStart = 0) {
    this.weekStart = weekStart;
    this.#locale = locale;
    this.#translationOf = translationOf;
    this.#listFormat = shared(Intl.ListFormat, locale);
    this.#formatters = {
      getNumberFormat: shared(Intl.NumberFormat, locale) as Formatters['getNumberFormat'],
      getDateTimeFormat: shared(Intl.DateTimeFormat, locale),
      getPluralRules: shared(Intl.PluralRules, locale),
    };
  }

  spans(words: Words): Span[] {
    const spans = merged(this.#pieces(words));
    return this === ENGLISH ? spans : finished(spans);
  }

  /** For a place that takes no styles, such as a button. */
  text(words: Words): string {
    return this.spans(words).map(textOf).join('');
  }

  #pieces(words: Words): Span[] {
    if (typeof words === 'string') return [words];
    if (!('kind' in words)) return words.flatMap((part) => this.#pieces(part));
    switch (words.kind) {
      case 'message':
        return words.isCommonNoun && this !== ENGLISH
          ? [COMMON_NOUN, ...this.#format(words)]
          : this.#format(words);
      case 'untranslated':
        return [words.text];
      case 'language':
        return [new Intl.DisplayNames(this.#locale, { type: 'language' }).of(words.code) ?? words.code];
      case 'mention':
        return [words];
      case 'command':
        return [{ kind: 'command', text: words.text + this.text(words.lastValue ?? '') }];
      case 'strong':
        return inBold(this.#pieces(words.words));
      case 'link':
        return [{ kind: 'link', text: this.text(words.words), url: words.url }];
      case 'time': {
        const clock = this.#formatters.getDateTimeFormat(this.#locale, { timeStyle: 'long' });
        return [{ ...words, text: clock.format(words.instant) }];
      }
      case 'conjunction':
      case 'disjunction':
      case 'series':
        return this.#listFormat(
          this.#locale,
          words.kind === 'series' ? { style: 'narrow' } : { type: words.kind },
        )
          .formatToParts(words.items.map((_item, index) => `${index}`))
          .flatMap(({ type, value }) =>
            type === 'element' ? this.#pieces(words.items[Number(value)] ?? '') : value,
          );
      default:
        return [{ kind: words.kind, text: words.text }];
    }
  }

  /** A message with no translation, such as one that an earlier release stored, keeps English's plural rules. */
  #parse(source: string): IntlMessageFormat {
    const translation = this.#translationOf(source);
    const pattern = translation
      ? new IntlMessageFormat(translation, this.#locale, undefined, { formatters: this.#formatters })
      : new IntlMessageFormat(source, 'en');
    this.#parsed.set(source, pattern);
    return pattern;
  }

  /** Arguments are never parsed, so a name that holds `</b>` or `{x}` stays text. */
  #format({ source, values }: Message): Span[] {
    const pattern = this.#parsed.get(source) ?? this.#parse(source);
    const given: Record<string, string | number | Span[] | ((parts: (Span[] | string)[]) => Span[][])> = {
      b: (parts) => [inBold(parts.flat())],
    };
    for (const [name, value] of Object.entries(values ?? {})) {
      given[name] = typeof value === 'object' ? this.#pieces(value) : value;
      // A translation selects on this to agree with a weekday's gender or a month's first letter.
      if (isCommonNoun(value)) given[`${name}Number`] = `${Object.values(value.values ?? {})[0]}`;
    }
    const spans = pattern.formatToParts<Span[]>(given).flatMap(({ value }) => value);
    return this === ENGLISH ? spans : spans.map(withoutSecondStop);
  }
}

export const ENGLISH: Language = new Language('en-GB', (source) => source);

/** For logs, the host's tools, the names that users type, and the data of `--json`. */
export function inEnglish(words: Words): string {
  return ENGLISH.text(words);
}
