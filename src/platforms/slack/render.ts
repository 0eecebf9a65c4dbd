import type { types } from '@slack/bolt';
import { alignTable, defuse, plainSpan, plainText } from '../../chat/plain-text.ts';
import {
  type Block,
  type Chart,
  type Control,
  MAX_PROMPT_LENGTH,
  type Prompt,
  type Reply,
  rowsOf,
  spansOf,
  type Text,
} from '../../chat/reply.ts';
import { spellForSlack } from './command-names.ts';

/** The limit in `chat.update`, which is the tightest. It counts an emoji as its shortcode. */
const MAX_TEXT_BYTES = 4000;
const LONGEST_SHORTCODE = 64;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

export interface SlackMessage {
  readonly text: string;
  readonly mrkdwn: false;
  readonly blocks: types.KnownBlock[];
}

const STYLES = { strong: { bold: true }, command: { code: true } };
const NEWLINE: types.RichTextText = { type: 'text', text: '\n' };

/** mrkdwn has no way to escape * or _, but rich text is never parsed at all. */
function richText(text: Text, isNote = false): types.RichTextElement[] {
  return spansOf(text).flatMap((span): types.RichTextElement[] => {
    if (typeof span !== 'string' && span.kind === 'channel')
      return [{ type: 'channel', channel_id: span.text }];
    if (typeof span !== 'string' && span.kind === 'link')
      return [{ type: 'link', text: span.text, url: span.url }];
    const content = defuse(plainSpan(span, spellForSlack));
    if (typeof span !== 'string' && span.kind === 'time') {
      return [
        {
          type: 'date',
          timestamp: Math.floor(span.instant / 1000),
          format: '{time_secs}',
          fallback: content,
        },
      ];
    }
    const style = typeof span === 'string' ? undefined : STYLES[span.kind];
    return content
      ? [{ type: 'text', text: content, style: isNote ? { ...style, italic: true } : style }]
      : [];
  });
}

function richElements(blocks: readonly Block[]): types.RichTextBlockElement[] {
  const elements: types.RichTextBlockElement[] = [];
  for (const block of blocks) {
    if (block.kind === 'table') {
      elements.push({
        type: 'rich_text_preformatted',
        elements: [{ type: 'text', text: alignTable(block.rows) }],
      });
    } else if (block.kind === 'list') {
      const items = block.items.map((item) => ({
        type: 'rich_text_section' as const,
        elements: richText(item),
      }));
      elements.push({ type: 'rich_text_list', style: 'bullet', elements: items });
    } else {
      const content = block.kind === 'gap' ? [] : richText(block.text, block.kind === 'note');
      const open = elements.at(-1);
      if (open?.type === 'rich_text_section') open.elements.push(...content, NEWLINE);
      else elements.push({ type: 'rich_text_section', elements: [...content, NEWLINE] });
    }
  }
  return elements;
}

function label(text: string): types.PlainTextElement {
  return { type: 'plain_text', text };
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
  for (const character of defuse(plainText(blocks, spellForSlack))) {
    const written = ENTITIES[character] ?? character;
    const isEmoji = character > '~' && /\p{Emoji}|\p{Emoji_Component}/u.test(character);
    bytes += isEmoji ? LONGEST_SHORTCODE : Buffer.byteLength(written);
    if (bytes > MAX_TEXT_BYTES) return `${text}…`;
    text += written;
  }
  return text;
}

function chartBlock({ title, xLabel, yLabel, points }: Chart): types.DataVisualizationBlock {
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
      { type: 'rich_text', elements: richElements(blocks) },
      {
        type: 'input',
        block_id: PROMPT_FIELD,
        label: label(prompt.label),
        element: { type: 'plain_text_input', action_id: PROMPT_FIELD, max_length: MAX_PROMPT_LENGTH },
      },
    ],
  };
}

export function renderSlack(reply: Reply): SlackMessage {
  const { blocks, chart } = reply;
  const rows = rowsOf(reply).map(
    (row, rowIndex): types.ActionsBlock => ({
      type: 'actions',
      elements: row.map((control, index) => element(control, `control:${rowIndex}:${index}`)),
    }),
  );
  return {
    text: fallbackText(blocks),
    mrkdwn: false,
    blocks: [
      { type: 'rich_text', elements: richElements(blocks) },
      ...(chart ? [chartBlock(chart)] : []),
      ...rows,
    ],
  };
}
