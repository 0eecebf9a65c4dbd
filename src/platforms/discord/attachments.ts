import { gzipSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { hasGraphics, isGraphic } from '../../chat/graphics.ts';
import type { Graphic, Reply } from '../../chat/reply.ts';
import { translateGraphic } from '../../chat/translate.ts';
import { twoDigits } from '../../engine/notation.ts';
import { languageFor } from '../../wording/languages.ts';
import { PICTURE_NAME } from './render.ts';

const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** While this many pictures are queued, a reply is sent without its picture. */
const MOST_WAITING = 100;
/** Room for about 60 months, which is every lesson's card and the latest mistakes. */
const CACHE_BYTES = 2 * 1024 * 1024;

export interface Attachment {
  readonly name: string;
  readonly data: Buffer;
  readonly description?: string;
}

/** A picture's alt text. */
export function describe(graphic: Graphic<string>): string {
  if (graphic.kind === 'month') return graphic.description;
  if (graphic.kind === 'trend') return `${graphic.title}. ${graphic.summary}`;
  const groups = Object.entries(graphic.legend).flatMap(([heat, meaning]) => {
    const numbers = graphic.cells.flatMap((cell, index) => (cell === heat ? twoDigits(index) : []));
    return numbers.length === 0 || heat === 'unseen' ? [] : `${meaning}: ${numbers.join(', ')}`;
  });
  return `${graphic.title}. ${groups.join('; ')}.`;
}

/** Makes a reply's files. */
export class Attachments {
  /** Many people see the same month, but a chart is one person's. */
  readonly #months = new LRUCache<string, Buffer, Graphic<string>[]>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ length }) => length,
    fetchMethod: (_key, _stale, { context }) => this.#draw(context),
    ignoreFetchAbort: true,
  });
  #lastDrawing: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  async of(reply: Reply): Promise<Attachment[]> {
    const { file, blocks } = reply;
    if (file) {
      const data = Buffer.from(file.text);
      if (data.length > MAX_FILE_BYTES) return [{ name: `${file.name}.gz`, data: gzipSync(data) }];
      return [{ name: file.name, data }];
    }
    if (!hasGraphics(reply)) return [];
    const graphics = blocks
      .filter(isGraphic)
      .map((graphic) => translateGraphic(graphic, languageFor(reply.language)));
    const data = graphics.every(({ kind }) => kind === 'month')
      ? await this.#months.forceFetch(JSON.stringify(graphics), { context: graphics })
      : await this.#draw(graphics);
    return [{ name: PICTURE_NAME, data, description: graphics.map(describe).join(' ') }];
  }

  /** Draws one picture at a time. Its slow part, the encoding, runs off the main thread, so no click waits for it. */
  async #draw(graphics: readonly Graphic<string>[]): Promise<Buffer> {
    if (this.#waiting === MOST_WAITING) throw new Error('Too many pictures are waiting to be drawn');
    this.#waiting++;
    const drawing = this.#lastDrawing.then(async () => {
      // The picture brings its own font, and loading the machine's would cost 20 MB.
      process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
      // The canvas is native code and tens of megabytes, so it is loaded only for the first picture.
      return (await import('./pictures/index.ts')).drawPicture(graphics);
    });
    this.#lastDrawing = drawing.catch(() => {}).finally(() => this.#waiting--);
    return drawing;
  }
}
