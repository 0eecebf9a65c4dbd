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

const runDoctor: Tool = async (_args, settings) => {
  const { doctor } = await import('./doctor.ts');
  const findings = await doctor(settings);
  const lines = findings.map(({ subject, fix }) => (fix ? `FIX  ${subject}: ${fix}` : `ok   ${subject}`));
  return { lines, failed: findings.some(({ fix }) => fix) };
};

const runBackup: Tool = async (args, settings) => {
  const target = onePath(args, 'backup yearshare-backup.sqlite');
  const { backup } = await import('./backup.ts');
  await backup(commonConfig(settings).database, target);
  return { lines: [`Backed up to ${target}`] };
};

const runImport: Tool = async (args, settings) => {
  const source = onePath(args, 'import yearshare.sqlite');
  const { importSqlite } = await import('./import-sqlite.ts');
  const rows = await importSqlite(source, commonConfig(settings).database);
  return { lines: [`Copied ${rows} rows to PostgreSQL. The SQLite file is still there.`] };
};

/** The command-line tools for whoever hosts the bot. Each is loaded only when it is run. */
export const TOOLS: ReadonlyMap<string, Tool> = new Map([
  ['doctor', runDoctor],
  ['backup', runBackup],
  ['import', runImport],
]);
