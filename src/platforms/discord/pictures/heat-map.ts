import type { Heat, HeatMap } from '../../../chat/reply.ts';
import { twoDigits } from '../../../engine/notation.ts';
import type { Pen } from './pen.ts';
import { box, FAINT, INK, PAPER, WIDTH, write } from './pen.ts';

const CELL = { height: 36, gap: 4 };
export const HEAT_MAP_HEIGHT = 10 * (CELL.height + CELL.gap) + 84;

/** Each fill is darker than the one before, so they can be told apart without colour. */
const HEAT: Record<Heat, { fill: string; ink: string }> = {
  fast: { fill: '#8ff0b4', ink: PAPER },
  fair: { fill: '#e8b931', ink: PAPER },
  slow: { fill: '#c2560c', ink: INK },
  missed: { fill: '#9c1535', ink: INK },
  unseen: { fill: '#272e43', ink: '#8791ad' },
};

export function drawHeatMap(pen: Pen, { cells, legend }: HeatMap<string>): void {
  const step = { x: (WIDTH + CELL.gap) / 10, y: CELL.height + CELL.gap };
  const width = step.x - CELL.gap;
  cells.forEach((heat, index) => {
    const [x, y] = [(index % 10) * step.x, Math.floor(index / 10) * step.y];
    const { fill, ink } = HEAT[heat];
    const text = `${twoDigits(index)}${heat === 'missed' ? '×' : ''}`;
    box(pen, fill, x, y, width, CELL.height);
    write(pen, text, x + width / 2, y + CELL.height / 2 + 1, { fillStyle: ink, textAlign: 'center' });
  });
  Object.entries(legend).forEach(([heat, meaning], index) => {
    const [x, y] = [((index % 3) * WIDTH) / 3, 10 * step.y + 8 + Math.floor(index / 3) * 34];
    box(pen, HEAT[heat as Heat].fill, x, y, 26, 26);
    write(pen, meaning, x + 36, y + 14, { fillStyle: FAINT });
  });
}
