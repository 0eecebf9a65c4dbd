import { at, range, total } from '../engine/arithmetic.ts';
import { medalFor } from './figures.ts';
import { nameOf } from './names.ts';
import {
  type Block,
  type Heat,
  type HeatMap,
  heading,
  line,
  type Rank,
  type Span,
  spansOf,
  strong,
  type Text,
  type Trend,
} from './reply.ts';

/** Writes a command line as a platform's users would type it, such as `/dow today` for `dow today`. */
export type Speller = (commandLine: string) => string;

/** Characters that could start a terminal escape, break a line or reverse the text after them. */
const UNSAFE = String.raw`\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069`;
/** A closed pair of isolates, as `nameOf` puts round a right-to-left name, is matched whole, since it is harmless. */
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

/** The first column is aligned left and the rest right, with more room between them where there is any. */
export function alignTable(rows: readonly (readonly string[])[]): string {
  const columns = range(0, Math.max(...rows.map((row) => row.length)) - 1);
  const widths = columns.map((column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const gutter = total(widths) + 2 * (widths.length - 1) <= PHONE_COLUMNS ? '  ' : ' ';
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(at(widths, 0)) : cell.padStart(at(widths, column));
  return rows.map((row) => printable(row.map(pad).join(gutter).trimEnd())).join('\n');
}

export function plainSpan(span: Span, spell: Speller): string {
  if (typeof span === 'string') return printable(span);
  if (span.kind === 'time')
    return `at ${new Date(span.instant).toLocaleTimeString('en-GB', { timeZoneName: 'short' })}`;
  if (span.kind === 'link') return `${span.text} (${span.url})`;
  if (span.kind === 'channel') return printable(`#${span.text}`);
  return printable(span.kind === 'command' ? spell(span.text) : span.text);
}

/** The marks differ in shape, so that none depends on colour. Darker is slower. */
export const HEAT_MARKS: Record<Heat, string> = { fast: '░', fair: '▒', slow: '█', missed: 'x', unseen: '·' };

/** Each row's label, then its ten marks. */
export function heatRows({ cells }: HeatMap, marks: Record<Heat, string>): string[][] {
  return range(0, 9).map((tens) => [
    `${tens}0`,
    ...cells.slice(10 * tens, 10 * tens + 10).map((heat) => marks[heat]),
  ]);
}

/** No-break spaces keep each mark with its meaning. */
export function heatLegend({ legend }: HeatMap, marks: Record<Heat, string>): string {
  return Object.entries(legend)
    .map(([heat, meaning]) => `${marks[heat as Heat]} ${meaning}`.replaceAll(' ', '\u00a0'))
    .join('  ');
}

export function trendLines({ title, summary, points }: Trend): Block[] {
  const bars = '▁▂▃▄▅▆▇█';
  const highest = Math.max(0.1, ...points.map(({ value }) => value));
  const sparkline = points.map(({ value }) => bars.charAt(Math.round((value / highest) * (bars.length - 1))));
  return [heading(title), line(`${sparkline.join('')} ${summary}`)];
}

/** Hooks for colouring plain text in a terminal. */
export interface Styling {
  span(text: string, span: Span): string;
  block(text: string, block: Block): string;
  readonly heatMarks: Record<Heat, string>;
}

const UNSTYLED: Styling = { span: (text) => text, block: (text) => text, heatMarks: HEAT_MARKS };

function rankRows(ranks: readonly Rank[]): Span[] {
  const nameWidth = Math.max(...ranks.map(({ player }) => nameOf(player).length));
  const scoreWidth = Math.max(...ranks.map(({ score }) => score.length));
  return ranks.map(({ place, player, score, detail = '', isOwn }) => {
    const marker = medalFor(place) ?? `${place}`.padStart(2);
    const row =
      `${isOwn ? '▸' : ' '} ${marker} ${nameOf(player).padEnd(nameWidth)}  ${score.padStart(scoreWidth)}  ${detail}`.trimEnd();
    return isOwn ? strong(row) : row;
  });
}

export function plainText(blocks: readonly Block[], spell: Speller, styling: Styling = UNSTYLED): string {
  const plain = (text: Text): string =>
    spansOf(text)
      .map((span) => styling.span(plainSpan(span, spell), span))
      .join('');
  const linesOf = (block: Block): string[] => {
    switch (block.kind) {
      case 'gap':
      case 'details':
        return [''];
      case 'table':
        return [alignTable(block.rows)];
      case 'list':
        return block.items.map((item) => `  ${plain(item)}`);
      case 'ranking':
        return rankRows(block.ranks).map(plain);
      case 'heatmap': {
        const rows = [['  ', ...range(0, 9)], ...heatRows(block, styling.heatMarks)];
        const legend = heatLegend(block, styling.heatMarks);
        return [plain(strong(block.title)), ...rows.map((row) => row.join(' ')), legend];
      }
      case 'trend':
        return trendLines(block).flatMap(linesOf);
      default:
        return [styling.block(plain(block.text), block)];
    }
  };
  return blocks.flatMap(linesOf).join('\n');
}
