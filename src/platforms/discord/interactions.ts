import {
  ApplicationCommandOptionType,
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  type MessageComponentInteraction,
  MessageFlags,
} from 'discord.js';
import type { Request } from '../../chat/context.ts';
import type { Speller } from '../../chat/plain-text.ts';
import type { Given } from '../../chat/read-options.ts';
import type { Reply } from '../../chat/reply.ts';
import { APOLOGY, MAX_TEXT_LENGTH } from '../../chat/router.ts';
import { type Host, inTime } from '../platform.ts';
import { discordSpeller, renderDiscord } from './render.ts';

const MAX_SUGGESTIONS = 25;
const MAX_SUGGESTION_LENGTH = 100;

type Answerable = ChatInputCommandInteraction | MessageComponentInteraction;

function pathOf({ commandName, options }: ChatInputCommandInteraction | AutocompleteInteraction): string {
  return [commandName, options.getSubcommand(false)].filter(Boolean).join(' ');
}

function namedOptions({ options }: ChatInputCommandInteraction): Given {
  const [first] = options.data;
  const given =
    first?.type === ApplicationCommandOptionType.Subcommand ? (first.options ?? []) : options.data;
  return Object.fromEntries(given.map(({ name, value }) => [name, String(value)]));
}

function requestOf({ user, member }: Answerable): Request {
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  return { user: { id: `discord:${user.id}`, name: nickname ?? user.displayName } };
}

async function deliver(interaction: Answerable, reply: Reply, spell: Speller): Promise<void> {
  const message = renderDiscord(reply, spell);
  const isPublic = reply.placement === 'channel';
  const fresh = { ...message, flags: isPublic ? undefined : MessageFlags.Ephemeral } as const;
  const replaces =
    reply.placement === 'in-place' &&
    interaction.isMessageComponent() &&
    interaction.message.flags.has(MessageFlags.Ephemeral);
  if (!interaction.deferred) {
    await (replaces ? interaction.update(message) : interaction.reply(fresh));
  } else if (replaces || interaction.isChatInputCommand()) {
    await interaction.editReply(message);
  } else {
    await interaction.followUp(fresh);
  }
}

async function answer(
  interaction: Answerable,
  work: Promise<Reply>,
  spell: Speller,
  host: Host,
): Promise<void> {
  if (!(await inTime(work))) {
    await (interaction.isMessageComponent()
      ? interaction.deferUpdate()
      : interaction.deferReply({ flags: MessageFlags.Ephemeral }));
  }
  try {
    await deliver(interaction, await work, spell);
  } catch (error) {
    host.log.error({ err: error }, 'Discord did not take a reply');
    await deliver(interaction, APOLOGY, spell);
  }
}

async function suggest(interaction: AutocompleteInteraction, { router }: Host): Promise<void> {
  const { name, value } = interaction.options.getFocused(true);
  const text = String(value).trim().slice(0, MAX_TEXT_LENGTH);
  const suggestions = router.catalogue
    .suggest(pathOf(interaction), name, text)
    .filter(({ label }) => label.length <= MAX_SUGGESTION_LENGTH)
    .slice(0, MAX_SUGGESTIONS);
  await interaction.respond(suggestions.map((entry) => ({ name: entry.label, value: entry.value })));
}

export function interactionListener(host: Host): (interaction: Interaction) => Promise<void> {
  const { router, log } = host;
  const spell = discordSpeller(router.catalogue);
  return async (interaction) => {
    try {
      if (interaction.isAutocomplete()) {
        await suggest(interaction, host);
      } else if (interaction.isChatInputCommand()) {
        const work = router.run(pathOf(interaction), requestOf(interaction), namedOptions(interaction));
        await answer(interaction, work, spell, host);
      } else if (interaction.isMessageComponent()) {
        const action = interaction.isStringSelectMenu() ? interaction.values.join() : interaction.customId;
        await answer(interaction, router.press(action, requestOf(interaction)), spell, host);
      }
    } catch (error) {
      log.error({ err: error }, 'A Discord interaction went unanswered');
    }
  };
}
