import { InputError } from '../engine/input-error.ts';
import { quoted } from '../engine/notation.ts';
import { didYouMean, nearMiss } from '../engine/reading/near-miss.ts';
import { tidy } from '../engine/reading/tidy.ts';
import type { Message } from '../wording/words.ts';
import { anyOf, say, untranslated } from '../wording/words.ts';
import type { Rejection } from './option.ts';
import { isRequired, keyOf, type Option, type Options, type ValuesOf } from './option.ts';
import { isUnit, namedValue, recognisedLength } from './option-phrases.ts';

/** Each option's text, before its schema has seen it. */
export type Given = Record<string, string>;

/** The shortest text that may have two typos. A short word is often two edits from a value: "Paris", "parity". */
const TWO_TYPOS_FROM = 8;
const NAMED = /(?<=^|\s)([a-z][a-z-]*) ?[:=] ?/i;

function wordsOf(text: string): string[] {
  return text.split(' ').filter(Boolean);
}

/** A value that an option would not take, with what may have been meant. */
export class OptionError extends InputError {
  readonly option: string;
  readonly meant: string | undefined;

  constructor(problem: Message, option: string, { advice, meant }: Omit<Rejection, 'problem'> = {}) {
    super(problem, { advice });
    this.option = option;
    this.meant = meant;
  }
}

class OptionSorter {
  readonly given: Given = {};
  readonly #options: [string, Option][];
  readonly #names: string[];

  constructor(options: Options) {
    this.#options = Object.entries(options);
    this.#names = Object.keys(options);
  }

  set(name: string, typed: string): void {
    const [, number, unit = ''] = /^(\d+) ?(.*)$/.exec(typed) ?? [];
    const hasUnit = this.#options.some(([other, { range }]) => other === name && range) && isUnit(unit, name);
    const value = hasUnit && number ? number : typed;
    const earlier = this.given[name];
    if (earlier !== undefined && earlier.toLowerCase() !== value.toLowerCase())
      throw new OptionError(
        say('You gave the {option} twice: {first} and {second}.', {
          option: untranslated(name),
          first: quoted(earlier),
          second: quoted(value),
        }),
        name,
        { advice: say('Keep one.') },
      );
    this.given[name] = value;
  }

  /** Takes the value of `name:`, and returns the words after it. */
  takeNamed(typedName: string, words: string[]): string[] {
    const wanted = typedName.toLowerCase();
    const found = this.#options.find(([name, { aliases }]) => name === wanted || aliases?.includes(wanted));
    // A colon can be part of free text, as in "my birthday: 3/5/1990".
    const isFreeText = this.#options.some(([, { ownsWord }]) => ownsWord?.(wanted));
    if (!found && isFreeText && !nearMiss(wanted, this.#names)) return [typedName, ...words];
    if (!found) throw this.#unknownName(wanted);
    const [name, option] = found;
    if (words.length === 0)
      throw new OptionError(
        say('Nothing follows {option}, so I don’t know which you want.', { option: quoted(`${name}:`) }),
        name,
      );
    if (option.ownsWord) return words;
    const length =
      recognisedLength(option, words) ||
      (option.range && isUnit(words[1] ?? '', name) && !/^\d/.test(words[2] ?? '') ? 2 : 1);
    this.set(name, words.slice(0, length).join(' '));
    return words.slice(length);
  }

  takeBare(words: readonly string[]): void {
    const rest = this.#withoutRecognised(words);
    const [freeName, free] = this.#options.find(([, option]) => option.ownsWord) ?? [];
    // An option's name takes the next word even if that is no value of it, so that the error is about that option.
    const position = rest.slice(0, -1).findIndex((word) => word !== freeName && this.#names.includes(word));
    if (position >= 0) this.set(...(rest.splice(position, 2) as [string, string]));
    const unclaimed = rest.findIndex((word) => !free?.ownsWord?.(word));
    if (unclaimed >= 0) this.#throwIfNearMiss(rest, unclaimed);
    if (rest.length === 0) return;
    const unset = this.#options.filter(([name]) => !(name in this.given));
    const [numbered] = unset.find(([, { keys }]) => keys?.includes(rest.at(-1) ?? '')) ?? [];
    if (numbered && free?.isWhole?.(rest.slice(0, -1).join(' '))) this.set(numbered, rest.pop() ?? '');
    const text = rest.join(' ');
    const onlyTaker = freeName ?? (unset.length === 1 ? unset[0]?.[0] : undefined);
    if (onlyTaker === undefined) throw this.#stray(text);
    this.set(onlyTaker, text);
  }

  /** Takes a leading value that has its option's name beside it, and returns how many words that used. */
  #takeLabelled(words: readonly string[]): number {
    for (const [name, option] of this.#options) {
      const found = namedValue(name, option, words);
      if (!found) continue;
      this.set(name, found.value);
      return found.length;
    }
    return 0;
  }

  #withoutRecognised(words: readonly string[]): string[] {
    const rest: string[] = [];
    for (let remaining = [...words]; remaining.length > 0; ) {
      const taken = this.#takeLabelled(remaining);
      if (taken > 0) {
        remaining = remaining.slice(taken);
        continue;
      }
      const isFreeText = this.#options.some(([, { ownsPhrase }]) => ownsPhrase?.(remaining));
      const lengths = this.#options.map(([, option]) =>
        isFreeText ? 0 : recognisedLength(option, remaining),
      );
      const longest = Math.max(0, ...lengths);
      const [name, ...rivals] = this.#names.filter((_, index) => lengths[index] === longest);
      const phrase = remaining.slice(0, longest || 1).join(' ');
      remaining = remaining.slice(longest || 1);
      if (longest === 0 || name === undefined) rest.push(phrase);
      else if (rivals.length === 0) this.set(name, phrase);
      else
        throw new InputError(
          say('Say what {text} is: {choices}.', {
            text: quoted(phrase),
            choices: anyOf([name, ...rivals].map((key) => untranslated(`${key}:${phrase}`))),
          }),
        );
    }
    return rest;
  }

  /** If the word at `index` resembles an option's value, throws that option's "Did you mean" error. */
  #throwIfNearMiss(words: readonly string[], index: number): void {
    const [before = '', word = '', after = ''] = [words[index - 1], words[index], words[index + 1]];
    const keys = this.#options.flatMap(([, option]) => option.keys ?? []);
    const withBefore = /^\p{L}/u.test(before) ? [`${before} ${word}`] : [];
    for (const phrase of [`${word} ${after}`.trim(), ...withBefore, word]) {
      const sameInitial = keys.filter((key) => key[0] === keyOf(phrase)[0]);
      const meant = nearMiss(keyOf(phrase), sameInitial, TWO_TYPOS_FROM);
      // A word that only begins a value is a likely typo only if no word follows it.
      if (!meant || (phrase === word && after && meant.length > keyOf(word).length + 2)) continue;
      const [name, option] = this.#options.find(([, candidate]) => candidate.keys?.includes(meant)) ?? [];
      if (name && option) parseValue(name, option, phrase);
    }
  }

  #unknownName(wanted: string): InputError {
    const meant = nearMiss(wanted, this.#names);
    const names = anyOf(this.#names.map(untranslated));
    const choices = this.#names.length > 0 ? say('Use {names}.', { names }) : say('This command takes none.');
    const advice = meant ? didYouMean(untranslated(meant)) : choices;
    return new OptionError(say('There is no option {name}.', { name: quoted(wanted) }), meant ?? '', {
      advice,
    });
  }

  #stray(text: string): InputError {
    const names = anyOf(this.#names.map((name) => untranslated(`${name}:`)));
    const advice =
      this.#names.length > 0
        ? say('Put its name first: {names}', { names })
        : say('Nothing needs to follow this command.');
    return new InputError(say('I can’t tell what {text} is.', { text: quoted(text) }), { advice });
  }
}

/**
 * Sorts typed text among the options, beside any that came already named. Free text is sorted even when
 * it came named, so that Discord's date box takes "14 October 1066 julian".
 */
export function sortOptions(options: Options, text: string, named: Given = {}): Given {
  const sorter = new OptionSorter(options);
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

function parseValue(name: string, option: Option, text: string | undefined): unknown {
  const result = option.schema.safeParse(text);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const rejection = issue?.code === 'custom' ? (issue.params as Rejection) : undefined;
  const values = { option: untranslated(name), text: quoted(text ?? '') };
  throw new OptionError(
    rejection?.problem(values.option) ?? say('There is no {option} {text}.', values),
    name,
    rejection,
  );
}

export function parseOptions(options: Options, given: Given): ValuesOf<Options> {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => {
      if (given[name] === undefined && isRequired(option))
        throw new InputError(say('The {option} is missing.', { option: untranslated(name) }));
      return [name, parseValue(name, option, given[name])];
    }),
  );
}
