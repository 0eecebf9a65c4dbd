import { at, range } from '../engine/arithmetic.ts';
import { signed } from '../engine/notation.ts';
import type { Block, DrawnMonth, Graphic, Heat, HeatMap, Reply, Trend } from './reply.ts';
import { padStart } from './text-width.ts';

// What the renderers share about pictures and charts, and their form as text.

export function isGraphic<Rich, Plain>(block: Block<Rich, Plain>): block is Graphic<Plain> {
  return block.kind === 'heatmap' || block.kind === 'trend' || block.kind === 'month';
}

export function hasGraphics({ blocks, graphicsAsText }: Reply): boolean {
  return !graphicsAsText && blocks.some(isGraphic);
}

export function withoutGraphics(reply: Reply): Reply {
  return { ...reply, graphicsAsText: true };
}

/** Each row's label, then its ten marks. */
export function heatRows({ cells }: HeatMap<string>, marks: Record<Heat, string>): string[][] {
  return range(0, 9).map((tens) => [
    `${tens}0`,
    ...cells.slice(10 * tens, 10 * tens + 10).map((heat) => marks[heat]),
  ]);
}

/** No-break spaces keep each mark with its meaning. */
export function heatLegend({ legend }: HeatMap<string>, marks: Record<Heat, string>): string {
  return Object.entries(legend)
    .map(([heat, meaning]) => `${marks[heat as Heat]} ${meaning}`.replaceAll(' ', '\u00a0'))
    .join('  ');
}

export function sparkline({ points }: Trend<string>): string {
  const bars = '▁▂▃▄▅▆▇█';
  const highest = Math.max(0.1, ...points.map(({ value }) => value));
  return points.map(({ value }) => bars.charAt(Math.round((value / highest) * (bars.length - 1)))).join('');
}

/** `start` is the known date and `target` the one asked. A `jump` is a week from the date before it on the path. */
export type DayRole = 'start' | 'target' | 'jump' | 'same weekday' | 'other';

export interface DayCell {
  readonly day: number;
  readonly role: DayRole;
}

/** The month's weeks. A cell outside the month is undefined. */
export function weeksOf({ firstColumn, length, path }: DrawnMonth<string>): (DayCell | undefined)[][] {
  const start = at(path, 0);
  const roleOf = (day: number): DayRole => {
    if (day === start) return 'start';
    if (day === path.at(-1)) return 'target';
    if (path.includes(day)) return 'jump';
    return (day - start) % 7 === 0 ? 'same weekday' : 'other';
  };
  return range(0, Math.ceil((firstColumn + length) / 7) - 1).map((week) =>
    range(1, 7).map((column) => {
      const day = 7 * week + column - firstColumn;
      return day >= 1 && day <= length ? { day, role: roleOf(day) } : undefined;
    }),
  );
}

/** "+7" or "−2" */
export function moveLabel(from: number, to: number): string {
  return to > from ? `+${to - from}` : signed(to - from);
}

export function jumpArrow({ path }: DrawnMonth<string>): string {
  return (path.at(-1) ?? 0) > at(path, 0) ? '↓' : '↑';
}

/** "8 + 7 + 7 + 2 = 24", with each end marked as it is in the grid. */
export function pathSum({ path }: DrawnMonth<string>, mark: (cell: DayCell) => string): string {
  const start = mark({ day: at(path, 0), role: 'start' });
  if (path.length === 1) return start;
  const moves = path.slice(1).map((day, index) => moveLabel(at(path, index), day).replace(/^./, '$& '));
  return [start, ...moves, '=', mark({ day: at(path, path.length - 1), role: 'target' })].join(' ');
}

/** The month in a font of fixed width. Its marks differ in shape, so that none depends on `paint`'s colour. */
export function monthRows(
  month: DrawnMonth<string>,
  paint: (text: string, role: DayRole) => string = (text) => text,
): string[] {
  const marked = ({ day, role }: DayCell): string =>
    ({ start: `(${day})`, target: `[${day}]`, jump: `${jumpArrow(month)}${day} ` })[role as string] ??
    `${day} `;
  const cellText = (cell: DayCell | undefined): string =>
    cell ? ' '.repeat(4 - marked(cell).length) + paint(marked(cell), cell.role) : '    ';
  return [
    month.title,
    month.headings.map((text) => padStart(`${text} `, 4)).join(''),
    ...weeksOf(month).map((week) => week.map(cellText).join('')),
    pathSum(month, (cell) => paint(marked(cell), cell.role)),
  ];
}
