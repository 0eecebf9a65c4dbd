import { join } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { readEnvFile } from './env-file.ts';
import { SetupError } from './setup-error.ts';
import type { DatabaseConfig } from './store/database.ts';

function apiUrl(example: string): z.ZodOptional<z.ZodURL> {
  return z
    .url({ protocol: /^https?$/, error: `must be a URL such as ${example}, or be left empty` })
    .optional();
}

function token(pattern: RegExp, advice: string): z.ZodOptional<z.ZodString> {
  return z.string().regex(pattern, advice).optional();
}

/** The host may be left out for a Unix socket, which a URL otherwise forbids after a user's name. */
function canParsePostgres(url: string): boolean {
  return URL.canParse(url.replace('@/', '@localhost/'));
}

const PORT_ADVICE = 'must be a whole number from 0 to 65535, such as 3000';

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
  DISCORD_TOKEN: token(
    /^(Bot )?[\w.=+/-]+$/,
    'holds characters that no token has. Copy it again from the Bot page of the Discord Developer Portal',
  ),
  DISCORD_API_URL: apiUrl('http://127.0.0.1:9000/api'),
  SLACK_BOT_TOKEN: token(
    /^(xoxe\.)?xoxb-[\w-]+$/,
    'must be the Bot User OAuth Token, which starts with xoxb-. Copy it from the app’s OAuth & Permissions page',
  ),
  SLACK_APP_TOKEN: token(
    /^xapp-[\w-]+$/,
    'must be an App-Level Token, which starts with xapp-. Make one on the app’s Basic Information page',
  ),
  SLACK_SIGNING_SECRET: token(
    /^(?!xox|xapp-)\S+$/,
    'must be the Signing Secret, not a token. Copy it from the app’s Basic Information page',
  ),
  SLACK_API_URL: apiUrl('http://127.0.0.1:9001/api/'),
  HOST: z.string().default('127.0.0.1'),
  PORT: z
    .string()
    .regex(/^\d+$/, PORT_ADVICE)
    .transform(Number)
    .pipe(z.number().max(65_535, PORT_ADVICE))
    .default(3000),
});

export const SETTING_NAMES: readonly string[] = Object.keys({
  ...commonSchema.shape,
  ...platformSchema.shape,
});

export type Settings = Readonly<Record<string, string>>;

export interface DiscordConfig {
  readonly token: string;
  readonly apiUrl: string | undefined;
}

export interface SlackConfig {
  readonly botToken: string;
  readonly apiUrl: string | undefined;
  readonly transport:
    | { readonly kind: 'socket'; readonly appToken: string }
    | { readonly kind: 'http'; readonly signingSecret: string; readonly host: string; readonly port: number };
}

export interface PlatformConfig {
  readonly discord: DiscordConfig | undefined;
  readonly slack: SlackConfig | undefined;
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

function slackConfig(values: z.output<typeof platformSchema>): SlackConfig | undefined {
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
  const shared = { botToken, apiUrl: values.SLACK_API_URL?.replace(/\/*$/, '/') };
  if (appToken) return { ...shared, transport: { kind: 'socket', appToken } };
  if (signingSecret) {
    return { ...shared, transport: { kind: 'http', signingSecret, host: values.HOST, port: values.PORT } };
  }
  throw new SetupError(
    'SLACK_BOT_TOKEN is set alone. Add SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP.',
  );
}

export function platformConfig(settings: Settings): PlatformConfig {
  const values = parse(platformSchema, settings);
  const { DISCORD_TOKEN: discordToken, DISCORD_API_URL: discordUrl } = values;
  return {
    discord: discordToken ? { token: discordToken, apiUrl: discordUrl?.replace(/\/+$/, '') } : undefined,
    slack: slackConfig(values),
  };
}
