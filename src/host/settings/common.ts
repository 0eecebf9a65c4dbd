import { join } from 'node:path';
import envPaths from 'env-paths';
import * as z from 'zod';
import { defaultBackupFolder } from '../../store/backups.ts';
import type { DatabaseConfig } from '../../store/config.ts';
import { OFF, ON, parse, type Settings } from './schema.ts';

const POSTGRES_URL = /^postgres(ql)?:\/\//;

/** Signs that a value was meant as something other than a file's path, or was not read as its writer meant. */
const NOT_A_PATH = [
  /^[\w.-]{2,}:|:\/\/|^postgres(ql)?\/\//i, // a scheme, or a host and port
  /\w{2}:.*@|(password|pwd)\s*=|;\s*\w+=/i, // a password, or a connection string
  /^["'`<~]|["'`>]$|\s#|\$[A-Za-z_]/, // a stray quote, a placeholder, a comment, or something unexpanded
];

const isPath = (text: string): boolean => !NOT_A_PATH.some((sign) => sign.test(text));

/** The host may be left out for a Unix socket, which a URL otherwise forbids after a user's name. */
function canParsePostgres(url: string): boolean {
  return URL.canParse(url.replace('@/', '@localhost/'));
}

export const commonSchema = z.object({
  DATABASE_URL: z
    .string()
    .refine(
      (text) => (POSTGRES_URL.test(text) ? canParsePostgres(text) : isPath(text)),
      'must be a SQLite file’s path with no ~ or variable, or a postgres:// URL with any odd characters in its password percent-encoded',
    )
    .optional(),
  BACKUP_FOLDER: z
    .string()
    .refine(isPath, 'must be a folder’s path with no ~ or variable, or off')
    .optional(),
  SUPPORT_CONTACT: z
    .string()
    .regex(/^\P{Cc}{1,150}$/u, 'must be one line of up to 150 characters, such as an email address or a link')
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

function databaseConfig(url: string | undefined, backups = 'on'): DatabaseConfig {
  if (url && POSTGRES_URL.test(url)) return { kind: 'postgres', url };
  const path = url ?? join(envPaths('yearshare-bot', { suffix: '' }).data, 'yearshare.sqlite');
  if (OFF.test(backups) || path === ':memory:') return { kind: 'sqlite', path };
  return { kind: 'sqlite', path, backupFolder: ON.test(backups) ? defaultBackupFolder(path) : backups };
}

interface CommonConfig {
  readonly logLevel: string;
  readonly database: DatabaseConfig;
  readonly supportContact: string | undefined;
}

export function commonConfig(settings: Settings): CommonConfig {
  const { LOG_LEVEL, DATABASE_URL, BACKUP_FOLDER, SUPPORT_CONTACT } = parse(commonSchema, settings);
  return {
    logLevel: LOG_LEVEL,
    database: databaseConfig(DATABASE_URL, BACKUP_FOLDER),
    supportContact: SUPPORT_CONTACT,
  };
}
