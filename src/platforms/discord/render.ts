import {
  type APIActionRowComponent,
  type APIComponentInMessageActionRow,
  type APIEmbed,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import { blocksOf, isGraphic, rowsOf } from '../../chat/layout.ts';
import type { Speller } from '../../chat/plain-text.ts';
import {
  type Block,
  type Control,
  MAX_PROMPT_LENGTH,
  type Prompt,
  type Reply,
  type Tone,
} from '../../chat/reply.ts';
import { markdown } from './markdown.ts';

const MAX_CONTENT_LENGTH = 2000;
const STYLES = { primary: ButtonStyle.Primary, danger: ButtonStyle.Danger } as const;

const COLOURS: Record<Tone, number> = {
  plain: 0x3b9ed8,
  invitation: 0x7c6cf6,
  success: 0x2fb36b,
  mistake: 0xe5484d,
  victory: 0xf5b72b,
};

type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

export interface DiscordMessage {
  readonly content: string;
  readonly embeds: APIEmbed[];
  readonly components: Row[];
  readonly allowed_mentions: { readonly parse: [] };
}

function component(control: Control): APIComponentInMessageActionRow {
  if (control.kind === 'menu') {
    return {
      type: ComponentType.StringSelect,
      custom_id: `menu:${control.label}`,
      placeholder: control.label,
      options: control.choices.map(({ label, action }) => ({ label, value: action })),
    };
  }
  const style = control.style ? STYLES[control.style] : ButtonStyle.Secondary;
  return { type: ComponentType.Button, style, label: control.label, custom_id: control.action };
}

export const PROMPT_FIELD = 'text';

export function renderModal(
  { title, label, action }: Prompt,
  blocks: readonly Block[],
  spell: Speller,
): APIModalInteractionResponseCallbackData {
  const input = { custom_id: PROMPT_FIELD, style: TextInputStyle.Short, max_length: MAX_PROMPT_LENGTH };
  return {
    custom_id: action,
    title,
    components: [
      { type: ComponentType.Label, label, component: { type: ComponentType.TextInput, ...input } },
      { type: ComponentType.TextDisplay, content: markdown(blocks, spell) },
    ],
  };
}

export const PICTURE_NAME = 'card.png';

/** Where the bot may embed, the blocks after `details` go in an embed of the tone's colour. The rest is the content. */
function textOf(reply: Reply, spell: Speller, mayEmbed: boolean): Pick<DiscordMessage, 'content' | 'embeds'> {
  const blocks = blocksOf(reply);
  const color = reply.refused ? COLOURS.mistake : COLOURS[reply.tone ?? 'plain'];
  const split = mayEmbed ? blocks.findIndex(({ kind }) => kind === 'details') : -1;
  const content = markdown(split < 0 ? blocks : blocks.slice(0, split), spell);
  // An embed holds twice as much, for the rare reply that needs it.
  if (content.length > MAX_CONTENT_LENGTH)
    return { content: '', embeds: [{ color, description: markdown(blocks, spell) }] };
  if (split < 0) return { content, embeds: [] };
  const image = blocks.some(isGraphic) ? { url: `attachment://${PICTURE_NAME}` } : undefined;
  return { content, embeds: [{ color, description: markdown(blocks.slice(split + 1), spell), image }] };
}

export function renderDiscord(reply: Reply, spell: Speller, mayEmbed = true): DiscordMessage {
  const components = rowsOf(reply).map(
    (row): Row => ({ type: ComponentType.ActionRow, components: row.map(component) }),
  );
  return { ...textOf(reply, spell, mayEmbed), components, allowed_mentions: { parse: [] } };
}
