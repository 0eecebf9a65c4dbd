import { join } from 'node:path';
import envPaths from 'env-paths';
import * as z from 'zod';
import type { RateLimits } from '../../chat/throttle.ts';
import { range } from '../../engine/arithmetic.ts';
import type { DatabaseConfig } from '../../store/database.ts';
import { SetupError } from '../../support/setup-error.ts';
import { readEnvFile } from './env-file.ts';

function apiUrl(example: string): z.ZodOptional<z.ZodURL> {
  return z
    .url({ protocol: /^https?$/, error: `must be a URL such as ${example}, or be left empty` })
    .optional();
}

function matching(pattern: RegExp, advice: string): z.ZodOptional<z.ZodString> {
  return z.string().regex(pattern, advice).optional();
}

/** The host may be left out for a Unix socket, which a URL otherwise forbids after a user's name. */
function canParsePostgres(url: string): boolean {
  return URL.canParse(url.replace('@/', '@localhost/'));
}

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const advice = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, advice)
    .transform(Number)
    .pipe(z.number().min(min, advice).max(max, advice));
}

const DEFAULT_PORT = 3000;
const NO_REAL_LIMIT = 1_000_000;

const POSTGRES_URL = /^postgres(ql)?:\/\//;

const commonSchema = z.object({
  DATABASE_URL: z
    .string()
    .refine(
      (text) => (POSTGRES_URL.test(text) ? canParsePostgres(text) : !/^(\w{2,}:|~)/.test(text)),
      'must be a SQLite file’s full path, or a URL such as postgres://user:password@host/database, with any odd characters in the password percent-encoded',
    )
    .optional(),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(
      z.enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'], {
        error: 'must be debug, info, warn, error or silent',
      }),
    )
    .default('info'),
});

const platformSchema = z.object({
  DISCORD_TOKEN: matching(
    /^(Bot )?[\w.=+/-]+$/,
    'holds characters that no token has. Copy it again from the Bot page of the Discord Developer Portal',
  ),
  DISCORD_API_URL: apiUrl('http://127.0.0.1:9000/api'),
  SLACK_BOT_TOKEN: matching(
    /^(xoxe\.)?xoxb-[\w-]+$/,
    'must be the Bot User OAuth Token, which starts with xoxb-. Copy it from the app’s OAuth & Permissions page',
  ),
  SLACK_APP_TOKEN: matching(
    /^xapp-[\w-]+$/,
    'must be an App-Level Token, which starts with xapp-. Make one on the app’s Basic Information page',
  ),
  SLACK_SIGNING_SECRET: matching(
    /^(?!xox|xapp-)\S+$/,
    'must be the Signing Secret, not a token. Copy it from the app’s Basic Information page',
  ),
  SLACK_API_URL: apiUrl('http://127.0.0.1:9001/api/'),
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65_535).optional(),
  DISCORD_SHARDS: matching(
    /^\d{1,4}(-\d{1,4})?( ?, ?\d{1,4}(-\d{1,4})?)*$/,
    'must list shards, such as 0,1 or 0-3',
  ),
  DISCORD_SHARD_COUNT: wholeNumber(1, 9999).optional(),
  DISCORD_REQUESTS_PER_SECOND: wholeNumber(1, NO_REAL_LIMIT).default(50),
  SLACK_CLIENT_ID: z.string().optional(),
  SLACK_CLIENT_SECRET: z.string().optional(),
  TOKEN_ENCRYPTION_KEY: matching(
    /^\S{32,}$/,
    'must be at least 32 random characters. Make one with: openssl rand -hex 32',
  ),
  USER_RATE_LIMIT: wholeNumber(1, NO_REAL_LIMIT).default(100),
  SERVER_RATE_LIMIT: wholeNumber(1, NO_REAL_LIMIT).default(10_000),
});

type PlatformValues = z.output<typeof platformSchema>;

export const SETTING_NAMES: readonly string[] = Object.keys({
  ...commonSchema.shape,
  ...platformSchema.shape,
});

export type Settings = Readonly<Record<string, string>>;

export interface DiscordConfig {
  readonly token: string;
  readonly apiUrl: string | undefined;
  /** Unset, this process runs as many shards as Discord asks for. */
  readonly shards: { readonly ids: number[]; readonly count: number } | undefined;
  readonly requestsPerSecond: number;
}

export interface SlackOAuth {
  readonly kind: 'oauth';
  readonly clientId: string;
  readonly clientSecret: string;
  readonly encryptionKey: string;
}

export interface SlackConfig {
  readonly apiUrl: string | undefined;
  readonly access: { readonly kind: 'token'; readonly botToken: string } | SlackOAuth;
  readonly transport:
    | { readonly kind: 'socket'; readonly appToken: string }
    | { readonly kind: 'http'; readonly signingSecret: string };
}

export interface Address {
  readonly host: string;
  readonly port: number;
}

export interface PlatformConfig {
  readonly discord: DiscordConfig | undefined;
  readonly slack: SlackConfig | undefined;
  /** Unset when nothing calls for an HTTP server. */
  readonly address: Address | undefined;
  readonly rateLimits: RateLimits;
}

/** The environment wins over the file. An empty value is no value. */
export function gatherSettings(environment: NodeJS.ProcessEnv, envFile: string): Settings {
  const file = readEnvFile(envFile, SETTING_NAMES);
  return Object.fromEntries(
    SETTING_NAMES.flatMap((name) => {
      const value = (environment[name] ?? file[name])?.trim();
      return value ? [[name, value]] : [];
    }),
  );
}

/** The values that must never be printed. */
export function secretsIn(settings: Settings): string[] {
  const password = /^\w+:\/\/[^:@]*:(.*)@/.exec(settings.DATABASE_URL ?? '')?.[1];
  const tokens = Object.entries(settings).filter(([name]) => /TOKEN|SECRET/.test(name));
  return [...tokens.map(([, value]) => value.replace(/^Bot /, '')), ...(password ? [`:${password}@`] : [])];
}

function parse<Output>(schema: z.ZodType<Output>, settings: Settings): Output {
  const result = schema.safeParse(settings);
  if (result.success) return result.data;
  throw new SetupError(
    result.error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join(' '),
  );
}

function databaseConfig(url: string | undefined): DatabaseConfig {
  if (url && POSTGRES_URL.test(url)) return { kind: 'postgres', url };
  return {
    kind: 'sqlite',
    path: url ?? join(envPaths('yearshare-bot', { suffix: '' }).data, 'yearshare.sqlite'),
  };
}

export function commonConfig(settings: Settings): { logLevel: string; database: DatabaseConfig } {
  const { LOG_LEVEL, DATABASE_URL } = parse(commonSchema, settings);
  return { logLevel: LOG_LEVEL, database: databaseConfig(DATABASE_URL) };
}

function shardsOf({
  DISCORD_SHARDS: listed,
  DISCORD_SHARD_COUNT: count,
}: PlatformValues): DiscordConfig['shards'] {
  if (!listed && !count) return undefined;
  if (!count)
    throw new SetupError('DISCORD_SHARDS is set alone. Add DISCORD_SHARD_COUNT, the total of all processes.');
  const spans = (listed ?? `0-${count - 1}`).split(',').map((span) => span.split('-').map(Number));
  const ids = spans.flatMap(([first = 0, last = first]) => (first <= last ? range(first, last) : [Infinity]));
  if (ids.some((id) => id >= count)) {
    throw new SetupError(
      `DISCORD_SHARDS must lie from 0 to ${count - 1}, lowest first, as DISCORD_SHARD_COUNT is ${count}.`,
    );
  }
  return { ids: [...new Set(ids)], count };
}

function discordConfig(values: PlatformValues): DiscordConfig | undefined {
  const shards = shardsOf(values);
  if (!values.DISCORD_TOKEN) {
    if (shards) throw new SetupError('DISCORD_SHARD_COUNT is set without DISCORD_TOKEN. Add the token.');
    return undefined;
  }
  return {
    token: values.DISCORD_TOKEN,
    apiUrl: values.DISCORD_API_URL?.replace(/\/+$/, ''),
    shards,
    requestsPerSecond: values.DISCORD_REQUESTS_PER_SECOND,
  };
}

function oauthConfig(values: PlatformValues): Omit<SlackConfig, 'apiUrl'> {
  const { SLACK_CLIENT_ID: clientId, SLACK_CLIENT_SECRET: clientSecret } = values;
  const { SLACK_SIGNING_SECRET: signingSecret, TOKEN_ENCRYPTION_KEY: encryptionKey } = values;
  if (values.SLACK_BOT_TOKEN || values.SLACK_APP_TOKEN) {
    throw new SetupError(
      'Slack is set up two ways. For one workspace remove SLACK_CLIENT_ID and SLACK_CLIENT_SECRET; for many remove SLACK_BOT_TOKEN and SLACK_APP_TOKEN.',
    );
  }
  if (clientId && clientSecret && signingSecret && encryptionKey) {
    return {
      access: { kind: 'oauth', clientId, clientSecret, encryptionKey },
      transport: { kind: 'http', signingSecret },
    };
  }
  const needed = [
    'SLACK_CLIENT_ID',
    'SLACK_CLIENT_SECRET',
    'SLACK_SIGNING_SECRET',
    'TOKEN_ENCRYPTION_KEY',
  ] as const;
  throw new SetupError(
    `Installing by OAuth also needs ${needed.filter((name) => !values[name]).join(' and ')}. See .env.example.`,
  );
}

function slackConfig(values: PlatformValues): SlackConfig | undefined {
  const apiUrl = values.SLACK_API_URL?.replace(/\/*$/, '/');
  if (values.SLACK_CLIENT_ID || values.SLACK_CLIENT_SECRET) return { apiUrl, ...oauthConfig(values) };
  const {
    SLACK_BOT_TOKEN: botToken,
    SLACK_APP_TOKEN: appToken,
    SLACK_SIGNING_SECRET: signingSecret,
  } = values;
  if (!botToken) {
    if (!appToken && !signingSecret) return undefined;
    const given = appToken ? 'SLACK_APP_TOKEN' : 'SLACK_SIGNING_SECRET';
    throw new SetupError(
      `${given} is set without SLACK_BOT_TOKEN. Add the xoxb- token from OAuth & Permissions.`,
    );
  }
  const access = { kind: 'token', botToken } as const;
  if (appToken) return { apiUrl, access, transport: { kind: 'socket', appToken } };
  if (signingSecret) return { apiUrl, access, transport: { kind: 'http', signingSecret } };
  throw new SetupError(
    'SLACK_BOT_TOKEN is set alone. Add SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP.',
  );
}

export function platformConfig(settings: Settings): PlatformConfig {
  const values = parse(platformSchema, settings);
  const slack = slackConfig(values);
  const port = values.PORT ?? (slack?.transport.kind === 'http' ? DEFAULT_PORT : undefined);
  return {
    discord: discordConfig(values),
    slack,
    address: port === undefined ? undefined : { host: values.HOST, port },
    rateLimits: { perUser: values.USER_RATE_LIMIT, perSpace: values.SERVER_RATE_LIMIT },
  };
}
