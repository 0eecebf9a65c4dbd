import { isDeepStrictEqual } from 'node:util';
import {
  type APIApplicationCommand,
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  ChannelType,
  InteractionContextType,
  type REST,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import { type Command, type Form, hasSubcommands } from '../../chat/command.ts';
import { isRequired } from '../../chat/option.ts';
import { MAX_TEXT_LENGTH } from '../../chat/router.ts';

type Definition = RESTPostAPIChatInputApplicationCommandsJSONBody;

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

/** Returns whether anything had changed. */
export async function registerCommands(
  rest: REST,
  applicationId: string,
  commands: readonly Command[],
): Promise<boolean> {
  const route = Routes.applicationCommands(applicationId);
  const wanted = commands.map(definitionOf);
  const current = (await rest.get(route)) as APIApplicationCommand[];
  if (isDeepStrictEqual(essence(current), essence(wanted))) return false;
  await rest.put(route, { body: wanted });
  return true;
}
