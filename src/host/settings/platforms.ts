import * as z from 'zod';
import type { RateLimits } from '../../chat/throttle.ts';
import type { DiscordConfig } from '../../platforms/discord/config.ts';
import type { ProxyConfig } from '../../platforms/proxy.ts';
import type { SlackConfig } from '../../platforms/slack/config.ts';
import { discordConfig, discordSchema } from './discord.ts';
import { proxyConfig, proxySchema } from './proxy.ts';
import { NO_REAL_LIMIT, parse, type Settings, wholeNumber } from './schema.ts';
import { slackConfig, slackSchema } from './slack.ts';

const DEFAULT_PORT = 3000;

export const platformSchema = z.object({
  ...discordSchema.shape,
  ...slackSchema.shape,
  ...proxySchema.shape,
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65_535).optional(),
  USER_RATE_LIMIT: wholeNumber(1, NO_REAL_LIMIT).default(100),
  SERVER_RATE_LIMIT: wholeNumber(1, NO_REAL_LIMIT).default(10_000),
});

export interface Address {
  readonly host: string;
  readonly port: number;
}

export interface PlatformConfig {
  readonly discord: DiscordConfig | undefined;
  readonly slack: SlackConfig | undefined;
  /** Unset when nothing calls for an HTTP server. */
  readonly address: Address | undefined;
  readonly proxy: ProxyConfig | undefined;
  readonly rateLimits: RateLimits;
}

export function platformConfig(settings: Settings): PlatformConfig {
  const values = parse(platformSchema, settings);
  const [discord, slack] = [discordConfig(values), slackConfig(values)];
  const port = values.PORT ?? (slack?.transport.kind === 'http' ? DEFAULT_PORT : undefined);
  return {
    discord,
    slack,
    proxy: (discord || slack) && proxyConfig(values),
    address: port === undefined ? undefined : { host: values.HOST, port },
    rateLimits: { perUser: values.USER_RATE_LIMIT, perSpace: values.SERVER_RATE_LIMIT },
  };
}
