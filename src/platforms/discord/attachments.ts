import { gzipSync } from 'node:zlib';
import type { Logger } from 'pino';
import type { Reply } from '../../chat/reply.ts';

const MAX_FILE_BYTES = 10 * 1024 * 1024;

export interface Attachment {
  readonly name: string;
  readonly data: Buffer;
  readonly description?: string;
}

export async function attachmentsOf({ file, chart }: Reply, log: Logger): Promise<Attachment[]> {
  if (file) {
    const content = Buffer.from(file.text);
    return content.length > MAX_FILE_BYTES
      ? [{ name: `${file.name}.gz`, data: gzipSync(content) }]
      : [{ name: file.name, data: content }];
  }
  if (!chart) return [];
  try {
    // The canvas is native code and tens of megabytes, so it waits until someone wants a chart.
    const { chartImage } = await import('./chart-image.ts');
    const description = `${chart.title}: ${chart.points.map(({ value }) => value).join(', ')}`;
    return [{ name: 'chart.png', data: await chartImage(chart), description }];
  } catch (error) {
    log.error({ err: error }, 'Could not draw a chart, so the reply goes without it');
    return [];
  }
}
