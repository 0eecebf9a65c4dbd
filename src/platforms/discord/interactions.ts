import {
  ApplicationCommandOptionType,
  type AttachmentPayload,
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  LimitedCollection,
  MessageFlags,
} from 'discord.js';
import type { Speller } from '../../chat/plain-text.ts';
import type { Given } from '../../chat/read-options.ts';
import type { Reply } from '../../chat/reply.ts';
import { APOLOGY, MAX_TEXT_LENGTH } from '../../chat/router.ts';
import { within } from '../../support/within.ts';
import { FIRST_RESPONSE_MS, type Host } from '../platform.ts';
import { attachmentsOf } from './attachments.ts';
import { discordSpeller, PROMPT_FIELD, renderDiscord, renderModal } from './render.ts';
import { type Answerable, requestOf } from './request.ts';

const REMEMBERED_INTERACTIONS = 5000;
const MAX_SUGGESTIONS = 25;
const MAX_SUGGESTION_LENGTH = 100;

function pathOf({ commandName, options }: ChatInputCommandInteraction | AutocompleteInteraction): string {
  return [commandName, options.getSubcommand(false)].filter(Boolean).join(' ');
}

function namedOptions({ options }: ChatInputCommandInteraction): Given {
  const [first] = options.data;
  const given =
    first?.type === ApplicationCommandOptionType.Subcommand ? (first.options ?? []) : options.data;
  return Object.fromEntries(given.map(({ name, value }) => [name, String(value)]));
}

async function deliver(
  interaction: Answerable,
  reply: Reply,
  files: AttachmentPayload[],
  spell: Speller,
): Promise<void> {
  if (reply.prompt && interaction.isMessageComponent()) {
    return interaction.showModal(renderModal(reply.prompt, reply.blocks, spell));
  }
  const message = { ...renderDiscord(reply, spell), files };
  const isPublic = reply.placement === 'channel';
  const fresh = { ...message, flags: isPublic ? undefined : MessageFlags.Ephemeral } as const;
  const replaces =
    reply.placement === 'in-place' &&
    interaction.isMessageComponent() &&
    interaction.message.flags.has(MessageFlags.Ephemeral);
  if (!interaction.deferred) {
    await (replaces ? interaction.update(message) : interaction.reply(fresh));
  } else if (replaces || !interaction.isMessageComponent()) {
    await interaction.editReply(message);
  } else {
    await interaction.followUp(fresh);
  }
}

async function answer(
  interaction: Answerable,
  work: Promise<Reply>,
  spell: Speller,
  { log }: Host,
): Promise<void> {
  const prepared = work.then(async (reply) => ({ reply, files: await attachmentsOf(reply, log) }));
  if (!(await within(FIRST_RESPONSE_MS, prepared))) {
    await (interaction.isMessageComponent()
      ? interaction.deferUpdate()
      : interaction.deferReply({ flags: MessageFlags.Ephemeral }));
  }
  const { reply, files } = await prepared;
  try {
    await deliver(interaction, reply, files, spell);
  } catch (error) {
    log.error({ err: error }, 'Discord did not take a reply');
    await deliver(interaction, reply.chart ? reply : APOLOGY, [], spell);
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
  // Discord may deliver an event twice, and only one reply to it can be taken.
  const recent = new LimitedCollection<string, true>({ maxSize: REMEMBERED_INTERACTIONS });
  return async (interaction) => {
    if (recent.has(interaction.id)) return;
    recent.set(interaction.id, true);
    try {
      if (interaction.isAutocomplete()) {
        await suggest(interaction, host);
      } else if (interaction.isChatInputCommand()) {
        const work = router.run(pathOf(interaction), requestOf(interaction), namedOptions(interaction));
        await answer(interaction, work, spell, host);
      } else if (interaction.isMessageComponent()) {
        const action = interaction.isStringSelectMenu() ? interaction.values.join() : interaction.customId;
        await answer(interaction, router.press(action, requestOf(interaction)), spell, host);
      } else if (interaction.isModalSubmit()) {
        const entered = interaction.fields.getTextInputValue(PROMPT_FIELD);
        await answer(
          interaction,
          router.press(interaction.customId, requestOf(interaction), entered),
          spell,
          host,
        );
      }
    } catch (error) {
      log.error({ err: error }, 'A Discord interaction went unanswered');
    }
  };
}
