import { isDeepStrictEqual } from 'node:util';
import {
  type APIApplication,
  type APIApplicationCommand,
  type APIApplicationCommandBasicOption,
  ApplicationCommandType,
  ApplicationIntegrationType,
  ChannelType,
  InteractionContextType,
  type LocalizationMap,
  ApplicationCommandOptionType as OptionType,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  type RESTPostAPIContextMenuApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import { type Command, type Form, hasSubcommands } from '../../chat/command.ts';
import { isRequired } from '../../chat/option.ts';
import { MAX_TEXT_LENGTH } from '../../chat/router.ts';
import { reasonOf, SetupError } from '../../support/setup-error.ts';
import { withTimeout } from '../../support/with-timeout.ts';
import { inEnglish } from '../../wording/language.ts';
import { LANGUAGE_CODES, LANGUAGES, readLanguage } from '../../wording/languages.ts';
import type { Message } from '../../wording/words.ts';
import type { Host } from '../platform.ts';
import { keepTrying } from '../retrying.ts';
import { type Call, isRefusal } from './api.ts';

type Definition = RESTPostAPIChatInputApplicationCommandsJSONBody;

/** How long connecting waits for the commands to be registered. */
const REGISTER_WAIT_MS = 2000;

const { Guild, BotDM, PrivateChannel } = InteractionContextType;
const { GuildInstall, UserInstall } = ApplicationIntegrationType;
const IN_SERVERS = { contexts: [Guild], integration_types: [GuildInstall] };
const ANYWHERE = { contexts: [Guild, BotDM, PrivateChannel], integration_types: [GuildInstall, UserInstall] };
const TEXT_CHANNELS = [ChannelType.GuildText, ChannelType.GuildAnnouncement] as const;

/** Gives a message in each of Discord's locales that the bot speaks. */
type Localiser = (message: Message) => LocalizationMap;

/** It reads the languages afresh, so that none stays in memory for this alone. */
function localiser(): Localiser {
  const languages = LANGUAGE_CODES.map((code) => [LANGUAGES[code].discord, readLanguage(code)] as const);
  return (message) =>
    Object.fromEntries(
      languages.flatMap(([locales, language]) => locales.map((locale) => [locale, language.text(message)])),
    );
}

function described(
  message: Message,
  localise: Localiser,
): Pick<Definition, 'description' | 'description_localizations'> {
  return { description: inEnglish(message), description_localizations: localise(message) };
}

function optionsOf({ options }: Form, localise: Localiser): APIApplicationCommandBasicOption[] {
  return Object.entries(options).map(([name, option]) => {
    const shared = { name, ...described(option.description, localise), required: isRequired(option) };
    const { range, suggest, isChannel, isUser } = option;
    if (isUser) return { ...shared, type: OptionType.User };
    if (isChannel) return { ...shared, type: OptionType.Channel, channel_types: [...TEXT_CHANNELS] };
    if (range) return { ...shared, type: OptionType.Integer, min_value: range.min, max_value: range.max };
    const text = { ...shared, type: OptionType.String, max_length: MAX_TEXT_LENGTH } as const;
    return suggest ? { ...text, autocomplete: true } : text;
  });
}

function definitionOf(command: Command, localise: Localiser): Definition {
  return {
    type: ApplicationCommandType.ChatInput,
    name: command.name,
    ...described(command.description, localise),
    options: hasSubcommands(command)
      ? command.forms.map((form) => ({
          type: OptionType.Subcommand,
          name: form.name,
          ...described(form.description, localise),
          options: optionsOf(form, localise),
        }))
      : optionsOf(command.forms[0], localise),
    ...(command.needsServer ? IN_SERVERS : ANYWHERE),
  };
}

function userMenuEntries(
  { userMenuLabel }: Command,
  localise: Localiser,
): RESTPostAPIContextMenuApplicationCommandsJSONBody[] {
  return userMenuLabel
    ? [
        {
          type: ApplicationCommandType.User,
          name: inEnglish(userMenuLabel),
          name_localizations: localise(userMenuLabel),
          ...ANYWHERE,
        },
      ]
    : [];
}

const COMPARED_FIELDS = [
  ...['type', 'name', 'description', 'options', 'contexts', 'integration_types'],
  ...['required', 'autocomplete', 'choices', 'min_value', 'max_value', 'max_length', 'channel_types'],
  ...[
    'name_localizations',
    'description_localizations',
    ...Object.values(LANGUAGES).flatMap(({ discord }) => discord),
  ],
];

/** Discord hands commands back in any order, with ids added and false or empty fields left out. */
function comparable(definitions: readonly { name: string }[]): unknown {
  const sorted = definitions.toSorted((left, right) => left.name.localeCompare(right.name));
  return JSON.parse(JSON.stringify(sorted, COMPARED_FIELDS), (_key, value: unknown) =>
    value === false || value === null || value === '' || (Array.isArray(value) && value.length === 0)
      ? undefined
      : value,
  );
}

/** Registers the commands if they have changed, and returns whether they had. It puts each command's id in `ids`. */
async function register(
  call: Call,
  commands: readonly Command[],
  ids: Map<string, string>,
): Promise<boolean> {
  const { id } = await call<APIApplication>((rest) => rest.get(Routes.currentApplication()));
  const route = Routes.applicationCommands(id);
  const query = new URLSearchParams({ with_localizations: 'true' });
  const current = await call<APIApplicationCommand[]>((rest) => rest.get(route, { query }));
  const localise = localiser();
  // An Activity's entry point is not ours, and Discord refuses a list that drops it.
  const wanted = [
    ...commands.map((command) => definitionOf(command, localise)),
    ...commands.flatMap((command) => userMenuEntries(command, localise)),
    ...current.filter(({ type }) => type === ApplicationCommandType.PrimaryEntryPoint),
  ];
  const isChange = !isDeepStrictEqual(comparable(current), comparable(wanted));
  const registered = isChange
    ? await call<APIApplicationCommand[]>((rest) => rest.put(route, { body: wanted }))
    : current;
  for (const command of registered) ids.set(command.name, command.id);
  return isChange;
}

/**
 * Registers the commands before the bot connects, so that a refusal costs none of the day's connections.
 * A transient fault does not delay the start: the commands already there still work, and it is tried again.
 */
export async function registerCommands(call: Call, ids: Map<string, string>, host: Host): Promise<void> {
  const { router, log } = host;
  let refusal: SetupError | undefined;
  const attempt = async (): Promise<void> => {
    try {
      if (await register(call, router.catalogue.commands, ids))
        log.info('Registered the commands with Discord');
    } catch (error) {
      if (!isRefusal(error) || error.status === 401) throw error;
      // Trying again would not mend a refusal, so it is kept and not thrown.
      refusal = new SetupError(
        `Discord refused the commands (${reasonOf(error)}). On the Developer Portal’s Installation page, ` +
          'allow both User Install and Guild Install, then start the bot again.',
      );
      log.error(refusal.message);
    }
  };
  await withTimeout(
    REGISTER_WAIT_MS,
    keepTrying(attempt, host, 'Could not register the commands with Discord yet'),
  );
  if (refusal) throw refusal;
}
