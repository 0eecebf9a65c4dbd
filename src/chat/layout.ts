import type { Span } from '../wording/span.ts';
import { say } from '../wording/words.ts';
import { isSharing } from './action.ts';
import { medalFor } from './figures.ts';
import { heatLegend, heatRows, monthRows, sparkline, withoutGraphics } from './graphics.ts';
import { visibleName } from './names.ts';
import type { Graphic } from './reply.ts';
import { type Control, type Heat, line, type Rank, type Reply } from './reply.ts';
import { widthOf } from './text-width.ts';
import type { ShownBlock, ShownReply } from './translate.ts';

// Layout that the Discord and Slack renderers share.

/** Discord takes five in a row and Slack folds any more out of sight, but a phone has room for four. */
const MAX_CONTROLS_IN_ROW = 4;

/** A reply's rows of controls. A row that is too long is split evenly, so seven weekdays become four and three. */
export function rowsOf({ controls }: ShownReply): Control<string>[][] {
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

function shownLine(...text: Span[]): ShownBlock {
  return { kind: 'line', text };
}

function inBold(span: Span): Span {
  return typeof span === 'string' ? { kind: 'strong', text: span } : span;
}

/** Scores come before names, so that they line up in a font of any width. */
export function rankLines(ranks: readonly Rank<string>[]): ShownBlock[] {
  const width = Math.max(...ranks.map(({ score }) => score.length));
  return ranks.map(({ place, player, score, detail, isOwn }) => {
    const marker = medalFor(place) ?? `${place}.`.padStart(3, FIGURE_SPACE);
    const figure: Span = { kind: 'figure', text: score.padStart(width, FIGURE_SPACE) };
    const room = RANK_WIDTH - width - widthOf(detail ?? '') - (isOwn ? OWN_ROW_EXTRA : 0);
    const name = visibleName(player, Math.max(SHORTEST_NAME, room));
    const after = [detail ? ` · ${detail}` : '', isOwn ? ' 👈' : ''];
    return shownLine(marker, EN_SPACE, figure, EN_SPACE, isOwn ? inBold(name) : name, ...after);
  });
}

/** Keeps a sum on one line, and a figure with its unit. */
export function unbroken(text: string): string {
  return text.replace(/(\d) ([+−×÷=]) (?=−?\d)/g, '$1\u00a0$2\u00a0').replace(/(\d) (?=s\b)/g, '$1\u00a0');
}

const SQUARES: Record<Heat, string> = { fast: '🟩', fair: '🟨', slow: '🟧', missed: '❌', unseen: '⬜' };

export function graphicAsText(graphic: Graphic<string>): ShownBlock[] {
  if (graphic.kind === 'month') return [{ kind: 'table', rows: monthRows(graphic).map((row) => [row]) }];
  const title = shownLine(inBold(graphic.title));
  if (graphic.kind === 'trend') return [title, shownLine(`${sparkline(graphic)} ${graphic.summary}`)];
  const rows = heatRows(graphic, SQUARES).map(([label = '', ...squares]) =>
    shownLine({ kind: 'figure', text: label }, ` ${squares.join('')}`),
  );
  return [title, ...rows, { kind: 'note', text: [heatLegend(graphic, SQUARES)] }];
}

/** A refusal's problem is marked, and set apart from the advice. */
export function refusalLines({ problem, advice }: Extract<ShownBlock, { kind: 'refusal' }>): ShownBlock[] {
  return [shownLine('⚠️ ', ...problem.map(inBold)), ...(advice.length > 0 ? [shownLine(...advice)] : [])];
}

/** The last fallback when a platform refuses a reply: its text alone. */
export function wordsOnly({ blocks, controls = [], refused, placement, language }: Reply): Reply {
  if (placement === 'channel') return { blocks, placement, language };
  const missing =
    controls.flat().length > 0
      ? [line(say('I couldn’t show this message’s buttons. Please try again.'))]
      : [];
  return withoutGraphics({ blocks: [...blocks, ...missing], refused, language });
}

/** Removes the share buttons, where everyone can see the reply already or there is nobody to show it to. */
export function withoutSharing(reply: Reply): Reply {
  return { ...reply, controls: reply.controls?.map((row) => row.filter((control) => !isSharing(control))) };
}
