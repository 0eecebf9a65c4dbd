import { InputError } from '../engine/input-error.ts';
import { anyOf, quoted } from '../engine/notation.ts';
import { nearMiss } from '../engine/reading/near-miss.ts';
import { tidy } from '../engine/reading/tidy.ts';
import { isRequired, keyOf, type Option, type Options, type ValuesOf } from './option.ts';

/** Each option's text, before its schema has seen it. */
export type Given = Record<string, string>;

/** The most words in any value's name: "highest multiple of four". */
const LONGEST_PHRASE = 4;
const NAMED = /(?<=^|\s)([a-z][a-z-]*) ?[:=] ?/i;

function wordsOf(text: string): string[] {
  return text.split(' ').filter(Boolean);
}

/** How many of the leading words the option knows as one of its values. */
function recognisedLength(option: Option, words: readonly string[]): number {
  for (let length = Math.min(LONGEST_PHRASE, words.length); length > 0; length--) {
    const phrase = words.slice(0, length);
    const hasLooseEnd = [phrase[0], phrase.at(-1)].some((word) => !/[\p{L}\p{N}]/u.test(word ?? ''));
    if (!hasLooseEnd && option.recognises?.(phrase.join(' '))) return length;
  }
  return 0;
}

class Sorter {
  readonly given: Given = {};
  readonly #options: [string, Option][];

  constructor(options: Options) {
    this.#options = Object.entries(options);
  }

  set(name: string, value: string): void {
    const earlier = this.given[name];
    if (earlier !== undefined && earlier.toLowerCase() !== value.toLowerCase()) {
      throw new InputError(`You gave the ${name} twice: ${quoted(earlier)} and ${quoted(value)}. Keep one.`);
    }
    this.given[name] = value;
  }

  /** Takes the value of `name:`, and returns the words after it. */
  takeNamed(typedName: string, words: string[]): string[] {
    const wanted = typedName.toLowerCase();
    const found = this.#options.find(([name, { aliases }]) => name === wanted || aliases?.includes(wanted));
    if (!found) throw this.#unknownName(wanted);
    const [name, option] = found;
    if (words.length === 0)
      throw new InputError(`Nothing follows ${name}: so I don’t know which ${name} you want.`);
    if (option.ownsWord) return words;
    const length = recognisedLength(option, words) || 1;
    this.set(name, words.slice(0, length).join(' '));
    return words.slice(length);
  }

  takeBare(words: readonly string[]): void {
    const rest = this.#withoutRecognised(words);
    const [freeName, free] = this.#options.find(([, option]) => option.ownsWord) ?? [];
    const stranger = rest.find((word) => !free?.ownsWord?.(word));
    if (stranger !== undefined) this.#blameNearMiss(rest, rest.indexOf(stranger));
    if (rest.length === 0) return;
    const unset = this.#options.filter(([name]) => !(name in this.given));
    const [numbered] = unset.find(([, { keys }]) => keys?.includes(rest.at(-1) ?? '')) ?? [];
    if (numbered && free?.isWhole?.(rest.slice(0, -1).join(' '))) this.set(numbered, rest.pop() ?? '');
    const text = rest.join(' ');
    const onlyHome = freeName ?? (unset.length === 1 ? unset[0]?.[0] : undefined);
    if (onlyHome === undefined) throw this.#stray(text);
    this.set(onlyHome, text);
  }

  #withoutRecognised(words: readonly string[]): string[] {
    const rest: string[] = [];
    for (let remaining = [...words]; remaining.length > 0; ) {
      const lengths = this.#options.map(([, option]) => recognisedLength(option, remaining));
      const longest = Math.max(0, ...lengths);
      const [name, ...rivals] = this.#options
        .filter((_, index) => lengths[index] === longest)
        .map(([key]) => key);
      const phrase = remaining.slice(0, longest || 1).join(' ');
      remaining = remaining.slice(longest || 1);
      if (longest === 0 || name === undefined) rest.push(phrase);
      else if (rivals.length === 0) this.set(name, phrase);
      else
        throw new InputError(
          `Say what ${quoted(phrase)} is: ${anyOf([name, ...rivals].map((key) => `${key}:${phrase}`))}.`,
        );
    }
    return rest;
  }

  /** Lets the option that the words resemble say what was probably meant. */
  #blameNearMiss(words: readonly string[], index: number): void {
    const [before = '', word = '', after = ''] = [words[index - 1], words[index], words[index + 1]];
    const keys = this.#options.flatMap(([, option]) => option.keys ?? []);
    const withBefore = /^\p{L}/u.test(before) ? [`${before} ${word}`] : [];
    for (const phrase of [`${word} ${after}`.trim(), ...withBefore, word]) {
      const meant = nearMiss(keyOf(phrase), keys);
      const [, option] =
        this.#options.find(([, candidate]) => meant && candidate.keys?.includes(meant)) ?? [];
      if (option) parseValue(option, phrase);
    }
  }

  #unknownName(wanted: string): InputError {
    const names = this.#options.map(([name]) => name);
    const meant = nearMiss(wanted, names);
    const choices = names.length > 0 ? `Use ${anyOf(names)}.` : 'This command takes none.';
    return new InputError(
      `There is no option ${quoted(wanted)}. ${meant ? `Did you mean ${meant}?` : choices}`,
    );
  }

  #stray(text: string): InputError {
    const names = this.#options.map(([name]) => `${name}:`);
    const advice =
      names.length > 0 ? `Put its name first: ${anyOf(names)}` : 'Nothing needs to follow this command.';
    return new InputError(`I can’t tell what ${quoted(text)} is. ${advice}`);
  }
}

/**
 * Sorts typed text among the options, beside any that came already named. Free text is sorted even when
 * it came named, so that Discord's date box takes "14 October 1066 julian".
 */
export function sortOptions(options: Options, text: string, named: Given = {}): Given {
  const sorter = new Sorter(options);
  const loose = [text];
  for (const [name, value] of Object.entries(named)) {
    if (options[name]?.ownsWord) loose.push(value);
    else sorter.set(name, value);
  }
  const [leading = '', ...pairs] = tidy(loose.join(' ')).split(NAMED);
  const bare = wordsOf(leading);
  for (let index = 0; index < pairs.length; index += 2) {
    bare.push(...sorter.takeNamed(pairs[index] ?? '', wordsOf(pairs[index + 1] ?? '')));
  }
  sorter.takeBare(bare);
  return sorter.given;
}

function parseValue(option: Option, text: string | undefined): unknown {
  const result = option.schema.safeParse(text);
  if (!result.success) throw new InputError(result.error.issues.map(({ message }) => message).join(' '));
  return result.data;
}

export function parseOptions(options: Options, given: Given): ValuesOf<Options> {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => {
      if (given[name] === undefined && isRequired(option)) throw new InputError(`The ${name} is missing.`);
      return [name, parseValue(option, given[name])];
    }),
  );
}
