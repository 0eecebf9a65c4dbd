import type { types } from '@slack/bolt';
import { isGraphic } from '../../chat/graphics.ts';
import { graphicAsText, rankLines, refusalLines, rowsOf, unbroken } from '../../chat/layout.ts';
import {
  alignTable,
  defuse,
  plainSpan,
  plainText,
  printable,
  WIDE_IN_A_CODE_BLOCK,
} from '../../chat/plain-text.ts';
import { type Block, type Control, MAX_PROMPT_LENGTH, type Prompt, type Reply } from '../../chat/reply.ts';
import type { ShownBlock, ShownReply } from '../../chat/translate.ts';
import { mentionsIn, translate } from '../../chat/translate.ts';
import { clip } from '../../engine/notation.ts';
import type { Language } from '../../wording/language.ts';
import { languageFor } from '../../wording/languages.ts';
import type { Span } from '../../wording/span.ts';
import { say } from '../../wording/words.ts';
import { spellForSlack } from './command-names.ts';
import { chartBlock, monthTableBlocks } from './graphics.ts';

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
};
const NEWLINE: types.RichTextText = { type: 'text', text: '\n' };

function richSpan(span: Span): types.RichTextElement {
  if (typeof span === 'string') return { type: 'text', text: defuse(unbroken(printable(span))) };
  if (span.kind === 'channel') return { type: 'channel', channel_id: span.text };
  if (span.kind === 'mention') return { type: 'user', user_id: span.id };
  if (span.kind === 'link') return { type: 'link', text: span.text, url: span.url };
  if (span.kind === 'verbatim') return { type: 'text', text: printable(span.text) };
  const text = defuse(plainSpan(span, spellForSlack));
  if (span.kind !== 'time') return { type: 'text', text, style: STYLES[span.kind] };
  return {
    type: 'date',
    timestamp: Math.floor(span.instant / 1000),
    format: '{time_secs}',
    fallback: text,
  };
}

/** mrkdwn has no way to escape * or _, but rich text is never parsed at all. Empty pieces are left out. */
function richText(text: readonly Span[]): types.RichTextElement[] {
  const elements = text.map(richSpan);
  return elements.filter((element) => element.type !== 'text' || element.text !== '');
}

function literalText(blocks: readonly ShownBlock[]): string {
  return defuse(plainText(blocks, spellForSlack));
}

function section(text: readonly Span[]): types.RichTextSection {
  return { type: 'rich_text_section', elements: richText(text) };
}

function needsRichText(span: Span): boolean {
  return typeof span !== 'string' && (span.kind === 'command' || span.kind === 'link');
}

type RichBlock = Extract<ShownBlock, { kind: 'line' | 'note' | 'list' | 'table' | 'gap' }>;

function addRich(elements: types.RichTextBlockElement[], block: RichBlock): void {
  const open = elements.at(-1);
  if (block.kind === 'table') {
    const text = alignTable(block.rows, WIDE_IN_A_CODE_BLOCK);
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
function addBlock(rendered: types.KnownBlock[], block: ShownBlock): void {
  const last = rendered.at(-1);
  if (block.kind === 'headline')
    rendered.push({ type: 'header', text: label(clip(literalText([block]), MAX_HEADER_LENGTH)) });
  // A context block has no code style or links, so a note that holds either is sent as rich text.
  else if (block.kind === 'note' && !block.text.some(needsRichText))
    rendered.push({ type: 'context', elements: [label(literalText([block]))] });
  else if (block.kind === 'trend') rendered.push(chartBlock(block));
  else if (block.kind === 'details') rendered.push({ type: 'divider' });
  else if (block.kind === 'month') rendered.push(...monthTableBlocks(block));
  else if (block.kind === 'timer') addBlock(rendered, { kind: 'line', text: block.fixed });
  else if (block.kind === 'ranking') addBlocks(rendered, rankLines(block.ranks));
  else if (block.kind === 'heatmap') addBlocks(rendered, graphicAsText(block));
  else if (block.kind === 'refusal') addBlocks(rendered, refusalLines(block));
  else if (last?.type === 'rich_text') addRich(last.elements, block);
  else if (block.kind !== 'gap') {
    const elements: types.RichTextBlockElement[] = [];
    addRich(elements, block);
    rendered.push({ type: 'rich_text', elements });
  }
}

function addBlocks(rendered: types.KnownBlock[], blocks: readonly ShownBlock[]): void {
  for (const block of blocks) addBlock(rendered, block);
}

function renderBlocks({ blocks, graphicsAsText }: ShownReply): types.KnownBlock[] {
  const rendered: types.KnownBlock[] = [];
  addBlocks(
    rendered,
    blocks.flatMap((block) => (graphicsAsText && isGraphic(block) ? graphicAsText(block) : block)),
  );
  return rendered;
}

function label(text: string): types.PlainTextElement {
  return { type: 'plain_text', text, emoji: false };
}

function element(control: Control<string>, actionId: string): types.ActionsBlockElement {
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
function fallbackText(blocks: readonly ShownBlock[]): string {
  let text = '';
  let bytes = Buffer.byteLength('…');
  const spoken = blocks.map(
    (block): ShownBlock => (block.kind === 'month' ? { kind: 'line', text: [block.description] } : block),
  );
  for (const character of literalText(spoken)) {
    const written = ENTITIES[character] ?? character;
    const isEmoji = character > '~' && /\p{Emoji}|\p{Emoji_Component}/u.test(character);
    bytes += isEmoji ? LONGEST_SHORTCODE : Buffer.byteLength(written);
    if (bytes > MAX_TEXT_BYTES) return `${text}…`;
    text += written;
  }
  return text;
}

export const PROMPT_FIELD = 'text';

export function renderModal(
  prompt: Prompt,
  blocks: readonly Block[],
  metadata: string,
  language: Language,
): types.ModalView {
  return {
    type: 'modal',
    callback_id: 'prompt',
    private_metadata: metadata,
    title: label(language.text(prompt.title)),
    submit: label(language.text(say('Submit'))),
    blocks: [
      // The input comes first, or focusing it would scroll the start of a long sheet out of sight.
      {
        type: 'input',
        block_id: PROMPT_FIELD,
        label: label(language.text(prompt.label)),
        element: {
          type: 'plain_text_input',
          action_id: PROMPT_FIELD,
          max_length: MAX_PROMPT_LENGTH,
          focus_on_load: true,
        },
      },
      ...renderBlocks(translate({ blocks }, language)),
    ],
  };
}

/** Begins the action ids of a message that only its reader can see, though Slack does not call it ephemeral. */
export const PRIVATE_CONTROL = 'private';

export function renderSlack(
  reply: Reply,
  controlPrefix = 'control',
  language: Language = languageFor(reply.language),
): SlackMessage {
  const shown = translate(reply, language);
  const rows = rowsOf(shown).map(
    (row, rowIndex): types.ActionsBlock => ({
      type: 'actions',
      elements: row.map((control, index) => element(control, `${controlPrefix}:${rowIndex}:${index}`)),
    }),
  );
  // Slack may notify only those who are mentioned in `text` too.
  const mentions = [...new Set(mentionsIn(shown))].map((id) => `<@${id}> `).join('');
  return {
    text: mentions + fallbackText(shown.blocks),
    mrkdwn: false,
    blocks: [...renderBlocks(shown), ...rows],
  };
}
