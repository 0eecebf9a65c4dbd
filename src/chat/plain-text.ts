import { range, total } from '../engine/arithmetic.ts';
import type { Span } from '../wording/span.ts';
import { medalFor } from './figures.ts';
import type { DayRole } from './graphics.ts';
import { heatLegend, heatRows, monthRows, sparkline } from './graphics.ts';
import { visibleName } from './names.ts';
import type { Heat, Rank } from './reply.ts';
import { widthOf } from './text-width.ts';
import type { ShownBlock } from './translate.ts';

/** Writes a command line as a platform's users would type it, such as `/dow today` for `dow today`. */
export type Speller = (commandLine: string) => string;

/** Characters that could start a terminal escape, break a line or reverse the text after them. */
const UNSAFE = String.raw`\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069`;
/** A closed pair of isolates, as `visibleName` puts round a right-to-left name, is matched whole, since it is harmless. */
const UNSAFE_OR_ISOLATED = new RegExp(`(\u2068[^${UNSAFE}]*\u2069)|[${UNSAFE}]`, 'gu');

export function printable(text: string): string {
  return text.replace(UNSAFE_OR_ISOLATED, (_match, isolated) => isolated ?? '\ufffd');
}

/** A zero-width space keeps typed text from being taken for a mention, a link or an invite. */
export function defuse(text: string): string {
  return text.replace(
    /@(?:(?=everyone|here|channel)|(?<=<@))|\.(?=\p{L}{2})(?<=[\p{L}\p{N}]\.)/gu,
    '$&\u200b',
  );
}

/** The characters of a code block that fit a phone's line. */
const PHONE_COLUMNS = 30;

/** The columns that a Japanese character takes in a chat app's code block. In a terminal it takes exactly two. */
export const WIDE_IN_A_CODE_BLOCK = 5 / 3;

/** The first column is aligned left and the rest right, with more room between them where there is any. */
export function alignTable(rows: readonly (readonly string[])[], wide = 2): string {
  const width = (text: string): number => text.length + (wide - 1) * (widthOf(text) - text.length);
  const columns = range(0, Math.max(...rows.map((row) => row.length)) - 1);
  const widths = columns.map((column) => Math.max(...rows.map((row) => width(row[column] ?? ''))));
  const gutter = total(widths) + 2 * (widths.length - 1) <= PHONE_COLUMNS ? 2 : 1;
  const withCell = (line: string, cell: string, column: number): string => {
    const rightEdge = total(widths.slice(0, column + 1)) + gutter * column;
    return line + ' '.repeat(Math.max(1, Math.round(rightEdge - width(line + cell)))) + cell;
  };
  return rows.map((row) => printable((row.length > 0 ? row.reduce(withCell) : '').trimEnd())).join('\n');
}

export function plainSpan(span: Span, spell: Speller): string {
  if (typeof span === 'string') return printable(span);
  if (span.kind === 'link') return `${span.text} (${span.url})`;
  if (span.kind === 'channel') return printable(`#${span.text}`);
  return printable(span.kind === 'command' ? spell(span.text) : span.text);
}

/** The marks differ in shape, so that none depends on colour. Darker is slower. */
export const HEAT_MARKS: Record<Heat, string> = { fast: '░', fair: '▒', slow: '█', missed: 'x', unseen: '·' };

/** Hooks for colouring plain text in a terminal. */
export interface Styling {
  span(text: string, span: Span): string;
  block(text: string, block: ShownBlock): string;
  day?(text: string, role: DayRole): string;
  readonly heatMarks: Record<Heat, string>;
}

const UNSTYLED: Styling = { span: (text) => text, block: (text) => text, heatMarks: HEAT_MARKS };

function rankRows(ranks: readonly Rank<string>[]): Span[] {
  const nameWidth = Math.max(...ranks.map(({ player }) => visibleName(player).length));
  const scoreWidth = Math.max(...ranks.map(({ score }) => score.length));
  return ranks.map(({ place, player, score, detail = '', isOwn }) => {
    const marker = medalFor(place) ?? `${place}`.padStart(2);
    const text =
      `${isOwn ? '▸' : ' '} ${marker} ${visibleName(player).padEnd(nameWidth)}  ${score.padStart(scoreWidth)}  ${detail}`.trimEnd();
    return isOwn ? { kind: 'strong', text } : text;
  });
}

export function plainText(
  blocks: readonly ShownBlock[],
  spell: Speller,
  styling: Styling = UNSTYLED,
): string {
  const plain = (...spans: readonly Span[]): string =>
    spans.map((span) => styling.span(plainSpan(span, spell), span)).join('');
  const bold = (text: string): string => plain({ kind: 'strong', text });
  const linesOf = (block: ShownBlock): string[] => {
    switch (block.kind) {
      case 'gap':
      case 'details':
        return [''];
      case 'headline':
        return [styling.block(plain(block.text), block)];
      case 'line':
      case 'note':
        return [styling.block(plain(...block.text), block)];
      case 'refusal':
        return [
          [plain(...block.problem), plain(...block.advice)].filter(Boolean).join(' ').replace('。 ', '。'),
        ];
      case 'timer':
        return [plain(...block.fixed)];
      case 'table':
        return [alignTable(block.rows)];
      case 'list':
        return block.items.map((item) => `  ${plain(...item)}`);
      case 'ranking':
        return rankRows(block.ranks).map((row) => plain(row));
      case 'heatmap': {
        const rows = [['  ', ...range(0, 9)], ...heatRows(block, styling.heatMarks)];
        return [bold(block.title), ...rows.map((row) => row.join(' ')), heatLegend(block, styling.heatMarks)];
      }
      case 'trend':
        return [bold(block.title), `${sparkline(block)} ${block.summary}`];
      case 'month':
        return ['', ...monthRows(block, styling.day).map((row) => row.trimEnd()), ''];
    }
  };
  return blocks.flatMap(linesOf).join('\n');
}
