import type { Graphic } from '../../../chat/reply.ts';
import { total } from '../../../engine/arithmetic.ts';
import { drawHeatMap, HEAT_MAP_HEIGHT } from './heat-map.ts';
import { drawMonth, monthHeight } from './month.ts';
import { blankCanvas, box, FONT, INK, MARGIN, PAPER, WIDTH, write } from './pen.ts';
import { drawTrend, TREND_HEIGHT } from './trend.ts';

const TITLE_HEIGHT = 52;

function heightOf(graphic: Graphic<string>): number {
  if (graphic.kind === 'month') return TITLE_HEIGHT + monthHeight(graphic);
  return TITLE_HEIGHT + (graphic.kind === 'heatmap' ? HEAT_MAP_HEIGHT : TREND_HEIGHT);
}

/** One PNG, with each graphic under its title. The canvas is shared, so a call must wait for the one before it. */
export function drawPicture(graphics: readonly Graphic<string>[]): Promise<Buffer> {
  const [width, height] = [2 * MARGIN + WIDTH, 2 * MARGIN + total(graphics.map(heightOf))];
  const canvas = blankCanvas(width, height);
  const pen = canvas.getContext('2d');
  box(pen, PAPER, 0, 0, width, height, 20);
  pen.translate(MARGIN, MARGIN);
  for (const graphic of graphics) {
    write(pen, graphic.title, 0, 20, { fillStyle: INK, font: `bold 28px ${FONT}` });
    pen.translate(0, TITLE_HEIGHT);
    if (graphic.kind === 'month') drawMonth(pen, graphic);
    else if (graphic.kind === 'heatmap') drawHeatMap(pen, graphic);
    else drawTrend(pen, graphic);
    pen.translate(0, heightOf(graphic) - TITLE_HEIGHT);
  }
  return canvas.encode('png');
}
