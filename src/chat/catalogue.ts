import { isDateWord } from '../engine/dates/lexicon.ts';
import { quoted } from '../engine/notation.ts';
import { didYouMean, nearMiss } from '../engine/reading/near-miss.ts';
import { anyOf, say, typed, untranslated } from '../wording/words.ts';
import { type Command, type Form, type Handler, hasSubcommands } from './command.ts';
import type { Option, Suggestion } from './option.ts';
import { Refusal, tryCommand } from './refusal.ts';

export function splitFirstWord(text: string): [word: string, rest: string] {
  const [, word = '', rest = ''] = /^\s*(\S*)\s*(.*)$/su.exec(text) ?? [];
  return [word, rest];
}

function bareName(typedName: string): string {
  return typedName.toLowerCase().replace(/^\//, '');
}

/** Finds commands, their subcommands and their options by name. */
export class Catalogue {
  readonly commands: readonly Command[];
  readonly #handlers: Map<string, Handler>;

  constructor(commands: readonly Command[]) {
    this.commands = commands;
    const handlers = commands.flatMap(({ forms, presses }) => [...forms, ...presses]);
    this.#handlers = new Map(handlers.map((handler) => [handler.path, handler]));
  }

  command(typedName: string): Command | undefined {
    return this.commands.find(({ name, aliases = [] }) => [name, ...aliases].includes(bareName(typedName)));
  }

  nearestName(typedName: string): string | undefined {
    const names = this.commands.map(({ name }) => name);
    return nearMiss(bareName(typedName), names);
  }

  /** Whether the word is a command or a misspelt one: "hlep" is better answered as a command than as a date. */
  meansCommand(word: string): boolean {
    return Boolean(this.command(word) || (!isDateWord(word) && this.nearestName(word)));
  }

  handler(path: string): Handler | undefined {
    return this.#handlers.get(path);
  }

  /** The form that a typed line calls for, and the text of its options. */
  resolve(commandLine: string): { form: Form; text: string } {
    const [name, text] = splitFirstWord(commandLine);
    const command = this.command(name);
    if (!command) throw this.#unknownCommand(name);
    const [defaultForm] = command.forms;
    if (!hasSubcommands(command) || text === '') return { form: defaultForm, text };
    const [word, rest] = splitFirstWord(text);
    const named = command.forms.find((form) => form.name === word.toLowerCase());
    if (named) return { form: named, text: rest };
    // An option's name or value can imply the subcommand: "/methods odd11" can only mean "show".
    const optionName = /^([a-z-]+)[:=]/i.exec(word)?.[1]?.toLowerCase() ?? '';
    const knowsValue = ({ recognises, keys }: Option): boolean | undefined =>
      recognises?.(text) || recognises?.(word) || keys?.includes(text);
    const implied = command.forms.find(
      ({ options }) => Object.hasOwn(options, optionName) || Object.values(options).some(knowsValue),
    );
    if (implied) return { form: implied, text };
    const names = command.forms.map((form) => form.name);
    const meant = nearMiss(word.toLowerCase(), names);
    const choices = (meant ? [meant] : names).map((form) => typed(`${command.name} ${form}`));
    throw new Refusal(
      say('I don’t know {word} after {command}.', {
        word: quoted(word),
        command: untranslated(command.name),
      }),
      tryCommand(anyOf(choices)),
    );
  }

  suggest(path: string, optionName: string, text: string): Suggestion[] {
    return this.handler(path)?.options[optionName]?.suggest?.(text) ?? [];
  }

  /** The words that could finish the last word of a line. */
  completions(partialLine: string): string[] {
    const words = partialLine.trimStart().split(/\s+/);
    const last = words.at(-1) ?? '';
    return this.#wordsAfter(words.slice(0, -1), last).filter((word) => word.startsWith(last.toLowerCase()));
  }

  #wordsAfter([name, subcommand]: string[], last: string): string[] {
    if (name === undefined)
      return this.commands.map((command) => (/^\w/.test(last) ? '' : '/') + command.name);
    const command = this.command(name);
    if (!command) return [];
    if (hasSubcommands(command) && subcommand === undefined) return command.forms.map((form) => form.name);
    const form = command.forms.find((candidate) => candidate.name === subcommand) ?? command.forms[0];
    return Object.entries(form.options).flatMap(([optionName, option]) => {
      const suggestions = option.suggest?.('') ?? [];
      const values = suggestions.map(({ value }) => value).filter((value) => !value.includes(' '));
      if (last.includes(':')) return values.map((value) => `${optionName}:${value}`);
      return [`${optionName}:`, ...values.filter((value) => option.recognises?.(value))];
    });
  }

  #unknownCommand(name: string): Refusal {
    const problem = say('There is no command {name}.', { name: quoted(name) });
    if (/^\d/.test(name))
      return new Refusal(
        problem,
        say('A date goes after the command, as in {command}', { command: typed('dow 2024-07-04') }),
      );
    const meant = this.nearestName(name);
    return new Refusal(
      problem,
      meant ? didYouMean(typed(meant)) : say('See {command}', { command: typed('help') }),
    );
  }
}
