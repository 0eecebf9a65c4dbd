import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Tinypool } from 'tinypool';
import { hasGraphics, isGraphic } from '../../chat/graphics.ts';
import type { Graphic, Reply } from '../../chat/reply.ts';
import { translateGraphic } from '../../chat/translate.ts';
import { twoDigits } from '../../engine/notation.ts';
import { ENGLISH } from '../../wording/language.ts';
import { PICTURE_NAME } from './render.ts';

const require = createRequire(import.meta.url);
const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** While this many pictures are queued, a reply is sent without its picture. */
const MOST_WAITING = 100;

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

/** Makes a reply's files. Pictures are drawn in another thread, so that nobody's click waits for one. */
export class Attachments {
  #pool: Promise<Tinypool> | undefined;

  async of(reply: Reply): Promise<Attachment[]> {
    const { file, blocks } = reply;
    if (file) {
      const data = Buffer.from(file.text);
      if (data.length > MAX_FILE_BYTES) return [{ name: `${file.name}.gz`, data: gzipSync(data) }];
      return [{ name: file.name, data }];
    }
    if (!hasGraphics(reply)) return [];
    const graphics = blocks.filter(isGraphic).map((graphic) => translateGraphic(graphic, ENGLISH));
    // The canvas is native code and tens of megabytes, so it is loaded only for the first picture.
    this.#pool ??= import('tinypool').then(({ Tinypool }) => {
      const filename = pathToFileURL(require.resolve('#picture')).href;
      // The picture brings its own font, and loading the machine's would cost 20 MB.
      const env = { DISABLE_SYSTEM_FONTS_LOAD: '1' };
      return new Tinypool({ filename, env, minThreads: 1, maxThreads: 1, maxQueue: MOST_WAITING });
    });
    const data = Buffer.from(await (await this.#pool).run(graphics));
    return [{ name: PICTURE_NAME, data, description: graphics.map(describe).join(' ') }];
  }

  async stop(): Promise<void> {
    await (await this.#pool)?.destroy();
  }
}
