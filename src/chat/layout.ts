import { isSharing } from './action.ts';
import { medalFor } from './figures.ts';
import { nameOf } from './names.ts';
import { heatLegend, heatRows, trendLines } from './plain-text.ts';
import {
  type Block,
  type Control,
  details,
  type Heat,
  type HeatMap,
  heading,
  line,
  note,
  type Rank,
  type Reply,
  type Span,
  spansOf,
  strong,
  type Trend,
} from './reply.ts';

// Layout that the Discord and Slack renderers share.

/** Discord takes five in a row and Slack folds any more out of sight, but a phone has room for four. */
const MAX_CONTROLS_IN_ROW = 4;

/** A reply's rows of controls. A row that is too long is split evenly, so seven weekdays become four and three. */
export function rowsOf({ controls = [] }: Reply): Control[][] {
  return controls.flatMap((row) => {
    const count = Math.ceil(row.length / MAX_CONTROLS_IN_ROW);
    const size = Math.ceil(row.length / count);
    return Array.from({ length: count }, (_, index) => row.slice(index * size, (index + 1) * size));
  });
}

/** The characters of score, name and detail that fit a phone's line. */
const RANK_WIDTH = 32;
/** The characters' worth of width that bold type and the pointer take in the asker's own row. */
const OWN_ROW_EXTRA = 7;
const SHORTEST_NAME = 14;
const [FIGURE_SPACE, EN_SPACE] = ['\u2007', '\u2002'];

/** Scores come before names, so that they line up in a font of any width. */
export function rankLines(ranks: readonly Rank[]): Block[] {
  const width = Math.max(...ranks.map(({ score }) => score.length));
  return ranks.map(({ place, player, score, detail, isOwn }) => {
    const marker = medalFor(place) ?? `${place}.`.padStart(3, FIGURE_SPACE);
    const figure: Span = { kind: 'figure', text: score.padStart(width, FIGURE_SPACE) };
    const room = RANK_WIDTH - width - (detail?.length ?? 0) - (isOwn ? OWN_ROW_EXTRA : 0);
    const name = nameOf(player, Math.max(SHORTEST_NAME, room));
    const after = [detail ? ` · ${detail}` : '', isOwn ? ' 👈' : ''];
    return line(marker, EN_SPACE, figure, EN_SPACE, isOwn ? strong(name) : name, ...after);
  });
}

/** Keeps a sum on one line, and a figure with its unit. */
export function unbroken(text: string): string {
  return text.replace(/(\d) ([+−×÷=]) (?=−?\d)/g, '$1\u00a0$2\u00a0').replace(/(\d) (?=s\b)/g, '$1\u00a0');
}

const SQUARES: Record<Heat, string> = { fast: '🟩', fair: '🟨', slow: '🟧', missed: '❌', unseen: '⬜' };

export function heatLines(map: HeatMap): Block[] {
  const rows = heatRows(map, SQUARES).map(([label = '', ...squares]) =>
    line({ kind: 'figure', text: label }, ` ${squares.join('')}`),
  );
  return [heading(map.title), ...rows, note(heatLegend(map, SQUARES))];
}

export function isGraphic(block: Block): block is HeatMap | Trend {
  return block.kind === 'heatmap' || block.kind === 'trend';
}

/** Replaces pictures and charts with text, for when a platform refuses them. */
export function withoutGraphics(reply: Reply): Reply {
  const inWords = (block: Block): Block[] =>
    block.kind === 'heatmap' ? heatLines(block) : block.kind === 'trend' ? trendLines(block) : [block];
  return { ...reply, blocks: reply.blocks.flatMap(inWords) };
}

/** A refusal's first sentence says what is wrong, so it is marked and set apart from the advice. */
export function blocksOf({ blocks, refused }: Reply): readonly Block[] {
  const [first, ...others] = blocks;
  if (!refused || first?.kind !== 'line') return blocks;
  const [opening, ...rest] = spansOf(first.text);
  const [, problem, advice] =
    (typeof opening === 'string' && /^((?:“[^”]*”|[^“])+?[.?])(?: |$)(.*)$/su.exec(opening)) || [];
  if (!problem) return [line('⚠️ ', ...spansOf(first.text)), ...others];
  const more = [advice ?? '', ...rest].filter(Boolean);
  return [line('⚠️ ', strong(problem)), ...(more.length > 0 ? [details, line(...more)] : []), ...others];
}

/** The last fallback when a platform refuses a reply: its text alone. */
export function wordsOnly({ blocks, controls = [], refused, placement }: Reply): Reply {
  if (placement === 'channel') return { blocks, placement };
  const missing =
    controls.flat().length > 0 ? [line('I couldn’t show this message’s buttons. Please try again.')] : [];
  return withoutGraphics({ blocks: [...blocks, ...missing], refused });
}

/** Removes the share buttons, where everyone can see the reply already or there is nobody to show it to. */
export function withoutSharing(reply: Reply): Reply {
  return { ...reply, controls: reply.controls?.map((row) => row.filter((control) => !isSharing(control))) };
}
