import { type Catalogue, splitFirstWord } from '../../chat/catalogue.ts';
import { rankLines, refusalLines, unbroken } from '../../chat/layout.ts';
import { alignTable, defuse, printable, type Speller, WIDE_IN_A_CODE_BLOCK } from '../../chat/plain-text.ts';
import { sortOptions } from '../../chat/read-options.ts';
import { widthOf } from '../../chat/text-width.ts';
import type { ShownBlock } from '../../chat/translate.ts';
import type { Span } from '../../wording/span.ts';

/** Writes a command as Markdown. `ids` maps command names to Discord's ids, once the commands are registered. */
export function discordSpeller(catalogue: Catalogue, ids: ReadonlyMap<string, string>): Speller {
  return (commandLine) => {
    const { form, text } = catalogue.resolve(commandLine);
    const given = sortOptions(form.options, text);
    // Discord fills in pasted options only when they are named.
    const named = Object.keys(form.options).flatMap((name) => (given[name] ? `${name}:${given[name]}` : []));
    const id = ids.get(splitFirstWord(form.path)[0]);
    if (!id) return code([`/${form.path}`, ...named].join(' '));
    return [`</${form.path}:${id}>`, ...(named.length > 0 ? [code(named.join(' '))] : [])].join(' ');
  };
}

function code(text: string): string {
  return `\`${defuse(printable(text)).replaceAll('`', "'")}\``;
}

/** discord.js's escapeMarkdown leaves mentions, timestamps, links and unpaired marks alone. */
function escapeText(text: string): string {
  return defuse(text.replace(/[\\*_~`|<>[\]#]|:(?=\/\/)/g, '\\$&'));
}

function markSpan(span: Span, spell: Speller): string {
  if (typeof span === 'string') return escapeText(unbroken(printable(span)));
  switch (span.kind) {
    // Discord counts a relative timestamp down by itself.
    case 'time':
      return `<t:${Math.floor(span.instant / 1000)}:R>`;
    case 'link':
      return `[${span.text}](<${span.url}>)`;
    case 'mention':
      return `<@${span.id}>`;
    case 'channel':
      return `<#${span.text}>`;
    case 'command':
      return spell(span.text);
    case 'figure':
      return code(span.text);
    case 'verbatim':
      return `\`${printable(span.text).replaceAll('`', "'")}\``;
    case 'strong':
      return `**${markSpan(span.text, spell)}**`;
  }
}

/** The largest heading at which a headline of this length still fits a line or two of a phone. */
function headingMark(text: string): string {
  const width = widthOf(text);
  return width <= 22 ? '#' : width <= 44 ? '##' : '###';
}

function markBlock(block: ShownBlock, spell: Speller): string[] {
  const mark = (text: readonly Span[]): string =>
    text
      .map((span) => markSpan(span, spell))
      .join('')
      // A leading "-" or "1. " would start a list.
      .replace(/^(\s*)-/, '$1\\-')
      .replace(/^(\s*\d+)\. /, '$1\\. ');
  switch (block.kind) {
    case 'gap':
    case 'details':
      return [''];
    case 'headline':
      return [`${headingMark(block.text)} ${mark([block.text])}`];
    case 'line':
      return [mark(block.text)];
    case 'timer':
      return [mark(block.counting)];
    case 'refusal':
      return [markdown(refusalLines(block), spell)];
    case 'note':
      return [`-# ${mark(block.text)}`];
    case 'list':
      return block.items.map((item) => `- ${mark(item)}`);
    case 'table':
      return [`\`\`\`\n${alignTable(block.rows, WIDE_IN_A_CODE_BLOCK).replaceAll('`', "'")}\n\`\`\``];
    case 'ranking':
      return [markdown(rankLines(block.ranks), spell)];
    // Graphics are drawn in the attached picture.
    case 'heatmap':
    case 'trend':
    case 'month':
      return [];
  }
}

export function markdown(blocks: readonly ShownBlock[], spell: Speller): string {
  return blocks.flatMap((block) => markBlock(block, spell)).join('\n');
}
