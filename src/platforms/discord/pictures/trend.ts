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
import type { Trend } from '../../../chat/reply.ts';
import type { Pen } from './pen.ts';
import { blankCanvas, FAINT, FONT, GRID, LINE, WIDTH } from './pen.ts';

export const TREND_HEIGHT = 190;

Chart.register(CategoryScale, Filler, LinearScale, LineController, LineElement, PointElement);
Object.assign(Chart.defaults.font, { family: FONT, size: 24 });
Object.assign(Chart.defaults, { color: FAINT, borderColor: GRID });

export function drawTrend(pen: Pen, { points, xLabel, yLabel }: Trend<string>): void {
  const canvas = blankCanvas(WIDTH, TREND_HEIGHT);
  const line = {
    borderColor: LINE,
    pointBackgroundColor: LINE,
    backgroundColor: `${LINE}26`,
    borderWidth: 5,
    pointRadius: 5,
    fill: true,
  };
  const labelAtEnds = (index: number | string): string =>
    index === 0 || index === points.length - 1 ? `${points[index]?.label}` : '';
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
          title: { display: true, text: xLabel, padding: { top: -28 } },
          grid: { display: false },
          ticks: { maxRotation: 0, autoSkip: false, align: 'inner', callback: labelAtEnds },
        },
        y: {
          beginAtZero: true,
          grid: { color: GRID },
          title: { display: true, text: yLabel },
          ticks: { maxTicksLimit: 4 },
        },
      },
    },
  });
  pen.drawImage(canvas, 0, 0);
  chart.destroy();
}
