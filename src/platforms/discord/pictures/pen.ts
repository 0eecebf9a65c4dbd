import { createRequire } from 'node:module';
import { type Canvas, createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';

/** What a graphic may fill. Type is large, since a phone shows the picture at under half its size. */
export const WIDTH = 664;
export const MARGIN = 28;
/** The picture has its own background, so it reads the same on dark and light themes. */
export const [PAPER, INK, FAINT, GRID, LINE] = ['#1b2030', '#f2f4fa', '#aab3cc', '#343c55', '#6cc4ff'];
const [LATIN_FONT, JAPANESE_FONT] = ['DejaVu Sans', 'Kosugi'];
export const FONT = `"${LATIN_FONT}", ${JAPANESE_FONT}`;

const require = createRequire(import.meta.url);
// A slim container has no fonts of its own.
for (const file of ['DejaVuSans', 'DejaVuSans-Bold'])
  GlobalFonts.registerFromPath(require.resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`), LATIN_FONT);

/** The Japanese font takes megabytes, so it is loaded for the first text that needs it. */
function loadFontFor(text: string): void {
  if (!/[\u3000-\u9fff\uff00-\uffef]/.test(text) || GlobalFonts.has(JAPANESE_FONT)) return;
  GlobalFonts.registerFromPath(
    require.resolve('@fontsource/kosugi/files/kosugi-japanese-400-normal.woff2'),
    JAPANESE_FONT,
  );
}

export type Pen = SKRSContext2D;

const canvas = createCanvas(1, 1);

/** One canvas is used again and again, since its megabytes are freed only when the collector happens to run. */
export function blankCanvas(width: number, height: number): Canvas {
  Object.assign(canvas, { width, height });
  return canvas;
}

export function box(
  pen: Pen,
  fill: string,
  x: number,
  y: number,
  width: number,
  height: number,
  radius = 6,
): void {
  pen.fillStyle = fill;
  pen.beginPath();
  pen.roundRect(x, y, width, height, radius);
  pen.fill();
}

export function write(pen: Pen, text: string, x: number, y: number, style: Partial<Pen>): void {
  loadFontFor(text);
  Object.assign(pen, { font: `24px ${FONT}`, textAlign: 'left', textBaseline: 'middle', ...style });
  pen.fillText(text, x, y);
}
