import type { Message } from '../wording/words.ts';
import type { Context } from './context.ts';
import type { DescribedOptions, Options, ValuesOf } from './option.ts';
import type { Reply } from './reply.ts';

interface Declaration<Declared extends Options> {
  readonly name: string;
  readonly options: Declared;
  /** Whether "Show in channel" may repeat its reply for everyone. */
  readonly shareable?: true;
  /** Whether the handler runs even when it is too late to reply. An answer that was given in time must count. */
  readonly runsIfLate?: true;
  run(values: ValuesOf<Declared>, context: Context): Reply | Promise<Reply>;
}

interface Described {
  readonly description: Message;
  /** The text after the command's name. The first example that is not empty is offered after a mistake. */
  readonly examples: readonly [string, ...string[]];
}

/** Anything that can be run. `path` is the command's name, then the subcommand's or the press's. */
export interface Handler extends Declaration<Options> {
  readonly path: string;
}

/** A handler that people type. */
export interface Form extends Handler, Described {
  readonly options: DescribedOptions;
}

export interface Command {
  readonly name: string;
  /** Other names for the command, on platforms where a name can be typed freely. */
  readonly aliases?: readonly string[] | undefined;
  /** A few words, since /help lists it. */
  readonly description: Message;
  /** Whether the command is useless in a direct message, or in a server that has not added the bot. */
  readonly needsServer: boolean;
  /** The command's name in a member's menu, where a platform has those. The member fills its user option. */
  readonly userMenuLabel?: Message | undefined;
  /** The command itself, or its subcommands with the default first. */
  readonly forms: readonly [Form, ...Form[]];
  /** Handlers that only buttons reach. */
  readonly presses: readonly Handler[];
}

export type Press = Declaration<Options>;
type Subcommand = Declaration<DescribedOptions> & Described;

function under<Part extends Press>(commandName: string, part: Part): Part & Handler {
  return { ...part, path: `${commandName} ${part.name}` };
}

export function subcommand<Declared extends DescribedOptions>(
  declaration: Declaration<Declared> & Described,
): Subcommand {
  return declaration;
}

/**
 * What a button does. Its options take the values of the button's `action`, in order.
 *
 * @example
 * press('share', { day: dayOption }, shareDaily);
 */
export function press<Declared extends Options>(
  name: string,
  options: Declared,
  run: Declaration<Declared>['run'],
  traits: Pick<Press, 'runsIfLate' | 'shareable'> = {},
): Press {
  const declaration: Declaration<Declared> = { name, options, run, ...traits };
  return declaration;
}

/**
 * A slash command on every platform. `run` gets its options already read and checked.
 *
 * @example
 * command({
 *   name: 'stats',
 *   description: say('See what to practise next'),
 *   options: { skill: optional(skillOption(say('Which skill to chart'))) },
 *   examples: ['', 'yearshare'],
 *   run: ({ skill }, context) => showStats(skill, context),
 * });
 */
export function command<Declared extends DescribedOptions>(
  declaration: Declaration<Declared> &
    Described &
    Pick<Command, 'aliases' | 'userMenuLabel'> & {
      readonly presses?: readonly Press[];
      readonly needsServer?: true;
    },
): Command {
  const { name, aliases, userMenuLabel, description, needsServer = false, presses = [] } = declaration;
  return {
    name,
    aliases,
    userMenuLabel,
    description,
    needsServer,
    forms: [{ ...declaration, path: name }],
    presses: presses.map((part) => under(name, part)),
  };
}

export function commandGroup(declaration: {
  readonly name: string;
  readonly description: Message;
  readonly subcommands: readonly [Subcommand, ...Subcommand[]];
  readonly presses?: readonly Press[];
}): Command {
  const { name, description, presses = [] } = declaration;
  const [first, ...rest] = declaration.subcommands;
  return {
    name,
    description,
    needsServer: false,
    forms: [under(name, first), ...rest.map((part) => under(name, part))],
    presses: presses.map((part) => under(name, part)),
  };
}

export function hasSubcommands({ name, forms }: Command): boolean {
  return forms[0].path !== name;
}

export function exampleLines({ path, examples }: Form): string[] {
  return examples.map((example) => `${path} ${example}`.trim());
}
