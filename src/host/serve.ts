import type { Bot, Host } from '../platforms/platform.ts';
import { useProxy } from '../platforms/proxy.ts';
import { unlessStorage } from '../store/faults.ts';
import { SetupError } from '../support/setup-error.ts';
import { logFailedAssumptions } from './assumption-log.ts';
import { PlatformLink } from './platform-link.ts';
import type { Readiness } from './readiness.ts';
import type { PlatformConfig } from './settings/platforms.ts';

export interface Service {
  /** The HTTP server's address, if there is one. */
  readonly origin: string | undefined;
  /** Resolves once every platform is ready or has failed. */
  readonly ready: Promise<unknown>;
  /** Finishes the work in hand, and disconnects. */
  drain(): Promise<void>;
}

/** Starts the configured platforms, and the HTTP endpoints if there is an address. `fail` is called if none is left. */
export async function serve(
  { discord, slack, address, proxy }: PlatformConfig,
  bot: Bot,
  fail: Host['fail'],
): Promise<Service> {
  const inFlight = new Set<Promise<unknown>>();
  const stopping = new AbortController();
  const host: Omit<Host, 'fail'> = {
    ...bot,
    stopping: stopping.signal,
    proxy: await useProxy(proxy),
    track(work) {
      inFlight.add(work);
      return work.finally(() => inFlight.delete(work));
    },
  };
  const failIfNoneLeft = (): void => {
    const failures = links.flatMap(({ failure }) => failure?.message ?? []);
    if (failures.length === links.length) fail(new SetupError(failures.join(' ')));
  };
  const discordLink = discord && new PlatformLink('Discord', host, failIfNoneLeft);
  const slackLink = slack && new PlatformLink('Slack', host, failIfNoneLeft);
  const links = [discordLink, slackLink].filter((link) => link !== undefined);
  const readiness = async (): Promise<Readiness> => ({
    process: stopping.signal.aborted ? 'The bot is stopping.' : undefined,
    database: await bot.databaseWatch.problem(),
    ...(discordLink && { discord: discordLink.problem() }),
    ...(slackLink && { slack: slackLink.problem() }),
  });
  logFailedAssumptions(bot);

  // The HTTP server and each adapter are loaded only if used: an SDK alone costs most of a second and 40 MB.
  const site = { readiness, fallback: () => slackLink?.connection?.onRequest };
  const http =
    address && (await (await import('./http-server.ts')).startHttpServer(address, bot.services, site));
  if (http) bot.log.info(`Listening at ${http.origin}`);
  const ready = Promise.all([
    discord &&
      discordLink?.start(async (own) =>
        (await import('../platforms/discord/index.ts')).connectDiscord(discord, own),
      ),
    slack &&
      slackLink?.start(async (own) => (await import('../platforms/slack/index.ts')).connectSlack(slack, own)),
  ]);

  return {
    origin: http?.origin,
    ready,
    async drain() {
      stopping.abort();
      http?.server.close();
      // Channel posts need their connection, so they finish first. Replies that began meanwhile finish last.
      await Promise.allSettled([bot.scheduler.stop(), ...inFlight]);
      await Promise.all(links.map((link) => link.stop()));
      await Promise.allSettled(inFlight);
      await bot.departures.record().catch(unlessStorage);
      http?.server.closeAllConnections();
    },
  };
}
