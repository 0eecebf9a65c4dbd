import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandInteractionDataOption,
  type APIInteraction,
  type APIModalSubmitInteraction,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ComponentType,
  InteractionResponseType,
  InteractionType,
  Routes,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { Request } from '../../chat/context.ts';
import { sendInParts } from '../../chat/delivery.ts';
import { suggestionText } from '../../chat/option.ts';
import type { Reply } from '../../chat/reply.ts';
import { MAX_TEXT_LENGTH, type Router } from '../../chat/router.ts';
import { inEnglish } from '../../wording/language.ts';
import { languageFor, languageIn } from '../../wording/languages.ts';
import { FIRST_RESPONSE_MS, type Host } from '../platform.ts';
import type { Gateway } from './gateway.ts';
import { PROMPT_FIELD } from './render.ts';
import { type Answerable, requestOf, stampOf } from './request.ts';
import { Responder, type ResponderTools } from './responder.ts';

const REMEMBERED_INTERACTIONS = 5000;
const MAX_SUGGESTIONS = 25;
const MAX_SUGGESTION_LENGTH = 100;
/** The least time that a command is given before its reply is deferred, however old the interaction looks. */
const LEAST_WAIT_MS = 500;

interface CommandData {
  readonly name: string;
  readonly options?: readonly APIApplicationCommandInteractionDataOption[];
}

interface GivenOption {
  readonly name: string;
  readonly value: string;
  readonly isFocused: boolean;
}

function readCommand({ name, options = [] }: CommandData): { path: string; given: GivenOption[] } {
  const [first] = options;
  if (first?.type === ApplicationCommandOptionType.Subcommand)
    return readCommand({ name: `${name} ${first.name}`, options: first.options });
  const given = options.map((option) => ({
    name: option.name,
    value: 'value' in option ? String(option.value) : '',
    isFocused: 'focused' in option && option.focused === true,
  }));
  return { path: name, given };
}

function enteredText({ data }: APIModalSubmitInteraction): string {
  const inputs = data.components.flatMap((part) => ('component' in part ? [part.component] : []));
  const input = inputs.find(({ custom_id: id }) => id === PROMPT_FIELD);
  return input?.type === ComponentType.TextInput ? input.value : '';
}

/** The member whose menu it is fills the command's user option. */
function fromUserMenu(
  { name, target_id: userId }: { name: string; target_id: string },
  request: Request,
  router: Router,
): Promise<Reply> {
  const command = router.catalogue.commands.find(
    ({ userMenuLabel }) => userMenuLabel && inEnglish(userMenuLabel) === name,
  );
  const options = Object.entries(command?.forms[0].options ?? {}).filter(([, { isUser }]) => isUser);
  return router.run(
    command?.name ?? name,
    request,
    Object.fromEntries(options.map(([option]) => [option, userId])),
  );
}

function route(interaction: Answerable, request: Request, router: Router): Promise<Reply> {
  switch (interaction.type) {
    case InteractionType.ApplicationCommand: {
      if (interaction.data.type === ApplicationCommandType.User)
        return fromUserMenu(interaction.data, request, router);
      const { path, given } = readCommand(interaction.data);
      return router.run(path, request, Object.fromEntries(given.map(({ name, value }) => [name, value])));
    }
    case InteractionType.MessageComponent: {
      const { data } = interaction;
      return router.press('values' in data ? data.values.join() : data.custom_id, request);
    }
    case InteractionType.ModalSubmit:
      return router.press(interaction.data.custom_id, request, enteredText(interaction));
  }
}

async function answer(
  interaction: Answerable,
  gateway: Gateway,
  tools: ResponderTools,
  { router, services }: Host,
): Promise<void> {
  const responder = new Responder(interaction, tools);
  // The host's clock may be wrong, so the interaction's age only decides when to defer. Discord says if it has expired.
  const timeLeftMs = FIRST_RESPONSE_MS - Math.abs(services.now() - stampOf(interaction.id));
  const asked = requestOf(interaction, gateway.isMember(interaction.guild_id ?? '0'));
  const request = {
    ...asked,
    delivery: responder.delivery,
    mayBeLate: timeLeftMs < LEAST_WAIT_MS,
    acknowledge: () => responder.defer(),
    click: asked.click && { ...asked.click, editor: () => responder.editor() },
  };
  const work = route(interaction, request, router);
  if (!(await services.withTimeout(Math.max(LEAST_WAIT_MS, timeLeftMs), work))) await responder.defer();
  const reply = await work;
  // Only a deferred interaction can take two messages.
  if (reply.announcement) void responder.defer();
  await responder.delivery.follow(sendInParts(reply, (part) => responder.deliver(part)));
}

async function suggest(
  { id, token, data, locale }: APIApplicationCommandAutocompleteInteraction,
  { rest }: ResponderTools,
  { router }: Host,
): Promise<void> {
  const { path, given } = readCommand(data as CommandData);
  const { name = '', value = '' } = given.find(({ isFocused }) => isFocused) ?? {};
  const choices = router.catalogue
    .suggest(path, name, value.trim().slice(0, MAX_TEXT_LENGTH))
    .map((entry) => ({ name: suggestionText(entry, languageFor(languageIn(locale))), value: entry.value }))
    .filter((entry) => entry.name.length <= MAX_SUGGESTION_LENGTH)
    .slice(0, MAX_SUGGESTIONS);
  const body = { type: InteractionResponseType.ApplicationCommandAutocompleteResult, data: { choices } };
  await rest.post(Routes.interactionCallback(id, token), { body, auth: false });
}

export function interactionListener(
  gateway: Gateway,
  tools: ResponderTools,
  host: Host,
): (interaction: APIInteraction) => Promise<void> {
  // Discord may deliver an event twice, and only one reply to it can be taken.
  const recent = new LRUCache<string, true>({ max: REMEMBERED_INTERACTIONS });
  return async (interaction) => {
    if (recent.has(interaction.id) || interaction.type === InteractionType.Ping) return;
    recent.set(interaction.id, true);
    try {
      await (interaction.type === InteractionType.ApplicationCommandAutocomplete
        ? suggest(interaction, tools, host)
        : answer(interaction as Answerable, gateway, tools, host));
    } catch (error) {
      host.log.error({ err: error }, 'A Discord interaction went unanswered');
    }
  };
}
