import type { types } from '@slack/bolt';
import { blocksOf, heatLines, rankLines, rowsOf, unbroken } from '../../chat/layout.ts';
import { alignTable, defuse, plainSpan, plainText, printable } from '../../chat/plain-text.ts';
import {
  type Block,
  type Control,
  MAX_PROMPT_LENGTH,
  type Prompt,
  type Reply,
  type Span,
  spansOf,
  type Text,
  type Trend,
} from '../../chat/reply.ts';
import { clip } from '../../engine/notation.ts';
import { spellForSlack } from './command-names.ts';

/** The limit on `text` in `chat.update`, which is the tightest. Slack counts an emoji as its shortcode. */
const MAX_TEXT_BYTES = 4000;
const LONGEST_SHORTCODE = 64;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

export interface SlackMessage {
  readonly text: string;
  readonly mrkdwn: false;
  readonly blocks: types.KnownBlock[];
}

const MAX_HEADER_LENGTH = 150;
const STYLES = {
  strong: { bold: true },
  command: { code: true },
  figure: { code: true },
  deadline: undefined,
};
const NEWLINE: types.RichTextText = { type: 'text', text: '\n' };

function richSpan(span: Span): types.RichTextElement {
  if (typeof span === 'string') return { type: 'text', text: defuse(unbroken(printable(span))) };
  if (span.kind === 'channel') return { type: 'channel', channel_id: span.text };
  if (span.kind === 'link') return { type: 'link', text: span.text, url: span.url };
  if (span.kind === 'verbatim') return { type: 'text', text: printable(span.text) };
  const text = defuse(plainSpan(span, spellForSlack));
  if (span.kind !== 'time') return { type: 'text', text, style: STYLES[span.kind] };
  return {
    type: 'date',
    timestamp: Math.floor(span.instant / 1000),
    format: 'at {time_secs}',
    fallback: text,
  };
}

/** mrkdwn has no way to escape * or _, but rich text is never parsed at all. Empty pieces are left out. */
function richText(text: Text): types.RichTextElement[] {
  const elements = spansOf(text).map(richSpan);
  return elements.filter((element) => element.type !== 'text' || element.text !== '');
}

function literalText(blocks: readonly Block[]): string {
  return defuse(plainText(blocks, spellForSlack));
}

function section(text: Text): types.RichTextSection {
  return { type: 'rich_text_section', elements: richText(text) };
}

function isCommand(span: Span): boolean {
  return typeof span !== 'string' && span.kind === 'command';
}

type RichBlock = Extract<Block, { kind: 'line' | 'note' | 'list' | 'table' | 'gap' }>;

function addRich(elements: types.RichTextBlockElement[], block: RichBlock): void {
  const open = elements.at(-1);
  if (block.kind === 'table') {
    const text = alignTable(block.rows);
    elements.push({ type: 'rich_text_preformatted', elements: [{ type: 'text', text }] });
  } else if (block.kind === 'list') {
    const items = block.items.map(section);
    elements.push({ type: 'rich_text_list', style: 'bullet', elements: items });
  } else if (open?.type === 'rich_text_section') {
    open.elements.push(NEWLINE, ...(block.kind === 'gap' ? [] : richText(block.text)));
  } else if (block.kind !== 'gap') {
    elements.push(section(block.text));
  }
}

/** Users' text goes only where Slack parses nothing: rich text, or plain text with emoji codes off. */
function addBlock(rendered: types.KnownBlock[], block: Block): void {
  const last = rendered.at(-1);
  if (block.kind === 'headline')
    rendered.push({ type: 'header', text: label(clip(literalText([block]), MAX_HEADER_LENGTH)) });
  // A context block has no code style, so a note that holds a command is sent as rich text.
  else if (block.kind === 'note' && !spansOf(block.text).some(isCommand))
    rendered.push({ type: 'context', elements: [label(literalText([block]))] });
  else if (block.kind === 'trend') rendered.push(chartBlock(block));
  else if (block.kind === 'details') rendered.push({ type: 'divider' });
  else if (block.kind === 'ranking' || block.kind === 'heatmap')
    for (const row of block.kind === 'ranking' ? rankLines(block.ranks) : heatLines(block))
      addBlock(rendered, row);
  else if (last?.type === 'rich_text') addRich(last.elements, block);
  else if (block.kind !== 'gap') {
    const elements: types.RichTextBlockElement[] = [];
    addRich(elements, block);
    rendered.push({ type: 'rich_text', elements });
  }
}

function renderBlocks(blocks: readonly Block[]): types.KnownBlock[] {
  const rendered: types.KnownBlock[] = [];
  for (const block of blocks) addBlock(rendered, block);
  return rendered;
}

function label(text: string): types.PlainTextElement {
  return { type: 'plain_text', text, emoji: false };
}

function element(control: Control, actionId: string): types.ActionsBlockElement {
  if (control.kind === 'button') {
    const { label: text, action, style } = control;
    return { type: 'button', action_id: actionId, text: label(text), value: action, style };
  }
  return {
    type: 'static_select',
    action_id: actionId,
    placeholder: label(control.label),
    options: control.choices.map((choice) => ({ text: label(choice.label), value: choice.action })),
  };
}

/** What notifications and screen readers get. */
function fallbackText(blocks: readonly Block[]): string {
  let text = '';
  let bytes = Buffer.byteLength('…');
  for (const character of literalText(blocks)) {
    const written = ENTITIES[character] ?? character;
    const isEmoji = character > '~' && /\p{Emoji}|\p{Emoji_Component}/u.test(character);
    bytes += isEmoji ? LONGEST_SHORTCODE : Buffer.byteLength(written);
    if (bytes > MAX_TEXT_BYTES) return `${text}…`;
    text += written;
  }
  return text;
}

function chartBlock({ title, xLabel, yLabel, points }: Trend): types.DataVisualizationBlock {
  return {
    type: 'data_visualization',
    title,
    chart: {
      type: 'line',
      series: [{ name: yLabel, data: [...points] }],
      axis_config: { categories: points.map((point) => point.label), x_label: xLabel, y_label: yLabel },
    },
  };
}

export const PROMPT_FIELD = 'text';

export function renderModal(prompt: Prompt, blocks: readonly Block[], metadata: string): types.ModalView {
  return {
    type: 'modal',
    callback_id: 'prompt',
    private_metadata: metadata,
    title: label(prompt.title),
    submit: label('Submit'),
    blocks: [
      // The input comes first, or focusing it would scroll the start of a long sheet out of sight.
      {
        type: 'input',
        block_id: PROMPT_FIELD,
        label: label(prompt.label),
        element: {
          type: 'plain_text_input',
          action_id: PROMPT_FIELD,
          max_length: MAX_PROMPT_LENGTH,
          focus_on_load: true,
        },
      },
      ...renderBlocks(blocks),
    ],
  };
}

/** Begins the action ids of a message that only its reader can see, though Slack does not call it ephemeral. */
export const PRIVATE_CONTROL = 'private';

export function renderSlack(reply: Reply, controlPrefix = 'control'): SlackMessage {
  const rows = rowsOf(reply).map(
    (row, rowIndex): types.ActionsBlock => ({
      type: 'actions',
      elements: row.map((control, index) => element(control, `${controlPrefix}:${rowIndex}:${index}`)),
    }),
  );
  // A divider between the two sentences of a refusal would only make it look longer.
  const blocks = blocksOf(reply).filter(({ kind }) => !(reply.refused && kind === 'details'));
  return { text: fallbackText(reply.blocks), mrkdwn: false, blocks: [...renderBlocks(blocks), ...rows] };
}
