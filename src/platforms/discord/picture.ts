import { createRequire } from 'node:module';
import { type Canvas, createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import {
  CategoryScale,
  Chart,
  type ChartItem,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
} from 'chart.js';
import type { Heat, HeatMap, Trend } from '../../chat/reply.ts';
import { total } from '../../engine/arithmetic.ts';
import { twoDigits } from '../../engine/notation.ts';

// This file runs in a worker thread. Type is large, since a phone shows the picture at under half its size.
const [WIDTH, MARGIN, TITLE_HEIGHT] = [720, 28, 52];
const CELL = { height: 36, gap: 4 };
const HEIGHTS = { heatmap: TITLE_HEIGHT + 10 * (CELL.height + CELL.gap) + 84, trend: TITLE_HEIGHT + 190 };
/** The picture has its own background, so it reads the same on dark and light themes. */
const [PAPER, INK, FAINT, GRID, LINE] = ['#1b2030', '#f2f4fa', '#aab3cc', '#343c55', '#6cc4ff'];
/** Each fill is darker than the one before, so they can be told apart without colour. */
const HEAT: Record<Heat, { fill: string; ink: string }> = {
  fast: { fill: '#8ff0b4', ink: PAPER },
  fair: { fill: '#e8b931', ink: PAPER },
  slow: { fill: '#c2560c', ink: INK },
  missed: { fill: '#9c1535', ink: INK },
  unseen: { fill: '#272e43', ink: '#8791ad' },
};
const FONT = 'DejaVu Sans';

const require = createRequire(import.meta.url);
// A slim container has no fonts of its own.
for (const file of ['DejaVuSans', 'DejaVuSans-Bold'])
  GlobalFonts.registerFromPath(require.resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`), FONT);
Chart.register(CategoryScale, Filler, LinearScale, LineController, LineElement, PointElement);
Object.assign(Chart.defaults.font, { family: FONT, size: 24 });
Object.assign(Chart.defaults, { color: FAINT, borderColor: GRID });

type Pen = SKRSContext2D;

const canvases = new Map<string, Canvas>();

/** Each size's canvas is used again, since its megabytes are freed only when the collector happens to run. */
function blankCanvas(width: number, height: number): Canvas {
  const size = `${width}×${height}`;
  const canvas = canvases.get(size) ?? createCanvas(width, height);
  canvases.set(size, canvas);
  canvas.getContext('2d').reset();
  return canvas;
}

function box(pen: Pen, fill: string, x: number, y: number, width: number, height: number, radius = 6): void {
  pen.fillStyle = fill;
  pen.beginPath();
  pen.roundRect(x, y, width, height, radius);
  pen.fill();
}

function write(pen: Pen, text: string, x: number, y: number, style: Partial<Pen>): void {
  Object.assign(pen, { font: `24px ${FONT}`, textAlign: 'left', textBaseline: 'middle', ...style });
  pen.fillText(text, x, y);
}

function drawHeatMap(pen: Pen, { cells, legend }: HeatMap): void {
  const step = { x: (WIDTH - 2 * MARGIN + CELL.gap) / 10, y: CELL.height + CELL.gap };
  const width = step.x - CELL.gap;
  cells.forEach((heat, index) => {
    const [x, y] = [(index % 10) * step.x, Math.floor(index / 10) * step.y];
    const { fill, ink } = HEAT[heat];
    const text = `${twoDigits(index)}${heat === 'missed' ? '×' : ''}`;
    box(pen, fill, x, y, width, CELL.height);
    write(pen, text, x + width / 2, y + CELL.height / 2 + 1, { fillStyle: ink, textAlign: 'center' });
  });
  Object.entries(legend).forEach(([heat, meaning], index) => {
    const [x, y] = [((index % 3) * (WIDTH - 2 * MARGIN)) / 3, 10 * step.y + 8 + Math.floor(index / 3) * 34];
    box(pen, HEAT[heat as Heat].fill, x, y, 26, 26);
    write(pen, meaning, x + 36, y + 14, { fillStyle: FAINT });
  });
}

function drawTrend(pen: Pen, { points }: Trend): void {
  const canvas = blankCanvas(WIDTH - 2 * MARGIN, HEIGHTS.trend - TITLE_HEIGHT);
  const line = {
    borderColor: LINE,
    pointBackgroundColor: LINE,
    backgroundColor: `${LINE}26`,
    borderWidth: 5,
    pointRadius: 5,
    fill: true,
  };
  const labelAtEnds = (index: number | string): string =>
    index === 0 || index === points.length - 1 ? `answer ${points[index]?.label}` : '';
  const chart = new Chart(canvas as unknown as ChartItem, {
    type: 'line',
    data: {
      labels: points.map(({ label }) => label),
      datasets: [{ data: points.map(({ value }) => value), ...line }],
    },
    options: {
      animation: false,
      responsive: false,
      scales: {
        x: {
          grid: { display: false },
          ticks: { maxRotation: 0, autoSkip: false, align: 'inner', callback: labelAtEnds },
        },
        y: {
          beginAtZero: true,
          grid: { color: GRID },
          ticks: { maxTicksLimit: 4, callback: (value) => `${value} s` },
        },
      },
    },
  });
  pen.drawImage(canvas, 0, 0);
  chart.destroy();
}

/** One PNG, with each graphic under its title. */
export default function drawPicture(graphics: readonly (HeatMap | Trend)[]): Promise<Buffer> {
  const height = 2 * MARGIN + total(graphics.map(({ kind }) => HEIGHTS[kind]));
  const canvas = blankCanvas(WIDTH, height);
  const pen = canvas.getContext('2d');
  box(pen, PAPER, 0, 0, WIDTH, height, 20);
  pen.translate(MARGIN, MARGIN);
  for (const graphic of graphics) {
    write(pen, graphic.title, 0, 20, { fillStyle: INK, font: `bold 28px ${FONT}` });
    pen.translate(0, TITLE_HEIGHT);
    if (graphic.kind === 'heatmap') drawHeatMap(pen, graphic);
    else drawTrend(pen, graphic);
    pen.translate(0, HEIGHTS[graphic.kind] - TITLE_HEIGHT);
  }
  return canvas.encode('png');
}
