import { type Block, line, type Reply, type Span, spansOf, type Text } from './reply.ts';

/** How a platform writes a command that is given as typed text with no slash. */
export type Speller = (commandLine: string) => string;

/** Replaces what could start a terminal escape, break a line or reverse the text after it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** A zero-width space keeps typed text from being taken for a mention, a link or an invite. */
export function defuse(text: string): string {
  return text.replace(/@(?=everyone|here|channel)|(?<=<)@|(?<=[\p{L}\p{N}])\.(?=\p{L}{2})/gu, '$&\u200b');
}

/** The first column is aligned left and the rest right. */
export function alignTable(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) =>
      row
        .map((cell, column) => (column === 0 ? cell.padEnd(width(column)) : cell.padStart(width(column))))
        .join(' ')
        .trimEnd(),
    )
    .map(printable)
    .join('\n');
}

export function plainSpan(span: Span, spell: Speller): string {
  if (typeof span === 'string') return printable(span);
  if (span.kind === 'time')
    return new Date(span.instant).toLocaleTimeString('en-GB', { timeZoneName: 'short' });
  if (span.kind === 'link') return `${span.text} (${span.url})`;
  if (span.kind === 'channel') return printable(`#${span.text}`);
  return printable(span.kind === 'command' ? spell(span.text) : span.text);
}

export function plainText(
  blocks: readonly Block[],
  spell: Speller,
  decorate: (text: string, span: Span) => string = (text) => text,
): string {
  const plain = (text: Text): string =>
    spansOf(text)
      .map((span) => decorate(plainSpan(span, spell), span))
      .join('');
  return blocks
    .flatMap((block) => {
      if (block.kind === 'gap') return '';
      if (block.kind === 'table') return alignTable(block.rows);
      return block.kind === 'list' ? block.items.map((item) => `  ${plain(item)}`) : plain(block.text);
    })
    .join('\n');
}

/** What is left of a reply when a platform will take nothing but its words. */
export function wordsOnly({ blocks, controls = [] }: Reply): Reply {
  const missing =
    controls.flat().length > 0 ? [line('I couldn’t show this message’s buttons. Please try again.')] : [];
  return { blocks: [...blocks, ...missing] };
}
