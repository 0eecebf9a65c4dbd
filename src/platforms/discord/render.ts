import {
  type APIActionRowComponent,
  type APIComponentInMessageActionRow,
  type APIEmbed,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import type { Catalogue } from '../../chat/catalogue.ts';
import { alignTable, defuse, plainSpan, type Speller } from '../../chat/plain-text.ts';
import { sortOptions } from '../../chat/read-options.ts';
import {
  type Block,
  type Control,
  MAX_PROMPT_LENGTH,
  type Prompt,
  type Reply,
  rowsOf,
  type Span,
  spansOf,
  type Text,
} from '../../chat/reply.ts';

const MAX_CONTENT_LENGTH = 2000;
const STYLES = { primary: ButtonStyle.Primary, danger: ButtonStyle.Danger } as const;

type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

export interface DiscordMessage {
  readonly content: string;
  readonly embeds: APIEmbed[];
  readonly components: Row[];
  readonly allowed_mentions: { readonly parse: [] };
}

/** Discord fills in a pasted command only when its options are named. */
export function discordSpeller(catalogue: Catalogue): Speller {
  return (commandLine) => {
    const { form, text } = catalogue.resolve(commandLine);
    const given = sortOptions(form.options, text);
    const named = Object.keys(form.options).flatMap((name) => (given[name] ? `${name}:${given[name]}` : []));
    return [`/${form.path}`, ...named].join(' ');
  };
}

/** discord.js's escapeMarkdown leaves mentions, timestamps, links and unpaired marks alone. */
function escapeText(text: string): string {
  return defuse(text.replace(/[\\*_~`|<>[\]#]|:(?=\/\/)/g, '\\$&'));
}

function markSpan(span: Span, spell: Speller): string {
  const text = plainSpan(span, spell);
  if (typeof span === 'string') return escapeText(text);
  // Discord counts this one down by itself.
  if (span.kind === 'time') return `<t:${Math.floor(span.instant / 1000)}:R>`;
  if (span.kind === 'link') return `[${span.text}](<${span.url}>)`;
  if (span.kind === 'channel') return `<${text}>`;
  return span.kind === 'strong' ? `**${escapeText(text)}**` : `\`${defuse(text).replaceAll('`', "'")}\``;
}

function markBlock(block: Block, spell: Speller): string {
  const mark = (text: Text): string =>
    spansOf(text)
      .map((span) => markSpan(span, spell))
      .join('')
      // These would open a list.
      .replace(/^(\s*)-/, '$1\\-')
      .replace(/^(\s*\d+)\. /, '$1\\. ');
  switch (block.kind) {
    case 'gap':
      return '';
    case 'line':
      return mark(block.text);
    case 'note':
      return `-# ${mark(block.text)}`;
    case 'list':
      return block.items.map((item) => `- ${mark(item)}`).join('\n');
    case 'table':
      return `\`\`\`\n${alignTable(block.rows).replaceAll('`', "'")}\n\`\`\``;
  }
}

function markBlocks(blocks: readonly Block[], spell: Speller): string {
  return blocks.map((block) => markBlock(block, spell)).join('\n');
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
      { type: ComponentType.TextDisplay, content: markBlocks(blocks, spell) },
      { type: ComponentType.Label, label, component: { type: ComponentType.TextInput, ...input } },
    ],
  };
}

export function renderDiscord(reply: Reply, spell: Speller): DiscordMessage {
  const text = markBlocks(reply.blocks, spell);
  const components = rowsOf(reply).map(
    (row): Row => ({ type: ComponentType.ActionRow, components: row.map(component) }),
  );
  // An embed holds twice as much, for the rare reply that needs it.
  const words =
    text.length <= MAX_CONTENT_LENGTH
      ? { content: text, embeds: [] }
      : { content: '', embeds: [{ description: text }] };
  return { ...words, components, allowed_mentions: { parse: [] } };
}
