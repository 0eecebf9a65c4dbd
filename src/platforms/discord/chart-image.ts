import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import {
  CategoryScale,
  type ChartItem,
  Chart as ChartJs,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Title,
} from 'chart.js';
import type { Chart } from '../../chat/reply.ts';

const [WIDTH, HEIGHT] = [800, 480];
const [INK, PAPER, LINE] = ['#1f2328', '#ffffff', '#0b62c4'];
const FONT = 'DejaVu Sans';

// A slim container has no fonts of its own.
GlobalFonts.registerFromPath(
  createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  FONT,
);
ChartJs.register(CategoryScale, LinearScale, LineController, LineElement, PointElement, Title);
// Large, because a phone shows the image at half its size.
Object.assign(ChartJs.defaults.font, { family: FONT, size: 22 });
ChartJs.defaults.color = INK;

export function chartImage({ title, xLabel, yLabel, points }: Chart): Promise<Buffer> {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const drawing = new ChartJs(canvas as unknown as ChartItem, {
    type: 'line',
    data: {
      labels: points.map(({ label }) => label),
      datasets: [
        {
          data: points.map(({ value }) => value),
          borderColor: LINE,
          backgroundColor: LINE,
          borderWidth: 4,
          pointRadius: 6,
        },
      ],
    },
    options: {
      animation: false,
      responsive: false,
      layout: { padding: 16 },
      plugins: { title: { display: true, text: title, font: { size: 26, weight: 'normal' } } },
      scales: {
        x: { title: { display: true, text: xLabel }, ticks: { maxRotation: 0, autoSkipPadding: 16 } },
        y: { title: { display: true, text: yLabel }, beginAtZero: true, ticks: { maxTicksLimit: 7 } },
      },
    },
  });
  // Destroying the chart clears its canvas. The copy also gets a background, for Discord's dark theme.
  const picture = createCanvas(WIDTH, HEIGHT);
  const pen = picture.getContext('2d');
  pen.fillStyle = PAPER;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.drawImage(canvas, 0, 0);
  drawing.destroy();
  return picture.encode('png');
}
