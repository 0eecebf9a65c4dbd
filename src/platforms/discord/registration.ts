import { isDeepStrictEqual } from 'node:util';
import {
  type APIApplication,
  type APIApplicationCommand,
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  ChannelType,
  DiscordAPIError,
  InteractionContextType,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import { type Command, type Form, hasSubcommands } from '../../chat/command.ts';
import { isRequired } from '../../chat/option.ts';
import { MAX_TEXT_LENGTH } from '../../chat/router.ts';
import { reasonOf, SetupError } from '../../support/setup-error.ts';
import { within } from '../../support/within.ts';
import type { Host } from '../platform.ts';
import { keepTrying } from '../retrying.ts';
import type { Call } from './api.ts';

type Definition = RESTPostAPIChatInputApplicationCommandsJSONBody;

/** How long connecting waits for the commands to be registered. */
const PATIENCE_MS = 2000;

const IN_SERVERS = {
  contexts: [InteractionContextType.Guild],
  integration_types: [ApplicationIntegrationType.GuildInstall],
};

const ANYWHERE = {
  contexts: [
    InteractionContextType.Guild,
    InteractionContextType.BotDM,
    InteractionContextType.PrivateChannel,
  ],
  integration_types: [ApplicationIntegrationType.GuildInstall, ApplicationIntegrationType.UserInstall],
};

function optionsOf({ options }: Form): APIApplicationCommandBasicOption[] {
  return Object.entries(options).map(([name, option]) => {
    const shared = { name, description: option.description, required: isRequired(option) };
    const { range, suggest, isChannel } = option;
    if (isChannel) {
      return {
        ...shared,
        type: ApplicationCommandOptionType.Channel,
        channel_types: [ChannelType.GuildText, ChannelType.GuildAnnouncement],
      };
    }
    if (range) {
      return {
        ...shared,
        type: ApplicationCommandOptionType.Integer,
        min_value: range.min,
        max_value: range.max,
      };
    }
    const text = {
      ...shared,
      type: ApplicationCommandOptionType.String,
      max_length: MAX_TEXT_LENGTH,
    } as const;
    return suggest ? { ...text, autocomplete: true } : text;
  });
}

function definitionOf(command: Command): Definition {
  return {
    type: ApplicationCommandType.ChatInput,
    name: command.name,
    description: command.description,
    options: hasSubcommands(command)
      ? command.forms.map((form) => ({
          type: ApplicationCommandOptionType.Subcommand,
          name: form.name,
          description: form.description,
          options: optionsOf(form),
        }))
      : optionsOf(command.forms[0]),
    ...(command.needsServer ? IN_SERVERS : ANYWHERE),
  };
}

const COMPARED_FIELDS = [
  ...['type', 'name', 'description', 'options', 'contexts', 'integration_types'],
  ...['required', 'autocomplete', 'choices', 'min_value', 'max_value', 'max_length', 'channel_types'],
];

/** Discord hands commands back in any order, with ids added and false or empty fields left out. */
function essence(definitions: readonly { name: string }[]): unknown {
  const sorted = definitions.toSorted((left, right) => left.name.localeCompare(right.name));
  return JSON.parse(JSON.stringify(sorted, COMPARED_FIELDS), (_key, value: unknown) =>
    value === false || value === null || (Array.isArray(value) && value.length === 0) ? undefined : value,
  );
}

/** Notes each command's id in `ids`, and returns whether anything had changed. */
async function register(
  call: Call,
  commands: readonly Command[],
  ids: Map<string, string>,
): Promise<boolean> {
  const { id } = await call<APIApplication>((rest) => rest.get(Routes.currentApplication()));
  const route = Routes.applicationCommands(id);
  const current = await call<APIApplicationCommand[]>((rest) => rest.get(route));
  // An Activity's entry point is not ours, and Discord refuses a list that drops it.
  const wanted = [
    ...commands.map(definitionOf),
    ...current.filter(({ type }) => type === ApplicationCommandType.PrimaryEntryPoint),
  ];
  const isChange = !isDeepStrictEqual(essence(current), essence(wanted));
  const registered = isChange
    ? await call<APIApplicationCommand[]>((rest) => rest.put(route, { body: wanted }))
    : current;
  for (const command of registered) ids.set(command.name, command.id);
  return isChange;
}

/**
 * Registers the commands before the bot connects, so that a refusal costs none of the day's connections.
 * A passing fault holds nothing up: the commands already there still work, and it is tried again.
 */
export async function registerCommands(call: Call, ids: Map<string, string>, host: Host): Promise<void> {
  const { router, log } = host;
  /** Returns a refusal that trying again would not mend. */
  const once = async (): Promise<SetupError | undefined> => {
    try {
      if (await register(call, router.catalogue.commands, ids))
        log.info('Registered the commands with Discord');
    } catch (error) {
      if (!(error instanceof DiscordAPIError) || error.status === 401) throw error;
      return new SetupError(
        `Discord refused the commands (${reasonOf(error)}). On the Developer Portal’s Installation page, ` +
          'allow both User Install and Guild Install, then start the bot again.',
      );
    }
  };
  let refusal: SetupError | undefined;
  const trying = keepTrying(
    async () => {
      refusal = await once();
      if (refusal) log.error(refusal.message);
    },
    host,
    'Could not register the commands with Discord yet',
  );
  await within(PATIENCE_MS, trying);
  if (refusal) throw refusal;
}
