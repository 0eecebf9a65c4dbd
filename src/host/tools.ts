import { SetupError } from '../support/setup-error.ts';
import { commonConfig } from './settings/common.ts';
import type { Settings } from './settings/schema.ts';

interface Report {
  readonly lines: readonly string[];
  readonly failed?: boolean;
}

type Tool = (args: readonly string[], settings: Settings) => Promise<Report>;

function onePath([path, ...extra]: readonly string[], example: string): string {
  if (path && extra.length === 0) return path;
  throw new SetupError(`Name one file, as in: yearshare-bot ${example}`);
}

/** The bin's commands for whoever hosts it. Each is loaded only when it is run. */
export const TOOLS: ReadonlyMap<string, Tool> = new Map<string, Tool>([
  [
    'doctor',
    async (_args, settings) => {
      const findings = await (await import('./doctor.ts')).doctor(settings);
      const lines = findings.map(({ subject, fix }) => (fix ? `FIX  ${subject}: ${fix}` : `ok   ${subject}`));
      return { lines, failed: findings.some(({ fix }) => fix) };
    },
  ],
  [
    'backup',
    async (args, settings) => {
      const target = onePath(args, 'backup yearshare-backup.sqlite');
      await (await import('./backup.ts')).backup(commonConfig(settings).database, target);
      return { lines: [`Backed up to ${target}`] };
    },
  ],
  [
    'import',
    async (args, settings) => {
      const source = onePath(args, 'import yearshare.sqlite');
      const rows = await (await import('./import-sqlite.ts')).importSqlite(
        source,
        commonConfig(settings).database,
      );
      return { lines: [`Copied ${rows} rows to PostgreSQL. The SQLite file is still there.`] };
    },
  ],
]);
