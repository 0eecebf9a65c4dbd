import type { DayCell } from '../../../chat/graphics.ts';
import { moveLabel, weeksOf } from '../../../chat/graphics.ts';
import type { DrawnMonth } from '../../../chat/reply.ts';
import { at } from '../../../engine/arithmetic.ts';
import type { Pen } from './pen.ts';
import { box, FAINT, FONT, INK, LINE, MARGIN, PAPER, WIDTH, write } from './pen.ts';

const [COLUMN, ROW, HEADINGS, RADIUS] = [WIDTH / 7, 72, 44, 25];
const [TINT, LIT, ARROW] = ['#27405e', '#ffd452', '#8ff0b4'];
const BOLD = `bold 28px ${FONT}`;

interface Point {
  readonly x: number;
  readonly y: number;
}

export function monthHeight(month: DrawnMonth<string>): number {
  return HEADINGS + ROW * weeksOf(month).length;
}

function centreOf(day: number, { firstColumn }: DrawnMonth<string>): Point {
  const cell = firstColumn + day - 1;
  return { x: ((cell % 7) + 0.5) * COLUMN, y: HEADINGS + (Math.floor(cell / 7) + 0.5) * ROW };
}

function drawDay(pen: Pen, { day, role }: DayCell, { x, y }: Point): void {
  pen.beginPath();
  pen.arc(x, y, RADIUS, 0, 2 * Math.PI);
  Object.assign(pen, { fillStyle: LIT, strokeStyle: LINE, lineWidth: 5 });
  if (role === 'target') pen.fill();
  if (role === 'start') pen.stroke();
  const isOnPath = role === 'start' || role === 'jump' || role === 'target';
  const fillStyle = role === 'target' ? PAPER : isOnPath ? INK : FAINT;
  write(pen, `${day}`, x, y + 1, { fillStyle, textAlign: 'center', ...(isOnPath && { font: BOLD }) });
}

/** Draws a line through the points, with round corners. */
function drawLine(pen: Pen, ...points: Point[]): void {
  Object.assign(pen, { strokeStyle: ARROW, lineWidth: 4 });
  pen.beginPath();
  points.forEach(({ x, y }, index) => {
    const next = points[index + 1];
    if (index > 0 && next) pen.arcTo(x, y, next.x, next.y, 8);
    else pen.lineTo(x, y);
  });
  pen.stroke();
}

function drawArrow(pen: Pen, ...points: Point[]): void {
  const [before, tip] = [at(points, points.length - 2), at(points, points.length - 1)];
  const heading = Math.atan2(tip.y - before.y, tip.x - before.x);
  const behindTip = (distance: number, turn: number): Point => ({
    x: tip.x - distance * Math.cos(heading + turn),
    y: tip.y - distance * Math.sin(heading + turn),
  });
  drawLine(pen, ...points.with(-1, behindTip(6, 0)));
  pen.fillStyle = ARROW;
  pen.beginPath();
  for (const { x, y } of [tip, behindTip(16, -0.6), behindTip(16, 0.6)]) pen.lineTo(x, y);
  pen.fill();
}

function drawLabel(pen: Pen, text: string, { x, y }: Point): void {
  box(pen, ARROW, x - 24, y - 15, 48, 30, 15);
  write(pen, text, x, y + 1, { fillStyle: PAPER, textAlign: 'center', font: `bold 22px ${FONT}` });
}

/** A week's arrow runs beside its column, on the inner side. */
function drawJump(pen: Pen, from: Point, to: Point, label: string): void {
  const side = from.x > WIDTH / 2 ? -1 : 1;
  const [edge, x] = [from.x + side * RADIUS, from.x + (side * COLUMN) / 2];
  const inset = 8 * Math.sign(to.y - from.y);
  const [leaving, arriving] = [from.y + inset, to.y - inset];
  drawArrow(pen, { x: edge, y: leaving }, { x, y: leaving }, { x, y: arriving }, { x: edge, y: arriving });
  drawLabel(pen, label, { x, y: (from.y + to.y) / 2 - inset / 2 });
}

/** A count of days runs between two rows. Past the week's end it leaves by one edge and comes in by the other. */
function drawCount(pen: Pen, from: Point, to: Point, label: string, isClearBelow: boolean): void {
  const y = from.y === to.y ? from.y + (isClearBelow ? 1 : -1) * (ROW / 2 + 4) : (from.y + to.y) / 2;
  const edgeOf = ({ x, y: centre }: Point): Point => ({
    x,
    y: centre + (RADIUS - 3) * Math.sign(y - centre),
  });
  if (from.y === to.y) {
    drawArrow(pen, edgeOf(from), { x: from.x, y }, { x: to.x, y }, edgeOf(to));
    drawLabel(pen, label, { x: (from.x + to.x) / 2, y });
    return;
  }
  const [exit, entry] = to.y > from.y ? [WIDTH + MARGIN, 0] : [-MARGIN, WIDTH];
  drawLine(pen, edgeOf(from), { x: from.x, y }, { x: exit, y });
  drawArrow(pen, { x: entry, y }, { x: to.x, y }, edgeOf(to));
  drawLabel(pen, label, { x: entry, y });
}

export function drawMonth(pen: Pen, month: DrawnMonth<string>): void {
  const { headings, path } = month;
  const start = centreOf(at(path, 0), month);
  box(pen, TINT, start.x - 38, -4, 76, monthHeight(month) + 4, 16);
  headings.forEach((text, column) => {
    write(pen, text, (column + 0.5) * COLUMN, 20, {
      fillStyle: text === '?' ? LIT : INK,
      textAlign: 'center',
      font: BOLD,
    });
  });
  for (const cell of weeksOf(month).flat()) if (cell) drawDay(pen, cell, centreOf(cell.day, month));
  path.slice(1).forEach((day, index) => {
    const before = at(path, index);
    const [from, to, label] = [centreOf(before, month), centreOf(day, month), moveLabel(before, day)];
    if (from.x === to.x) drawJump(pen, from, to, label);
    else drawCount(pen, from, to, label, from.y >= start.y);
  });
}
