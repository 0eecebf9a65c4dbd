import {
  type APIActionRowComponent,
  type APIComponentInMessageActionRow,
  type APIEmbed,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import { isGraphic } from '../../chat/graphics.ts';
import { graphicAsText, refusalLines, rowsOf } from '../../chat/layout.ts';
import type { Speller } from '../../chat/plain-text.ts';
import {
  type Block,
  type Control,
  details,
  MAX_PROMPT_LENGTH,
  type Prompt,
  type Reply,
  type Tone,
} from '../../chat/reply.ts';
import type { ShownBlock, ShownReply } from '../../chat/translate.ts';
import { mentionsIn, translate } from '../../chat/translate.ts';
import type { Language } from '../../wording/language.ts';
import { languageFor } from '../../wording/languages.ts';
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
  readonly allowed_mentions: { readonly parse: []; readonly users?: string[] };
}

function component(control: Control<string>, row: number): APIComponentInMessageActionRow {
  if (control.kind === 'menu') {
    return {
      type: ComponentType.StringSelect,
      custom_id: `menu:${row}`,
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
  language: Language,
): APIModalInteractionResponseCallbackData {
  const input = { custom_id: PROMPT_FIELD, style: TextInputStyle.Short, max_length: MAX_PROMPT_LENGTH };
  return {
    custom_id: action,
    title: language.text(title),
    components: [
      {
        type: ComponentType.Label,
        label: language.text(label),
        component: { type: ComponentType.TextInput, ...input },
      },
      { type: ComponentType.TextDisplay, content: markdown(translate({ blocks }, language).blocks, spell) },
    ],
  };
}

export const PICTURE_NAME = 'card.png';

/** A refusal's advice is its detail. */
function blocksOf({ blocks, graphicsAsText }: ShownReply): ShownBlock[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'refusal')
      return refusalLines(block).flatMap((part, index) => (index > 0 ? [details, part] : part));
    return graphicsAsText && isGraphic(block) ? graphicAsText(block) : block;
  });
}

/**
 * Where the bot may embed, the blocks after `details` go in an embed of the tone's colour. The rest is the content.
 * A picture that is not in the embed shows as an attachment.
 */
function textOf(
  reply: ShownReply,
  spell: Speller,
  mayEmbed: boolean,
): Pick<DiscordMessage, 'content' | 'embeds'> {
  const blocks = blocksOf(reply);
  const color = reply.refused ? COLOURS.mistake : COLOURS[reply.tone ?? 'plain'];
  const split = mayEmbed ? blocks.findIndex(({ kind }) => kind === 'details') : -1;
  const content = markdown(split < 0 ? blocks : blocks.slice(0, split), spell);
  // An embed holds twice as much, for the rare reply that needs it.
  if (content.length > MAX_CONTENT_LENGTH)
    return { content: '', embeds: [{ color, description: markdown(blocks, spell) }] };
  if (split < 0) return { content, embeds: [] };
  const detail = blocks.slice(split + 1);
  const image = detail.some(isGraphic) ? { url: `attachment://${PICTURE_NAME}` } : undefined;
  return { content, embeds: [{ color, description: markdown(detail, spell), image }] };
}

export function renderDiscord(
  reply: Reply,
  spell: Speller,
  mayEmbed = true,
  language: Language = languageFor(reply.language),
): DiscordMessage {
  const shown = translate(reply, language);
  const users = [...new Set(mentionsIn(shown))];
  const components = rowsOf(shown).map(
    (row, index): Row => ({
      type: ComponentType.ActionRow,
      components: row.map((control) => component(control, index)),
    }),
  );
  return {
    ...textOf(shown, spell, mayEmbed),
    components,
    allowed_mentions: { parse: [], ...(users.length > 0 && { users }) },
  };
}
