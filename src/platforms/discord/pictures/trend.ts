import type { Trend } from '../../../chat/reply.ts';
import { at } from '../../../engine/arithmetic.ts';
import type { Pen } from './pen.ts';
import { box, FAINT, GRID, LINE, WIDTH, write } from './pen.ts';
export const TREND_HEIGHT = 190;
/** The line's area. The axes' labels go to its left and underneath. */
const PLOT = { left: 84, top: 14, width: WIDTH - 94, height: 128 };

export function drawTrend(pen: Pen, { points, xLabel, yLabel }: Trend<string>): void {
  const highest = 2 * Math.ceil(Math.max(1, ...points.map(({ value }) => value)) / 2);
  const [right, bottom] = [PLOT.left + PLOT.width, PLOT.top + PLOT.height];
  const yOf = (value: number): number => bottom - (PLOT.height * value) / highest;
  for (const value of [0, highest / 2, highest]) {
    box(pen, GRID, PLOT.left, yOf(value) - 1, PLOT.width, 2, 0);
    write(pen, `${value}`, PLOT.left - 12, yOf(value), { fillStyle: FAINT, textAlign: 'right' });
  }
  const dots = points.map(
    ({ value }, index) => [PLOT.left + (PLOT.width * index) / (points.length - 1), yOf(value)] as const,
  );
  Object.assign(pen, { strokeStyle: LINE, fillStyle: `${LINE}26`, lineWidth: 5, lineJoin: 'round' });
  pen.beginPath();
  for (const dot of dots) pen.lineTo(...dot);
  pen.stroke();
  pen.lineTo(right, bottom);
  pen.lineTo(PLOT.left, bottom);
  pen.fill();
  for (const [x, y] of dots) box(pen, LINE, x - 6, y - 6, 12, 12);

  const labelY = bottom + 28;
  write(pen, at(points, 0).label, PLOT.left, labelY, { fillStyle: FAINT });
  write(pen, xLabel, PLOT.left + PLOT.width / 2, labelY, { fillStyle: FAINT, textAlign: 'center' });
  write(pen, at(points, points.length - 1).label, right, labelY, { fillStyle: FAINT, textAlign: 'right' });
  pen.save();
  pen.rotate(-Math.PI / 2);
  write(pen, yLabel, -yOf(highest / 2), 6, { fillStyle: FAINT, textAlign: 'center' });
  pen.restore();
}
