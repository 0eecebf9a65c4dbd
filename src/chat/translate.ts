import { mod } from '../engine/arithmetic.ts';
import type { Language } from '../wording/language.ts';
import type { Span } from '../wording/span.ts';
import type { Words } from '../wording/words.ts';
import { nameOf, visibleName } from './names.ts';
import type { Block, Control, Graphic, Rank, Reply } from './reply.ts';

export type ShownBlock = Block<readonly Span[], string>;

/** A reply in its reader's language, ready for a renderer. */
export interface ShownReply extends Omit<Reply, 'blocks' | 'controls'> {
  readonly blocks: readonly ShownBlock[];
  readonly controls: readonly (readonly Control<string>[])[];
}

export function translateGraphic(graphic: Graphic, language: Language): Graphic<string> {
  const text = (words: Words): string => language.text(words);
  const title = text(graphic.title);
  switch (graphic.kind) {
    case 'heatmap': {
      const legend = Object.entries(graphic.legend).map(([heat, meaning]) => [heat, text(meaning)]);
      return { ...graphic, title, legend: Object.fromEntries(legend) };
    }
    case 'trend': {
      const { xLabel, yLabel, summary } = graphic;
      return { ...graphic, title, xLabel: text(xLabel), yLabel: text(yLabel), summary: text(summary) };
    }
    case 'month': {
      const { weekStart } = language;
      const inOrder = (days: readonly Words[]): string[] =>
        [...days.slice(weekStart), ...days.slice(0, weekStart)].map(text);
      return {
        ...graphic,
        title,
        headings: inOrder(graphic.headings),
        narrowHeadings: inOrder(graphic.narrowHeadings),
        firstColumn: mod(graphic.firstColumn - weekStart, 7),
        description: text(graphic.description),
      };
    }
  }
}

function translateRank({ player, score, detail = '', ...rank }: Rank, language: Language): Rank<string> {
  const named = visibleName(player) ? player : { ...player, name: language.text(nameOf(player)), tag: null };
  return { ...rank, player: named, score: language.text(score), detail: language.text(detail) };
}

function translateBlock(block: Block, language: Language): ShownBlock {
  const spans = (words: Words): Span[] => language.spans(words);
  switch (block.kind) {
    case 'gap':
    case 'details':
      return block;
    case 'headline':
      return { ...block, text: language.text(block.text) };
    case 'line':
    case 'note':
      return { ...block, text: spans(block.text) };
    case 'refusal':
      return { ...block, problem: spans(block.problem), advice: spans(block.advice) };
    case 'timer':
      return { ...block, counting: spans(block.counting), fixed: spans(block.fixed) };
    case 'list':
      return { ...block, items: block.items.map(spans) };
    case 'table':
      return { ...block, rows: block.rows.map((row) => row.map((cell) => language.text(cell))) };
    case 'ranking':
      return { ...block, ranks: block.ranks.map((rank) => translateRank(rank, language)) };
    default:
      return translateGraphic(block, language);
  }
}

function translateControl(control: Control, language: Language): Control<string> {
  const worded = <Part extends Control>(part: Part): Part & { label: string } => ({
    ...part,
    label: language.text(part.label),
  });
  return control.kind === 'menu'
    ? { ...worded(control), choices: control.choices.map(worded) }
    : worded(control);
}

/** The step between a screen and a renderer. */
export function translate(reply: Reply, language: Language): ShownReply {
  const { blocks, controls = [] } = reply;
  return {
    ...reply,
    blocks: blocks.map((block) => translateBlock(block, language)),
    controls: controls.map((row) => row.map((control) => translateControl(control, language))),
  };
}

/** The users whom a reply notifies, by their platform's own ids. */
export function mentionsIn({ blocks }: ShownReply): string[] {
  const spans = blocks.flatMap((block) => (block.kind === 'line' ? block.text : []));
  return spans.flatMap((span) => (typeof span !== 'string' && span.kind === 'mention' ? span.id : []));
}
