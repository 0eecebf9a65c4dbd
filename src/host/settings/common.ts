import { join } from 'node:path';
import envPaths from 'env-paths';
import * as z from 'zod';
import type { DatabaseConfig } from '../../store/database.ts';
import { parse, type Settings } from './schema.ts';

const POSTGRES_URL = /^postgres(ql)?:\/\//;

/** Signs that a value was meant as something other than a file's path, or was not read as its writer meant. */
const NOT_A_PATH = [
  /^[\w.-]{2,}:|:\/\/|^postgres(ql)?\/\//i, // a scheme, or a host and port
  /\w{2}:.*@|(password|pwd)\s*=|;\s*\w+=/i, // a password, or a connection string
  /^["'`<~]|["'`>]$|\s#|\$[A-Za-z_]/, // a stray quote, a placeholder, a comment, or something unexpanded
];

/** The host may be left out for a Unix socket, which a URL otherwise forbids after a user's name. */
function canParsePostgres(url: string): boolean {
  return URL.canParse(url.replace('@/', '@localhost/'));
}

export const commonSchema = z.object({
  DATABASE_URL: z
    .string()
    .refine(
      (text) =>
        POSTGRES_URL.test(text) ? canParsePostgres(text) : !NOT_A_PATH.some((sign) => sign.test(text)),
      'must be a SQLite file’s path with no ~ or variable, or a postgres:// URL with any odd characters in its password percent-encoded',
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

function databaseConfig(url: string | undefined): DatabaseConfig {
  if (url && POSTGRES_URL.test(url)) return { kind: 'postgres', url };
  const path = url ?? join(envPaths('yearshare-bot', { suffix: '' }).data, 'yearshare.sqlite');
  return { kind: 'sqlite', path };
}

export function commonConfig(settings: Settings): { logLevel: string; database: DatabaseConfig } {
  const { LOG_LEVEL, DATABASE_URL } = parse(commonSchema, settings);
  return { logLevel: LOG_LEVEL, database: databaseConfig(DATABASE_URL) };
}
