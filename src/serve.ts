import { once } from 'node:events';
import type { PlatformConfig } from './config.ts';
import type { Host } from './platforms/platform.ts';

/** Serves the configured platforms until the process is told to stop. */
export async function serve({ discord, slack }: PlatformConfig, host: Host): Promise<void> {
  process.on('unhandledRejection', (error) => host.log.error({ err: error }, 'Unhandled rejection'));
  const toldToStop = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
  // Each SDK costs most of a second and 40 MB, so it is loaded only when it is used.
  const connections = await Promise.all([
    discord &&
      import('./platforms/discord/index.ts').then(({ connectDiscord }) => connectDiscord(discord, host)),
    slack && import('./platforms/slack/index.ts').then(({ connectSlack }) => connectSlack(slack, host)),
  ]);
  await toldToStop;
  host.log.info('Stopping');
  await Promise.all(connections.map((connection) => connection?.stop()));
}
