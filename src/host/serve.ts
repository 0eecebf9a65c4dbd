import type { Bot, Connection, Host } from '../platforms/platform.ts';
import { useProxy } from '../platforms/proxy.ts';
import { unlessStorage } from '../store/faults.ts';
import type { Readiness } from './readiness.ts';
import type { PlatformConfig } from './settings/platforms.ts';

export interface Service {
  /** The HTTP server's address, if there is one. */
  readonly origin: string | undefined;
  /** Finishes the work in hand, and disconnects. */
  drain(): Promise<void>;
}

/** Connects the configured platforms, and the HTTP endpoints if there is an address for them. */
export async function serve(
  { discord, slack, address, proxy }: PlatformConfig,
  bot: Bot,
  fail: Host['fail'],
): Promise<Service> {
  const inFlight = new Set<Promise<unknown>>();
  const stopping = new AbortController();
  const host: Host = {
    ...bot,
    stopping: stopping.signal,
    fail,
    proxy: await useProxy(proxy),
    track(work) {
      inFlight.add(work);
      return work.finally(() => inFlight.delete(work));
    },
  };
  const connections: { discord?: Connection; slack?: Connection } = {};
  const readiness = async (): Promise<Readiness> => ({
    process: stopping.signal.aborted ? 'The bot is stopping.' : undefined,
    database: await bot.databaseWatch.problem(),
    ...(discord && { discord: connections.discord?.isReady() ? undefined : 'Discord is not connected.' }),
    ...(slack && { slack: connections.slack?.isReady() ? undefined : 'Slack is not connected.' }),
  });

  // The HTTP server and each adapter are loaded only if used: an SDK alone costs most of a second and 40 MB.
  const site = { readiness, fallback: () => connections.slack?.onRequest };
  const http =
    address && (await (await import('./http-server.ts')).startHttpServer(address, bot.services, site));
  if (http) bot.log.info(`Listening at ${http.origin}`);
  await Promise.all([
    discord &&
      import('../platforms/discord/index.ts').then(async ({ connectDiscord }) => {
        connections.discord = await connectDiscord(discord, host);
      }),
    slack &&
      import('../platforms/slack/index.ts').then(async ({ connectSlack }) => {
        connections.slack = await connectSlack(slack, host);
      }),
  ]);

  return {
    origin: http?.origin,
    async drain() {
      stopping.abort();
      http?.server.close();
      // Channel posts need their connection, so they finish first. Replies that began meanwhile finish last.
      await Promise.allSettled([bot.scheduler.stop(), ...inFlight]);
      await Promise.all(Object.values(connections).map((connection) => connection.stop()));
      await Promise.allSettled(inFlight);
      await bot.departures.record().catch(unlessStorage);
      http?.server.closeAllConnections();
    },
  };
}
