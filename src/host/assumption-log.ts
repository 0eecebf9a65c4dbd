import project from '../../package.json' with { type: 'json' };
import { ASSUMPTIONS } from '../chat/assumptions.ts';
import type { Bot } from '../platforms/platform.ts';

/** Logs the first failure of each assumption on each platform. The metrics count them all. */
export function logFailedAssumptions({ services, log }: Bot): void {
  const logged = new Set<string>();
  services.events.on('assumptionFailed', ({ assumption, platform, evidence }) => {
    const key = `${assumption} on ${platform}`;
    if (logged.has(key)) return;
    logged.add(key);
    log.warn(
      `Please paste this into a bug report. In yearshare-bot ${project.version}, the assumption ${key} failed. ${ASSUMPTIONS[assumption]} (${evidence}).`,
    );
  });
}
